// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_LAGRANGIAN_CUTTING_PLANES_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_LAGRANGIAN_CUTTING_PLANES_HPP

// Lagrangian relaxation. Add to the weight of each link what it draws, times a multiplier for each
// budget. A way that keeps to the budgets weighs at least as much as the lightest way does then,
// less the budgets times their multipliers. The best multipliers are found by Kelley's cutting
// planes: each way seen so far is a plane above the bound, so the next to try are where the planes
// allow most.

#include <boost/graph/byways/methods/budget/budgets.hpp>
#include <boost/graph/byways/methods/budget/lagrangian/lowest_plane.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Proposes multipliers. The caller finds the lightest way under them.
class cutting_planes {
public:
    /// The first multipliers value a whole budget at no more than `rise`.
    cutting_planes(const std::vector<amount_t>& limits, double rise)
        : m_budgets(limits.begin(), limits.end()), m_rise(rise) {}

    /// Forgets the ways. None of those that follow is lighter than `least`.
    void restart(double least) {
        m_least = least;
        m_planes.clear();
    }

    /// `excess` is what the way draws on each budget, less what is left of it.
    void add_way(double weight, std::vector<double> excess) {
        BOOST_ASSERT(excess.size() == m_budgets.size());
        for (std::size_t i = 0; i < excess.size(); ++i)
            excess[i] = m_budgets[i] > 0 ? excess[i] / m_budgets[i] : 0;
        m_planes.push_back({(std::max)(0.0, (weight - m_least) / m_rise), std::move(excess)});
    }

    /// The most promising multipliers. Empty if none can give a bound above `enough`.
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
    /// Far from the ways that are known, the planes promise far too much. So the multipliers keep
    /// within a box, which grows by this factor once it holds nothing better.
    static constexpr double side_growth = 4;
    /// Higher multipliers would drown the weights in rounding.
    static constexpr double largest_side = 2e4;
    /// A multiplier that is this share of the side is held back by the box, whatever the rounding.
    static constexpr double nearly_all = 0.99;

    std::vector<double> m_budgets;
    double m_rise;
    double m_least = 0;
    double m_side = 1;
    std::vector<cutting_plane> m_planes; ///< In units of the rise, and of each budget.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
