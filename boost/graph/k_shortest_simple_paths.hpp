// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_K_SHORTEST_SIMPLE_PATHS_HPP
#define BOOST_GRAPH_K_SHORTEST_SIMPLE_PATHS_HPP

#include <boost/graph/byways/ranking/ranking_query.hpp>

#include <cstddef>
#include <vector>

namespace boost {

/// The `k` shortest simple paths from `s` to `t`, shortest first, or all of them if there are
/// fewer. See doc/ranking.md.
template <class Graph, class Params = no_named_parameters>
std::vector<byways::detail::path_t<Graph, Params>>
k_shortest_simple_paths(const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
                        typename graph_traits<Graph>::vertex_descriptor t, std::size_t k,
                        const Params& params = Params()) {
    return byways::detail::rank_paths(g, s, t, k, params);
}

/// The same for the paths from any of `sources` to any of `targets`.
template <class Graph, class Params = no_named_parameters>
std::vector<byways::detail::path_t<Graph, Params>>
k_shortest_simple_paths(const Graph& g,
                        const std::vector<typename graph_traits<Graph>::vertex_descriptor>& sources,
                        const std::vector<typename graph_traits<Graph>::vertex_descriptor>& targets,
                        std::size_t k, const Params& params = Params()) {
    return byways::detail::rank_paths(g, sources, targets, k, params);
}

} // namespace boost

#endif
