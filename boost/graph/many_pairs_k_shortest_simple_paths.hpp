// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_MANY_PAIRS_K_SHORTEST_SIMPLE_PATHS_HPP
#define BOOST_GRAPH_MANY_PAIRS_K_SHORTEST_SIMPLE_PATHS_HPP

#include <boost/graph/byways/frontend/arguments/table_kinds.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/tables/table_rankings.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace graph {

/// The `k` shortest simple paths of every pair of a table. `pairs` is a random-access range of
/// `std::pair`s of vertices, in any order. `sink(i, paths)` is called once for `pairs[i]`, in any
/// order, and never by two threads at once. It gets a `std::vector` of paths, which it may move
/// from.
///
/// It takes the options of `k_shortest_simple_paths`, and `thread_count`.
///
/// Requires: a VertexListGraph and IncidenceGraph, and any lengths that BGL's Dijkstra accepts.
/// Complexity: at worst that of `k_shortest_simple_paths` for each pair. Pairs that share a source
/// or a target share one search.
/// Reference: Yen, "Finding the k shortest loopless paths in a network", 1971.
template <class Graph,
          class Pairs = std::vector<std::pair<typename graph_traits<Graph>::vertex_descriptor,
                                              typename graph_traits<Graph>::vertex_descriptor>>,
          class Sink, class First = no_options, class... Rest>
void many_pairs_k_shortest_simple_paths(const Graph& g, const Pairs& pairs, std::size_t k,
                                        Sink&& sink, const First& first = First(),
                                        const Rest&... rest) {
    namespace impl = byways::detail;
    using path = result_path_t<Graph, First, Rest...>;
    using own_fault = impl::fault_of<Graph, impl::params_t<First, Rest...>, impl::ranking_needs>;
    const auto& params = impl::gather(first, rest...);
    impl::serve_or_refuse<void>(
        typename impl::fault_in_pairs<own_fault, Graph, Pairs, Sink, path>::type(), params,
        [&](const auto& accepted) {
            impl::kept_network_t<Graph, std::decay_t<decltype(accepted)>> net(
                impl::edges_of(g, accepted), impl::visitor_of(accepted));
            impl::rank_table(net, pairs, k, impl::path_sink_of(net, sink), accepted, {});
        });
}

} // namespace graph
} // namespace boost

#endif
