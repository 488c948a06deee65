// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_VASSILEVSKA_WILLIAMS_REPLACEMENT_PATHS_HPP
#define BOOST_GRAPH_VASSILEVSKA_WILLIAMS_REPLACEMENT_PATHS_HPP

#include <boost/graph/byways/vassilevska_williams/matrix_query.hpp>

namespace boost {

/// As `edge_replacement_paths`, by matrix products: for dense graphs with small integer weights,
/// negative ones included. This form is the deterministic `apsp`. See doc/vassilevska_williams.md.
template <class Graph, class Params = no_named_parameters>
replacement_paths<Graph, byways::detail::length_t<Graph, Params>>
vassilevska_williams_replacement_paths(const Graph& g,
                                       typename graph_traits<Graph>::vertex_descriptor s,
                                       typename graph_traits<Graph>::vertex_descriptor t,
                                       const Params& params = Params()) {
    return byways::detail::matrix_query<Graph, Params>(g, s, t, vassilevska_williams_variant::apsp,
                                                       nullptr, params)
        .replacements();
}

/// The same by any variant. An unlucky sample can make a length too long, but never too short.
template <class Graph, class Generator, class Params = no_named_parameters>
replacement_paths<Graph, byways::detail::length_t<Graph, Params>>
vassilevska_williams_replacement_paths(const Graph& g,
                                       typename graph_traits<Graph>::vertex_descriptor s,
                                       typename graph_traits<Graph>::vertex_descriptor t,
                                       vassilevska_williams_variant variant, Generator&& generator,
                                       const Params& params = Params()) {
    return byways::detail::matrix_query<Graph, Params>(
               g, s, t, variant, byways::detail::indices_from(generator), params)
        .replacements();
}

} // namespace boost

#endif
