// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_REPLACEMENT_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_REPLACEMENT_QUERY_HPP

#include <boost/graph/byways/core/length/real_scale.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/frontend/graph/mirror_arc.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/queries/query_state.hpp>
#include <boost/graph/byways/frontend/results/replacement_builder.hpp>
#include <boost/graph/byways/methods/replacement/one_by_one.hpp>
#include <boost/graph/byways/methods/replacement/replacement_search.hpp>

#include <type_traits>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Network, class Search, class Sink>
void finish_replacements(Network& net, Search& search, Sink& out, std::true_type /*undirected*/) {
    search.finish(net.is_symmetric(), out);
}

template <class Network, class Search, class Sink>
void finish_replacements(Network&, Search&, Sink&, std::false_type) {}

/// Whether the sweep cannot serve. Under turns a one-way edge is one state, but a two-way edge or a
/// vertex is several.
template <class Network>
bool needs_one_by_one(const query_state<Network>& state, avoided_element avoids) {
    return state.is_budgeted() || (state.net.view().turns != nullptr &&
                                   (avoids == avoided_element::vertex ||
                                    detail::has_two_way_edges(state.net.edges().graph())));
}

/// Fills in `out` for a query that has begun. False if the sweep has run out of `patience`.
template <class Ends, class Params, class Network, class Cost>
bool find_detours(query_state<Network>& state, endpoints ends, avoided_element avoids,
                  detour_sink<Cost>& out, double patience = no_way) {
    Network& net = state.net;
    if (!detail::needs_one_by_one(state, avoids))
        return state.replacement().sweep(
            ends, net.view().turns != nullptr ? avoided_element::vertex : avoids, out, patience);
    state.with_path_search(
        ends, may_need_budgets<Network, Ends, Params>(),
        flag<(may_have<has_turns, Params>::value && has_differences<Cost>::value)>(),
        [&](auto& search) {
            row_room<Cost> room;
            detail::replace_one_by_one(
                net, search, avoids, [&](arc a) { return net.mirror_of(a, room); }, out);
        });
    return true;
}

/// The sweep is the faster method on real networks, where it seldom scans a vertex twice. So it
/// hands over only late, and only where a method with a near-linear worst case exists. `shortest`
/// gets the arcs of the shortest path's edges.
template <class Network, class Ends, class Params>
replacements_of<Network> replace_exactly(query_state<Network>& state, const Ends& from,
                                         const Ends& to, avoided_element avoids,
                                         const Params& params,
                                         std::vector<arc>* shortest = nullptr) {
    const double patience = threshold(8.0, 0.0);
    using has_fallback =
        flag<is_undirected<typename Network::graph_type>::value &&
             has_differences<typename Network::cost>::value && !are_sets<Network, Ends>::value>;
    const endpoints ends = state.begin(from, to, params);
    replacement_builder<Network> out(state.net, ends, avoids, state.lengths(), shortest);
    const bool may_hand_over =
        has_fallback::value && avoids == avoided_element::edge && state.net.view().turns == nullptr;
    if (!detail::find_detours<Ends, Params>(state, ends, avoids, out,
                                            may_hand_over ? patience : no_way))
        detail::finish_replacements(state.net, state.replacement(), out, has_fallback());
    return out.finish();
}

template <class Graph, class Ends, class Params>
replacement_paths<Graph, length_t<Graph, Params>>
find_replacements(const Graph& g, const Ends& from, const Ends& to, avoided_element avoids,
                  const Params& params) {
    using result = replacement_paths<Graph, length_t<Graph, Params>>;
    return detail::serve_query<result, ruled_needs>(g, params, [&](auto& state, const auto& all) {
        return detail::replace_exactly(state, from, to, avoids, all);
    });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
