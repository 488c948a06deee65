// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_TURN_GRAPH_HPP
#define BOOST_GRAPH_TURN_GRAPH_HPP

#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/turn_graph/graph_interface.hpp>
#include <boost/graph/byways/frontend/turn_graph/turn_builder.hpp>
#include <boost/graph/byways/frontend/turn_graph/turn_graph.hpp>

namespace boost {
namespace graph {

/// What `make_turn_graph` returns. Its weights have the type of the sum of a weight and a turn's
/// cost.
template <class Graph, class TurnCost, class... Tail>
using result_turn_graph_t =
    turn_graph<Graph, byways::detail::type_or<
                          int, byways::detail::turn_weight_t,
                          byways::detail::own_weight_t<Graph, byways::detail::params_t<Tail...>>,
                          TurnCost, typename graph_traits<Graph>::edge_descriptor>>;

/// The graph of the turns that are allowed in `g`, on which every function works.
/// `turn_cost(from_edge, to_edge)` returns an optional length, which is empty where the turn is
/// banned.
///
/// Requires: a VertexListGraph and IncidenceGraph, and weights that can be added, subtracted and
/// compared. `g` must outlive the result.
/// Complexity: `turn_cost` is asked once for each pair of edges that meet. Time and memory grow
/// with their number.
template <class Graph, class TurnCost, class First = no_options, class... Rest>
result_turn_graph_t<Graph, TurnCost, First, Rest...>
make_turn_graph(const Graph& g, TurnCost turn_cost, const First& first = First(),
                const Rest&... rest) {
    namespace impl = byways::detail;
    using params = impl::params_t<First, Rest...>;
    using result = result_turn_graph_t<Graph, TurnCost, First, Rest...>;
    constexpr impl::fault in_call =
        impl::fault_of<Graph, params, impl::needs_search | impl::needs_sums>::value;
    constexpr bool has_costs = impl::passes<impl::turn_weight_t, impl::own_weight_t<Graph, params>,
                                            TurnCost, impl::edge_t<Graph>>::value;
    const params& given = impl::gather(first, rest...);
    return impl::serve_or_refuse<result>(
        impl::fault_constant<(
            in_call != impl::fault::nothing || has_costs ? in_call : impl::fault::bad_turn_cost)>(),
        given, [&](const auto& accepted) {
            return impl::build_turn_graph<result>(impl::edges_of(g, accepted), turn_cost);
        });
}

template <class Graph, class TurnCost, class First = no_options, class... Rest>
void make_turn_graph(const Graph&&, TurnCost, const First& = First(), const Rest&...) = delete;

} // namespace graph
} // namespace boost

#endif
