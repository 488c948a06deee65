// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_FLOW_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_FLOW_SEARCH_HPP

// Adds paths to a shared flow, each at the least cost. Potentials keep the costs from being
// negative, and start as the distances to the target. A short search from the target runs beside
// that from the start. Without it, a bridge near the target would cost a search over all the graph
// before it.

#include <boost/assert.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/methods/disjoint/shared_cost.hpp>
#include <boost/graph/byways/methods/disjoint/shared_flow.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class flow_search {
public:
    using toll = shared_cost<Cost>;

    /// `tree` must hold the source, and must not grow between `reset` and the last path.
    flow_search(network<Cost>& net, const target_tree<Cost>& tree, shared_flow<Cost>& flow)
        : m_net(net), m_tree(tree), m_flow(flow) {}

    void reset(index target) {
        m_target = target;
        m_raised.reset(m_net.size());
        m_raised_added.clear();
    }

    /// Sends the tree's path from a start at the source. That is the cheapest into an empty flow.
    void send_tree_path(index start, index source) {
        index node = start;
        for (index v = source; v != m_target; node = v = m_tree.next(v)) {
            const move made = cheapest_move(
                node, [&](index other) { return m_flow.vertex_of(other) == m_tree.next(v); });
            m_total = m_total + made.cost;
            m_flow.send(node, made);
            if (made.other != m_tree.next(v))
                m_flow.send(made.other, cheapest_move(made.other, [&](index other) {
                                return other == m_tree.next(v);
                            }));
        }
    }

    /// False if no path leads from `start` to the target.
    bool send_path(index start) {
        if (!meet(start))
            return false;
        if (!m_least.fits())
            throw_length_overflow();
        const std::vector<index> nodes = met_nodes();
        std::vector<move> moves;
        for (std::size_t i = 1; i < nodes.size(); ++i)
            moves.push_back(
                cheapest_move(nodes[i - 1], [&](index other) { return other == nodes[i]; }));
        raise_potentials();
        for (std::size_t i = 0; i < moves.size(); ++i) {
            m_total = m_total + moves[i].cost;
            m_flow.send(nodes[i], moves[i]);
        }
        inherit_potentials();
        return true;
    }

    /// What the paths have cost since this was last asked.
    toll take_total() { return std::exchange(m_total, toll()); }

    /// For `dijkstra_search`.
    void examine(index node) { m_net.examine(m_flow.vertex_of(node)); }
    work_meter& meter() const { return m_net.meter(); }

private:
    using move = typename shared_flow<Cost>::move;

    /// The search from the target gets one part in this many of the work.
    static constexpr std::size_t backward_share = 8;

    /// Its length is infinite where the target cannot be reached.
    toll potential(index node) const {
        const toll bound(0, m_tree.consistent_bound(m_flow.vertex_of(node)));
        if (node < m_net.size())
            return m_raised.contains(node) ? bound + m_raised.at(node) : bound;
        return node - m_net.size() < m_raised_added.size()
                   ? bound + m_raised_added[node - m_net.size()]
                   : bound;
    }

    /// Only rounding can make it negative.
    static toll reduced(const toll& cost, const toll& from, const toll& to) {
        return (std::max)((cost + to) - from, toll());
    }

    /// Undoing wins a tie, so no edge is used in both directions.
    template <class IsWanted>
    move cheapest_move(index node, IsWanted is_wanted) {
        move best = {none, toll::infinity(), none, false, {}};
        m_flow.for_each_move_from(node, [&](const move& next) {
            if (is_wanted(next.other) &&
                (next.undoes ? !(best.cost < next.cost) : next.cost < best.cost))
                best = next;
        });
        BOOST_ASSERT(best.other != none);
        return best;
    }

    bool meet(index start) {
        const auto ahead = [this](flow_search&, index node, auto&& visit) {
            const toll here = potential(node);
            m_flow.for_each_move_from(node, [&](const move& next) {
                const toll there = potential(next.other);
                if (there.has_infinite_length())
                    return;
                visit(next.other, reduced(next.cost, here, there));
                note_meeting(next.other);
            });
        };
        const auto behind = [this](flow_search&, index node, auto&& visit) {
            const toll here = potential(node);
            m_flow.for_each_move_into(node, [&](index from, const toll& cost) {
                const toll there = potential(from);
                if (there.has_infinite_length())
                    return;
                visit(from, reduced(cost, there, here));
                note_meeting(from);
            });
        };
        // Room for some more nodes spares the labels a new array for each search.
        const index room = m_flow.node_count() > m_room
                               ? m_room = m_flow.node_count() + (m_flow.node_count() - m_net.size())
                               : m_room;
        // No plateau is worth sorting, which a positive least cost tells the searches.
        m_forward.reset(room, toll(1, Cost()));
        m_backward.reset(room, toll(1, Cost()));
        m_forward.add_root(start);
        m_backward.add_root(m_target);
        m_least = toll::infinity();
        for (toll backward_radius; m_forward.radius() + backward_radius < m_least;) {
            if (m_backward.work() * backward_share >= m_forward.work() + backward_share) {
                m_forward.settle_next(*this, ahead);
            } else {
                m_backward.settle_next(*this, behind);
                backward_radius = m_backward.radius();
            }
            if (m_least.is_infinite() &&
                (backward_radius.is_infinite() || m_forward.radius().is_infinite()))
                return false;
        }
        return !m_least.is_infinite();
    }

    void note_meeting(index node) {
        if (!m_backward.reached(node) || !m_forward.reached(node))
            return;
        const toll total = m_forward.at(node).distance + m_backward.at(node).distance;
        if (total < m_least) {
            m_least = total;
            m_meeting = node;
        }
    }

    /// Where moves cost nothing, the two halves may cross before the meeting.
    std::vector<index> met_nodes() {
        std::vector<index> nodes;
        m_on_back_half.reset(m_room);
        for (index node = m_meeting; node != none; node = m_backward.at(node).parent)
            m_on_back_half.insert(node, true);
        for (index node = m_meeting; node != none; node = m_forward.at(node).parent) {
            if (m_on_back_half.contains(node))
                nodes.clear();
            nodes.push_back(node);
        }
        std::reverse(nodes.begin(), nodes.end());
        while (nodes.back() != m_target)
            nodes.push_back(m_backward.at(nodes.back()).parent);
        return nodes;
    }

    void raise(index node, const toll& rise) {
        toll& raised = node < m_net.size() ? m_raised[node] : m_raised_added[node - m_net.size()];
        raised = raised + rise;
    }

    /// Each search accounts for its own part of the path's cost.
    void raise_potentials() {
        const toll forward_part = (std::min)(m_forward.radius(), m_least);
        const toll backward_part = m_least - forward_part;
        m_raised_added.resize(m_flow.node_count() - m_net.size());
        for (const index node : m_forward.settled())
            if (m_forward.at(node).distance < forward_part)
                raise(node, forward_part - m_forward.at(node).distance);
        for (const index node : m_backward.settled())
            if (m_backward.at(node).distance < backward_part)
                raise(node, m_backward.at(node).distance - backward_part);
    }

    /// Both halves of a vertex that has just been split have its potential.
    void inherit_potentials() {
        for (index node = m_net.size() + next_index(m_raised_added); node < m_flow.node_count();
             ++node) {
            const index v = m_flow.vertex_of(node);
            m_raised_added.push_back(m_raised.contains(v) ? m_raised.at(v) : toll());
        }
    }

    network<Cost>& m_net;
    const target_tree<Cost>& m_tree;
    shared_flow<Cost>& m_flow;
    index m_target = none;
    toll m_total;
    /// What the searches have added to the tree's bounds.
    sparse_map<toll> m_raised;
    pool<toll> m_raised_added;

    // The search in hand.
    index m_room = 0;
    dijkstra_search<toll> m_forward;
    dijkstra_search<toll> m_backward;
    toll m_least;
    index m_meeting = none;
    sparse_map<bool> m_on_back_half;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
