// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_FAILURE_IMPACTS_HPP
#define BOOST_GRAPH_FAILURE_IMPACTS_HPP

#include <boost/graph/byways/frontend/arguments/table_kinds.hpp>
#include <boost/graph/byways/frontend/interface/failure_impact.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/tables/table_failures.hpp>

#include <type_traits>
#include <vector>

namespace boost {

namespace byways {
namespace detail {

template <class Failing, class Element, class Graph, class Demands, class Params>
std::vector<graph::failure_impact<Element>> impacts_in(const Graph& g, const Demands& demands,
                                                       const Params& params) {
    return detail::serve_or_refuse<std::vector<graph::failure_impact<Element>>>(
        fault_in_demands<fault_of<Graph, Params, impact_needs>, Graph, Demands>(), params,
        [&](const auto& accepted) {
            kept_network_t<Graph, std::decay_t<decltype(accepted)>> net(
                detail::edges_of(g, accepted), detail::visitor_of(accepted));
            return detail::find_impacts<Failing>(net, demands, accepted, {});
        });
}

} // namespace detail
} // namespace byways

namespace graph {

/// What the failure of each edge does to a random-access range of `demand`s. The result has every
/// edge that has an impact, worst first: by lost amount, and then by added length. An undirected
/// edge fails both ways. A demand that has no path to begin with is left out.
///
/// It takes the rules that close parts of the graph, `max_length` and `max_stretch`, beyond which a
/// demand counts as lost, and `thread_count`.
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
    return impl::impacts_in<impl::failing_edges, impl::edge_t<Graph>>(g, demands,
                                                                      impl::gather(first, rest...));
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
    return impl::impacts_in<impl::failing_vertices, impl::vertex_t<Graph>>(
        g, demands, impl::gather(first, rest...));
}

} // namespace graph

} // namespace boost

#endif
