// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_SECOND_SHORTEST_PATH_HPP
#define BOOST_GRAPH_SECOND_SHORTEST_PATH_HPP

#include <boost/graph/byways/frontend/results/path_builder.hpp>

#include <boost/graph/k_shortest_simple_paths.hpp>
#include <boost/optional/optional.hpp>

#include <vector>

namespace boost {
namespace graph {

/// The second path of the ranking from `s` to `t`. It may tie with the shortest; for one that is
/// strictly longer, use `next_to_shortest_path`.
///
/// Requires: a VertexListGraph and IncidenceGraph, and any lengths that BGL's Dijkstra accepts.
/// Complexity: at worst a constant number of Dijkstra searches for each edge of the shortest path.
/// Reference: Yen, "Finding the k shortest loopless paths in a network", 1971.
template <class Graph, class First = no_options, class... Rest>
optional<result_path_t<Graph, First, Rest...>>
second_shortest_path(const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
                     typename graph_traits<Graph>::vertex_descriptor t,
                     const First& first = First(), const Rest&... rest) {
    return byways::detail::second_of(graph::k_shortest_simple_paths(g, s, t, 2, first, rest...));
}

/// The same from any of `sources` to any of `targets`.
template <class Graph, class First = no_options, class... Rest, class Vertex>
optional<result_path_t<Graph, First, Rest...>>
second_shortest_path(const Graph& g, const std::vector<Vertex>& sources,
                     const std::vector<Vertex>& targets, const First& first = First(),
                     const Rest&... rest) {
    return byways::detail::second_of(
        graph::k_shortest_simple_paths(g, sources, targets, 2, first, rest...));
}

} // namespace graph

using graph::second_shortest_path;

} // namespace boost

#endif
