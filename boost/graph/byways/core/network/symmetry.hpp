// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_NETWORK_SYMMETRY_HPP
#define BOOST_GRAPH_BYWAYS_CORE_NETWORK_SYMMETRY_HPP

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/support/index.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Whether each vertex has the same neighbours, at the same weights, coming in as going out.
template <class Cost>
bool has_mirrored_rows(const row_source<Cost>& weights, index vertex_count) {
    using ends = std::vector<std::pair<std::pair<index, bool>, Cost>>;
    row_room<Cost> room;
    ends out;
    ends in;
    const auto list = [&](row_side side, index v, ends& sorted) {
        sorted.clear();
        detail::read_row(weights, side, v, room, [&](const link<Cost>& next) {
            sorted.push_back({{next.other, (next.ordinal & negative_mark) != 0}, next.step});
        });
        std::sort(sorted.begin(), sorted.end());
    };
    for (index v = 0; v < vertex_count; ++v) {
        list(row_side::out, v, out);
        list(row_side::in, v, in);
        if (out != in)
            return false;
    }
    return true;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
