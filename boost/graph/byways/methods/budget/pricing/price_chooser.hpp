// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_PRICING_PRICE_CHOOSER_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_PRICING_PRICE_CHOOSER_HPP

// Lagrangian prices. Put a price on each budget, and find the cheapest way with the prices paid. A
// way that keeps to the budgets is at least that dear, less the price of the budgets themselves.
// Any prices give a bound, and the best are found by Kelley's cutting planes: each way seen so far
// is a plane above the bound, so the next prices to try are where the planes allow most.

#include <boost/graph/byways/methods/budget/pricing/lowest_plane.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Proposes prices. The caller finds the cheapest way at them, by whatever search suits its graph.
class price_chooser {
public:
    /// `rise` is a guess at how much the budgets add to the length. The first prices value a whole
    /// budget at no more than that.
    price_chooser(std::vector<double> budgets, double rise)
        : m_budgets(std::move(budgets)), m_rise(rise) {}

    /// Forgets the ways. None of those that follow is shorter than `least`.
    void restart(double least) {
        m_least = least;
        m_planes.clear();
    }

    /// `spent` is what the way draws on each budget.
    void add_way(double length, std::vector<double> spent) {
        BOOST_ASSERT(spent.size() == m_budgets.size());
        for (std::size_t i = 0; i < spent.size(); ++i)
            spent[i] = m_budgets[i] > 0 ? spent[i] / m_budgets[i] - 1 : 0;
        m_planes.push_back({(std::max)(0.0, (length - m_least) / m_rise), std::move(spent)});
    }

    /// The most promising price of a unit of each budget. Empty if no prices can give a bound above
    /// `enough`.
    std::vector<double> propose(double enough) {
        BOOST_ASSERT(!m_planes.empty());
        for (;; m_side *= side_growth) {
            highest_point top = lowest_plane(m_planes, m_side).find_top();
            if (m_least + top.height * m_rise > enough) {
                for (std::size_t i = 0; i < top.place.size(); ++i)
                    top.place[i] = m_budgets[i] > 0 ? top.place[i] * m_rise / m_budgets[i] : 0;
                return std::move(top.place);
            }
            if (m_side > largest_side ||
                *std::max_element(top.place.begin(), top.place.end()) < m_side * nearly_all)
                return {};
        }
    }

private:
    /// Far from the ways that are known, the planes promise far too much. So prices keep within a
    /// box, which grows by this factor once it holds nothing better.
    static constexpr double side_growth = 4;
    /// Higher prices would drown the lengths in rounding.
    static constexpr double largest_side = 2e4;
    /// A price that is this share of the side is held back by the box, whatever the rounding.
    static constexpr double nearly_all = 0.99;

    std::vector<double> m_budgets;
    double m_rise;
    double m_least = 0;
    double m_side = 1;
    std::vector<price_plane> m_planes; ///< In units of the rise, and of each budget.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
