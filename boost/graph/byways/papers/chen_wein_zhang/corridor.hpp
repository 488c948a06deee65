// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_CORRIDOR_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_CORRIDOR_HPP

// The part of the graph near the shortest paths, under reduced costs: a path costs its excess over
// the shortest. Its arcs of no cost between the source and the target form the DAG. Ranks in a
// topological order serve as the paper's layers, so no arc is subdivided (section 4.2).

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/search/edge_margin.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/structure/compact_rows.hpp>
#include <boost/graph/byways/core/structure/digraph.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class corridor {
public:
    using cost = Cost;

    /// Copies what the source reaches by vertices of the tree that `is_inside`, less the arcs into
    /// the source and out of the target. An arc is free if its excess is at most `margin`.
    template <class IsInside>
    corridor(network<Cost>& net, const target_tree<Cost>& tree, endpoints ends, const cost& margin,
             IsInside is_inside)
        : m_net(&net), m_margin(margin) {
        m_originals.reset(net.size());
        m_originals.reserve(tree.size());
        m_originals.insert(ends.source, true);
        m_steps.reserve(tree.size(), 4 * std::size_t(tree.size()));
        for (index v = 0; v < m_originals.size(); ++v, m_steps.end_row()) {
            const index tail = m_originals.vertex(v);
            if (tail == ends.target)
                continue;
            const cost here = tree.distance(tail);
            net.for_each_out(tail, [&](index head, const cost& step, index ordinal) {
                if (!tree.contains(head))
                    return;
                const cost excess = (step + tree.distance(head)) - here;
                if (head == ends.source || !is_inside(head)) {
                    if (!(margin < excess))
                        m_free_exits.push_back(v);
                    return;
                }
                m_steps.add({excess,
                             m_originals.contains(head) ? m_originals.find(head)
                                                        : m_originals.insert(head, true),
                             ordinal});
            });
        }

        rank_vertices(on_shortest_walks(m_originals.find(ends.target)));
    }

    /// False if the arcs of no cost form a cycle.
    bool has_dag() const { return !m_ignored.on_a_path.is_infinite(); }
    const ignored_excess<cost>& ignored() const { return m_ignored; }

    index size() const { return m_originals.size(); }
    std::size_t arc_count() const { return m_steps.arc_count(); }
    work_meter& meter() const { return m_net->meter(); }
    void examine(index v) const { m_net->examine(m_originals.vertex(v)); }
    arc original(arc a) const { return {m_originals.vertex(a.tail), a.ordinal}; }

    template <class Visit>
    void for_each_out(index tail, Visit&& visit, const Cost& /*dearest*/ = Cost()) const {
        for (const reduced_arc& a : m_steps[tail])
            visit(a.head, a.excess, a.ordinal);
    }

    /// The source has rank 0 and the target the last. A vertex off the DAG has `none`.
    index rank(index v) const { return m_ranks[v]; }
    index rank_count() const { return next_index(m_ranked); }
    index ranked(index position) const { return m_ranked[position]; }

    bool is_dag_arc(index tail, index head, const cost& excess) const {
        return excess == cost() && rank(tail) != none && rank(head) != none;
    }

    /// The DAG over ranks, without parallel arcs.
    digraph make_dag() const {
        vertex_pairs arcs;
        arcs.reserve(arc_count());
        std::vector<index> last_tail(rank_count(), none);
        for (index tail = 0; tail < rank_count(); ++tail)
            for_each_free(ranked(tail), [&](index head) {
                if (rank(head) != none && std::exchange(last_tail[rank(head)], tail) != tail)
                    arcs.emplace_back(tail, rank(head));
            });
        return {rank_count(), std::move(arcs)};
    }

private:
    struct reduced_arc {
        cost excess;
        index head;
        index ordinal;
    };

    template <class Visit>
    void for_each_free(index tail, Visit visit) const {
        for_each_out(tail, [&](index head, const cost& excess, index) {
            if (!(m_margin < excess))
                visit(head);
        });
    }

    /// A vertex that the source reaches at no cost may have no free way on but back through it, or
    /// out of the corridor.
    std::vector<bool> on_shortest_walks(index target) const {
        std::vector<bool> reached(size());
        reached[0] = true;
        std::vector<index> pending = {0};
        for (std::size_t i = 0; i < pending.size(); ++i)
            for_each_free(pending[i], [&](index head) {
                if (!reached[head])
                    pending.push_back(head);
                reached[head] = true;
            });
        if (std::none_of(m_free_exits.begin(), m_free_exits.end(),
                         [&](index v) { return reached[v]; }))
            return reached;
        vertex_pairs backward;
        for (const index tail : pending)
            for_each_free(tail, [&](index head) { backward.emplace_back(head, tail); });
        const adjacency in(size(), backward);
        std::vector<bool> kept(size());
        kept[target] = true;
        pending.assign(1, target);
        for (std::size_t i = 0; i < pending.size(); ++i)
            for (const index tail : in[pending[i]]) {
                if (!kept[tail])
                    pending.push_back(tail);
                kept[tail] = true;
            }
        return kept;
    }

    /// Breadth-first, unlike BGL's topological_sort: it keeps the ends of an arc close in rank, and
    /// the searches between two ranks small. The DAG's arcs lose their excess here.
    void rank_vertices(const std::vector<bool>& is_kept) {
        std::vector<index> waiting(size());
        index count = 0;
        for (index v = 0; v < size(); ++v)
            if (is_kept[v]) {
                ++count;
                for_each_out(v, [&](index head, const cost& excess, index) {
                    if (m_margin < excess || !is_kept[head])
                        return;
                    ++waiting[head];
                    m_ignored.on_an_edge = (std::max)(m_ignored.on_an_edge, excess);
                });
            }
        m_ranks.assign(size(), none);
        m_ranked.reserve(count);
        m_ranked.push_back(0);
        std::vector<cost> collected(m_ignored.on_an_edge == cost() ? 0 : size());
        for (index position = 0; position < m_ranked.size(); ++position) {
            const index tail = ranked(position);
            m_ranks[tail] = position;
            for (index i = m_steps.start(tail); i != m_steps.start(tail + 1); ++i) {
                reduced_arc& a = m_steps.entry(i);
                if (m_margin < a.excess || !is_kept[a.head])
                    continue;
                if (!collected.empty())
                    collected[a.head] = (std::max)(
                        collected[a.head], collected[tail] + std::exchange(a.excess, cost()));
                if (--waiting[a.head] == 0)
                    m_ranked.push_back(a.head);
            }
        }
        m_ignored.on_a_path = rank_count() != count ? cost::infinity()
                              : collected.empty()   ? cost()
                                                    : collected[m_ranked.back()];
    }

    network<Cost>* m_net;
    cost m_margin;
    sparse_map<bool> m_originals;
    compact_rows<reduced_arc> m_steps;
    std::vector<index> m_free_exits;
    std::vector<index> m_ranks;
    std::vector<index> m_ranked;
    ignored_excess<cost> m_ignored;
};

/// A way through a corridor from one rank to another.
template <class Cost>
struct middle_part {
    Cost excess = Cost::infinity();
    index from = none;
    index to = none;
    std::vector<arc> arcs;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
