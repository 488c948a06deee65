// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_VIA_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_VIA_SEARCH_HPP

// Alternatives as a navigator offers them (Abraham, Delling, Goldberg and Werneck). The via routes
// are tried shortest first, and those that pass every test are taken.

#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/methods/alternatives/route_list.hpp>
#include <boost/graph/byways/methods/alternatives/via_route.hpp>

#include <algorithm>
#include <cstddef>
#include <tuple>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// `Trees` gives the trees out of the source and into the target, and the via routes that they
/// make: `region_trees` for a single query, `shared_trees` for a table, or `hierarchy_trees`. It
/// can be started again on its storage.
template <class Trees>
class via_search {
public:
    using cost = typename Trees::cost;

    template <class... Given>
    explicit via_search(network<cost>& net, Given&... given)
        : trees(net, given...), m_net(net), m_route(net, trees) {}

    /// The trees must be connected. `first` takes the place of the shortest path.
    void run(route_list<cost>& routes, const via_limits& limits,
             const optional<std::vector<arc>>& first) {
        if (!routes.begin(trees.to_target(routes.ends().source)) ||
            !routes.add(first ? *first : trees.shortest_path()))
            return;
        m_route.begin(routes.real(), routes.shortest(), limits);
        const double shortest = routes.real()(routes.shortest());
        const double longest =
            detail::is_infinite(limits.stretch)
                ? no_way
                : detail::as_stored(shortest *
                                    (std::min)(limits.stretch * (1 + m_net.tolerance()), +no_way) *
                                    (1 + short_sum_error));
        // Most queries find their routes well within the stretch, so a narrower limit comes first.
        for (double done = -1, limit = shortest * Trees::first_stretch;
             routes.wants_more() && done < longest;) {
            limit = (std::min)(limit, longest);
            m_candidates.clear();
            const via_survey seen = trees.list(routes.real(), done, limit, m_route, m_candidates);
            if (!take_routes(routes, seen.size) || seen.left_out > longest ||
                !(seen.left_out < no_way))
                return;
            const double wider =
                (std::max)(seen.left_out, shortest + Trees::growth * (limit - shortest));
            // The widest region costs little more than one that holds most of the graph.
            done = std::exchange(limit, seen.size > m_net.size() / 2 ? longest : wider);
        }
    }

    Trees trees;

private:
    using candidate = via_candidate<cost>;

    /// The tests of local optimality may take about as long as finding the region did, which is
    /// this much work for each vertex. On a small graph they may take a fraction of a millisecond.
    static constexpr std::size_t patience_per_vertex = 4;
    static std::size_t least_patience() { return threshold<std::size_t>(20000, 0); }

    /// False once the routes are too long.
    bool take_routes(route_list<cost>& routes, std::size_t region_size) {
        // Among ties, a route that wanders over edges without weight goes last.
        const auto is_later = [](const candidate& a, const candidate& b) {
            return b.total < a.total ||
                   (!(a.total < b.total) && std::tie(b.edges, b.id) < std::tie(a.edges, a.id));
        };
        const std::size_t patience =
            m_route.work() + patience_per_vertex * region_size + least_patience();
        bool is_heap = false;
        for (std::size_t measured = 0; routes.wants_more() && !m_candidates.empty();) {
            if (measured < routes.budget_count()) {
                drop_overlapping(routes, measured++);
                is_heap = false;
                continue;
            }
            if (!std::exchange(is_heap, true))
                std::make_heap(m_candidates.begin(), m_candidates.end(), is_later);
            std::pop_heap(m_candidates.begin(), m_candidates.end(), is_later);
            const candidate next = m_candidates.back();
            m_candidates.pop_back();
            const via_arc<cost> via = trees.via(next.id);
            const bool is_sensible = next.total == routes.shortest() ||
                                     (m_route.has_plateau(via) &&
                                      m_route.is_locally_optimal(via, m_route.work() < patience));
            if (!is_sensible || !m_route.is_simple(via))
                continue;
            const std::vector<arc>& arcs = trees.route_by(next.id);
            if (routes.allows(arcs) && !routes.add(arcs))
                return false;
        }
        return true;
    }

    void drop_overlapping(const route_list<cost>& routes, std::size_t earlier) {
        trees.measure(routes.shared(earlier));
        const auto is_over = [&](const candidate& next) {
            return trees.shared_by(next.id) > routes.budget(earlier);
        };
        m_candidates.erase(std::remove_if(m_candidates.begin(), m_candidates.end(), is_over),
                           m_candidates.end());
    }

    network<cost>& m_net;
    via_route<Trees> m_route;
    std::vector<candidate> m_candidates;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
