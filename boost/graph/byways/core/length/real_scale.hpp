// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_LENGTH_REAL_SCALE_HPP
#define BOOST_GRAPH_BYWAYS_CORE_LENGTH_REAL_SCALE_HPP

// Costs as real numbers, for the searches that take fractions of them or multiples.

#include <boost/graph/byways/core/length/number.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <type_traits>

namespace boost {
namespace byways {
namespace detail {

/// The fraction by which a double may be off after a conversion or two, after a sum along a path,
/// and after a sum along a very long path in which terms cancel.
constexpr double conversion_error = 1e-15;
constexpr double short_sum_error = 1e-12;
constexpr double long_sum_error = 1e-11;

/// Stands for infinity, which fast math lacks. It is far above any sum of scaled costs, and many of
/// it can be added up.
constexpr double no_way = 1e300;

/// Costs as doubles, scaled by a power of two so that the shortest path is near 1. Whole numbers up
/// to 2^53 stay exact, and no type is too large or too small.
template <class Cost>
class real_scale {
public:
    using number = typename Cost::value_type;

    real_scale(const Cost& shortest, double rounding) : m_rounding(rounding) {
        int exponent = 0;
        std::frexp(detail::to_real(shortest.value()), &exponent);
        m_factor = static_cast<factor>(std::ldexp(1.0L, (std::min)(-exponent, +largest_exponent)));
    }

    double operator()(const Cost& value) const {
        return value.is_infinite() ? no_way
               : !value.fits()
                   ? largest
                   : (std::min)(scaled(value.value(), std::is_arithmetic<number>()), +largest);
    }

    /// What a cost of 1 comes to.
    double one() const { return static_cast<double>(m_factor); }

    /// How far apart two lengths near the shortest can be through rounding alone.
    double rounding() const { return is_rounded<number>::value ? m_rounding : 0; }

    /// The most weight that a path may share with one of this cost. The limit is itself rounded.
    double budget(const Cost& earlier, double max_overlap) const {
        const double allowance = std::numeric_limits<number>::is_integer
                                     ? conversion_error
                                     : (std::max)(m_rounding, +short_sum_error);
        return max_overlap * (*this)(earlier) * (1 + allowance);
    }

private:
    /// A long double is slow, so it is kept for the numbers that a double may not hold.
    using factor = std::common_type_t<
        std::conditional_t<std::is_arithmetic<number>::value, number, long double>, double>;

    /// Longer costs count as this, which leaves room to add them up and to multiply them.
    static constexpr double largest = 1e250;
    /// The factor must itself fit a double.
    static constexpr int largest_exponent = 1000;

    double scaled(const number& value, std::true_type /*built in*/) const {
        return detail::as_stored(static_cast<double>(static_cast<factor>(value) * m_factor));
    }
    double scaled(const number& value, std::false_type) const {
        return detail::as_stored(static_cast<double>(detail::to_real(value) * m_factor));
    }

    factor m_factor;
    double m_rounding;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
