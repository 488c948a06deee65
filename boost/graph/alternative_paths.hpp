// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_ALTERNATIVE_PATHS_HPP
#define BOOST_GRAPH_ALTERNATIVE_PATHS_HPP

#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/queries/via_query.hpp>

#include <cstddef>
#include <vector>

namespace boost {
namespace graph {

/// Up to `k` routes as a navigator offers them: the shortest, and then simple routes that keep to
/// `max_stretch`, `max_overlap`, `local_optimality` and `min_plateau`. It is fast, but may miss
/// some.
///
/// Requires: a VertexListGraph and IncidenceGraph, and weights that are numbers. None may be
/// negative.
/// Complexity: a few Dijkstra searches, and a pass over their vertices for each route.
/// Reference: Abraham, Delling, Goldberg and Werneck, "Alternative routes in road networks", 2010.
template <class Graph, class First = no_options, class... Rest>
std::vector<result_path_t<Graph, First, Rest...>>
alternative_paths(const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
                  typename graph_traits<Graph>::vertex_descriptor t, std::size_t k,
                  const First& first = First(), const Rest&... rest) {
    return byways::detail::find_via_routes(g, s, t, k, byways::detail::gather(first, rest...));
}

/// The same from any of `sources` to any of `targets`.
template <class Graph, class First = no_options, class... Rest, class Vertex>
std::vector<result_path_t<Graph, First, Rest...>>
alternative_paths(const Graph& g, const std::vector<Vertex>& sources,
                  const std::vector<Vertex>& targets, std::size_t k, const First& first = First(),
                  const Rest&... rest) {
    return byways::detail::find_via_routes(g, sources, targets, k,
                                           byways::detail::gather(first, rest...));
}

} // namespace graph
} // namespace boost

#endif
