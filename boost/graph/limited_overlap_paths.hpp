// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_LIMITED_OVERLAP_PATHS_HPP
#define BOOST_GRAPH_LIMITED_OVERLAP_PATHS_HPP

#include <boost/graph/byways/frontend/queries/overlap_query.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>

#include <cstddef>
#include <vector>

namespace boost {
namespace graph {

/// Up to `k` paths, of which the first is the shortest. Each later one is the shortest new simple
/// path that shares at most the fraction `max_overlap` of every earlier one.
///
/// Requires: a VertexListGraph and IncidenceGraph, and weights that are numbers. None may be
/// negative.
/// Complexity: exponential at worst, since the problem is NP-hard. Past its `work_limit` it throws
/// `work_limit_exceeded_after`.
/// Reference: Chondrogiannis, Bouros, Gamper and Leser, "Exact and approximate algorithms for
/// finding k-shortest paths with limited overlap", 2017.
template <class Graph, class First = no_options, class... Rest>
std::vector<result_path_t<Graph, First, Rest...>>
limited_overlap_paths(const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
                      typename graph_traits<Graph>::vertex_descriptor t, std::size_t k,
                      double max_overlap, const First& first = First(), const Rest&... rest) {
    return byways::detail::find_limited_overlap(g, s, t, k, max_overlap,
                                                byways::detail::gather(first, rest...));
}

/// The same from any of `sources` to any of `targets`.
template <class Graph, class First = no_options, class... Rest, class Vertex>
std::vector<result_path_t<Graph, First, Rest...>>
limited_overlap_paths(const Graph& g, const std::vector<Vertex>& sources,
                      const std::vector<Vertex>& targets, std::size_t k, double max_overlap,
                      const First& first = First(), const Rest&... rest) {
    return byways::detail::find_limited_overlap(g, sources, targets, k, max_overlap,
                                                byways::detail::gather(first, rest...));
}

} // namespace graph
} // namespace boost

#endif
