// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BERNSTEIN_REPLACEMENT_PATHS_HPP
#define BOOST_GRAPH_BERNSTEIN_REPLACEMENT_PATHS_HPP

#include <boost/graph/byways/frontend/queries/bernstein_query.hpp>

namespace boost {
namespace graph {

/// As `edge_replacement_paths`, with each replacement at most `1 + epsilon` times as long as the
/// best.
///
/// Requires: a VertexListGraph and IncidenceGraph, and weights that can be added, subtracted,
/// divided and compared. None may be negative.
/// Complexity: O((m + n log n) log^2 n log(n C / c) / epsilon) for n vertices and m edges, where c
/// and C are the least and the greatest positive weight.
/// Reference: Bernstein, "A nearly optimal algorithm for approximating replacement paths and k
/// shortest simple paths in general graphs", 2010.
template <class Graph, class First = no_options, class... Rest>
replacement_paths<Graph, result_length_t<Graph, First, Rest...>>
bernstein_edge_replacement_paths(const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
                                 typename graph_traits<Graph>::vertex_descriptor t, double epsilon,
                                 const First& first = First(), const Rest&... rest) {
    return byways::detail::approximate_replacements(g, s, t, epsilon, avoided_element::edge,
                                                    byways::detail::gather(first, rest...));
}

/// The same from any of `sources` to any of `targets`.
template <class Graph, class First = no_options, class... Rest, class Vertex>
replacement_paths<Graph, result_length_t<Graph, First, Rest...>>
bernstein_edge_replacement_paths(const Graph& g, const std::vector<Vertex>& sources,
                                 const std::vector<Vertex>& targets, double epsilon,
                                 const First& first = First(), const Rest&... rest) {
    return byways::detail::approximate_replacements(g, sources, targets, epsilon,
                                                    avoided_element::edge,
                                                    byways::detail::gather(first, rest...));
}

/// As `vertex_replacement_paths`, with each replacement at most `1 + epsilon` times as long as the
/// best. Its requirements, complexity and reference are those of
/// `bernstein_edge_replacement_paths`.
template <class Graph, class First = no_options, class... Rest>
replacement_paths<Graph, result_length_t<Graph, First, Rest...>> bernstein_vertex_replacement_paths(
    const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
    typename graph_traits<Graph>::vertex_descriptor t, double epsilon, const First& first = First(),
    const Rest&... rest) {
    return byways::detail::approximate_replacements(g, s, t, epsilon, avoided_element::vertex,
                                                    byways::detail::gather(first, rest...));
}

/// The same from any of `sources` to any of `targets`.
template <class Graph, class First = no_options, class... Rest, class Vertex>
replacement_paths<Graph, result_length_t<Graph, First, Rest...>>
bernstein_vertex_replacement_paths(const Graph& g, const std::vector<Vertex>& sources,
                                   const std::vector<Vertex>& targets, double epsilon,
                                   const First& first = First(), const Rest&... rest) {
    return byways::detail::approximate_replacements(g, sources, targets, epsilon,
                                                    avoided_element::vertex,
                                                    byways::detail::gather(first, rest...));
}

} // namespace graph

using graph::bernstein_edge_replacement_paths;
using graph::bernstein_vertex_replacement_paths;

} // namespace boost

#endif
