// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_NETWORK_ARC_MARKS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_NETWORK_ARC_MARKS_HPP

#include <boost/graph/byways/core/network/row_source.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>

#include <boost/config.hpp>

#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// A set of the arcs out of one vertex, by ordinal. Emptying it takes constant time.
class arc_marks {
public:
    void clear() {
        if (++m_stamp == none) {
            m_stamps.clear();
            m_stamp = 1;
        }
    }

    BOOST_NOINLINE void insert(index ordinal) {
        if (place_of_ordinal(ordinal) >= m_stamps.size())
            m_stamps.resize(2 * place_of_ordinal(ordinal) + 1, 0);
        m_stamps[place_of_ordinal(ordinal)] = m_stamp;
    }

    bool contains(index ordinal) const {
        return place_of_ordinal(ordinal) < m_stamps.size() &&
               m_stamps[place_of_ordinal(ordinal)] == m_stamp;
    }

private:
    pool<index> m_stamps;
    index m_stamp = 1;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
