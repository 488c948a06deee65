// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_LAZY_DISTANCES_HPP
#define BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_LAZY_DISTANCES_HPP

// Distances to or from a few roots, each worked out when it is first asked for (the CH potentials
// of Strasser and Zeitz). A shortest path goes up the hierarchy and then down. One pass over the
// roots' ancestors gives the half that ends at a root. The other half is a minimum over a vertex's
// own shortcuts, once its ancestors have their distances.

#include <boost/graph/byways/core/hierarchy/hierarchy.hpp>
#include <boost/graph/byways/core/hierarchy/shortcut_lengths.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// It can be started again on its storage.
template <class OnDemand = void>
class lazy_distances {
public:
    /// `by_roots` has the lengths that hold between a root and its ancestors, and `by_others` those
    /// for the opposite direction.
    lazy_distances(const hierarchy<OnDemand>& shape, const pool<double>& by_roots,
                   const pool<double>& by_others)
        : m_shape(shape), m_by_roots(by_roots), m_by_others(by_others) {}

    void reset() {
        for (const index rank : m_known)
            m_distances[rank] = unknown;
        m_known.clear();
        m_distances.resize(m_shape.size(), +unknown);
    }

    void add_root(index v, double distance) {
        const index own = m_shape.rank_of(v);
        for (index rank = own; rank != none && m_distances[rank] < 0; rank = m_shape.parent(rank)) {
            m_known.push_back(rank);
            m_distances[rank] = no_way;
        }
        m_distances[own] = (std::min)(m_distances[own], distance);
    }

    /// Must follow the last `add_root`.
    void spread() {
        if (!std::is_sorted(m_known.begin(), m_known.end()))
            std::sort(m_known.data(), m_known.data() + m_known.size());
        const compact_rows<index>& above = m_shape.above();
        for (const index rank : m_known) {
            const double here = m_distances[rank];
            for (index id = above.start(rank), end = above.start(rank + 1); id != end; ++id) {
                double& there = m_distances[above.entry(id)];
                there = (std::min)(here + m_by_roots[id], there);
            }
        }
        for (std::size_t i = m_known.size(); i-- != 0;)
            m_distances[m_known[i]] = best_way(m_known[i], m_distances[m_known[i]]);
    }

    /// `no_way` if there is no path.
    double at(index v) {
        const index rank = m_shape.rank_of(v);
        if (m_distances[rank] < 0)
            work_out(rank);
        return m_distances[rank];
    }

private:
    static constexpr double unknown = -1;

    BOOST_NOINLINE void work_out(index rank) {
        const std::size_t first = m_known.size();
        for (; rank != none && m_distances[rank] < 0; rank = m_shape.parent(rank))
            m_known.push_back(rank);
        for (std::size_t i = m_known.size(); i-- != first;)
            m_distances[m_known[i]] = best_way(m_known[i], no_way);
    }

    /// The parent's distance has only just been found, so its shortcut comes last.
    BOOST_FORCEINLINE double best_way(index rank, double best) const {
        const compact_rows<index>& above = m_shape.above();
        for (index id = above.start(rank + 1), first = above.start(rank); id-- != first;)
            best = (std::min)(m_by_others[id] + m_distances[above.entry(id)], best);
        return best;
    }

    const hierarchy<OnDemand>& m_shape;
    const pool<double>& m_by_roots;
    const pool<double>& m_by_others;
    pool<double> m_distances; ///< By rank. If one is known, so are those of its ancestors.
    pool<index> m_known;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
