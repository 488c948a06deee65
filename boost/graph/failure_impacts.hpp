// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_FAILURE_IMPACTS_HPP
#define BOOST_GRAPH_FAILURE_IMPACTS_HPP

#include <boost/graph/byways/frontend/arguments/table_kinds.hpp>
#include <boost/graph/byways/frontend/interface/failure_impact.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/tables/table_failures.hpp>
#include <boost/graph/byways/frontend/tables/table_group_failures.hpp>

#include <vector>

namespace boost {
namespace graph {

/// What the failure of each edge does to a random-access range of `demand`s. The result has every
/// edge that has an impact, worst first: by lost amount, and then by added length. An undirected
/// edge fails both ways. A demand that has no path to begin with is left out; `edge_loads` lists
/// those.
///
/// It takes every rule, and `thread_count`. A demand whose way round breaks a limit counts as lost.
///
/// Requires: a VertexListGraph and IncidenceGraph, and weights that can be added, subtracted and
/// compared. Lengths must convert to `long double`.
/// Complexity: demands that share a source or a target share one search, which takes O(n (m + n)
/// log n) at worst for n vertices and m edges.
template <class Graph,
          class Demands = std::vector<demand<typename graph_traits<Graph>::vertex_descriptor>>,
          class First = no_options, class... Rest>
std::vector<failure_impact<typename graph_traits<Graph>::edge_descriptor>>
edge_failure_impacts(const Graph& g, const Demands& demands, const First& first = First(),
                     const Rest&... rest) {
    namespace impl = byways::detail;
    using fault = impl::fault_of<Graph, impl::params_t<First, Rest...>, impl::impact_needs>;
    return impl::serve_demands<std::vector<failure_impact<impl::edge_t<Graph>>>, fault>(
        g, demands, impl::gather(first, rest...), impl::impact_finder<impl::failing_edges>());
}

/// What the failure of each vertex does to a range of `demand`s. A demand whose own source or
/// target fails is lost. Its requirements and complexity are those of `edge_failure_impacts`.
template <class Graph,
          class Demands = std::vector<demand<typename graph_traits<Graph>::vertex_descriptor>>,
          class First = no_options, class... Rest>
std::vector<failure_impact<typename graph_traits<Graph>::vertex_descriptor>>
vertex_failure_impacts(const Graph& g, const Demands& demands, const First& first = First(),
                       const Rest&... rest) {
    namespace impl = byways::detail;
    using fault = impl::fault_of<Graph, impl::params_t<First, Rest...>, impl::impact_needs>;
    return impl::serve_demands<std::vector<failure_impact<impl::vertex_t<Graph>>>, fault>(
        g, demands, impl::gather(first, rest...), impl::impact_finder<impl::failing_vertices>());
}

/// The type of the integers that name the risk groups, for the tail of a call's arguments.
template <class... Tail>
using result_group_t = byways::detail::group_in_t<byways::detail::params_t<Tail...>>;

/// What the failure of each risk group does to a range of `demand`s. The option `risk_groups(map)`
/// gives each edge the integers of its groups, and all the edges of a group fail at once.
///
/// Requires: what `edge_failure_impacts` does, and a readable property map from each edge to a
/// range of integers. Complexity: demands that share a source or a target share one tree, and each
/// group on it takes at most one Dijkstra search.
template <class Graph,
          class Demands = std::vector<demand<typename graph_traits<Graph>::vertex_descriptor>>,
          class First = no_options, class... Rest>
std::vector<failure_impact<result_group_t<First, Rest...>>>
group_failure_impacts(const Graph& g, const Demands& demands, const First& first = First(),
                      const Rest&... rest) {
    namespace impl = byways::detail;
    using params = impl::params_t<First, Rest...>;
    using group = result_group_t<First, Rest...>;
    using fault = impl::fault_in_groups<
        impl::fault_of<Graph, params, impl::impact_needs | impl::needs_groups>, params>;
    return impl::serve_demands<std::vector<failure_impact<group>>, fault>(
        g, demands, impl::gather(first, rest...), impl::group_impact_finder<group>());
}

} // namespace graph
} // namespace boost

#endif
