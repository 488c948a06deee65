// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_VASSILEVSKA_WILLIAMS_K_SHORTEST_SIMPLE_PATHS_HPP
#define BOOST_GRAPH_VASSILEVSKA_WILLIAMS_K_SHORTEST_SIMPLE_PATHS_HPP

#include <boost/graph/byways/frontend/queries/matrix_query.hpp>
#include <boost/graph/distance_product.hpp>

#include <cstddef>
#include <vector>

namespace boost {
namespace graph {

/// As `k_shortest_simple_paths`, by fewer than 2k runs of the deterministic `apsp` replacement
/// paths.
///
/// Requires: a VertexListGraph and IncidenceGraph, integer weights, and 128 n^2 bytes for n
/// vertices.
/// Complexity: O(k n^3) with `apsp`.
/// Reference: Vassilevska Williams, "Faster replacement paths", 2010.
template <class Graph, class First = no_options, class... Rest>
std::vector<result_path_t<Graph, First, Rest...>> vassilevska_williams_k_shortest_simple_paths(
    const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
    typename graph_traits<Graph>::vertex_descriptor t, std::size_t k, const First& first = First(),
    const Rest&... rest) {
    return byways::detail::paths_by_matrices(g, s, t, k, vassilevska_williams_variant::apsp,
                                             nullptr, byways::detail::gather(first, rest...));
}

/// The same from any of `sources` to any of `targets`.
template <class Graph, class First = no_options, class... Rest, class Vertex>
std::vector<result_path_t<Graph, First, Rest...>>
vassilevska_williams_k_shortest_simple_paths(const Graph& g, const std::vector<Vertex>& sources,
                                             const std::vector<Vertex>& targets, std::size_t k,
                                             const First& first = First(), const Rest&... rest) {
    return byways::detail::paths_by_matrices(g, sources, targets, k,
                                             vassilevska_williams_variant::apsp, nullptr,
                                             byways::detail::gather(first, rest...));
}

/// The same by any variant.
template <class Graph, class Generator, class First = no_options, class... Rest>
std::vector<result_path_t<Graph, First, Rest...>> vassilevska_williams_k_shortest_simple_paths(
    const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
    typename graph_traits<Graph>::vertex_descriptor t, std::size_t k,
    vassilevska_williams_variant variant, Generator&& generator, const First& first = First(),
    const Rest&... rest) {
    return byways::detail::paths_by_matrices(g, s, t, k, variant,
                                             byways::detail::indices_from(generator),
                                             byways::detail::gather(first, rest...));
}

/// The same from any of `sources` to any of `targets`.
template <class Graph, class Generator, class First = no_options, class... Rest, class Vertex>
std::vector<result_path_t<Graph, First, Rest...>> vassilevska_williams_k_shortest_simple_paths(
    const Graph& g, const std::vector<Vertex>& sources, const std::vector<Vertex>& targets,
    std::size_t k, vassilevska_williams_variant variant, Generator&& generator,
    const First& first = First(), const Rest&... rest) {
    return byways::detail::paths_by_matrices(g, sources, targets, k, variant,
                                             byways::detail::indices_from(generator),
                                             byways::detail::gather(first, rest...));
}

} // namespace graph

using graph::vassilevska_williams_k_shortest_simple_paths;

} // namespace boost

#endif
