// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_CHEN_WEIN_ZHANG_NEXT_TO_SHORTEST_PATH_HPP
#define BOOST_GRAPH_CHEN_WEIN_ZHANG_NEXT_TO_SHORTEST_PATH_HPP

#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/interface/exceptions.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/queries/tie_query.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/next_to_shortest.hpp>

#include <boost/optional/optional.hpp>

namespace boost {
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
    namespace impl = byways::detail;
    return impl::serve<optional<result_path_t<Graph, First, Rest...>>, impl::paper_needs>(
        g, impl::gather(first, rest...), [&](const auto& params) {
            auto&& net = impl::open_network(g, params);
            const impl::endpoints ends = net.begin_query(s, t);
            const impl::chen_wein_zhang_result result = impl::chen_wein_zhang_search(net, ends);
            if (!result.applies)
                impl::throw_error(zero_weight_cycle(
                    "A shortest path touches a cycle of zero weight, where Chen, Wein and Zhang's "
                    "method does not apply; next_to_shortest_path has a fallback."));
            return impl::answer_of_a_paper(net, result, ends, impl::tie_limit_of(params));
        });
}

} // namespace graph

using graph::chen_wein_zhang_next_to_shortest_path;

} // namespace boost

#endif
