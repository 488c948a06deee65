// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_DISJOINT_PATHS_HPP
#define BOOST_GRAPH_DISJOINT_PATHS_HPP

#include <boost/graph/byways/frontend/queries/disjoint_query.hpp>

#include <cstddef>
#include <vector>

namespace boost {
namespace graph {

/// As many simple paths without a common edge as exist, up to `k`, of least total length and
/// shortest first. The shortest path need not be among them. With `allow_sharing(true)`, paths that
/// share as little as they can make up the number. With `risk_groups(map)`, which gives each edge a
/// range of integers, they share none of those groups either. Each path keeps to every rule.
///
/// Requires: a VertexListGraph and IncidenceGraph, and weights that can be added, subtracted and
/// compared.
/// Complexity: one Dijkstra search for each path. Risk groups, limits, turns, and sharing among
/// three or more paths can take exponential time, up to the `work_limit`. Reference: Suurballe,
/// "Disjoint paths in a network", 1974.
template <class Graph, class First = no_options, class... Rest>
std::vector<result_path_t<Graph, First, Rest...>>
edge_disjoint_paths(const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
                    typename graph_traits<Graph>::vertex_descriptor t, std::size_t k,
                    const First& first = First(), const Rest&... rest) {
    return byways::detail::find_disjoint_paths(g, s, t, k, byways::detail::disjoint_in::edges,
                                               byways::detail::gather(first, rest...));
}

/// The same from any of `sources` to any of `targets`. The paths may share those, and pass through
/// none of them. No vertex may be in both sets.
template <class Graph, class First = no_options, class... Rest, class Vertex>
std::vector<result_path_t<Graph, First, Rest...>>
edge_disjoint_paths(const Graph& g, const std::vector<Vertex>& sources,
                    const std::vector<Vertex>& targets, std::size_t k, const First& first = First(),
                    const Rest&... rest) {
    return byways::detail::find_disjoint_paths(g, sources, targets, k,
                                               byways::detail::disjoint_in::edges,
                                               byways::detail::gather(first, rest...));
}

/// As `edge_disjoint_paths`, for paths that also have no vertex in common but their ends. Its
/// requirements, complexity and reference are those of `edge_disjoint_paths`.
template <class Graph, class First = no_options, class... Rest>
std::vector<result_path_t<Graph, First, Rest...>>
vertex_disjoint_paths(const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
                      typename graph_traits<Graph>::vertex_descriptor t, std::size_t k,
                      const First& first = First(), const Rest&... rest) {
    return byways::detail::find_disjoint_paths(g, s, t, k, byways::detail::disjoint_in::vertices,
                                               byways::detail::gather(first, rest...));
}

/// The same from any of `sources` to any of `targets`. The paths may share those, and pass through
/// none of them. No vertex may be in both sets.
template <class Graph, class First = no_options, class... Rest, class Vertex>
std::vector<result_path_t<Graph, First, Rest...>>
vertex_disjoint_paths(const Graph& g, const std::vector<Vertex>& sources,
                      const std::vector<Vertex>& targets, std::size_t k,
                      const First& first = First(), const Rest&... rest) {
    return byways::detail::find_disjoint_paths(g, sources, targets, k,
                                               byways::detail::disjoint_in::vertices,
                                               byways::detail::gather(first, rest...));
}

} // namespace graph
} // namespace boost

#endif
