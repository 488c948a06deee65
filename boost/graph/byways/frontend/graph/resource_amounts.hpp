// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_RESOURCE_AMOUNTS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_RESOURCE_AMOUNTS_HPP

// Turns the values of a caller's resource map, and its limit, into amounts.

#include <boost/graph/byways/core/length/limits.hpp>
#include <boost/graph/byways/core/length/number.hpp>
#include <boost/graph/byways/core/length/number_traits.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/interface/exceptions.hpp>
#include <boost/graph/byways/methods/budget/budgets.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <type_traits>

namespace boost {
namespace byways {
namespace detail {

enum class limit_kind { negative, usual, unreachable };

template <class Limit>
limit_kind kind_of_limit(const Limit& limit) {
    return detail::is_negative(limit)   ? limit_kind::negative
           : detail::is_infinite(limit) ? limit_kind::unreachable
                                        : limit_kind::usual;
}

/// Whole numbers are amounts as they are.
template <class Number,
          bool = std::is_integral<Number>::value && sizeof(Number) <= sizeof(amount_t)>
class amount_scale {
public:
    template <class Limit>
    amount_scale(const Limit& limit, double) : m_kind(detail::kind_of_limit(limit)) {
        // Two amounts above the limit must stay free.
        constexpr amount_t largest = UINT64_MAX - 2;
        if (m_kind == limit_kind::usual)
            m_limit = detail::exceeds(limit, largest, 0) ? largest : static_cast<amount_t>(limit);
    }

    limit_kind kind() const { return m_kind; }
    amount_t limit() const { return m_limit; }
    amount_t of(Number value) const {
        return (std::min)(static_cast<amount_t>(value), m_limit + 1);
    }

private:
    limit_kind m_kind;
    amount_t m_limit = 0;
};

/// Other numbers are scaled by a power of two that puts the limit near 2^61, and rounded down. That
/// loses less than a sum of doubles would.
template <class Number>
class amount_scale<Number, false> {
public:
    template <class Limit>
    amount_scale(const Limit& limit, double tolerance) : m_kind(detail::kind_of_limit(limit)) {
        constexpr int limit_bits = 61;
        if (m_kind != limit_kind::usual)
            return;
        // An exact number is rounded on its way to a real one.
        const long double leeway =
            is_rounded<Number>::value ? tolerance : 4 * std::numeric_limits<long double>::epsilon();
        int exponent = 0;
        const long double fraction = std::frexp(detail::to_real(limit), &exponent);
        m_limit = static_cast<amount_t>(std::ldexp(fraction * (1 + leeway), limit_bits));
        // The whole factor may not fit a double.
        m_first_factor = std::ldexp(real(1), (limit_bits - exponent) / 2);
        m_second_factor = std::ldexp(real(1), limit_bits - exponent - (limit_bits - exponent) / 2);
    }

    limit_kind kind() const { return m_kind; }
    amount_t limit() const { return m_limit; }

    amount_t of(const Number& value) const {
        constexpr real beyond_every_limit = 9e18;
        if (m_limit == 0)
            return zero_of<Number>() < value ? 1 : 0;
        const real scaled = real_of(value) * m_first_factor * m_second_factor;
        return (std::min)(static_cast<amount_t>(
                              static_cast<std::int64_t>((std::min)(scaled, beyond_every_limit))),
                          m_limit + 1);
    }

private:
    using real = std::conditional_t<std::is_same<Number, double>::value, double, long double>;

    static double real_of(double value) { return value; }
    template <class Other>
    static long double real_of(const Other& value) {
        return detail::to_real(value);
    }

    limit_kind m_kind;
    amount_t m_limit = 0;
    real m_first_factor = 1;
    real m_second_factor = 1;
};

template <class Number>
bool is_unusable_resource(const Number& value) {
    return detail::is_negative(value) || !detail::is_summable(value);
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
