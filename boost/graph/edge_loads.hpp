// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_EDGE_LOADS_HPP
#define BOOST_GRAPH_EDGE_LOADS_HPP

#include <boost/graph/byways/frontend/interface/failure_impact.hpp>
#include <boost/graph/byways/frontend/tables/table_loads.hpp>

#include <vector>

namespace boost {
namespace graph {

/// The amount that each edge carries in each direction, when each of a random-access range of
/// `demand`s takes one shortest path. It also lists the demands that have no path. It takes every
/// rule, and `thread_count`, so with `avoid_edges` it shows where the traffic goes after a failure.
///
/// Requires: a VertexListGraph and IncidenceGraph, and weights that can be added, subtracted and
/// compared.
/// Complexity: demands that share a source or a target share one Dijkstra search.
template <class Graph,
          class Demands = std::vector<demand<typename graph_traits<Graph>::vertex_descriptor>>,
          class First = no_options, class... Rest>
routed_demand<typename graph_traits<Graph>::edge_descriptor>
edge_loads(const Graph& g, const Demands& demands, const First& first = First(),
           const Rest&... rest) {
    namespace impl = byways::detail;
    using fault = impl::fault_of<Graph, impl::params_t<First, Rest...>, impl::load_needs>;
    return impl::serve_demands<routed_demand<impl::edge_t<Graph>>, fault>(
        g, demands, impl::gather(first, rest...), impl::load_finder());
}

} // namespace graph
} // namespace boost

#endif
