// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_LENGTH_LIMITS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_LENGTH_LIMITS_HPP

// Compares lengths with values that the caller gives, such as max_length and distance_inf. Such a
// value may have another type than the lengths, and may not fit theirs.

#include <boost/graph/byways/core/length/number.hpp>
#include <boost/graph/byways/core/length/number_traits.hpp>
#include <boost/graph/byways/core/support/type_tests.hpp>

#include <boost/optional/optional.hpp>

#include <cmath>
#include <cstdint>
#include <limits>
#include <type_traits>

namespace boost {
namespace byways {
namespace detail {

/// A limit as a bare number in the units of `Length`. A plain number is in those units already.
template <class Length, class Limit, std::enable_if_t<std::is_arithmetic<Limit>::value, int> = 0>
Limit bare_limit(Limit limit) {
    return limit;
}

template <class Length, class Limit>
using is_in_other_ticks =
    flag<!std::is_same<typename Length::period, typename Limit::period>::value>;

template <class Length, class Limit>
long double ticks_of(const Limit& limit, std::true_type /*in other ticks*/) {
    return detail::to_real(limit.count()) * Limit::period::num * Length::period::den /
           Limit::period::den / Length::period::num;
}
template <class Length, class Limit>
typename Limit::rep ticks_of(const Limit& limit, std::false_type) {
    return limit.count();
}

template <class Length, class Limit,
          std::enable_if_t<is_duration<Length>::value && is_duration<Limit>::value, int> = 0>
auto bare_limit(const Limit& limit) {
    return detail::ticks_of<Length>(limit, is_in_other_ticks<Length, Limit>());
}

template <class Length, class Limit,
          std::enable_if_t<!std::is_arithmetic<Limit>::value &&
                               !(is_duration<Length>::value && is_duration<Limit>::value),
                           int> = 0>
number_t<Length> bare_limit(const Limit& limit) {
    return number_traits<Length>::widen(static_cast<Length>(limit));
}

template <class Number, class Limit>
using compares_as_reals = flag<(std::is_arithmetic<Number>::value || is_fraction<Number>::value) &&
                               std::is_arithmetic<Limit>::value>;

template <
    class Number, class Limit,
    std::enable_if_t<std::is_integral<Number>::value && std::is_integral<Limit>::value, int> = 0>
bool exceeds(Number length, Limit limit, double) {
    if (detail::is_negative(length) != detail::is_negative(limit))
        return detail::is_negative(limit);
    using common = std::common_type_t<Number, Limit, std::uint64_t>;
    return static_cast<common>(length) > static_cast<common>(limit);
}

template <class Number, class Limit,
          std::enable_if_t<compares_as_reals<Number, Limit>::value &&
                               !(std::is_integral<Number>::value && std::is_integral<Limit>::value),
                           int> = 0>
bool exceeds(const Number& length, Limit limit, double tolerance) {
    if (detail::is_unbounded(limit))
        return detail::is_negative(limit);
    return detail::strictly_longer(detail::to_real(length), detail::to_real(limit),
                                   is_rounded<Number>::value ? tolerance : 0);
}

/// Whether the bare `length` is above the bare `limit` by more than rounding explains.
template <class Number, class Limit,
          std::enable_if_t<!compares_as_reals<Number, Limit>::value, int> = 0>
bool exceeds(const Number& length, const Limit& limit, double tolerance) {
    return !detail::is_infinite(limit) &&
           detail::strictly_longer(length, static_cast<Number>(limit), tolerance);
}

/// Whether `length` is above `shortest + (stretch - 1) * |shortest|`. A factor such as 1.15 is
/// itself rounded, so a few units in its last place are allowed for, with integer lengths too.
/// `shortest` may be off by `error`, which the stretch multiplies.
template <class Number>
bool exceeds_stretch(const Number& length, const Number& shortest, double stretch, double tolerance,
                     long double error = 0) {
    if (!detail::strictly_longer(length, shortest, tolerance))
        return false;
    const long double base = detail::to_real(shortest);
    const long double excess = detail::to_real(length) - base;
    const long double allowance =
        stretch == 1 ? 0
                     : stretch * (1.0L + std::numeric_limits<double>::epsilon()) - 1 + tolerance;
    return excess > allowance * std::fabs(base) &&
           excess > (stretch - 1.0L) * std::fabs(base) + stretch * error;
}

template <class Number, std::enable_if_t<has_infinity<Number>::value, int> = 0>
bool is_nan(const Number& value) {
    return !detail::is_summable(value) && !detail::is_negative(value);
}
template <class Number, std::enable_if_t<!has_infinity<Number>::value, int> = 0>
bool is_nan(const Number&) {
    return false;
}

template <class Integer, class Limit>
optional<Integer> least_from(Limit limit, std::true_type /*built-in, to an integer*/) {
    using limits = std::numeric_limits<Integer>;
    if (detail::exceeds(limit, (limits::max)(), 0))
        return boost::none;
    if (!detail::exceeds(limit, limits::lowest(), 0))
        return limits::lowest();
    return std::is_integral<Limit>::value ? static_cast<Integer>(limit)
                                          : static_cast<Integer>(std::ceil(detail::to_real(limit)));
}

template <class Number, class Limit>
optional<Number> least_from(const Limit& limit, std::false_type) {
    if (detail::is_infinite(limit) && !has_infinity<Number>::value)
        return boost::none;
    return static_cast<Number>(limit);
}

/// The least `Number` that is not below the bare `limit`, if there is one.
template <class Number, class Limit>
optional<Number> least_from(const Limit& limit) {
    return detail::least_from<Number>(
        limit, flag<(std::is_integral<Number>::value && std::is_arithmetic<Limit>::value)>());
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
