// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_MANY_PAIRS_ALTERNATIVE_PATHS_HPP
#define BOOST_GRAPH_MANY_PAIRS_ALTERNATIVE_PATHS_HPP

#include <boost/graph/byways/frontend/arguments/table_kinds.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/tables/table_routes.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace graph {

/// Up to `k` routes that really differ for every pair of a table. `pairs` and `sink` are as for
/// `many_pairs_k_shortest_simple_paths`.
///
/// It takes the options of `alternative_paths`, and `thread_count`. Here `min_plateau` is 0.1 by
/// default, which lets the pairs share their searches.
///
/// Requires: a VertexListGraph and IncidenceGraph, and weights that are numbers. None may be
/// negative.
/// Complexity: one Dijkstra search for each target, and one for each source and each block of up to
/// 256 targets. A pair then reads a small part of two trees. One that shares its ends with few
/// others costs what `alternative_paths` does.
/// Reference: Abraham, Delling, Goldberg and Werneck, "Alternative routes in road networks", 2010.
template <class Graph,
          class Pairs = std::vector<std::pair<typename graph_traits<Graph>::vertex_descriptor,
                                              typename graph_traits<Graph>::vertex_descriptor>>,
          class Sink, class First = no_options, class... Rest>
void many_pairs_alternative_paths(const Graph& g, const Pairs& pairs, std::size_t k, Sink&& sink,
                                  const First& first = First(), const Rest&... rest) {
    namespace impl = byways::detail;
    using path = result_path_t<Graph, First, Rest...>;
    using own_fault = impl::fault_of<Graph, impl::params_t<First, Rest...>, impl::via_needs>;
    const auto& params = impl::gather(first, rest...);
    impl::serve_or_refuse<void>(
        typename impl::fault_in_pairs<own_fault, Graph, Pairs, Sink, path>::type(), params,
        [&](const auto& accepted) {
            impl::kept_network_t<Graph, std::decay_t<decltype(accepted)>> net(
                impl::edges_of(g, accepted), impl::visitor_of(accepted),
                impl::negative_weights::refuse);
            impl::route_table(net, pairs, k, impl::path_sink_of(net, sink), accepted, {});
        });
}

} // namespace graph
} // namespace boost

#endif
