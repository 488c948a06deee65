// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_RANKING_OUTWARD_BOUNDS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_RANKING_OUTWARD_BOUNDS_HPP

// A search that steps from a vertex to its child in the tree cannot take the tree's path from
// there, which leads straight back. It must go on outwards until an arc crosses to another branch.
// A graph that is nearly a tree has such a branch at every vertex, so no few gates can repair it.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>

#include <boost/config.hpp>

#include <algorithm>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class outward_bounds {
public:
    outward_bounds(network<Cost>& net, target_tree<Cost>& tree) : m_net(net), m_tree(tree) {}

    void reset() { m_bounds.clear(); }
    bool are_known() const { return !m_bounds.empty(); }

    /// A bound on the way on from `v`, for a path that has come from `tail`.
    Cost at(index v, index tail) const {
        return are_known() && m_tree.next(v) == tail ? m_bounds[v] : Cost();
    }

    /// Children have higher ranks, so they are done first.
    BOOST_NOINLINE void find() {
        const unmetered scope(m_net.meter());
        m_tree.complete();
        m_bounds.resize(m_net.size(), Cost::infinity());
        for (index rank = m_tree.size() - 1; rank != 0; --rank) {
            if (rank % fetched_rows == 0)
                m_net.view().rows->fetch(row_side::out, &m_tree.ranked(rank - fetched_rows),
                                         fetched_rows);
            const index tail = m_tree.ranked(rank);
            const index next = m_tree.next(tail);
            Cost least = Cost::infinity();
            m_net.examine(tail);
            m_net.for_each_out(
                tail,
                [&](index head, const Cost& step, index) {
                    if (head != next && m_tree.contains(head))
                        least = (std::min)(least, step + (m_tree.next(head) == tail
                                                              ? m_bounds[head]
                                                              : m_tree.distance(head)));
                },
                least);
            m_bounds[tail] = least;
        }
    }

private:
    /// Ranks are scattered over the graph, so this many rows are loaded together.
    static constexpr index fetched_rows = 16;

    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    /// No simple path to the target that avoids a vertex's next one costs less.
    pool<Cost> m_bounds;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
