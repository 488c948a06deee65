// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_VERTEX_REPLACEMENT_PATHS_HPP
#define BOOST_GRAPH_VERTEX_REPLACEMENT_PATHS_HPP

#include <boost/graph/byways/frontend/queries/replacement_query.hpp>

#include <vector>

namespace boost {
namespace graph {

/// The shortest path from `s` to `t`, and the shortest path without each of its inner vertices.
///
/// Requires: a VertexListGraph and IncidenceGraph, and any lengths that BGL's Dijkstra accepts.
/// Complexity: at worst one Dijkstra search for each vertex of the path.
template <class Graph, class First = no_options, class... Rest>
replacement_paths<Graph, result_length_t<Graph, First, Rest...>>
vertex_replacement_paths(const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
                         typename graph_traits<Graph>::vertex_descriptor t,
                         const First& first = First(), const Rest&... rest) {
    return byways::detail::find_replacements(g, s, t, avoided_element::vertex,
                                             byways::detail::gather(first, rest...));
}

/// The same from any of `sources` to any of `targets`.
template <class Graph, class First = no_options, class... Rest, class Vertex>
replacement_paths<Graph, result_length_t<Graph, First, Rest...>>
vertex_replacement_paths(const Graph& g, const std::vector<Vertex>& sources,
                         const std::vector<Vertex>& targets, const First& first = First(),
                         const Rest&... rest) {
    return byways::detail::find_replacements(g, sources, targets, avoided_element::vertex,
                                             byways::detail::gather(first, rest...));
}

} // namespace graph

using graph::vertex_replacement_paths;

} // namespace boost

#endif
