// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_REVERSAL_QUEUE_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_REVERSAL_QUEUE_HPP

// Offers the reversals in order of a lower bound on their excess, where the paper tries every pair.
// The searches from all tops share one queue, and each keeps below its top and off its dominators.

#include <boost/graph/byways/core/queue/cost_heap.hpp>
#include <boost/graph/byways/core/structure/dominator_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/corridor.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/excursions.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/outer_paths.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/pair_set.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class reversal_queue {
public:
    reversal_queue(const corridor<Cost>& g, const return_bounds<Cost>& bounds,
                   const dominator_tree& dominators)
        : m_graph(g), m_bounds(bounds), m_dominators(dominators) {
        std::vector<index> depths(g.rank_count());
        for (index top = 1; top < g.rank_count(); ++top)
            depths[top] = depths[dominators.parent(top)] + 1;
        m_tops.reserve(g.rank_count());
        for (index top = 1; top < g.rank_count(); ++top) {
            if (depths[top] == top)
                continue; // Every lower vertex dominates it.
            Cost least = Cost::infinity();
            for_each_step(top, g.ranked(top), [&](index head, const Cost& excess) {
                least = (std::min)(least, excess + bounds.cheapest(head));
            });
            if (!least.is_infinite())
                m_tops.push(least, top);
        }
    }

    /// The next reversal whose bound is below `limit`.
    optional<reversal> next(const Cost& limit) {
        while (!m_queue.empty() || !m_tops.empty()) {
            // A search starts only when it is due before all that are under way.
            if (!m_tops.empty() && (m_queue.empty() || m_tops.top().first < m_queue.top().first)) {
                const auto due = m_tops.pop();
                m_queue.push(due.first, {Cost(), due.second, m_graph.ranked(due.second), false});
            }
            const auto popped = m_queue.pop();
            const arrival& at = popped.second;
            if (!(popped.first < limit))
                break;
            if (m_settled.insert(at.top, at.vertex))
                scan(at, limit);
            // A vertex settled along the DAG can still be the end of a middle.
            if (at.ends_excursion && m_offered.insert(at.top, at.vertex))
                return reversal{at.top, m_graph.rank(at.vertex)};
        }
        return boost::none;
    }

private:
    struct arrival {
        Cost excess;
        index top;
        index vertex;
        bool ends_excursion;
    };

    template <class Visit>
    void for_each_step(index top, index tail, Visit visit) const {
        m_graph.for_each_out(tail, [&](index head, const Cost& excess, index) {
            const index rank = m_graph.rank(head);
            if (rank == none || (rank < top && !m_dominators.dominates(rank, top)))
                visit(head, excess);
        });
    }

    void scan(const arrival& from, const Cost& limit) {
        m_graph.examine(from.vertex);
        for_each_step(from.top, from.vertex, [&](index head, const Cost& excess) {
            const Cost key = from.excess + excess + m_bounds.cheapest(head);
            if (key < limit)
                m_queue.push(key, {from.excess + excess, from.top, head,
                                   m_graph.rank(head) != none &&
                                       !m_graph.is_dag_arc(from.vertex, head, excess)});
        });
    }

    const corridor<Cost>& m_graph;
    const return_bounds<Cost>& m_bounds;
    const dominator_tree& m_dominators;
    cost_heap<Cost, index> m_tops;
    cost_heap<Cost, arrival> m_queue;
    pair_set m_settled;
    pair_set m_offered;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
