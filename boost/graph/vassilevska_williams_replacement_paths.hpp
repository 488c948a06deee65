// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_VASSILEVSKA_WILLIAMS_REPLACEMENT_PATHS_HPP
#define BOOST_GRAPH_VASSILEVSKA_WILLIAMS_REPLACEMENT_PATHS_HPP

#include <boost/graph/byways/frontend/queries/matrix_query.hpp>
#include <boost/graph/distance_product.hpp>

namespace boost {
namespace graph {

/// As `edge_replacement_paths`, by matrix products: for dense graphs with small integer weights,
/// negative ones included. This form is the deterministic `apsp`.
///
/// Requires: a VertexListGraph and IncidenceGraph, integer weights, and 128 n^2 bytes for n
/// vertices.
/// Complexity: O(n^3) with `apsp`. No variant is below cubic time with the products that Byways
/// has.
/// Reference: Vassilevska Williams, "Faster replacement paths", 2010.
template <class Graph, class First = no_options, class... Rest>
replacement_paths<Graph, result_length_t<Graph, First, Rest...>>
vassilevska_williams_replacement_paths(const Graph& g,
                                       typename graph_traits<Graph>::vertex_descriptor s,
                                       typename graph_traits<Graph>::vertex_descriptor t,
                                       const First& first = First(), const Rest&... rest) {
    return byways::detail::replacements_by_matrices(g, s, t, vassilevska_williams_variant::apsp,
                                                    nullptr,
                                                    byways::detail::gather(first, rest...));
}

/// The same from any of `sources` to any of `targets`.
template <class Graph, class First = no_options, class... Rest, class Vertex>
replacement_paths<Graph, result_length_t<Graph, First, Rest...>>
vassilevska_williams_replacement_paths(const Graph& g, const std::vector<Vertex>& sources,
                                       const std::vector<Vertex>& targets,
                                       const First& first = First(), const Rest&... rest) {
    return byways::detail::replacements_by_matrices(g, sources, targets,
                                                    vassilevska_williams_variant::apsp, nullptr,
                                                    byways::detail::gather(first, rest...));
}

/// The same by any variant. An unlucky sample can make a length too long, but never too short.
template <class Graph, class Generator, class First = no_options, class... Rest>
replacement_paths<Graph, result_length_t<Graph, First, Rest...>>
vassilevska_williams_replacement_paths(const Graph& g,
                                       typename graph_traits<Graph>::vertex_descriptor s,
                                       typename graph_traits<Graph>::vertex_descriptor t,
                                       vassilevska_williams_variant variant, Generator&& generator,
                                       const First& first = First(), const Rest&... rest) {
    return byways::detail::replacements_by_matrices(g, s, t, variant,
                                                    byways::detail::indices_from(generator),
                                                    byways::detail::gather(first, rest...));
}

/// The same from any of `sources` to any of `targets`.
template <class Graph, class Generator, class First = no_options, class... Rest, class Vertex>
replacement_paths<Graph, result_length_t<Graph, First, Rest...>>
vassilevska_williams_replacement_paths(const Graph& g, const std::vector<Vertex>& sources,
                                       const std::vector<Vertex>& targets,
                                       vassilevska_williams_variant variant, Generator&& generator,
                                       const First& first = First(), const Rest&... rest) {
    return byways::detail::replacements_by_matrices(g, sources, targets, variant,
                                                    byways::detail::indices_from(generator),
                                                    byways::detail::gather(first, rest...));
}

} // namespace graph

using graph::vassilevska_williams_replacement_paths;

} // namespace boost

#endif
