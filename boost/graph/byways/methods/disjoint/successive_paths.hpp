// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_SUCCESSIVE_PATHS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_SUCCESSIVE_PATHS_HPP

// Suurballe's method. Each search adds one path to the flow, and may undo arcs of the earlier ones.
// Potentials keep every cost from being negative. They start as the distances to the target, so the
// later searches head straight for it.
//
// For disjoint vertices, none is split in two. A search that enters a vertex in use can only go
// back along the arc that the flow came by, so those two steps make one move.

#include <boost/graph/byways/core/network/arc_marks.hpp>
#include <boost/graph/byways/core/search/cut_flood.hpp>
#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/inlined.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/methods/disjoint/unit_flow.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

enum class disjoint_in { edges, vertices };

/// It can be run again on its storage.
template <class Cost>
class successive_paths {
public:
    using cost = Cost;

    successive_paths(network<Cost>& net, target_tree<Cost>& tree)
        : m_net(net), m_tree(tree), m_flood(net) {}

    std::vector<std::vector<arc>> run(endpoints ends, std::size_t k, disjoint_in kind) {
        m_ends = ends;
        m_keeps_vertices_apart = kind == disjoint_in::vertices;
        if (k == 0 || !m_tree.connect(ends))
            return {};
        if (!m_tree.distance(ends.source).fits())
            throw_length_overflow();
        if (ends.source == ends.target)
            return std::vector<std::vector<arc>>(1);
        const std::vector<arc> shortest = m_tree.path_from(ends.source);
        m_flow.reset(m_net.size(), 2 * shortest.size() + 64);
        m_raised.reset(m_net.size());

        for (const arc a : shortest)
            m_flow.add(m_net.cost_of(a), a, m_tree.next(a.tail));
        m_net.progress(1, k);
        for (std::size_t count = 1; count < k && search();) {
            augment(++count < k);
            m_net.progress(count, k);
        }
        return m_flow.take_paths(ends);
    }

private:
    /// Takes an arc, or undoes one, or does the first and then the second.
    struct move {
        index to;
        cost reduced;
        cost step;
        arc taken;
        index head;
        index undone;
    };

    cost potential(index v) const {
        const cost bound = m_tree.consistent_bound(v);
        return m_raised.contains(v) ? bound + m_raised.at(v) : bound;
    }

    /// Among ties, this steers a search along the tree's paths, which have the fewest edges.
    index reduced_edges(index from, index to) const {
        if (cost() < m_net.least_cost() || !m_tree.contains(from) || !m_tree.contains(to))
            return 1;
        return (std::max)(m_tree.edges_from(to) + 1, m_tree.edges_from(from)) -
               m_tree.edges_from(from);
    }

    /// The arc by which the flow enters a vertex that no other path may pass.
    index holder_of(index v) const {
        return m_keeps_vertices_apart && v != m_ends.target ? m_flow.first_in(v) : none;
    }

    template <class Visit>
    BOOST_FORCEINLINE void for_each_move(index tail, Visit visit) {
        const cost here = potential(tail);
        m_used.clear();
        for (index id = m_flow.first_out(tail); id != none; id = m_flow[id].next_out)
            m_used.insert(m_flow[id].taken.ordinal);
        m_net.for_each_out(tail, [&](index head, const cost& step,
                                     index ordinal) BOOST_BYWAYS_INLINED {
            if (head == m_ends.source || m_used.contains(ordinal))
                return;
            const index held = holder_of(head);
            const index to = held != none ? m_flow[held].taken.tail : head;
            visit(move{to,
                       (step + potential(to)) - (held != none ? here + m_flow[held].step : here),
                       step,
                       {tail, ordinal},
                       head,
                       held});
        });

        for (index id = m_flow.first_in(tail); id != none; id = m_flow[id].next_in) {
            const index to = m_flow[id].taken.tail;
            visit(
                move{to, potential(to) - (here + m_flow[id].step), cost(), {none, none}, none, id});
        }
    }

    bool search() {
        const auto moves = [&](const network<Cost>&, index v, auto&& visit) BOOST_BYWAYS_INLINED {
            if (v != m_ends.target)
                for_each_move(v, [&](const move& next) BOOST_BYWAYS_INLINED {
                    if (!next.reduced.is_infinite())
                        visit(next.to, next.reduced, reduced_edges(v, next.to));
                });
        };
        m_search.reset(m_net.size(), m_net.least_cost());
        m_search.add_root(m_ends.source);
        for (m_flood.begin_search();;) {
            const index v = m_search.settle_next(m_net, moves);
            if (v == none || v == m_ends.target)
                return v != none;
            if (m_flood.finds_cut(m_search.work(), m_ends.target,
                                  [this](index to) { return flood_into(to); }))
                return false;
        }
    }

    /// Goes against the moves. True if it has met the search.
    BOOST_NOINLINE bool flood_into(index v) {
        if (holder_of(v) == none)
            flood_tails_of(v);
        for (index out = m_flow.first_out(v); out != none; out = m_flow[out].next_out) {
            m_flood.reach(m_flow[out].head);
            if (holder_of(m_flow[out].head) != none)
                flood_tails_of(m_flow[out].head);
        }
        return m_search.reached(v);
    }

    /// By the arcs that carry no path.
    void flood_tails_of(index head) {
        m_saturated.reset(m_net.size());
        for (index id = m_flow.first_in(head); id != none; id = m_flow[id].next_in)
            ++m_saturated[m_flow[id].taken.tail];
        m_net.for_each_in(head, [&](index tail, const cost&) {
            if (m_saturated.contains(tail) && m_saturated.at(tail) != 0)
                --m_saturated[tail];
            else
                m_flood.reach(tail);
        });
    }

    /// The moves are found again from their ends, all before the flow changes.
    void augment(bool has_more_searches) {
        const cost radius = m_search.at(m_ends.target).distance;
        if (!radius.fits())
            throw_length_overflow();
        std::vector<move> moves;
        for (index v = m_ends.target; v != m_ends.source; v = m_search.at(v).parent) {
            move best = {v, cost::infinity(), cost(), {none, none}, none, none};
            for_each_move(m_search.at(v).parent, [&](const move& next) {
                // Undoing wins a tie, so no edge is ever used in both directions.
                if (next.to == v && (next.head == none ? !(best.reduced < next.reduced)
                                                       : next.reduced < best.reduced))
                    best = next;
            });
            moves.push_back(best);
        }
        for (const move& made : moves) {
            if (made.undone != none)
                m_flow.remove(made.undone);
            if (made.head != none)
                m_flow.add(made.step, made.taken, made.head);
        }
        for (std::size_t i = 0; has_more_searches && i < m_search.settled().size(); ++i) {
            const index v = m_search.settled()[i];
            m_raised[v] = m_raised[v] + (radius - m_search.at(v).distance);
        }
    }

    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    endpoints m_ends = {none, none};
    bool m_keeps_vertices_apart = false;
    unit_flow<cost> m_flow;
    sparse_map<cost> m_raised; ///< What the searches have added to the tree's bounds.
    dijkstra_search<cost> m_search;
    cut_flood<Cost> m_flood;
    sparse_map<index> m_saturated; ///< For each tail, the arcs into one head that carry a path.
    arc_marks m_used;              ///< At the vertex in hand.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
