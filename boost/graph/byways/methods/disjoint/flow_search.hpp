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
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/methods/disjoint/shared_cost.hpp>
#include <boost/graph/byways/methods/disjoint/shared_flow.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// `Toll` is what the searches add up. If it is `Cost` itself, the paths share nothing.
template <class Cost, class Toll = shared_cost<Cost>>
class flow_search {
public:
    using toll = Toll;

    /// `tree` must hold the source, and must not grow between `reset` and the last path.
    flow_search(network<Cost>& net, const target_tree<Cost>& tree, shared_flow<Cost>& flow)
        : m_net(net), m_tree(tree), m_flow(flow) {}

    void reset(index target) {
        m_target = target;
        m_raised.reset(m_net.size());
        m_raised_added.clear();
        m_least_rise = toll();
    }

    /// Sends the tree's path from a start at the source. That is the cheapest into an empty flow.
    void send_tree_path(index start, index source) {
        m_flow.reserve(2 * std::size_t(m_tree.edges_from(source)) + 64);
        for (index node = start, v = source; v != m_target; node = v = m_tree.next(v)) {
            const link<Cost> way = m_net.view().rows->read_arc(m_tree.next_arc(v));
            m_total = m_total + shared_cost<Cost>(0, way.step);
            m_flow.send_onwards(node, way);
        }
    }

    /// False if no path leads from `start` to the target.
    /// After the last path, no potentials are needed.
    bool send_path(index start, bool is_last = false) {
        if (!meet(start))
            return false;
        if (!m_least.fits())
            throw_length_overflow();
        const std::vector<index> nodes = met_nodes();
        if (is_last)
            m_flow.stop_splitting();
        else
            raise_potentials();
        // No node comes twice, so a move changes none of the later ones.
        for (std::size_t i = 1; i < nodes.size(); ++i) {
            const move next = cheapest_move(nodes[i - 1], nodes[i]);
            m_total = m_total + next.cost;
            m_flow.send(nodes[i - 1], next);
        }
        if (!is_last)
            inherit_potentials();
        return true;
    }

    /// What the paths have cost since this was last asked.
    shared_cost<Cost> take_total() { return std::exchange(m_total, {}); }

    /// For `dijkstra_search`.
    void examine(index node) { m_net.examine(m_flow.vertex_of(node)); }
    work_meter& meter() const { return m_net.meter(); }

private:
    using move = typename shared_flow<Cost>::move;

    /// The search from the target gets one part in this many of the work.
    static constexpr std::size_t backward_share = 16;
    /// Most searches of a small graph end before it has earned this much, and do without it.
    static std::size_t head_start() { return threshold<std::size_t>(16, 0); }

    /// Infinite where the target cannot be reached.
    BOOST_FORCEINLINE toll potential(index node) const {
        return toll(m_tree.consistent_bound(m_flow.vertex_of(node))) + rise_of(node);
    }
    const toll& rise_of(index node) const {
        if (node < m_net.size())
            return m_raised.contains(node) ? m_raised.at(node) : m_least_rise;
        return node - m_net.size() < m_raised_added.size() ? m_raised_added[node - m_net.size()]
                                                           : m_least_rise;
    }

    /// Among ties, this steers a search along the tree's paths, which have the fewest edges.
    index reduced_edges(index from_node, index to_node) const {
        const index from = m_flow.vertex_of(from_node);
        const index to = m_flow.vertex_of(to_node);
        if (Cost() < m_net.least_cost() || !m_tree.contains(from) || !m_tree.contains(to))
            return 1;
        return (std::max)(m_tree.edges_from(to) + 1, m_tree.edges_from(from)) -
               m_tree.edges_from(from);
    }

    /// Undoing wins a tie, so no edge is used in both directions.
    move cheapest_move(index node, index wanted) {
        move best = {none, shared_cost<Cost>::infinity(), none, false, {}};
        m_flow.for_each_move_from(node, [&](const move& next) {
            if (next.other == wanted &&
                (next.undoes ? !(best.cost < next.cost) : next.cost < best.cost))
                best = next;
        });
        BOOST_ASSERT(best.other != none);
        return best;
    }

    bool meet(index start) {
        const auto ahead = [this](flow_search&, index node, auto&& visit) BOOST_BYWAYS_INLINED {
            const toll here = potential(node);
            m_flow.for_each_move_from(node, [&](const move& next) BOOST_BYWAYS_INLINED {
                const toll there = potential(next.other);
                const toll cost = next.cost.reduced(here, there);
                if (there.is_infinite() || cost.is_infinite())
                    return;
                visit(next.other, cost, reduced_edges(node, next.other));
                note_meeting(next.other);
            });
        };
        const auto behind = [this](flow_search&, index node, auto&& visit) {
            const toll here = potential(node);
            m_flow.for_each_move_into(node, [&](index from, const shared_cost<Cost>& own) {
                const toll there = potential(from);
                const toll cost = own.reduced(there, here);
                if (there.is_infinite() || cost.is_infinite())
                    return;
                visit(from, cost);
                note_meeting(from);
            });
        };
        // Room for some more nodes spares the labels a new array for each search.
        const index room = m_flow.node_count() > m_room
                               ? m_room = m_flow.node_count() + (m_flow.node_count() - m_net.size())
                               : m_room;
        m_forward.reset(room, toll(m_net.least_cost()));
        m_backward.reset(room, toll(m_net.least_cost()));
        m_forward.add_root(start);
        m_backward.add_root(m_target);
        m_least = toll::infinity();
        for (toll forward_radius, backward_radius; forward_radius + backward_radius < m_least;) {
            if ((m_backward.work() + head_start()) * backward_share >= m_forward.work()) {
                m_forward.settle_next(*this, ahead);
                forward_radius = m_forward.radius();
            } else {
                m_backward.settle_next(*this, behind);
                backward_radius = m_backward.radius();
            }
            if (backward_radius.is_infinite() || forward_radius.is_infinite())
                break;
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

    void set_rise(index node, toll rise) {
        (node < m_net.size() ? m_raised[node] : m_raised_added[node - m_net.size()]) =
            std::move(rise);
    }

    /// Each search accounts for its own part of the path's cost. The backward one lowers
    /// potentials, so all rise by its part first, and none falls below zero.
    void raise_potentials() {
        const toll forward_part = (std::min)(m_forward.radius(), m_least);
        const toll backward_part = m_least - forward_part;
        m_raised_added.resize(m_flow.node_count() - m_net.size(), m_least_rise);
        if (toll() < backward_part) {
            m_least_rise = m_least_rise + backward_part;
            for (index id = 0; id < m_raised.size(); ++id)
                m_raised.record(id) = m_raised.record(id) + backward_part;
            for (std::size_t i = 0; i < m_raised_added.size(); ++i)
                m_raised_added[i] = m_raised_added[i] + backward_part;
        }
        for (const index node : m_forward.settled())
            if (m_forward.at(node).distance < forward_part)
                set_rise(node, rise_of(node) + (forward_part - m_forward.at(node).distance));
        for (const index node : m_backward.settled())
            if (m_backward.at(node).distance < backward_part)
                set_rise(node, rise_of(node) - (backward_part - m_backward.at(node).distance));
    }

    /// Both halves of a vertex that has just been split have its potential.
    void inherit_potentials() {
        for (index node = m_net.size() + next_index(m_raised_added); node < m_flow.node_count();
             ++node)
            m_raised_added.push_back(toll(rise_of(m_flow.vertex_of(node))));
    }

    network<Cost>& m_net;
    const target_tree<Cost>& m_tree;
    shared_flow<Cost>& m_flow;
    index m_target = none;
    shared_cost<Cost> m_total;
    /// What the searches have added to the tree's bounds.
    sparse_map<toll> m_raised;
    pool<toll> m_raised_added;
    toll m_least_rise; ///< For the nodes that those do not have.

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
