// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_REVERSAL_SOLVER_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_REVERSAL_SOLVER_HPP

// The best path that turns back at a given rank and forward again at a lower one (section 5).
// Between the two, its middle touches the DAG only at ranks between them (Lemma 5.2).

#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/structure/dominator_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/corridor.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/dag_dominators.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/excursions.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/outer_paths.hpp>

#include <algorithm>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

enum class deciding_stage {
    rising_excursion,
    middle_fitted_to_paths,
    paths_fitted_to_middle,
    enumeration
};

/// The best path so far: DAG paths up to `outer.first` and on from `outer.second` complete it.
template <class Cost>
struct incumbent {
    middle_part<Cost> middle;
    outer_paths outer;
    deciding_stage decided_by;
};

template <class Cost>
class reversal_solver {
public:
    reversal_solver(const corridor<Cost>& g, const digraph& dag, incumbent<Cost>& best)
        : m_graph(g), m_dag(dag), m_before(dag_dominators(dag.in(), 0), 0),
          m_after(dag_dominators(dag.out(), dag.size() - 1), dag.size() - 1),
          m_outer(dag, [&g](index rank) { g.examine(g.ranked(rank)); }), m_best(best) {}

    const dominator_tree& dominators() const { return m_before; }

    /// Settles most reversals at once. Returns a lower bound for the reversal, which is below the
    /// incumbent only if `enumerate` has to decide it.
    Cost attempt(reversal at) {
        for (index shared = at.top; shared > at.bottom; shared = m_before.parent(shared))
            if (m_after.dominates(shared, at.bottom))
                return Cost::infinity();
        const middle_part<Cost> ideal = cheapest_middle(at, [&](index rank) {
            return !m_before.dominates(rank, at.top) && !m_after.dominates(rank, at.bottom);
        });
        const optional<outer_paths> outer =
            ideal.excess.is_infinite() ? boost::none : m_outer.find(at, anywhere);
        if (!outer)
            return Cost::infinity();
        fit_middle(at, *outer, deciding_stage::middle_fitted_to_paths);
        if (ideal.excess < m_best.middle.excess)
            fit_outer_paths(at, ideal);
        return ideal.excess;
    }

    /// Lemma 5.3: for some two arcs across one gap between ranks, any disjoint paths through them
    /// leave room for a best middle.
    void enumerate(reversal at, const Cost& bound) {
        const vertex_pairs second_arcs = arcs_within(at, m_dag.out(), at.bottom);
        for (const auto& reversed_first : arcs_within(at, m_dag.in(), at.top)) {
            const forced_arc first = {reversed_first.second, reversed_first.first};
            for (const auto& ends : second_arcs) {
                const forced_arc second = {ends.first, ends.second};
                if (first.tail >= second.head || second.tail >= first.head ||
                    first.tail == second.tail || first.head == second.head)
                    continue;
                if (const optional<outer_paths> outer = m_outer.find(at, anywhere, first, second))
                    fit_middle(at, *outer, deciding_stage::enumeration);
                if (!(bound < m_best.middle.excess))
                    return;
            }
        }
    }

private:
    /// The cheapest middle by ranks that `is_open`, if it beats the incumbent.
    template <class IsOpen>
    middle_part<Cost> cheapest_middle(reversal at, IsOpen is_open) {
        const auto open_arcs = [&](const corridor<Cost>& g, index v, auto&& visit) {
            g.for_each_out(v, [&](index head, const Cost& excess, index) {
                const index rank = g.rank(head);
                if (rank == none || rank == at.bottom ||
                    (rank > at.bottom && rank < at.top && is_open(rank)))
                    visit(head, excess);
            });
        };
        m_search.reset(m_graph.size());
        m_search.add_root(m_graph.ranked(at.top));
        for (index v = none; v != m_graph.ranked(at.bottom);) {
            v = m_search.settle_next(m_graph, open_arcs);
            if (v == none || !(m_search.at(v).distance < m_best.middle.excess))
                return {};
        }
        const index end = m_graph.ranked(at.bottom);
        middle_part<Cost> middle = {m_search.at(end).distance, at.top, at.bottom, {}};
        detail::append_cheapest_arcs(m_graph, m_search.path_to(end), middle.arcs);
        return middle;
    }

    void fit_middle(reversal at, const outer_paths& outer, deciding_stage stage) {
        m_taken.reset(m_dag.size());
        for (const vertex_sequence* path : {&outer.first, &outer.second})
            for (const index rank : *path)
                m_taken.insert(rank, true);
        middle_part<Cost> middle =
            cheapest_middle(at, [&](index rank) { return !m_taken.contains(rank); });
        if (!middle.excess.is_infinite())
            m_best = {std::move(middle), outer, stage};
    }

    void fit_outer_paths(reversal at, const middle_part<Cost>& middle) {
        m_taken.reset(m_dag.size());
        for (const arc a : middle.arcs)
            if (m_graph.rank(a.tail) != none)
                m_taken.insert(m_graph.rank(a.tail), true);
        if (const optional<outer_paths> outer =
                m_outer.find(at, [&](index rank) { return !m_taken.contains(rank); }))
            m_best = {middle, *outer, deciding_stage::paths_fitted_to_middle};
    }

    /// The arcs that a walk from one end of a reversal can take, up to its first beyond the other
    /// end.
    vertex_pairs arcs_within(reversal at, const adjacency& direction, index start) {
        vertex_pairs arcs;
        m_taken.reset(m_dag.size());
        m_taken.insert(start, true);
        for (index id = 0; id < m_taken.size(); ++id)
            for (const index next : direction[m_taken.vertex(id)]) {
                if (next != at.top && next != at.bottom)
                    arcs.emplace_back(m_taken.vertex(id), next);
                if (next > at.bottom && next < at.top && !m_taken.contains(next))
                    m_taken.insert(next, true);
            }
        return arcs;
    }

    const corridor<Cost>& m_graph;
    const digraph& m_dag;
    dominator_tree m_before;
    dominator_tree m_after;
    outer_path_search m_outer;
    incumbent<Cost>& m_best;
    dijkstra_search<Cost> m_search;
    sparse_map<bool> m_taken;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
