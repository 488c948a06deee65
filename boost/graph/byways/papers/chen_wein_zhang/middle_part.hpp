// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_MIDDLE_PART_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_MIDDLE_PART_HPP

#include <boost/graph/byways/core/support/index.hpp>

#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// A way from one rank to another.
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
