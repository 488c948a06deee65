// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_OVERLAP_GRAPH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_OVERLAP_GRAPH_HPP

// A copy of the short paths, in which each earlier route is a budget. An edge of that route draws
// its own weight. A link has the number of its arc in the region.

#include <boost/graph/byways/core/search/short_paths.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/methods/alternatives/route_list.hpp>
#include <boost/graph/byways/methods/budget/budget_graph.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class overlap_graph {
public:
    overlap_graph(work_meter& meter, const short_paths<Cost>& region,
                  const route_list<Cost>& routes)
        : m_meter(meter), m_region(region), m_routes(routes) {}

    const budget_graph<Cost>& graph() const { return m_graph; }

    /// Whether every weight is a whole number, and rounding cannot hide a difference of 1.
    bool is_whole() const { return m_is_whole; }

    BOOST_NOINLINE void copy() {
        const real_scale<Cost>& real = m_routes.real();
        m_is_whole = m_graph.copy(m_region.vertices(), m_region.arcs(), real, real.one()) &&
                     real.one() > real.rounding();
        m_graph.target = m_region.number(m_routes.ends().target);
        m_graph.limits.clear();
        m_draws.clear();
        m_graph.sort_links();
        m_meter.charge(m_graph.work_of_a_pass());
    }

    /// Gives each route that has none its budget.
    BOOST_NOINLINE void update_budgets() {
        for (index i = next_index(m_graph.limits); i < m_routes.budget_count(); ++i) {
            const double one = m_routes.real().one();
            for (const shared_arc& next : m_routes.shared(i))
                m_is_whole = m_is_whole && std::floor(next.weight / one) * one == next.weight;
            // No path can spend a fraction of a whole weight, but the bounds would think so.
            const double budget =
                m_is_whole ? std::floor(m_routes.budget(i) / one) * one : m_routes.budget(i);
            // Scaling by a power of two keeps every digit that a sum of doubles would.
            const int shift = budget > 0 ? 61 - std::ilogb(budget) : 0;
            const auto limit = static_cast<amount_t>(std::ldexp(budget, shift));
            m_graph.limits.push_back(limit);
            for (const shared_arc& next : m_routes.shared(i)) {
                const amount_t amount = next.weight > budget
                                            ? limit + 1
                                            : static_cast<amount_t>(std::ldexp(next.weight, shift));
                const index id = m_region.id_of(next.taken);
                if (id != none)
                    m_draws.push_back({id, {i, amount}});
            }
            m_meter.charge(m_routes.shared(i).size());
        }
        m_graph.draws = compact_rows<budget_draw>(next_index(m_graph.links), [&](auto add) {
            for (const auto& own : m_draws)
                add(own.first, own.second);
        });
        m_meter.charge(m_draws.size());
    }

    /// The arcs of a way that is no longer than `way` and draws no more. Links without weight are
    /// free, so the searches wander over them. This takes as few as join the others up.
    std::vector<arc> straightened(const std::vector<index>& way) const {
        const auto is_free = [&](index id) { return m_graph.links[id].step == Cost(); };
        if (std::none_of(way.begin(), way.end(), is_free))
            return arcs_of(way);
        std::vector<bool> is_on_way(m_graph.links.size());
        for (const index id : way)
            is_on_way[id] = true;
        std::vector<index> next_links(m_graph.size(), none);
        std::vector<index> reached = {m_graph.target};
        for (std::size_t i = 0; next_links[m_graph.source] == none; ++i) {
            BOOST_ASSERT(i < reached.size());
            for (const hop& back : m_graph.in[reached[i]]) {
                if (next_links[back.other] != none ||
                    !(is_on_way[back.link_id] || is_free(back.link_id)))
                    continue;
                next_links[back.other] = back.link_id;
                reached.push_back(back.other);
            }
        }
        std::vector<index> links;
        for (index v = m_graph.source; v != m_graph.target; v = m_graph.links[links.back()].head)
            links.push_back(next_links[v]);
        return arcs_of(links);
    }

private:
    std::vector<arc> arcs_of(const std::vector<index>& way) const {
        std::vector<arc> arcs;
        arcs.reserve(way.size());
        for (const index id : way)
            arcs.push_back(m_region.arc_of(id));
        return arcs;
    }

    work_meter& m_meter;
    const short_paths<Cost>& m_region;
    const route_list<Cost>& m_routes;

    budget_graph<Cost> m_graph;
    std::vector<std::pair<index, budget_draw>> m_draws; ///< Each with its link.
    bool m_is_whole = false;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
