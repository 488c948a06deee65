// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_K_SHORTEST_SIMPLE_PATHS_HPP
#define BOOST_GRAPH_K_SHORTEST_SIMPLE_PATHS_HPP

#include <boost/graph/byways/frontend/queries/ranking_query.hpp>

#include <cstddef>
#include <vector>

namespace boost {
namespace graph {

/// The `k` shortest simple paths from `s` to `t`, shortest first, or all of them if there are
/// fewer. Like every function, it ends with `[weight [, index]] [, options]`.
///
/// Requires: a VertexListGraph and IncidenceGraph, and any lengths that BGL's Dijkstra accepts.
/// Complexity: at worst a constant number of Dijkstra searches for each edge of each path. Negative
/// weights add one Bellman-Ford search. `max_resource` and `prefix_filter` can take exponential
/// time.
/// Reference: Yen, "Finding the k shortest loopless paths in a network", 1971.
template <class Graph, class First = no_options, class... Rest>
std::vector<result_path_t<Graph, First, Rest...>>
k_shortest_simple_paths(const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
                        typename graph_traits<Graph>::vertex_descriptor t, std::size_t k,
                        const First& first = First(), const Rest&... rest) {
    return byways::detail::rank_paths(g, s, t, k, byways::detail::gather(first, rest...));
}

/// The same for the paths from any of `sources` to any of `targets`.
template <class Graph, class First = no_options, class... Rest>
std::vector<result_path_t<Graph, First, Rest...>>
k_shortest_simple_paths(const Graph& g,
                        const std::vector<typename graph_traits<Graph>::vertex_descriptor>& sources,
                        const std::vector<typename graph_traits<Graph>::vertex_descriptor>& targets,
                        std::size_t k, const First& first = First(), const Rest&... rest) {
    return byways::detail::rank_paths(g, sources, targets, k,
                                      byways::detail::gather(first, rest...));
}

} // namespace graph

using graph::k_shortest_simple_paths;

} // namespace boost

#endif
