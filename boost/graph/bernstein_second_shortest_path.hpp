// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BERNSTEIN_SECOND_SHORTEST_PATH_HPP
#define BOOST_GRAPH_BERNSTEIN_SECOND_SHORTEST_PATH_HPP

#include <boost/graph/byways/frontend/results/path_builder.hpp>

#include <boost/graph/bernstein_k_shortest_simple_paths.hpp>
#include <boost/optional/optional.hpp>

namespace boost {
namespace graph {

/// A simple path other than a shortest one, at most `1 + epsilon` times as long as the second
/// shortest.
///
/// Requires: a VertexListGraph and IncidenceGraph, and weights that can be added, subtracted,
/// divided and compared. None may be negative.
/// Complexity: O((m + n log n) log^2 n / epsilon) for n vertices and m edges, whatever the weights.
/// Reference: Bernstein, "A nearly optimal algorithm for approximating replacement paths and k
/// shortest simple paths in general graphs", 2010.
template <class Graph, class First = no_options, class... Rest>
optional<result_path_t<Graph, First, Rest...>>
bernstein_second_shortest_path(const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
                               typename graph_traits<Graph>::vertex_descriptor t, double epsilon,
                               const First& first = First(), const Rest&... rest) {
    return byways::detail::second_of(
        graph::bernstein_k_shortest_simple_paths(g, s, t, 2, epsilon, first, rest...));
}

/// The same from any of `sources` to any of `targets`.
template <class Graph, class First = no_options, class... Rest, class Vertex>
optional<result_path_t<Graph, First, Rest...>>
bernstein_second_shortest_path(const Graph& g, const std::vector<Vertex>& sources,
                               const std::vector<Vertex>& targets, double epsilon,
                               const First& first = First(), const Rest&... rest) {
    return byways::detail::second_of(
        graph::bernstein_k_shortest_simple_paths(g, sources, targets, 2, epsilon, first, rest...));
}

} // namespace graph

using graph::bernstein_second_shortest_path;

} // namespace boost

#endif
