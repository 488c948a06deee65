// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SEARCH_CLOSED_ARCS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SEARCH_CLOSED_ARCS_HPP

#include <boost/graph/byways/core/network/row_source.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The arcs that a few vertices may not use, with a test in constant time. A family of paths can
/// ban as many arcs at one vertex as it has paths, so a list would make a ranking quadratic in k.
class closed_arcs {
public:
    /// The vertices are numbered from 0, as `place`s.
    void reset(std::size_t place_count) { m_flags.assign(place_count, {}); }

    void close(index place, index ordinal) {
        std::vector<bool>& flags = m_flags[place];
        flags.resize((std::max)(flags.size(), place_of_ordinal(ordinal) + 1));
        flags[place_of_ordinal(ordinal)] = true;
    }

    bool contains(index place, index ordinal) const {
        return place_of_ordinal(ordinal) < m_flags[place].size() &&
               m_flags[place][place_of_ordinal(ordinal)];
    }

private:
    std::vector<std::vector<bool>> m_flags;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
