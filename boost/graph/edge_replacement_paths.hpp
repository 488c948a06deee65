// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_EDGE_REPLACEMENT_PATHS_HPP
#define BOOST_GRAPH_EDGE_REPLACEMENT_PATHS_HPP

#include <boost/graph/byways/frontend/queries/replacement_query.hpp>

#include <vector>

namespace boost {
namespace graph {

/// The shortest path from `s` to `t`, and the shortest path without each of its edges.
///
/// Requires: a VertexListGraph and IncidenceGraph, and any lengths that BGL's Dijkstra accepts.
/// Complexity: at worst one Dijkstra search for each edge of the path. In an undirected graph whose
/// lengths are sums, O(m + n log n) for n vertices and m edges, or O(m log n) if the weights are
/// not of a built-in type.
/// Reference: for undirected graphs, Malik, Mittal and Gupta, "The k most vital arcs in the
/// shortest path problem", 1989.
template <class Graph, class First = no_options, class... Rest>
replacement_paths<Graph, result_length_t<Graph, First, Rest...>>
edge_replacement_paths(const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
                       typename graph_traits<Graph>::vertex_descriptor t,
                       const First& first = First(), const Rest&... rest) {
    return byways::detail::find_replacements(g, s, t, avoided_element::edge,
                                             byways::detail::gather(first, rest...));
}

/// The same from any of `sources` to any of `targets`.
template <class Graph, class First = no_options, class... Rest, class Vertex>
replacement_paths<Graph, result_length_t<Graph, First, Rest...>>
edge_replacement_paths(const Graph& g, const std::vector<Vertex>& sources,
                       const std::vector<Vertex>& targets, const First& first = First(),
                       const Rest&... rest) {
    return byways::detail::find_replacements(g, sources, targets, avoided_element::edge,
                                             byways::detail::gather(first, rest...));
}

} // namespace graph

using graph::edge_replacement_paths;

} // namespace boost

#endif
