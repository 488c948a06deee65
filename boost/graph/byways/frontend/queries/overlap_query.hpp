// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_OVERLAP_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_OVERLAP_QUERY_HPP

#include <boost/graph/byways/frontend/arguments/work_limit.hpp>
#include <boost/graph/byways/frontend/queries/route_query.hpp>
#include <boost/graph/byways/methods/alternatives/limited_overlap.hpp>
#include <boost/graph/byways/methods/alternatives/ruled_overlap.hpp>

#include <cstddef>
#include <type_traits>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Network, class Ends, class Params>
std::vector<typename Network::path_type>
limit_overlap(query_state<Network>& state, const Ends& from, const Ends& to, std::size_t k,
              double max_overlap, const Params& params, search_limit limit) {
    using may_have_budgets = may_need_budgets<Network, Ends, Params>;
    const endpoints ends = detail::begin_routes(state, from, to, max_overlap, params);
    return detail::find_routes(
        state, ends, k, max_overlap, params, may_have_budgets(), [&](auto& routes) {
            // The search that ignores the budgets is far faster, and is right until a route breaks
            // one.
            if (!limited_overlap_search<typename Network::cost>(state.net, state.tree,
                                                                state.region(), routes, limit)
                     .run(state.engine()))
                state.with_budgets(may_have_budgets(), [&](auto& ruled) {
                    detail::overlap_within_budgets(ruled, routes, limit.steps);
                });
        });
}

template <class Graph, class Ends, class Params>
std::vector<path_t<Graph, Params>> find_limited_overlap(const Graph& g, const Ends& from,
                                                        const Ends& to, std::size_t k,
                                                        double max_overlap, const Params& params) {
    return detail::serve_query<std::vector<path_t<Graph, Params>>, overlap_needs>(
        g, params, [&](auto& state, const auto& all) {
            return detail::limit_overlap(state, from, to, k, max_overlap, all,
                                         detail::label_limit_of(all));
        });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
