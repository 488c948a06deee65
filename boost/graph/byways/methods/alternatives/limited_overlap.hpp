// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_LIMITED_OVERLAP_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_LIMITED_OVERLAP_HPP

// k shortest paths with limited overlap (Chondrogiannis, Bouros, Gamper and Leser). Each path after
// the first is a shortest path under one budget for each earlier path. It is sought among the paths
// below a limit on the length, which is raised until they hold it.

#include <boost/graph/byways/core/length/real_scale.hpp>
#include <boost/graph/byways/core/search/short_paths.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/search/work_allowance.hpp>
#include <boost/graph/byways/methods/alternatives/overlap_graph.hpp>
#include <boost/graph/byways/methods/alternatives/route_list.hpp>
#include <boost/graph/byways/methods/budget/core_search.hpp>
#include <boost/graph/byways/methods/ranking/path_ranking.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class limited_overlap_search {
public:
    using cost = Cost;

    limited_overlap_search(network<Cost>& net, target_tree<Cost>& tree, short_paths<Cost>& region,
                           route_list<Cost>& routes, search_limit limit)
        : m_net(net), m_tree(tree), m_region(region), m_routes(routes), m_work_limit(limit),
          m_allowance(net), m_copy(net.meter(), region, routes) {}

    /// False if it has stopped at a route that the list does not allow.
    bool run(path_ranking<Cost>& ranking) {
        if (!m_routes.connect(m_tree))
            return true;
        if (m_routes.max_overlap() == 1 || m_routes.shortest() == cost())
            filter(ranking);
        else
            for (bool goes_on = offer(m_tree.path_from(m_routes.ends().source));
                 goes_on && m_routes.wants_more();)
                goes_on = add_next();
        return m_was_allowed;
    }

private:
    /// The first region holds the paths up to one part in this many longer than the shortest. On a
    /// map that is cheap, and often enough.
    static constexpr double first_share = 128;
    /// A ranked path takes as long as this many of its arcs do, beside the arcs themselves.
    static constexpr std::size_t labels_per_path = 4;
    /// The work charged for each of those. It is a unit for each byte that the ranking keeps.
    static constexpr std::size_t work_per_label = 16;

    bool offer(const std::vector<arc>& arcs) {
        m_was_allowed = m_routes.allows(arcs);
        return m_was_allowed && m_routes.add(arcs);
    }

    bool add_next() {
        const real_scale<cost>& real = m_routes.real();
        const double shortest = real(m_routes.shortest());
        m_allowance.start(m_work_limit);
        const auto examine = [this](index v) {
            check_limit();
            m_net.examine(v);
        };
        if (m_limit == 0)
            widen(shortest + shortest / first_share);
        for (double growth = 2;;) {
            m_copy.update_budgets();
            const double sure = m_region.left_out() * (1 - conversion_error);
            // The budgets may add twice what the region allows, since a path often keeps to them
            // only by going to its edge.
            const budget_terms<Cost> terms = {m_allowance, examine, 2 * (m_limit - shortest),
                                              m_copy.is_whole() ? real.one() : real.rounding(),
                                              m_copy.is_whole()};
            const std::vector<arc> arcs = m_copy.straightened(
                core_search<Cost>(terms, real, m_routes.last_cost()).run(m_copy.graph(), sure));
            const double found = arcs.empty() ? no_way : real(m_net.cost_of(arcs));
            if (found <= sure || m_region.least_left_out().is_infinite())
                return !arcs.empty() && offer(arcs);
            if (m_routes.is_all_too_long_from(m_region.least_left_out()))
                return false;
            const std::size_t links_before = m_copy.graph().links.size();
            widen((std::min)(
                found * (1 + short_sum_error),
                (std::max)(m_region.left_out(), shortest + growth * (m_limit - shortest))));
            // A region that has grown by less than half has not paid for the search before it.
            growth = m_copy.graph().links.size() < links_before + links_before / 2 ? 2 * growth : 2;
        }
    }

    void widen(double limit) {
        m_limit = limit;
        m_region.find(m_routes.ends(), m_routes.real(), limit);
        m_copy.copy();
    }

    /// An earlier path does not exclude itself where the limit is 1, or its length is 0. Then the
    /// search above would find it again, so paths are ranked and tested instead.
    void filter(path_ranking<Cost>& ranking) {
        ranking.start(m_routes.ends(), {nullptr, nullptr});
        while (m_routes.wants_more() && add_next_ranked(ranking)) {
        }
    }

    bool add_next_ranked(path_ranking<Cost>& ranking) {
        for (m_allowance.start(m_work_limit); ranking.advance();) {
            const std::vector<arc> arcs = ranking.last_arcs();
            if (m_routes.is_all_too_long_from(ranking.last_cost()))
                return false;
            if (m_routes.is_within_overlap(arcs))
                return offer(arcs);
            m_allowance.count_labels(labels_per_path + arcs.size());
            m_net.meter().charge(work_per_label * (labels_per_path + arcs.size()));
            check_limit();
        }
        return false;
    }

    void check_limit() {
        if (m_allowance.is_spent())
            give_up();
    }

    BOOST_NOINLINE void give_up() {
        m_routes.throw_at_limit(
            "the search for path " + std::to_string(m_routes.size() + 1) + " stopped at " +
                (m_allowance.is_out_of_steps() || m_work_limit.is_given()
                     ? "a work_limit of " + std::to_string(m_work_limit.steps) + "; raise it"
                     : "the default work_limit; give one, such as " +
                           std::to_string(m_work_limit.steps)) +
                ", or use alternative_paths, which is fast but not exact",
            m_work_limit.steps);
    }

    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    short_paths<Cost>& m_region;
    route_list<Cost>& m_routes;
    search_limit m_work_limit;
    work_allowance<Cost> m_allowance;

    overlap_graph<Cost> m_copy;
    bool m_was_allowed = true;
    double m_limit = 0; ///< On the length of the paths in the copy.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
