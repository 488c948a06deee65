// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SEARCH_EDGE_MARGIN_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SEARCH_EDGE_MARGIN_HPP

// The tolerance is a property of whole paths: one ties with the shortest if it is longer by at most
// a margin. The papers' methods decide edge by edge what lies on a shortest path, and what they
// ignore on each edge adds up along a path. So they get a margin for single edges, which is lowered
// until no path can collect more than the whole margin.

#include <boost/graph/byways/core/length/cost.hpp>

namespace boost {
namespace byways {
namespace detail {

/// What a structure has taken for zero.
template <class Cost>
struct ignored_excess {
    Cost on_an_edge;
    Cost on_a_path; ///< Infinite if a cycle leaves it unknown.
};

/// Returns `build(edge_margin)` for an edge margin that is safe, or that ignores nothing.
template <class Cost, class Build>
auto build_with_safe_margin(const Cost& margin, Build build) {
    for (Cost edge_margin = margin;;) {
        auto built = build(edge_margin);
        const ignored_excess<Cost> ignored = built.ignored();
        if (!(margin < ignored.on_a_path) || ignored.on_an_edge == Cost())
            return built;
        edge_margin = detail::tie_slack(ignored.on_an_edge, 0.25);
    }
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
