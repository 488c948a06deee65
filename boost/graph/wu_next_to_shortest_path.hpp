// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_WU_NEXT_TO_SHORTEST_PATH_HPP
#define BOOST_GRAPH_WU_NEXT_TO_SHORTEST_PATH_HPP

#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/queries/given_distances.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/queries/query_layers.hpp>
#include <boost/graph/byways/frontend/queries/tie_query.hpp>
#include <boost/graph/byways/papers/wu/next_to_shortest.hpp>

#include <boost/optional/optional.hpp>

#include <stdexcept>

namespace boost {
namespace graph {

/// The shortest simple path that is strictly longer than the shortest, in an undirected graph whose
/// weights may be zero. `source_distances(map)` passes in the distances from `s`. Throws
/// `std::invalid_argument` if they are wrong, or if an edge is not the same both ways.
///
/// Requires: an undirected VertexListGraph and IncidenceGraph, and weights that can be added,
/// subtracted and compared. None may be negative.
/// Complexity: one Dijkstra search unless the distances are given, and then linear time but for a
/// logarithmic factor.
/// Reference: Wu, Guo and Wang, "A linear time algorithm for the next-to-shortest path problem on
/// undirected graphs with nonnegative edge lengths", 2012.
template <class Graph, class First = no_options, class... Rest>
optional<result_path_t<Graph, First, Rest...>>
wu_next_to_shortest_path(const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
                         typename graph_traits<Graph>::vertex_descriptor t,
                         const First& first = First(), const Rest&... rest) {
    namespace impl = byways::detail;
    return impl::serve<optional<result_path_t<Graph, First, Rest...>>,
                       impl::paper_needs | impl::needs_undirected_graph>(
        g, impl::gather(first, rest...), [&](const auto& params) {
            auto&& net = impl::open_network(g, params, impl::negative_weights::refuse,
                                            impl::searched_edges::out_only);
            impl::refuse_turns(params,
                               "turn_costs makes the graph a directed one, where Wu, Guo and "
                               "Wang's method does not apply; use next_to_shortest_path");
            impl::query_layers<std::decay_t<decltype(net)>> layers(net);
            const impl::endpoints ends = layers.begin_for_a_paper(s, t, params);
            if (!net.is_symmetric())
                impl::throw_error(std::invalid_argument(
                    "the weights or the edge filter depend on the direction of travel, so the "
                    "graph is a directed one, where Wu, Guo and Wang's method does not apply; use "
                    "next_to_shortest_path"));
            const impl::wu_result result =
                ends.are_absent()
                    ? impl::wu_result()
                    : impl::wu_search(net, ends, impl::source_tree_of(net, ends.source, params));
            return impl::answer_of_a_paper(net, result, ends, impl::tie_limit_of(params));
        });
}

} // namespace graph

using graph::wu_next_to_shortest_path;

} // namespace boost

#endif
