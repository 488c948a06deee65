// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_VASSILEVSKA_WILLIAMS_K_SHORTEST_SIMPLE_PATHS_HPP
#define BOOST_GRAPH_VASSILEVSKA_WILLIAMS_K_SHORTEST_SIMPLE_PATHS_HPP

#include <boost/graph/byways/vassilevska_williams/matrix_query.hpp>

#include <cstddef>
#include <vector>

namespace boost {

/// As `k_shortest_simple_paths`, by fewer than 2k runs of the deterministic `apsp` replacement
/// paths. See doc/vassilevska_williams.md.
template <class Graph, class Params = no_named_parameters>
std::vector<byways::detail::path_t<Graph, Params>>
vassilevska_williams_k_shortest_simple_paths(const Graph& g,
                                             typename graph_traits<Graph>::vertex_descriptor s,
                                             typename graph_traits<Graph>::vertex_descriptor t,
                                             std::size_t k, const Params& params = Params()) {
    return byways::detail::matrix_query<Graph, Params>(g, s, t, vassilevska_williams_variant::apsp,
                                                       nullptr, params)
        .ranking(k);
}

/// The same by any variant.
template <class Graph, class Generator, class Params = no_named_parameters>
std::vector<byways::detail::path_t<Graph, Params>> vassilevska_williams_k_shortest_simple_paths(
    const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
    typename graph_traits<Graph>::vertex_descriptor t, std::size_t k,
    vassilevska_williams_variant variant, Generator&& generator, const Params& params = Params()) {
    return byways::detail::matrix_query<Graph, Params>(
               g, s, t, variant, byways::detail::indices_from(generator), params)
        .ranking(k);
}

} // namespace boost

#endif
