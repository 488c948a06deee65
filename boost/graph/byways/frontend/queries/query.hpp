// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_QUERY_HPP

// The door that every public function goes through: it turns a graph and the parameters of a call,
// once they are accepted, into a network.

#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/arguments/arguments.hpp>
#include <boost/graph/byways/frontend/arguments/chosen_maps.hpp>
#include <boost/graph/byways/frontend/arguments/refusals.hpp>
#include <boost/graph/byways/frontend/graph/copied_rows.hpp>
#include <boost/graph/byways/frontend/graph/graph_network.hpp>
#include <boost/graph/byways/frontend/graph/live_rows.hpp>
#include <boost/graph/byways/frontend/graph/weighted_graph.hpp>
#include <boost/graph/byways/frontend/interface/visitor.hpp>
#include <boost/graph/byways/frontend/queries/begin_query.hpp>

#include <boost/concept/assert.hpp>
#include <boost/graph/graph_concepts.hpp>

#include <algorithm>
#include <stdexcept>
#include <type_traits>

namespace boost {

namespace graph {

/// The length and the path that a function returns for a graph and the tail of its arguments, as in
/// `result_path_t<Graph, WeightMap>`.
template <class Graph, class... Tail>
using result_length_t = byways::detail::length_t<Graph, byways::detail::params_t<Tail...>>;
template <class Graph, class... Tail>
using result_path_t = simple_path<Graph, result_length_t<Graph, Tail...>>;

} // namespace graph

namespace byways {
namespace detail {

template <class Graph, class Params>
using edges_t = weighted_graph<Graph, typename call_weights<Graph, Params>::map,
                               typename chosen_map<vertex_index_t, Graph, Params>::type,
                               typename call_weights<Graph, Params>::lengths>;

/// The network of one call, and the one that a path_finder keeps.
template <class Graph, class Params, class Edges = edges_t<Graph, Params>>
using network_t = graph_network<
    Edges, std::conditional_t<has_stable_edges<Graph>::value, live_rows<Edges>, copied_rows<Edges>>,
    visitor_t<Params>>;

template <class Graph, class Params, class Edges = edges_t<Graph, Params>>
using kept_network_t = graph_network<Edges, copied_rows<Edges>, visitor_t<Params>>;

template <class Graph, class Params>
typename call_weights<Graph, Params>::lengths lengths_of(const Params& params) {
    const double tolerance = detail::parameter_or<graph::length_tolerance_t>(
        params, (std::max)(default_tolerance<typename call_weights<Graph, Params>::weight>(),
                           default_tolerance<length_t<Graph, Params>>()));
    if (!(tolerance >= 0 && tolerance < 1))
        detail::throw_error(
            std::invalid_argument("length_tolerance must be at least 0 and below 1"));
    return call_weights<Graph, Params>::choice::of(params, tolerance);
}

template <class Graph, class Params>
edges_t<Graph, Params> edges_of(const Graph& g, const Params& params) {
    BOOST_CONCEPT_ASSERT((VertexListGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((IncidenceGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((PathVisitorConcept<visitor_t<Params>, Graph, path_t<Graph, Params>>));
    return {g, chosen_map<edge_weight_t, Graph, Params>::of(g, params),
            chosen_map<vertex_index_t, Graph, Params>::of(g, params),
            detail::lengths_of<Graph>(params)};
}

template <class Params>
visitor_t<Params> visitor_of(const Params& params) {
    return detail::parameter_or<graph_visitor_t>(params, default_path_visitor());
}

template <class Network>
using cost_of_t = typename std::decay_t<Network>::cost;

/// The compiled solver's own option. It points to a network with copied rows, on the same graph and
/// maps, whose rows a call then shares.
struct opened_network_t {};

template <class Graph, class Params,
          std::enable_if_t<has_parameter<opened_network_t, Params>::value, int> = 0>
network_t<Graph, Params> open_network(const Graph&, const Params& params,
                                      negative_weights policy = negative_weights::reweight,
                                      searched_edges = searched_edges::both) {
    const auto& opened = *parameter<opened_network_t, Params>::in(params);
    if (policy == negative_weights::refuse && opened.potentials().are_in_use())
        opened.throw_negative_edge();
    return {opened, detail::visitor_of(params)};
}

/// A network points into itself, so bind the result to a reference: `auto&& net = ...`.
template <class Graph, class Params,
          std::enable_if_t<!has_parameter<opened_network_t, Params>::value, int> = 0>
network_t<Graph, Params> open_network(const Graph& g, const Params& params,
                                      negative_weights policy = negative_weights::reweight,
                                      searched_edges searched = searched_edges::both) {
    return {detail::edges_of(g, params), detail::visitor_of(params), policy, searched};
}

} // namespace detail
} // namespace byways

} // namespace boost

#endif
