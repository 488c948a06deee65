// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_RULED_OVERLAP_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_RULED_OVERLAP_HPP

// Limited overlap by the plain method: each earlier route is one more budget of a ranking.

#include <boost/graph/byways/methods/alternatives/route_list.hpp>
#include <boost/graph/byways/methods/budget/ruled_ranking.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Amounts are rounded down, so these allow every path that keeps to the overlap, and hardly more.
template <class Cost>
budget_list overlap_budgets(route_list<Cost>& routes) {
    constexpr double whole_budget = 1e15;
    constexpr auto limit = static_cast<amount_t>(whole_budget * (1 + short_sum_error));
    budget_list budgets;
    for (std::size_t i = 0; i < routes.budget_count(); ++i) {
        const auto draw = [&routes, i](arc a) -> amount_t {
            const double weight = routes.overlap_by(a, i);
            if (weight > routes.budget(i))
                return limit + 1;
            return weight == 0 ? 0
                               : static_cast<amount_t>(weight / routes.budget(i) * whole_budget);
        };
        budgets.push_back({limit, draw});
    }
    return budgets;
}

/// Goes on with the routes that are listed, which must `require` the budgets. A route that sets no
/// budget does not exclude itself, so the ranking then goes on past it.
template <class Cost>
void overlap_within_budgets(ruled_ranking<Cost>& ranking, route_list<Cost>& routes,
                            std::size_t most_steps) {
    for (std::size_t budgets = SIZE_MAX; routes.wants_more();) {
        if (std::exchange(budgets, routes.budget_count()) != routes.budget_count())
            ranking.start(detail::overlap_budgets(routes), most_steps);
        if (!ranking.advance())
            break;
        const std::vector<arc> arcs = ranking.last_arcs();
        if (routes.allows(arcs) && routes.is_within_overlap(arcs) && !routes.add(arcs))
            return;
    }
    if (ranking.has_given_up())
        routes.throw_at_limit("the search for path " + std::to_string(routes.size() + 1) +
                                  " stopped at its work_limit; raise it, or use alternative_paths, "
                                  "which is fast but not exact",
                              ranking.step_limit());
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
