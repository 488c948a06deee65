// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_SHORTEST_SIMPLE_PATHS_HPP
#define BOOST_GRAPH_SHORTEST_SIMPLE_PATHS_HPP

#include <boost/graph/byways/ranking/simple_path_range.hpp>

#include <type_traits>
#include <vector>

namespace boost {

/// All simple paths from `s` to `t` as a lazy range, shortest first. The input is checked at once.
/// The graph and the maps must stay as they are while the range is in use; a temporary graph, such
/// as `make_reverse_graph(g)`, is copied into the range. See doc/ranking.md.
template <class Graph, class Params = no_named_parameters>
byways::detail::range_t<Graph, Params>
shortest_simple_paths(Graph&& g, typename graph_traits<std::decay_t<Graph>>::vertex_descriptor s,
                      typename graph_traits<std::decay_t<Graph>>::vertex_descriptor t,
                      const Params& params = Params()) {
    return byways::detail::make_range<Graph>(g, s, t, params);
}

/// The same for the paths from any of `sources` to any of `targets`.
template <class Graph, class Params = no_named_parameters>
byways::detail::range_t<Graph, Params> shortest_simple_paths(
    Graph&& g,
    const std::vector<typename graph_traits<std::decay_t<Graph>>::vertex_descriptor>& sources,
    const std::vector<typename graph_traits<std::decay_t<Graph>>::vertex_descriptor>& targets,
    const Params& params = Params()) {
    return byways::detail::make_range<Graph>(g, sources, targets, params);
}

} // namespace boost

#endif
