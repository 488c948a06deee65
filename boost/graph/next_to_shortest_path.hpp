// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_NEXT_TO_SHORTEST_PATH_HPP
#define BOOST_GRAPH_NEXT_TO_SHORTEST_PATH_HPP

#include <boost/graph/byways/frontend/queries/next_query.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>

#include <boost/optional/optional.hpp>

#include <vector>

namespace boost {

namespace graph {

/// The shortest simple path that is strictly longer than the shortest. Where the shortest paths of
/// a directed graph touch a cycle of zero weight, it may have to rank the paths that tie. At its
/// `work_limit` it then throws `work_limit_exceeded`.
///
/// Requires: a VertexListGraph and IncidenceGraph, and weights that can be added, subtracted and
/// compared.
/// Complexity: at worst that of `wu_next_to_shortest_path` or of
/// `chen_wein_zhang_next_to_shortest_path`, whose methods it falls back on. On a road network it
/// takes less than one Dijkstra search.
/// Reference: Wu, Guo and Wang, "A linear time algorithm for the next-to-shortest path problem on
/// undirected graphs with nonnegative edge lengths", 2012; Chen, Wein and Zhang, "A polynomial-time
/// algorithm for the next-to-shortest path problem on positively weighted directed graphs", 2025.
template <class Graph, class First = no_options, class... Rest>
optional<result_path_t<Graph, First, Rest...>>
next_to_shortest_path(const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
                      typename graph_traits<Graph>::vertex_descriptor t,
                      const First& first = First(), const Rest&... rest) {
    return byways::detail::find_next_to_shortest(g, s, t, byways::detail::gather(first, rest...));
}

/// The same from any of `sources` to any of `targets`.
template <class Graph, class First = no_options, class... Rest, class Vertex>
optional<result_path_t<Graph, First, Rest...>>
next_to_shortest_path(const Graph& g, const std::vector<Vertex>& sources,
                      const std::vector<Vertex>& targets, const First& first = First(),
                      const Rest&... rest) {
    return byways::detail::find_next_to_shortest(g, sources, targets,
                                                 byways::detail::gather(first, rest...));
}

} // namespace graph

using graph::next_to_shortest_path;

} // namespace boost

#endif
