// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BERNSTEIN_K_SHORTEST_SIMPLE_PATHS_HPP
#define BOOST_GRAPH_BERNSTEIN_K_SHORTEST_SIMPLE_PATHS_HPP

#include <boost/graph/byways/frontend/queries/bernstein_query.hpp>

#include <cstddef>
#include <vector>

namespace boost {
namespace graph {

/// Up to `k` distinct simple paths in order of length, the i-th at most `1 + epsilon` times as long
/// as the exact i-th.
///
/// Requires: a VertexListGraph and IncidenceGraph, and weights that can be added, subtracted,
/// divided and compared. None may be negative.
/// Complexity: O(k (m + n log n) log^2 n / epsilon) for n vertices and m edges.
/// Reference: Bernstein, "A nearly optimal algorithm for approximating replacement paths and k
/// shortest simple paths in general graphs", 2010.
template <class Graph, class First = no_options, class... Rest>
std::vector<result_path_t<Graph, First, Rest...>>
bernstein_k_shortest_simple_paths(const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
                                  typename graph_traits<Graph>::vertex_descriptor t, std::size_t k,
                                  double epsilon, const First& first = First(),
                                  const Rest&... rest) {
    return byways::detail::approximate_paths(g, s, t, k, epsilon,
                                             byways::detail::gather(first, rest...));
}

/// The same from any of `sources` to any of `targets`.
template <class Graph, class First = no_options, class... Rest, class Vertex>
std::vector<result_path_t<Graph, First, Rest...>>
bernstein_k_shortest_simple_paths(const Graph& g, const std::vector<Vertex>& sources,
                                  const std::vector<Vertex>& targets, std::size_t k, double epsilon,
                                  const First& first = First(), const Rest&... rest) {
    return byways::detail::approximate_paths(g, sources, targets, k, epsilon,
                                             byways::detail::gather(first, rest...));
}

} // namespace graph

using graph::bernstein_k_shortest_simple_paths;

} // namespace boost

#endif
