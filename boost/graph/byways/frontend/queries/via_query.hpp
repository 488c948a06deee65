// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_VIA_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_VIA_QUERY_HPP

#include <boost/graph/byways/frontend/queries/route_query.hpp>
#include <boost/graph/byways/methods/alternatives/hierarchy_trees.hpp>
#include <boost/graph/byways/methods/alternatives/region_trees.hpp>
#include <boost/graph/byways/methods/alternatives/via_search.hpp>
#include <boost/graph/byways/methods/alternatives/walked_trees.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// These are the defaults of GraphHopper.
constexpr double default_stretch = 1.25;
constexpr double default_local_optimality = 0.25;
constexpr double default_overlap = 0.8;

/// The least `max_stretch` of a query, or 0 if it has none.
template <class Params>
double given_stretch_of(const Params& params) {
    double least = 0;
    detail::for_each_chain(params, [&](const auto& chain) {
        const double own = detail::parameter_or<graph::max_stretch_t>(chain, 0.0);
        if (has_stretch<std::decay_t<decltype(chain)>>::value && (least == 0 || own < least))
            least = own;
    });
    return least;
}

/// The options of a call for via routes, checked once.
struct via_options {
    template <class Params>
    via_options(const Params& params, double usual_plateau)
        : stretch(detail::given_stretch_of(params)),
          local_optimality(checked_fraction_option(
              detail::parameter_or<graph::local_optimality_t>(params, +default_local_optimality),
              "local_optimality")),
          min_plateau(checked_fraction_option(
              detail::parameter_or<graph::min_plateau_t>(params, usual_plateau), "min_plateau")),
          overlap(checked_fraction_option(
              detail::parameter_or<graph::max_overlap_t>(params, +default_overlap),
              "max_overlap")) {}

    /// Without a stretch of its own, a query gets the default on top of that of its first route.
    via_limits limits(long double first_stretch) const {
        return {stretch != 0 ? stretch : static_cast<double>(default_stretch * first_stretch),
                local_optimality, min_plateau};
    }

    double stretch;
    double local_optimality;
    double min_plateau;
    double overlap;
};

/// Finds the via routes of a query that has begun.
template <class Network, class Params, class MayHaveBudgets>
class via_query {
public:
    using cost = typename Network::cost;
    using path_list = std::vector<typename Network::path_type>;

    via_query(query_state<Network>& state, endpoints ends, std::size_t k,
              const via_options& options, const Params& params)
        : m_state(state), m_ends(ends), m_k(k), m_options(options), m_params(params) {}

    /// By the two searches of a single query, which serve under every rule. Under budgets, the
    /// default stretch is that of the first route, which would otherwise often be beyond it.
    path_list by_region() {
        optional<std::vector<arc>> first;
        long double first_stretch = 1;
        const bool has_budgets = m_state.with_budgets(MayHaveBudgets(), [&](auto& ruled) {
            if (m_k == 0 || !ruled.find_shortest())
                return;
            first = ruled.last_arcs();
            const long double shortest =
                detail::to_real(m_state.tree.distance(m_ends.source).value());
            const long double length = detail::to_real(ruled.last_cost().value());
            first_stretch = shortest < length ? (shortest > 0 ? length / shortest : 0) : 1;
        });
        via_search<region_trees<cost>> search(m_state.net, m_state.tree, m_state.region());
        if (m_k == 0 || (has_budgets && !first) || !search.trees.connect(m_ends))
            return {};
        return run(search, first, first_stretch);
    }

    /// By trees whose first route is the shortest path. Empty if a budget rules that out.
    template <class Search>
    optional<path_list> by_connected(Search& search) {
        bool is_allowed = true;
        m_state.with_budgets(MayHaveBudgets(), [&](auto& ruled) {
            is_allowed = ruled.can_afford(search.trees.shortest_path());
        });
        return is_allowed ? optional<path_list>(run(search, boost::none, 1)) : boost::none;
    }

    /// By the hierarchy, if there is one and the query may use it.
    path_list by_best_means(std::true_type /*may have a plateau*/, bool closes_anything = false) {
        distance_oracle<cost>* const oracle = m_state.tree.oracle();
        if (oracle != nullptr && m_options.min_plateau > 0 && !closes_anything &&
            !m_state.net.has_costs_per_query() && !m_ends.are_absent()) {
            auto& search = m_state.prepared_routes
                               .template get<via_search<walked_trees<hierarchy_trees<cost>>>>(
                                   m_state.net, *oracle);
            if (search.trees.connect(m_ends))
                if (optional<path_list> found = by_connected(search))
                    return std::move(*found);
        }
        return by_region();
    }

    path_list by_best_means(std::false_type) { return by_region(); }

private:
    template <class Search>
    path_list run(Search& search, const optional<std::vector<arc>>& first,
                  long double first_stretch) {
        // No stretch of a length of zero reaches a longer first route, which is then the only one.
        const via_limits limits = m_options.limits(first_stretch);
        if (m_options.stretch == 0 && limits.stretch != 0)
            m_state.limit_stretch(limits.stretch);
        return detail::find_routes(m_state, m_ends, m_k, m_options.overlap, m_params,
                                   MayHaveBudgets(),
                                   [&](auto& routes) { search.run(routes, limits, first); });
    }

    query_state<Network>& m_state;
    endpoints m_ends;
    std::size_t m_k;
    const via_options& m_options;
    const Params& m_params;
};

template <class MayBePrepared, class Network, class Ends, class Params>
std::vector<typename Network::path_type> via_routes(query_state<Network>& state, const Ends& from,
                                                    const Ends& to, std::size_t k,
                                                    const Params& params) {
    const via_options options(params, 0);
    const endpoints ends = detail::begin_routes(state, from, to, options.overlap, params);
    return via_query<Network, Params, may_need_budgets<Network, Ends, Params>>(state, ends, k,
                                                                               options, params)
        .by_best_means(MayBePrepared());
}

template <class Graph, class Ends, class Params>
std::vector<path_t<Graph, Params>> find_via_routes(const Graph& g, const Ends& from, const Ends& to,
                                                   std::size_t k, const Params& params) {
    return detail::serve_query<std::vector<path_t<Graph, Params>>, via_needs>(
        g, params, [&](auto& state, const auto& all) {
            return detail::via_routes<std::false_type>(state, from, to, k, all);
        });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
