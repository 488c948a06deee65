// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_SURROGATE_BOUNDS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_SURROGATE_BOUNDS_HPP

// Surrogate bounds. A way that keeps to all the budgets keeps to any weighted sum of them. Under
// that one budget a vertex has far fewer best ways to the target, so they can all be listed. Unlike
// a Lagrangian bound, these know that a way cannot take half of one choice and half of another.
//
// Only the lengths of the ways are wanted, so this lists them in half the time of a `label_search`.

#include <boost/graph/byways/core/queue/cost_heap.hpp>
#include <boost/graph/byways/methods/budget/budget_graph.hpp>
#include <boost/graph/byways/methods/budget/lagrangian/lagrangian_bounds.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class surrogate_bounds {
public:
    /// The bounds serve only paths of up to `limit`.
    surrogate_bounds(const budget_graph<Cost>& g, std::vector<double> multipliers,
                     const budget_terms<Cost>& terms, double limit)
        : m_limits(g.limits), m_shares(std::move(multipliers)), m_graph(summed(g)), m_terms(terms),
          m_limit(limit), m_from_source({m_graph, true}, terms), m_fronts(g.size()) {
        for (std::size_t round = 0; round < most_rounds; ++round) {
            const double lack = limit - m_from_source.of_all_ways();
            if (lack < 0 || !m_from_source.improve_at_start(lack / least_gain))
                break;
        }
        m_queue.push({0, 0}, g.target);
    }

    /// Goes on for about this much work. True once the bounds are ready.
    bool run(work_meter::units work) {
        for (const work_meter::units end = m_terms.meter().reading() + work;
             !m_queue.empty() && m_terms.meter().reading() < end;) {
            const auto top = m_queue.pop();
            settle(top.second, top.first);
        }
        return m_queue.empty();
    }

    /// As for `lagrangian_bounds`.
    double at(index v, const amount_t* left) const {
        BOOST_ASSERT(m_queue.empty());
        double spent = 0;
        for (std::size_t i = 0; i < m_shares.size(); ++i)
            spent += m_shares[i] * static_cast<double>(m_limits[i] - left[i]);
        const amount_t available = m_graph.limits[0] - static_cast<amount_t>(spent);
        const auto found =
            std::partition_point(m_fronts[v].begin(), m_fronts[v].end(),
                                 [&](const way_on& own) { return own.second > available; });
        return found == m_fronts[v].end() ? no_way : found->first * (1 - m_terms.error());
    }

private:
    /// The cutting planes rarely need more rounds for one budget.
    static constexpr std::size_t most_rounds = 12;
    /// New multipliers must promise one part in this many of what the bound lacks to be worth a
    /// tree.
    static constexpr double least_gain = 64;
    /// The work charged for a way. It is a unit for each byte that it takes.
    static constexpr std::size_t way_work = 24;

    /// A weight, and what it spends.
    using way_on = std::pair<double, amount_t>;

    /// Amounts are rounded down, and the limit is raised by more than rounding can add to them.
    budget_graph<Cost> summed(const budget_graph<Cost>& g) {
        constexpr double whole_budget = 1e15;
        const double total =
            std::inner_product(m_shares.begin(), m_shares.end(), m_limits.begin(), 0.0);
        for (double& share : m_shares)
            share = total > 0 ? share / total * whole_budget : 0;
        const auto limit = static_cast<amount_t>(whole_budget * (1 + long_sum_error));
        budget_graph<Cost> sum = {g.source,     g.target,    g.names, g.links,
                                  g.out.copy(), g.in.copy(), {},      {limit}};
        for (index id = 0; id < g.links.size(); ++id, sum.draws.end_row()) {
            double amount = 0;
            for (const budget_draw& own : g.draws[id])
                amount += m_shares[own.budget] * static_cast<double>(own.amount);
            sum.draws.add({0, static_cast<amount_t>(amount)});
        }
        return sum;
    }

    /// Ways come lightest first, so one is of use only if it spends less than the last.
    bool is_new(index v, const way_on& way) const {
        return m_fronts[v].empty() || way.second < m_fronts[v].back().second;
    }

    void settle(index v, const way_on& way) {
        if (!is_new(v, way))
            return;
        m_fronts[v].push_back(way);
        m_terms.examine(m_graph.names[v]);
        for (const hop& back : m_graph.in[v]) {
            m_terms.meter().charge(1);
            amount_t left = m_graph.limits[0] - way.second;
            if (!m_graph.spend(back.link_id, &left))
                continue;
            const way_on longer = {way.first + m_graph.links[back.link_id].weight,
                                   m_graph.limits[0] - left};
            if (!is_new(back.other, longer) ||
                longer.first * (1 - m_terms.error()) + m_from_source.at(back.other, &left) >
                    m_limit)
                continue;
            m_queue.push(longer, back.other);
            m_terms.meter().charge(way_work);
        }
    }

    const std::vector<amount_t>& m_limits;
    std::vector<double> m_shares; ///< What a unit of each budget draws on the sum.
    budget_graph<Cost> m_graph;   ///< With the one budget.
    const budget_terms<Cost>& m_terms;
    double m_limit;
    lagrangian_bounds<Cost> m_from_source;
    std::vector<std::vector<way_on>> m_fronts; ///< Each is heavier and spends less than the last.
    cost_heap<way_on, index> m_queue;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
