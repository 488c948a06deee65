// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_VIA_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_VIA_QUERY_HPP

#include <boost/graph/byways/frontend/queries/route_query.hpp>
#include <boost/graph/byways/methods/alternatives/via_search.hpp>

#include <cstddef>
#include <type_traits>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// These are the defaults of GraphHopper.
constexpr double default_stretch = 1.25;
constexpr double default_local_optimality = 0.25;
constexpr double default_overlap = 0.8;

/// The least `max_stretch` of a query, if it has one.
template <class Params>
optional<double> given_stretch_of(const Params& params) {
    optional<double> least;
    detail::for_each_chain(params, [&](const auto& chain) {
        const double own = detail::parameter_or<graph::max_stretch_t>(chain, 0.0);
        if (has_stretch<std::decay_t<decltype(chain)>>::value && (!least || own < *least))
            least = own;
    });
    return least;
}

/// Under budgets, the default stretch is that of the first
/// route, which would otherwise often be beyond it.
template <class Network, class Ends, class Params>
std::vector<typename Network::path_type> via_routes(query_state<Network>& state, const Ends& from,
                                                    const Ends& to, std::size_t k,
                                                    const Params& params) {
    using may_have_budgets = may_need_budgets<Network, Ends, Params>;
    const double window = checked_fraction_option(
        detail::parameter_or<graph::local_optimality_t>(params, +default_local_optimality),
        "local_optimality");
    const double overlap = detail::parameter_or<graph::max_overlap_t>(params, +default_overlap);
    const endpoints ends = detail::begin_routes(state, from, to, overlap, params);

    optional<std::vector<arc>> first;
    long double first_stretch = 1;
    const bool has_budgets = state.with_budgets(may_have_budgets(), [&](auto& ruled) {
        if (k == 0 || !ruled.find_shortest())
            return;
        first = ruled.last_arcs();
        const long double shortest = detail::to_real(state.tree.distance(ends.source).value());
        const long double length = detail::to_real(ruled.last_cost().value());
        first_stretch = shortest < length ? (shortest > 0 ? length / shortest : 0) : 1;
    });
    if (has_budgets && !first)
        return {};

    // No stretch of a length of zero reaches a longer first route, which is then the only one.
    const optional<double> given = detail::given_stretch_of(params);
    const double stretch = given.value_or(static_cast<double>(default_stretch * first_stretch));
    if (!given && stretch != 0)
        state.limit_stretch(stretch);
    return detail::find_routes(
        state, ends, k, overlap, params, may_have_budgets(), [&](auto& routes) {
            via_search<typename Network::cost>(state.net, state.tree, state.region(), routes)
                .run(stretch, window, first);
        });
}

template <class Graph, class Ends, class Params>
std::vector<path_t<Graph, Params>> find_via_routes(const Graph& g, const Ends& from, const Ends& to,
                                                   std::size_t k, const Params& params) {
    return detail::serve_query<std::vector<path_t<Graph, Params>>, via_needs>(
        g, params,
        [&](auto& state, const auto& all) { return detail::via_routes(state, from, to, k, all); });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
