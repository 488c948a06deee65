// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_ALTERNATIVES_LIMITED_OVERLAP_HPP
#define BOOST_GRAPH_BYWAYS_ALTERNATIVES_LIMITED_OVERLAP_HPP

// k shortest paths with limited overlap (Chondrogiannis, Bouros, Gamper and Leser). Each path after
// the first is a shortest path under one budget for each earlier path. It is sought among the paths
// below a limit on the length, which is raised until they hold it.

#include <boost/graph/byways/alternatives/budget_graph.hpp>
#include <boost/graph/byways/alternatives/budget_search.hpp>
#include <boost/graph/byways/alternatives/overlap.hpp>
#include <boost/graph/byways/alternatives/route_list.hpp>
#include <boost/graph/byways/alternatives/short_paths.hpp>
#include <boost/graph/byways/call/route_query.hpp>
#include <boost/graph/byways/call/work_limit.hpp>
#include <boost/graph/byways/ranking/path_ranking.hpp>
#include <boost/graph/byways/search/target_tree.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Params>
search_limit label_limit_of(const Params& params) {
    return detail::search_limit_of(params, {20000000, UINT64_MAX});
}

template <class Cost>
class limited_overlap_search {
public:
    using cost = Cost;

    limited_overlap_search(network<Cost>& net, target_tree<Cost>& tree, short_paths<Cost>& region,
                           route_list<Cost>& routes, std::size_t work_limit)
        : m_net(net), m_tree(tree), m_region(region), m_routes(routes), m_work_limit(work_limit) {}

    void run(path_ranking<Cost>& ranking) {
        if (!m_routes.connect(m_tree))
            return;
        if (m_routes.max_overlap() == 1 || m_routes.shortest() == cost())
            return filter(ranking);
        for (m_routes.add(m_tree.path_from(m_routes.ends().source));
             m_routes.wants_more() && add_next();) {
        }
    }

private:
    bool add_next() {
        const real_scale<cost>& real = m_routes.real();
        const double shortest = real(m_routes.shortest());
        const std::function<void(index)> examine = [this](index v) {
            m_net.examine(m_region.vertices()[v]);
        };
        std::size_t work = m_work_limit;
        if (m_limit == 0)
            widen(shortest + shortest / 128);
        for (double growth = 2;;) {
            while (m_graph.budgets.size() < m_routes.size())
                m_graph.add_budget(m_region, m_routes.shared(m_graph.budgets.size()),
                                   m_routes.budget(m_graph.budgets.size()));
            const double sure = m_region.left_out() * (1 - 1e-15);
            const budget_outcome outcome = detail::search_from_either_end(
                m_graph, real, m_routes.last_cost(), m_limit - shortest, sure, examine, work);
            if (!outcome.is_finished)
                give_up();
            std::vector<arc> arcs;
            for (const index id : outcome.links)
                arcs.push_back({m_region.vertices()[m_graph.links[id].tail], m_graph.ordinals[id]});
            const double found = arcs.empty() ? HUGE_VAL : real(m_net.cost_of(arcs));
            if (found <= sure)
                return !arcs.empty() && m_routes.add(arcs);
            if (m_routes.is_all_too_long_from(m_region.least_left_out()))
                return false;
            const std::size_t links_before = m_graph.links.size();
            widen((std::min)(
                found * (1 + 1e-14),
                (std::max)(m_region.left_out(), shortest + growth * (m_limit - shortest))));
            growth = m_graph.links.size() < links_before + links_before / 2 ? 2 * growth : 2;
        }
    }

    void widen(double limit) {
        m_limit = limit;
        m_region.find(m_routes.ends(), m_routes.real(), limit);
        m_graph.copy(m_net, m_tree, m_region, m_routes.ends(), m_routes.real(), limit);
    }

    /// An earlier path does not exclude itself where the limit is 1, or its length is 0. Then the
    /// search above would find it again, so paths are ranked and tested instead.
    void filter(path_ranking<Cost>& ranking) {
        ranking.start(m_routes.ends(), {nullptr, nullptr});
        for (std::size_t work = 0; m_routes.wants_more() && ranking.advance();) {
            const std::vector<arc> arcs = ranking.last_arcs();
            if (m_routes.is_all_too_long_from(ranking.last_cost()))
                return;
            if (m_routes.is_within_overlap(arcs)) {
                m_routes.add(arcs);
                work = 0;
            } else if ((work += 4 + arcs.size()) > m_work_limit) {
                give_up();
            }
        }
    }

    void give_up() {
        m_routes.throw_at_limit(
            "the search for path " + std::to_string(m_routes.size() + 1) +
            " stopped at a work_limit of " + std::to_string(m_work_limit) +
            "; raise it, or use alternative_paths, which is fast but not exact");
    }

    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    short_paths<Cost>& m_region;
    route_list<Cost>& m_routes;
    std::size_t m_work_limit;

    exact_budget_graph<cost> m_graph;
    double m_limit = 0;
};

/// `ranking` works on `tree`, and so does `region`.
template <class Network, class Cost, class Options>
std::vector<typename Network::path_type>
find_limited_overlap(Network& net, target_tree<Cost>& tree, short_paths<Cost>& region,
                     path_ranking<Cost>& ranking, const typename Network::vertex_type& s,
                     const typename Network::vertex_type& t, std::size_t k, double max_overlap,
                     const Options& options, search_limit limit) {
    return detail::find_routes(net, tree, s, t, k, max_overlap, options, [&](auto& routes) {
        limited_overlap_search<Cost>(net, tree, region, routes, limit.steps).run(ranking);
    });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
