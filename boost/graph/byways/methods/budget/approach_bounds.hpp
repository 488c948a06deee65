// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_APPROACH_BOUNDS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_APPROACH_BOUNDS_HPP

// Lagrangian bounds on the cost of the ways from the source to each vertex of a region.

#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/length/real_scale.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/methods/budget/budget_region.hpp>
#include <boost/graph/byways/methods/budget/budgets.hpp>
#include <boost/graph/byways/methods/budget/pricing/budget_graph.hpp>
#include <boost/graph/byways/methods/budget/pricing/price_bounds.hpp>
#include <boost/graph/byways/methods/budget/spare_amounts.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <type_traits>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// A price needs costs that can be multiplied, so for all but machine words the bound on a path
/// is the cost of its way to the target.
template <class Cost>
class priced_approaches {
public:
    explicit priced_approaches(network<Cost>&) {}
    static void start(const budget_region<Cost>&, const spare_amounts<Cost>&, const budget_list&,
                      const Cost&, const Cost&) {}
    static bool improve() { return false; }
    static std::size_t link_count() { return 0; }
    static const Cost& bound(index, const Cost& onwards, const amount_t*) { return onwards; }
};

template <class Word>
class priced_approaches<word_cost<Word>> {
public:
    using cost = word_cost<Word>;

    explicit priced_approaches(network<cost>& net)
        : m_report{net.meter(), [&net](index v) { net.examine(v); }} {}

    /// The paths that are wanted cost `due` or more.
    void start(const budget_region<cost>& region, const spare_amounts<cost>& spare,
               const budget_list& budgets, const cost& shortest, const cost& due) {
        copy(region, spare, budgets);
        m_spent.assign(budgets.size(), 0);
        const double rise = (std::max)(real(due) - real(shortest), real(shortest) / first_share);
        m_bounds.reset(new price_bounds<>(heading(m_graph, true), rise > 0 ? rise : m_mean_step,
                                          long_sum_error, m_report));
    }

    std::size_t link_count() const { return m_graph.links.size(); }

    /// Adds a tree at better prices. False if there are none.
    bool improve() {
        std::fill(m_spent.begin(), m_spent.end(), 0);
        return m_bounds->plain_distance(m_graph.target) < no_way &&
               m_bounds->improve(m_graph.target, m_spent.data(), m_mean_step / gains_per_step);
    }

    /// No path costs less that keeps to the budgets, and ends with a way from `v` that costs
    /// `onwards` and uses `used`.
    cost bound(index v, const cost& onwards, const amount_t* used) {
        for (std::size_t i = 0; i < m_spent.size(); ++i)
            m_spent[i] = static_cast<double>(used[i]);
        const double before = v == 0 ? 0 : (std::max)(m_bounds->at(v, m_spent.data()), 0.0);
        // Without rounding up, rounding errors would put tied ways in an order of their own.
        const double rounded = m_is_whole ? std::ceil(before) : before;
        return onwards + (before > no_way / 2
                              ? cost::infinity()
                              : cost(static_cast<Word>((std::min)(rounded, +largest))));
    }

private:
    /// The first prices value a whole budget at one part in this many of the shortest path.
    static constexpr double first_share = 64;
    /// New prices must promise one part in this many of a link's cost to be worth a tree.
    static constexpr double gains_per_step = 256;
    /// Higher costs count as this, which leaves room to add them up and to price them.
    static constexpr double largest = std::is_integral<Word>::value ? 1.8e19 : 1e250;

    static double real(const cost& value) {
        return (std::min)(static_cast<double>(value.value()), +largest);
    }

    void copy(const budget_region<cost>& region, const spare_amounts<cost>& spare,
              const budget_list& budgets) {
        m_graph = budget_graph();
        m_graph.source = 0;
        m_graph.target = region.target();
        for (index v = 0; v < region.size(); ++v)
            m_graph.names.push_back(region.name(v));
        for (const resource_budget& own : budgets)
            m_graph.budgets.push_back(static_cast<double>(own.limit));
        m_graph.links.reserve(region.link_count());
        m_graph.draws.reserve(region.link_count(), region.link_count() * budgets.size());
        double total = 0;
        m_is_whole = true;
        for (index id = 0; id < region.link_count(); ++id) {
            if (!spare.is_open(region.link_at(id).tail) || !spare.is_open(region.link_at(id).head))
                continue;
            const double weight = real(region.link_at(id).step);
            total += weight;
            m_is_whole =
                m_is_whole && (std::is_integral<Word>::value || std::floor(weight) == weight);
            m_graph.links.push_back({weight, region.link_at(id).tail, region.link_at(id).head});
            for (index i = 0; i < budgets.size(); ++i)
                m_graph.draws.add({i, static_cast<double>(region.draws(id)[i])});
            m_graph.draws.end_row();
        }
        m_graph.sort_links();
        m_mean_step = total > 0 ? total / static_cast<double>(m_graph.links.size()) : 1;
    }

    work_report m_report;
    budget_graph m_graph;
    std::unique_ptr<price_bounds<>> m_bounds;
    std::vector<double> m_spent;
    double m_mean_step = 1;
    bool m_is_whole = false;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
