// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_LENGTH_NUMBER_TRAITS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_LENGTH_NUMBER_TRAITS_HPP

// Finds the number inside a weight or a length. The searches work on that number, so a duration, a
// physical quantity or a fraction gets all of its checks and its speed. The wrappers are recognized
// by their members, which spares every caller their headers.

#include <boost/graph/byways/core/length/checked_fraction.hpp>
#include <boost/graph/byways/core/length/number.hpp>
#include <boost/graph/byways/core/length/path_length.hpp>
#include <boost/graph/byways/core/support/type_tests.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <type_traits>

namespace boost {
namespace byways {
namespace detail {

/// `bare` is the number as `T` stores it, and `number` the type in which it is summed. `widen`
/// gives that number, and `narrow` turns it back into a `T` if it fits. `largest` is the greatest
/// `T`.
template <class T, class = void>
struct number_traits {
    using bare = T;
    using number = T;

    static const T& widen(const T& value) { return value; }
    static optional<T> narrow(const T& value) { return value; }
    static T largest() { return (std::numeric_limits<T>::max)(); }
};

template <class T>
using number_t = typename number_traits<T>::number;

template <class T>
struct number_traits<T, std::enable_if_t<std::is_arithmetic<T>::value>> {
    using bare = T;
    using number = path_length_t<T>;

    static number widen(T value) { return static_cast<number>(value); }
    static optional<T> narrow(number value) {
        const bool fits =
            !(value < widen(std::numeric_limits<T>::lowest())) && !(widen(largest()) < value);
        return fits ? optional<T>(static_cast<T>(value)) : boost::none;
    }
    static T largest() { return (std::numeric_limits<T>::max)(); }
};

template <class T>
using duration_test =
    void_t<typename T::rep, typename T::period, decltype(std::declval<T>().count())>;
template <class T>
using is_duration = passes<duration_test, T>;

template <class T>
using quantity_test =
    void_t<typename T::unit_type, decltype(T::from_value(std::declval<T>().value()))>;

/// A `Wrapper` that holds one `Inner`, which `Access` reads and writes.
template <class Wrapper, class Inner, class Access>
struct wrapped_number {
    using inner = number_traits<Inner>;
    using bare = typename inner::bare;
    using number = typename inner::number;

    static number widen(const Wrapper& value) { return inner::widen(Access::unwrap(value)); }
    static optional<Wrapper> narrow(const number& value) {
        const optional<Inner> held = inner::narrow(value);
        return held ? optional<Wrapper>(Access::wrap(*held)) : boost::none;
    }
    static Wrapper largest() { return Access::wrap(inner::largest()); }
};

/// The durations of std::chrono and Boost.Chrono.
template <class T>
struct number_traits<T, duration_test<T>> : wrapped_number<T, typename T::rep, number_traits<T>> {
    static typename T::rep unwrap(const T& value) { return value.count(); }
    static T wrap(const typename T::rep& ticks) { return T(ticks); }
};

/// The quantities of Boost.Units.
template <class T>
struct number_traits<T, quantity_test<T>>
    : wrapped_number<T, typename T::value_type, number_traits<T>> {
    static typename T::value_type unwrap(const T& value) { return value.value(); }
    static T wrap(const typename T::value_type& amount) { return T::from_value(amount); }
};

/// `boost::rational` of a built-in integer.
template <template <class> class Rational, class Integer>
struct number_traits<
    Rational<Integer>,
    std::enable_if_t<is_fraction<Rational<Integer>>::value &&
                     std::is_same<typename Rational<Integer>::int_type, Integer>::value &&
                     std::is_integral<Integer>::value && sizeof(Integer) <= 8>> {
    using bare = Rational<Integer>;
    using number = checked_fraction<Rational<std::int64_t>>;

    static number widen(const bare& value) {
        return number(signed_part(value.numerator()), signed_part(value.denominator()));
    }
    static optional<bare> narrow(const number& value) {
        if (!holds(value.numerator()) || !holds(value.denominator()))
            return boost::none;
        return bare(static_cast<Integer>(value.numerator()),
                    static_cast<Integer>(value.denominator()));
    }
    static bare largest() {
        return bare(static_cast<Integer>(
            (std::min<std::uint64_t>)((std::numeric_limits<Integer>::max)(),
                                      (std::numeric_limits<std::int64_t>::max)())));
    }

private:
    static bool holds(std::int64_t part) {
        return static_cast<std::int64_t>(static_cast<Integer>(part)) == part &&
               (std::is_signed<Integer>::value || part >= 0);
    }
    static std::int64_t signed_part(Integer part) {
        if (!holds(static_cast<std::int64_t>(part)))
            throw_length_overflow();
        return static_cast<std::int64_t>(part);
    }
};

/// Covers the error of storing decimals as weights, and of summing thousands of them.
template <class Weight>
constexpr double default_tolerance() {
    using bare = typename number_traits<Weight>::bare;
    return std::is_same<bare, float>::value ? 2.5e-7 : is_rounded<bare>::value ? 1e-12 : 0.0;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
