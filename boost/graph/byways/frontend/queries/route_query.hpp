// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_ROUTE_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_ROUTE_QUERY_HPP

// What the two searches for alternatives share in reading a call.

#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/queries/query_state.hpp>
#include <boost/graph/byways/frontend/results/route_builder.hpp>
#include <boost/graph/byways/methods/alternatives/route_list.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

inline double checked_fraction_option(double value, const char* name) {
    if (!(value >= 0 && value <= 1))
        detail::throw_error(std::invalid_argument(std::string(name) + " must be from 0 to 1"));
    return value;
}

template <class Network, class Params,
          std::enable_if_t<has_parameter<graph::edge_id_map_t, Params>::value, int> = 0>
typename route_builder<Network>::same_edge_test same_edge_test_of(const Params& params) {
    return [ids = parameter<graph::edge_id_map_t, Params>::in(params)](
               const auto& a, const auto& b) { return get(ids, a) == get(ids, b); };
}

template <class Network, class Params,
          std::enable_if_t<!has_parameter<graph::edge_id_map_t, Params>::value, int> = 0>
typename route_builder<Network>::same_edge_test same_edge_test_of(const Params&) {
    return nullptr;
}

/// A share of a length means nothing where weights can cancel.
template <class Network, class Ends, class Params>
endpoints begin_routes(query_state<Network>& state, const Ends& from, const Ends& to,
                       double max_overlap, const Params& params) {
    checked_fraction_option(max_overlap, "max_overlap");
    if (state.net.potentials().are_in_use())
        state.net.throw_negative_edge();
    return state.begin(from, to, params);
}

/// Returns what `search(routes)` finds.
template <class Network, class Params, class MayHaveBudgets, class Search>
std::vector<typename Network::path_type>
find_routes(query_state<Network>& state, endpoints ends, std::size_t k, double max_overlap,
            const Params& params, MayHaveBudgets may_have_budgets, Search search) {
    route_builder<Network> out(state.net, ends, k, detail::same_edge_test_of<Network>(params));
    route_list<typename Network::cost> routes(state.net, out, ends, k, max_overlap,
                                              state.lengths());
    state.with_budgets(may_have_budgets, [&](auto& ruled) {
        routes.require([&ruled](const std::vector<arc>& arcs) { return ruled.can_afford(arcs); });
    });
    search(routes);
    return out.take();
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
