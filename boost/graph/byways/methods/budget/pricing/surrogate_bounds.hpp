// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_PRICING_SURROGATE_BOUNDS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_PRICING_SURROGATE_BOUNDS_HPP

// Surrogate bounds. At given prices, a way that keeps to all the budgets keeps to their sum.
// Under that one budget a vertex has far fewer best ways to the target, so they can all be listed.
// Unlike a Lagrangian bound, these know that a way cannot take half of one choice and half of
// another.

#include <boost/graph/byways/core/queue/cost_heap.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/methods/budget/pricing/budget_graph.hpp>
#include <boost/graph/byways/methods/budget/pricing/price_bounds.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class OnDemand = void>
class surrogate_bounds {
public:
    /// The bounds serve only paths of up to `limit`. `rise` and `error` are as for `price_bounds`.
    surrogate_bounds(const budget_graph& g, std::vector<double> prices, double limit, double rise,
                     double error, const work_report& report)
        : m_prices(std::move(prices)), m_graph(summed(g)), m_limit(limit), m_error(error),
          m_report(report), m_from_source(heading(m_graph, true), rise, error, report),
          m_fronts(m_graph.size()) {
        const double nothing = 0;
        for (std::size_t round = 0; round < most_rounds; ++round) {
            const double lack = limit - m_from_source.at(m_graph.target, &nothing);
            if (lack < 0 || !m_from_source.improve(m_graph.target, &nothing, lack / least_gain))
                break;
        }
        m_queue.push({0, 0}, m_graph.target);
    }

    /// Goes on for about this much work. True once the bounds are ready.
    bool run(work_meter::units work) {
        for (const work_meter::units end = m_report.meter.reading() + work;
             !m_queue.empty() && m_report.meter.reading() < end;) {
            const auto top = m_queue.pop();
            settle(top.second, top.first);
        }
        return m_queue.empty();
    }

    /// No way from `v` to the target is shorter that keeps to what is left of the budgets.
    double at(index v, const double* spent) const {
        BOOST_ASSERT(m_queue.empty());
        const double left = m_graph.budgets[0] - price_of(spent);
        const std::vector<way_on>& front = m_fronts[v];
        const auto found = std::partition_point(
            front.begin(), front.end(), [&](const way_on& own) { return own.second > left; });
        return found == front.end() ? no_way : found->first * (1 - m_error);
    }

private:
    /// The cutting planes rarely need more rounds for one budget.
    static constexpr std::size_t most_rounds = 12;
    /// New prices must promise one part in this many of what the bound lacks to be worth a tree.
    static constexpr double least_gain = 64;
    /// The work charged for a way. It is a unit for each byte that it takes.
    static constexpr std::size_t way_work = 24;
    /// The sum of the budgets is raised by this fraction, which rounding cannot use up.
    static constexpr double leeway = 1e-11;

    /// A length, and what it spends.
    using way_on = std::pair<double, double>;

    double price_of(const double* spent) const {
        return std::inner_product(m_prices.begin(), m_prices.end(), spent, 0.0);
    }

    budget_graph summed(const budget_graph& g) const {
        budget_graph sum;
        sum.source = g.source;
        sum.target = g.target;
        sum.names = g.names;
        sum.links = g.links;
        sum.sort_links();
        sum.budgets = {price_of(g.budgets.data()) * (1 + leeway)};
        for (index id = 0; id < g.links.size(); ++id) {
            double amount = 0;
            for (const budget_graph::draw& own : g.draws[id])
                amount += m_prices[own.budget] * own.amount;
            sum.draws.add({0, amount});
            sum.draws.end_row();
        }
        return sum;
    }

    /// Ways come shortest first, so one is of use only if it spends less than the last.
    bool is_new(index v, const way_on& way) const {
        return m_fronts[v].empty() || way.second < m_fronts[v].back().second;
    }

    void settle(index v, const way_on& way) {
        if (!is_new(v, way))
            return;
        m_fronts[v].push_back(way);
        m_report.examine(m_graph.names[v]);
        for (const budget_graph::hop& back : m_graph.in[v]) {
            way_on longer = {way.first + m_graph.links[back.link_id].weight, way.second};
            m_graph.spend(back.link_id, &longer.second);
            m_report.meter.charge(1);
            if (!m_graph.can_afford(&longer.second) || !is_new(back.other, longer) ||
                longer.first * (1 - m_error) + m_from_source.at(back.other, &longer.second) >
                    m_limit)
                continue;
            m_queue.push(longer, back.other);
            m_report.meter.charge(way_work);
        }
    }

    std::vector<double> m_prices;
    budget_graph m_graph; ///< With the one budget.
    double m_limit;
    double m_error;
    const work_report& m_report;
    price_bounds<OnDemand> m_from_source;
    std::vector<std::vector<way_on>> m_fronts; ///< Each is longer and spends less than the last.
    cost_heap<way_on, index> m_queue;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
