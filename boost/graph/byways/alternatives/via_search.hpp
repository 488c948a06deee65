// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_ALTERNATIVES_VIA_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_ALTERNATIVES_VIA_SEARCH_HPP

// Alternatives as a navigator offers them (Abraham, Delling, Goldberg and Werneck). Each arc
// outside the target's tree gives one via route, and no two give the same. They are tried shortest
// first, and those that pass every test are taken. An arc rather than a vertex also finds the
// routes that differ by a single edge.

#include <boost/graph/byways/alternatives/overlap.hpp>
#include <boost/graph/byways/alternatives/route_list.hpp>
#include <boost/graph/byways/alternatives/short_paths.hpp>
#include <boost/graph/byways/alternatives/via_route.hpp>
#include <boost/graph/byways/call/route_query.hpp>
#include <boost/graph/byways/search/target_tree.hpp>

#include <algorithm>
#include <cstddef>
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
        : m_net(net), m_tree(tree), m_region(region), m_routes(routes) {}

    /// Most queries find their routes well within the stretch, so a narrower region is tried first.
    void run(double stretch, double local_optimality) {
        if (!m_routes.connect(m_tree))
            return;
        const endpoints ends = m_routes.ends();
        m_routes.add(m_tree.path_from(ends.source));
        const double shortest = m_routes.real()(m_routes.shortest());
        via_route<Cost> route(m_net, m_tree, m_region, m_routes.real(), local_optimality * shortest,
                              m_net.rounding_margin(m_routes.shortest()));
        const double longest =
            stretch > 1e200 ? 1e300 : shortest * (stretch + m_net.tolerance()) * (1 + 1e-14);
        for (double done = -1, limit = shortest * 1.03; m_routes.wants_more() && done < longest;) {
            limit = (std::min)(limit, longest);
            m_region.find(ends, m_routes.real(), limit);
            if (!take_routes(route, done, limit) || m_region.left_out() > longest)
                return;
            done = std::exchange(
                limit, (std::max)(m_region.left_out(), shortest + 3 * (limit - shortest)));
        }
    }

private:
    struct candidate {
        cost total;
        via_arc<cost> via;
    };

    /// Tries the routes that are longer than `done`. False once they are too long.
    bool take_routes(via_route<Cost>& route, double done, double limit) {
        list_candidates(done, limit);
        const auto is_later = [](const candidate& a, const candidate& b) {
            return b.total < a.total;
        };
        // The tests of local optimality may take as long as finding the region did.
        const std::size_t patience = route.work() + 4 * m_region.vertices().size() + 20000;
        for (std::size_t measured = 0; m_routes.wants_more() && !m_candidates.empty();) {
            if (measured < m_routes.budget_count()) {
                for (; measured < m_routes.budget_count(); ++measured)
                    drop_overlapping(m_routes.shared(measured), m_routes.budget(measured));
                m_is_heap = false;
                continue;
            }
            if (!std::exchange(m_is_heap, true))
                std::make_heap(m_candidates.begin(), m_candidates.end(), is_later);
            std::pop_heap(m_candidates.begin(), m_candidates.end(), is_later);
            const candidate next = m_candidates.back();
            m_candidates.pop_back();
            if ((next.total == m_routes.shortest() ||
                 route.is_locally_optimal(next.via, route.work() < patience)) &&
                route.is_simple(next.via) && !m_routes.add(route.arcs(next.via)))
                return false;
        }
        return true;
    }

    void list_candidates(double done, double limit) {
        const endpoints ends = m_routes.ends();
        m_candidates.clear();
        m_is_heap = false;
        for (const index tail : m_region.vertices()) {
            if (tail == ends.target)
                continue;
            const index previous = m_region.previous(tail);
            index tree_ordinal = none;

            m_net.for_each_out(tail, [&](index head, const cost& step, index ordinal) {
                if (head == previous || m_region.number(head) == none || m_tree.next(head) == tail)
                    return;
                if (head == m_tree.next(tail)) {
                    tree_ordinal =
                        tree_ordinal != none ? tree_ordinal : m_tree.next_arc(tail).ordinal;
                    if (ordinal == tree_ordinal)
                        return;
                }
                const cost total = m_region.distance(tail) + step + m_tree.distance(head);
                if (done < m_routes.real()(total) && m_routes.real()(total) <= limit)
                    m_candidates.push_back({total, {step, {tail, ordinal}, head}});
            });
        }
    }

    /// The region holds the tree's path from each of its vertices.
    void add_up_towards_target() {
        const pool<index>& vertices = m_region.vertices();
        std::vector<bool> is_done(vertices.size());
        std::vector<index> pending;
        is_done[m_region.number(m_routes.ends().target)] = true;
        for (index first = 0; first < vertices.size(); ++first) {
            index at = first;
            for (; !is_done[at]; at = m_region.number(m_tree.next(vertices[at])))
                pending.push_back(at);
            for (; !pending.empty(); pending.pop_back()) {
                m_shared_after[pending.back()] += m_shared_after[at];
                at = pending.back();
                is_done[at] = true;
            }
        }
    }

    /// One pass over each tree gives what every via route shares with an accepted one.
    void drop_overlapping(const std::vector<arc>& shared, double budget) {
        const real_scale<cost>& real = m_routes.real();
        const pool<index>& vertices = m_region.vertices();
        m_shared_before.assign(vertices.size(), 0);
        m_shared_after.assign(vertices.size(), 0);
        std::vector<bool> is_tail(vertices.size());
        for (const arc a : shared) {
            const index head = m_net.head_of(a);
            if (m_region.number(a.tail) == none || m_region.number(head) == none)
                continue;
            is_tail[m_region.number(a.tail)] = true;
            const double weight =
                detail::cheapest_arc(m_net, a.tail, head) == a ? real(m_net.cost_of(a)) : 0;
            if (m_region.previous(head) == a.tail)
                m_shared_before[m_region.number(head)] += weight;
            if (m_tree.next(a.tail) == head)
                m_shared_after[m_region.number(a.tail)] += weight;
        }
        for (std::size_t i = 1; i < vertices.size(); ++i)
            m_shared_before[i] += m_shared_before[m_region.number(m_region.previous(vertices[i]))];
        add_up_towards_target();
        const auto is_over = [&](const candidate& next) {
            const index tail = m_region.number(next.via.taken.tail);
            const bool is_shared =
                is_tail[tail] && std::binary_search(shared.begin(), shared.end(), next.via.taken,
                                                    typename route_list<Cost>::arc_order());
            return m_shared_before[tail] + (is_shared ? real(next.via.step) : 0) +
                       m_shared_after[m_region.number(next.via.head)] >
                   budget;
        };
        m_candidates.erase(std::remove_if(m_candidates.begin(), m_candidates.end(), is_over),
                           m_candidates.end());
    }

    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    short_paths<Cost>& m_region;
    route_list<Cost>& m_routes;

    std::vector<candidate> m_candidates;
    bool m_is_heap = false;
    std::vector<double> m_shared_before;
    std::vector<double> m_shared_after;
};

/// The defaults are those of GraphHopper. `region` works on `tree`.
template <class Network, class Options>
std::vector<typename Network::path_type>
find_via_routes(Network& net, target_tree<typename Network::cost>& tree,
                short_paths<typename Network::cost>& region, const typename Network::vertex_type& s,
                const typename Network::vertex_type& t, std::size_t k, const Options& options) {
    const double stretch = detail::parameter_or<graph::max_stretch_t>(options, 1.25);
    const double window = checked_fraction_option(
        detail::parameter_or<graph::local_optimality_t>(options, 0.25), "local_optimality");
    const option_link<double, graph::max_stretch_t, Options> with_stretch(stretch, options);
    return detail::find_routes(
        net, tree, s, t, k, detail::parameter_or<graph::max_overlap_t>(options, 0.8), with_stretch,
        [&](auto& routes) {
            via_search<typename Network::cost>(net, tree, region, routes).run(stretch, window);
        });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
