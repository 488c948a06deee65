// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_LENGTH_NUMBER_HPP
#define BOOST_GRAPH_BYWAYS_CORE_LENGTH_NUMBER_HPP

// What can be asked of a bare number: its sign, its range and its rounding.

#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/core/support/type_tests.hpp>

#include <cfloat>
#include <limits>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

// Callers often specialize numeric_limits with max() alone, so any other member may be missing.
template <class T>
using rounding_test =
    std::enable_if_t<std::numeric_limits<T>::is_specialized && !std::numeric_limits<T>::is_exact>;
template <class T>
using bound_test = std::enable_if_t<std::numeric_limits<T>::is_bounded>;
template <class T>
using infinity_test = std::enable_if_t<std::numeric_limits<T>::has_infinity>;
template <class T>
using largest_value_test = require_convertible<decltype((std::numeric_limits<T>::max)()), T>;

template <class T>
using addition_test =
    require_convertible<decltype(std::declval<const T&>() + std::declval<const T&>()), T>;
template <class T>
using subtraction_test = decltype(T(std::declval<const T&>() - std::declval<const T&>()));
template <class T>
using division_test = decltype(T(std::declval<const T&>() / T(1)));
template <class T>
using order_test = decltype(bool(std::declval<const T&>() < std::declval<const T&>()));
template <class T>
using fraction_test =
    decltype(std::declval<const T&>().numerator(), std::declval<const T&>().denominator());
template <class T>
using real_test = decltype(static_cast<long double>(std::declval<const T&>()));

template <class T>
using is_rounded = passes<rounding_test, T>;
template <class T>
using is_bounded = passes<bound_test, T>;
template <class T>
using has_infinity = passes<infinity_test, T>;
template <class T>
using is_fraction = passes<fraction_test, T>;

[[noreturn]] inline void throw_length_overflow() {
    detail::throw_error(std::overflow_error("a path length does not fit the length type"), {});
}

template <class T>
T zero_of(std::true_type) {
    return T(0);
}
template <class T>
T zero_of(std::false_type) {
    return T();
}

/// A number's default constructor may leave it unset. For any other type, Dijkstra's zero is `T()`.
template <class T>
T zero_of() {
    return detail::zero_of<T>(
        flag<(passes<subtraction_test, T>::value && std::is_constructible<T, int>::value)>());
}

/// The x87 unit keeps more digits in a register than in memory, so a sum that is worked out twice
/// could differ from itself. This rounds it at once.
template <class T, std::enable_if_t<std::is_floating_point<T>::value, int> = 0>
T as_stored(T value) {
#if defined(FLT_EVAL_METHOD) && FLT_EVAL_METHOD != 0
    const volatile T stored = value;
    return stored;
#else
    return value;
#endif
}
template <class T, std::enable_if_t<!std::is_floating_point<T>::value, int> = 0>
T as_stored(T value) {
    return value;
}

template <class T>
bool is_negative(const T& value) {
    return value < zero_of<T>();
}

template <class T>
T magnitude(const T& value) {
    return detail::is_negative(value) ? T(zero_of<T>() - value) : value;
}

/// Under fast math, the mere mention of a built-in infinity is undefined.
template <class T, std::enable_if_t<std::is_floating_point<T>::value, int> = 0>
bool is_infinite(const T& value, std::true_type) {
    return value > (std::numeric_limits<T>::max)();
}
template <class T, std::enable_if_t<!std::is_floating_point<T>::value, int> = 0>
bool is_infinite(const T& value, std::true_type) {
    return value == std::numeric_limits<T>::infinity();
}
template <class T>
bool is_infinite(const T&, std::false_type) {
    return false;
}
template <class T>
bool is_infinite(const T& value) {
    return detail::is_infinite(value, has_infinity<T>());
}

/// Infinite in either direction. The least integer has no magnitude, so integers are not negated.
template <class T>
bool is_unbounded(const T& value) {
    return has_infinity<T>::value && detail::is_infinite(detail::magnitude(value));
}

/// False for NaN and for minus infinity, which no sum can use.
template <class T, std::enable_if_t<std::is_floating_point<T>::value, int> = 0>
bool is_summable(const T& value, std::true_type) {
    return value >= std::numeric_limits<T>::lowest();
}
template <class T, std::enable_if_t<!std::is_floating_point<T>::value, int> = 0>
bool is_summable(const T& value, std::true_type) {
    return zero_of<T>() - std::numeric_limits<T>::infinity() < value;
}
template <class T>
bool is_summable(const T&, std::false_type) {
    return true;
}
template <class T>
bool is_summable(const T& value) {
    return detail::is_summable(value, has_infinity<T>());
}

template <class T, bool Bounded = is_bounded<T>::value>
struct number_range {
    static bool excludes_sum(const T& a, const T& b) {
        return detail::is_negative(b) ? a < std::numeric_limits<T>::lowest() - b
                                      : (std::numeric_limits<T>::max)() - b < a;
    }
};

template <class T>
struct number_range<T, false> {
    static bool excludes_sum(const T&, const T&) { return false; }
};

template <class T>
bool sum_overflows(const T& a, const T& b) {
    return number_range<T>::excludes_sum(a, b);
}

template <class T>
T checked_sum(const T& a, const T& b) {
    if (detail::sum_overflows(a, b))
        throw_length_overflow();
    return a + b;
}

template <class T, std::enable_if_t<!is_fraction<T>::value, int> = 0>
long double to_real(const T& value) {
    return static_cast<long double>(value);
}
template <class T, std::enable_if_t<is_fraction<T>::value, int> = 0>
long double to_real(const T& value) {
    return static_cast<long double>(value.numerator()) /
           static_cast<long double>(value.denominator());
}

template <class T>
using has_real_value = flag<is_fraction<T>::value || passes<real_test, T>::value>;

/// `value * factor` for a rounded type; exact types have no use for a tolerance.
template <class T>
T rounding_slack(const T& value, double factor, std::true_type) {
    return T(detail::magnitude(value) * T(factor));
}
template <class T>
T rounding_slack(const T&, double, std::false_type) {
    return zero_of<T>();
}
template <class T>
T rounding_slack(const T& value, double factor) {
    return detail::rounding_slack(value, factor, is_rounded<T>());
}

/// Whether `a` exceeds `b` by more than rounding explains.
template <class T>
bool strictly_longer(const T& a, const T& b, double tolerance) {
    return is_rounded<T>::value ? T(b + detail::rounding_slack(b, tolerance)) < a : b < a;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
