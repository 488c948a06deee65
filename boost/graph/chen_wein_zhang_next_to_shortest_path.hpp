// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_CHEN_WEIN_ZHANG_NEXT_TO_SHORTEST_PATH_HPP
#define BOOST_GRAPH_CHEN_WEIN_ZHANG_NEXT_TO_SHORTEST_PATH_HPP

#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/interface/exceptions.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/queries/query_layers.hpp>
#include <boost/graph/byways/frontend/queries/tie_query.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/next_to_shortest.hpp>

#include <boost/optional/optional.hpp>

namespace boost {
namespace byways {
namespace detail {

template <class Graph, class Ends, class Params>
optional<path_t<Graph, Params>> next_by_chen_wein_zhang(const Graph& g, const Ends& from,
                                                        const Ends& to, const Params& params) {
    return detail::serve<optional<path_t<Graph, Params>>, paper_needs>(
        g, params, [&](const auto& accepted) {
            auto&& net = detail::open_network(g, accepted);
            query_layers<std::decay_t<decltype(net)>> layers(net);
            const endpoints ends = layers.begin_for_a_paper(from, to, accepted);
            const chen_wein_zhang_result result = detail::chen_wein_zhang_search(net, ends);
            if (!result.applies)
                detail::throw_error(zero_weight_cycle(
                    "A shortest path touches a cycle of zero weight, where Chen, Wein and Zhang's "
                    "method does not apply; next_to_shortest_path has a fallback."));
            return detail::answer_of_a_paper(net, result, ends, detail::tie_limit_of(accepted));
        });
}

} // namespace detail
} // namespace byways

namespace graph {

/// The shortest simple path that is strictly longer than the shortest, in a directed graph and in
/// polynomial time. Throws `zero_weight_cycle` if a shortest walk from `s` to `t` can run round
/// one.
///
/// Requires: a VertexListGraph and IncidenceGraph, and weights that can be added, subtracted and
/// compared.
/// Complexity: the paper proves O(n^4 m^3 log n) for n vertices and m edges. On a road network it
/// takes about one Dijkstra search.
/// Reference: Chen, Wein and Zhang, "A polynomial-time algorithm for the next-to-shortest path
/// problem on positively weighted directed graphs", 2025.
template <class Graph, class First = no_options, class... Rest>
optional<result_path_t<Graph, First, Rest...>>
chen_wein_zhang_next_to_shortest_path(const Graph& g,
                                      typename graph_traits<Graph>::vertex_descriptor s,
                                      typename graph_traits<Graph>::vertex_descriptor t,
                                      const First& first = First(), const Rest&... rest) {
    return byways::detail::next_by_chen_wein_zhang(g, s, t, byways::detail::gather(first, rest...));
}

/// The same from any of `sources` to any of `targets`.
template <class Graph, class First = no_options, class... Rest, class Vertex>
optional<result_path_t<Graph, First, Rest...>>
chen_wein_zhang_next_to_shortest_path(const Graph& g, const std::vector<Vertex>& sources,
                                      const std::vector<Vertex>& targets,
                                      const First& first = First(), const Rest&... rest) {
    return byways::detail::next_by_chen_wein_zhang(g, sources, targets,
                                                   byways::detail::gather(first, rest...));
}

} // namespace graph

using graph::chen_wein_zhang_next_to_shortest_path;

} // namespace boost

#endif
