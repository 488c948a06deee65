// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_VIA_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_VIA_SEARCH_HPP

// Alternatives as a navigator offers them (Abraham, Delling, Goldberg and Werneck). Each arc
// outside the target's tree gives one via route, and no two give the same. They are tried shortest
// first, and those that pass every test are taken. An arc rather than a vertex also finds the
// routes that differ by a single edge.

#include <boost/graph/byways/core/length/real_scale.hpp>
#include <boost/graph/byways/core/search/short_paths.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/methods/alternatives/route_list.hpp>
#include <boost/graph/byways/methods/alternatives/via_route.hpp>
#include <boost/graph/byways/methods/alternatives/via_trees.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <tuple>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class via_search {
public:
    using cost = Cost;

    via_search(network<Cost>& net, target_tree<Cost>& tree, short_paths<Cost>& region,
               route_list<Cost>& routes)
        : m_net(net), m_tree(tree), m_region(region), m_routes(routes), m_trees(tree, region) {}

    /// Most queries find their routes well within the stretch, so a narrower region is tried first.
    /// `first` takes the place of the shortest path.
    void run(double stretch, double local_optimality, const optional<std::vector<arc>>& first) {
        if (!m_routes.connect(m_tree))
            return;
        const endpoints ends = m_routes.ends();
        if (!m_routes.add(first ? *first : m_tree.path_from(ends.source)))
            return;

        const double shortest = m_routes.real()(m_routes.shortest());
        via_route<Cost> route(m_net, m_tree, m_region, m_routes.real(), local_optimality * shortest,
                              m_net.rounding_margin(m_routes.shortest()));
        const double longest =
            detail::is_infinite(stretch)
                ? no_way
                : detail::as_stored(shortest *
                                    (std::min)(stretch * (1 + m_net.tolerance()), +no_way) *
                                    (1 + short_sum_error));
        for (double done = -1, limit = shortest * first_stretch;
             m_routes.wants_more() && done < longest;) {
            limit = (std::min)(limit, longest);
            m_region.find(ends, m_routes.real(), limit);
            if (!take_routes(route, done, limit) || m_region.left_out() > longest ||
                m_region.least_left_out().is_infinite())
                return;
            const double wider =
                (std::max)(m_region.left_out(), shortest + growth * (limit - shortest));
            // The widest region costs little more than one that holds most of the graph.
            done = std::exchange(limit,
                                 m_region.vertices().size() > m_net.size() / 2 ? longest : wider);
        }
    }

private:
    /// On a map, most queries find their routes within this stretch.
    static constexpr double first_stretch = 1.03;
    /// Each further region allows so many times the excess, so that the last costs the most.
    static constexpr double growth = 3;
    /// The tests of local optimality may take about as long as finding the region did, which is
    /// this much work for each vertex. On a small graph they may take a fraction of a millisecond.
    static constexpr std::size_t patience_per_vertex = 4;
    static std::size_t least_patience() { return threshold<std::size_t>(20000, 0); }

    struct candidate {
        Cost total;
        index edges;
        index arc_id;
    };

    /// Tries the routes that are longer than `done`. False once they are too long.
    bool take_routes(via_route<Cost>& route, double done, double limit) {
        list_candidates(done, limit);
        // Among ties, a route that wanders over edges without weight goes last.
        const auto is_later = [](const candidate& a, const candidate& b) {
            return b.total < a.total || (!(a.total < b.total) &&
                                         std::tie(b.edges, b.arc_id) < std::tie(a.edges, a.arc_id));
        };
        const std::size_t patience =
            route.work() + patience_per_vertex * m_region.vertices().size() + least_patience();
        bool is_heap = false;
        for (std::size_t measured = 0; m_routes.wants_more() && !m_candidates.empty();) {
            if (measured < m_routes.budget_count()) {
                drop_overlapping(measured++);
                is_heap = false;
                continue;
            }
            if (!std::exchange(is_heap, true))
                std::make_heap(m_candidates.begin(), m_candidates.end(), is_later);
            std::pop_heap(m_candidates.begin(), m_candidates.end(), is_later);
            const index id = m_candidates.back().arc_id;
            m_candidates.pop_back();
            const region_arc<Cost>& next = m_region.arcs().entry(id);
            const via_arc<Cost> via = {next.step, m_region.vertices()[next.tail],
                                       m_region.vertices()[next.head]};
            if ((next.total == m_routes.shortest() ||
                 route.is_locally_optimal(via, route.work() < patience)) &&
                route.is_simple(via) && !offer(m_trees.route_by(id)))
                return false;
        }
        return true;
    }

    /// False if the route is too long.
    bool offer(const std::vector<arc>& arcs) {
        return !m_routes.allows(arcs) || m_routes.add(arcs);
    }

    void list_candidates(double done, double limit) {
        m_trees.read();
        m_candidates.clear();
        m_candidates.reserve(m_region.arcs().arc_count());
        for (index id = 0; id < m_region.arcs().arc_count(); ++id) {
            const region_arc<Cost>& own = m_region.arcs().entry(id);
            const double total = m_routes.real()(own.total);
            if (done < total && total <= limit && m_trees.gives_a_route(id))
                m_candidates.push_back({own.total, own.edges, id});
        }
    }

    void drop_overlapping(std::size_t earlier) {
        m_trees.measure(m_routes.shared(earlier));
        const auto is_over = [&](const candidate& next) {
            return m_trees.shared_by(next.arc_id) > m_routes.budget(earlier);
        };
        m_candidates.erase(std::remove_if(m_candidates.begin(), m_candidates.end(), is_over),
                           m_candidates.end());
    }

    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    short_paths<Cost>& m_region;
    route_list<Cost>& m_routes;

    via_trees<Cost> m_trees;
    std::vector<candidate> m_candidates;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
