// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_BUDGET_TASK_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_BUDGET_TASK_HPP

#include <boost/graph/byways/core/length/real_scale.hpp>
#include <boost/graph/byways/methods/alternatives/work_allowance.hpp>
#include <boost/graph/byways/methods/budget/pricing/price_bounds.hpp>

#include <algorithm>
#include <cmath>

namespace boost {
namespace byways {
namespace detail {

/// What all the searches for one route share.
template <class Cost>
struct budget_task {
    const real_scale<Cost>& real;
    const work_report& report;
    work_allowance<Cost>& allowance;
    Cost least;    ///< No path within the budgets is shorter.
    double spread; ///< About how much longer than the shortest a path in the graph can be.
    bool is_whole; ///< Whether the weights are multiples of `real.one()`.

    /// Two lengths that really differ do so by this much.
    double unit() const { return is_whole ? real.one() : real.rounding(); }

    /// The fraction by which a bound may be too high. Where lengths are rounded, the unit covers
    /// it.
    double error() const { return is_whole || unit() == 0 ? long_sum_error : 0; }

    /// The first prices may add twice the spread, since a path often keeps to its budgets only by
    /// going to the edge of the graph.
    double rise() const { return 2 * spread; }

    /// The longest that a path of up to `length` can be.
    double rounded_down(double length) const {
        return is_whole ? (std::min)(length, std::floor(length / unit()) * unit()) : length;
    }

    /// A path whose bound is above this is no shorter than `length`.
    double threshold_to_beat(const Cost& length) const {
        return least < length ? real(length) * (1 + conversion_error) - unit() : -1;
    }
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
