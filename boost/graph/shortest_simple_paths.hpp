// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_SHORTEST_SIMPLE_PATHS_HPP
#define BOOST_GRAPH_SHORTEST_SIMPLE_PATHS_HPP

#include <boost/graph/byways/frontend/queries/simple_path_range.hpp>

#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace graph {

/// All simple paths from `s` to `t` as a lazy range, shortest first. The input is checked at once.
/// The graph and the maps must stay as they are while the range is in use; a temporary graph, such
/// as `make_reverse_graph(g)`, is copied into the range.
///
/// Requires: a VertexListGraph and IncidenceGraph, and any lengths that BGL's Dijkstra accepts.
/// Complexity: that of `k_shortest_simple_paths`, for the paths that are taken from the range.
/// Reference: Yen, "Finding the k shortest loopless paths in a network", 1971.
template <class Graph, class First = no_options, class... Rest>
simple_path_range<std::decay_t<Graph>, result_length_t<std::decay_t<Graph>, First, Rest...>>
shortest_simple_paths(Graph&& g, typename graph_traits<std::decay_t<Graph>>::vertex_descriptor s,
                      typename graph_traits<std::decay_t<Graph>>::vertex_descriptor t,
                      const First& first = First(), const Rest&... rest) {
    return byways::detail::make_range(std::forward<Graph>(g), s, t,
                                      byways::detail::gather(first, rest...));
}

/// The same for the paths from any of `sources` to any of `targets`.
template <class Graph, class First = no_options, class... Rest>
simple_path_range<std::decay_t<Graph>, result_length_t<std::decay_t<Graph>, First, Rest...>>
shortest_simple_paths(
    Graph&& g,
    const std::vector<typename graph_traits<std::decay_t<Graph>>::vertex_descriptor>& sources,
    const std::vector<typename graph_traits<std::decay_t<Graph>>::vertex_descriptor>& targets,
    const First& first = First(), const Rest&... rest) {
    return byways::detail::make_range(std::forward<Graph>(g), sources, targets,
                                      byways::detail::gather(first, rest...));
}

} // namespace graph

using graph::shortest_simple_paths;

} // namespace boost

#endif
