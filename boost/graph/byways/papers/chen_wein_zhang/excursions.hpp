// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_EXCURSIONS_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_EXCURSIONS_HPP

// An excursion joins two vertices of the DAG at a positive cost, through vertices off it only.
// Searching through those takes the place of the paper's elimination of them (section 4.1).

#include <boost/graph/byways/core/queue/monotone_queue.hpp>
#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/structure/compact_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/corridor.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/split_excursions.hpp>

#include <algorithm>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// What a vertex off the DAG can do at best. These keep a search from settling a region again and
/// again, for origins that cannot use it.
template <class Cost>
class return_bounds {
public:
    explicit return_bounds(const corridor<Cost>& g)
        : m_graph(g), m_highest(g.size(), 0), m_in(g.size(), [&](auto add) {
              for (index tail = 0; tail < g.size(); ++tail)
                  if (g.rank(tail) == none)
                      g.for_each_out(tail, [&](index head, const Cost& excess, index) {
                          add(head, {excess, tail});
                      });
          }) {
        m_search.reset(g.size());
        for (index rank = g.rank_count() - 1; rank != 0; --rank)
            if (!m_in[g.ranked(rank)].empty()) {
                m_search.add_root(g.ranked(rank));
                spread(rank);
            }
        const auto inwards = [&](const corridor<Cost>&, index v, auto&& visit) {
            for (const in_link& way : m_in[v])
                visit(way.tail, way.excess);
        };
        while (m_search.settle_next(g, inwards) != none) {
        }
    }

    Cost cheapest(index v) const {
        return m_graph.rank(v) != none ? Cost()
               : m_search.reached(v)   ? m_search.at(v).distance
                                       : Cost::infinity();
    }
    index highest_rank(index v) const {
        return m_graph.rank(v) != none ? m_graph.rank(v) : m_highest[v];
    }

private:
    struct in_link {
        Cost excess;
        index tail;
    };

    void spread(index rank) {
        for (std::vector<index> pending = {m_graph.ranked(rank)}; !pending.empty();) {
            const index head = pending.back();
            pending.pop_back();
            for (const in_link& way : m_in[head])
                if (m_highest[way.tail] == 0) {
                    m_highest[way.tail] = rank;
                    pending.push_back(way.tail);
                }
        }
    }

    const corridor<Cost>& m_graph;
    std::vector<index> m_highest;
    compact_rows<in_link> m_in;
    dijkstra_search<Cost> m_search;
};

/// The cheapest excursion that rises in rank. Every such excursion completes to a simple path. One
/// label per vertex is not enough: a dearer one from a lower origin can end where the cheapest
/// cannot.
template <class Cost>
middle_part<Cost> best_rising_excursion(const corridor<Cost>& g,
                                        const return_bounds<Cost>& bounds) {
    struct label {
        Cost excess;
        arc via;
        index vertex;
        index origin;
        index parent;
    };
    std::vector<label> labels;
    std::vector<index> lowest_origin(g.size(), none);
    monotone_queue<Cost> queue;
    const auto scan = [&](index tail, Cost so_far, index origin, index parent) {
        g.for_each_out(tail, [&](index head, const Cost& excess, index ordinal) {
            if (origin >= bounds.highest_rank(head) || origin >= lowest_origin[head] ||
                g.is_dag_arc(tail, head, excess))
                return;
            queue.push(so_far + excess + bounds.cheapest(head), next_index(labels));
            labels.push_back({so_far + excess, {tail, ordinal}, head, origin, parent});
        });
    };
    for (index rank = 0; rank < g.rank_count(); ++rank)
        scan(g.ranked(rank), Cost(), rank, none);
    while (!queue.empty()) {
        // Settling the same vertices over and over would take quadratic time and memory.
        if (labels.size() > threshold<std::size_t>(4, 0) * g.arc_count())
            return split_excursion_search<Cost>(g).run();
        index id = queue.pop().second;
        const label top = labels[id];
        if (g.rank(top.vertex) != none) {
            middle_part<Cost> best = {top.excess, top.origin, g.rank(top.vertex), {}};
            for (; id != none; id = labels[id].parent)
                best.arcs.push_back(labels[id].via);
            std::reverse(best.arcs.begin(), best.arcs.end());
            return best;
        }
        if (top.origin < lowest_origin[top.vertex]) {
            lowest_origin[top.vertex] = top.origin;
            g.examine(top.vertex);
            scan(top.vertex, top.excess, top.origin, id);
        }
    }
    return {};
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
