// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_OVERLAP_GRAPH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_OVERLAP_GRAPH_HPP

// A copy of the short paths, in which each earlier route is a budget. An edge of that route draws
// its own weight. A link has the number of its arc in the region.

#include <boost/graph/byways/core/search/short_paths.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/methods/alternatives/core_graph.hpp>
#include <boost/graph/byways/methods/alternatives/route_list.hpp>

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

    const exact_budget_graph<Cost>& graph() const { return m_graph; }

    /// Whether every weight is a whole number, and rounding cannot hide a difference of 1.
    bool is_whole() const { return m_is_whole; }

    BOOST_NOINLINE void copy() {
        const real_scale<Cost>& real = m_routes.real();
        const endpoints ends = m_routes.ends();
        m_graph.names.assign(m_region.vertices().begin(), m_region.vertices().end());
        m_graph.source = m_region.number(ends.source);
        m_graph.target = m_region.number(ends.target);
        m_graph.links.clear();
        m_graph.steps.clear();
        m_graph.budgets.clear();
        m_draws.clear();
        m_is_whole = real.one() > real.rounding();
        m_graph.links.reserve(m_region.arcs().arc_count());
        m_graph.steps.reserve(m_region.arcs().arc_count());
        for (index id = 0; id < m_region.arcs().arc_count(); ++id) {
            const region_arc<Cost>& own = m_region.arcs().entry(id);
            const double weight = real(own.step);
            m_is_whole = m_is_whole && std::floor(weight / real.one()) * real.one() == weight;
            m_graph.links.push_back({weight, own.tail, own.head});
            m_graph.steps.push_back(own.step);
        }
        m_graph.sort_links();
        m_meter.charge(m_graph.work_of_a_pass());
    }

    /// Gives each route that has none its budget.
    BOOST_NOINLINE void update_budgets() {
        for (index i = next_index(m_graph.budgets); i < m_routes.budget_count(); ++i) {
            const double one = m_routes.real().one();
            for (const shared_arc& next : m_routes.shared(i)) {
                const index id = m_region.id_of(next.taken);
                if (id == none)
                    continue;
                m_draws.push_back({id, {i, next.weight}});
                m_is_whole = m_is_whole && std::floor(next.weight / one) * one == next.weight;
            }
            // No path can spend a fraction of a whole weight, but the bounds would think so.
            m_graph.budgets.push_back(m_is_whole ? std::floor(m_routes.budget(i) / one) * one
                                                 : m_routes.budget(i));
            m_meter.charge(m_routes.shared(i).size());
        }
        m_graph.draws = compact_rows<budget_graph::draw>(next_index(m_graph.links), [&](auto add) {
            for (const auto& own : m_draws)
                add(own.first, own.second);
        });
        m_meter.charge(m_draws.size());
    }

    /// The arcs of a way that is no longer than `way` and draws no more. Links without weight are
    /// free, so the searches wander over them. This takes as few as join the others up.
    std::vector<arc> straightened(const std::vector<index>& way) const {
        const auto is_free = [&](index id) { return m_graph.steps[id] == Cost(); };
        if (std::none_of(way.begin(), way.end(), is_free))
            return arcs_of(way);
        std::vector<bool> is_on_way(m_graph.links.size());
        for (const index id : way)
            is_on_way[id] = true;
        std::vector<index> next_links(m_graph.size(), none);
        std::vector<index> reached = {m_graph.target};
        for (std::size_t i = 0; next_links[m_graph.source] == none; ++i) {
            BOOST_ASSERT(i < reached.size());
            for (const budget_graph::hop& back : m_graph.in[reached[i]]) {
                if (next_links[back.other] != none || back.other == m_graph.target ||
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

    exact_budget_graph<Cost> m_graph;
    std::vector<std::pair<index, budget_graph::draw>> m_draws; ///< Each with its link.
    bool m_is_whole = false;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
