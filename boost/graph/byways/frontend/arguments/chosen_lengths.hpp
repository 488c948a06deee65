// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_ARGUMENTS_CHOSEN_LENGTHS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_ARGUMENTS_CHOSEN_LENGTHS_HPP

// The rules for lengths that a call asks for, through its weights and Dijkstra's parameters.

#include <boost/graph/byways/core/length/combined_lengths.hpp>
#include <boost/graph/byways/core/length/limits.hpp>
#include <boost/graph/byways/core/length/summed_lengths.hpp>
#include <boost/graph/byways/core/length/widths.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/core/support/type_tests.hpp>
#include <boost/graph/byways/frontend/arguments/arguments.hpp>
#include <boost/graph/byways/frontend/arguments/chosen_maps.hpp>

#include <boost/property_map/property_map.hpp>

#include <functional>
#include <limits>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost {

template <class T>
struct closed_plus;

namespace byways {
namespace detail {

/// Whether an operation is the ordinary one, and the type to which it converts its operands.
template <class Operation>
struct is_plus : std::false_type {
    using operand = void;
};
template <class T>
struct is_plus<std::plus<T>> : std::true_type {
    using operand = T;
};
template <class T>
struct is_plus<closed_plus<T>> : std::true_type {
    using operand = T;
};

template <class Operation>
struct is_less : std::false_type {
    using operand = void;
};
template <class T>
struct is_less<std::less<T>> : std::true_type {
    using operand = T;
};

template <class Operation>
struct is_closed_plus : std::false_type {};
template <class T>
struct is_closed_plus<closed_plus<T>> : std::true_type {};

/// Whether the parameters say nothing of lengths but ordinary addition and order.
template <class Params,
          class Combine = type_or<std::plus<>, parameter_t, distance_combine_t, Params>>
using leaves_lengths_alone =
    flag<!has_parameter<distance_zero_t, Params>::value &&
         !has_parameter<distance_inf_t, Params>::value && is_plus<Combine>::value &&
         !is_closed_plus<Combine>::value &&
         is_less<type_or<std::less<>, parameter_t, distance_compare_t, Params>>::value>;

template <class Params, class Map = parameter_t<vertex_distance_t, Params>>
using distance_map_value_t =
    std::enable_if_t<!std::is_same<Map, dummy_property_map>::value, map_value_t<Map>>;
template <class Params>
using passed_distance_t = distance_map_value_t<Params>;

template <class Operation, class Result, class Left, class Right>
using call_test = decltype(Result(
    std::declval<const Operation&>()(std::declval<const Left&>(), std::declval<const Right&>())));

template <class T>
using is_addable = flag<passes<addition_test, T>::value && passes<order_test, T>::value>;
template <class T>
using is_number_like = flag<is_addable<T>::value && passes<subtraction_test, T>::value>;

/// What Dijkstra would work with, given the same weights and parameters.
template <class Weight, class Params>
struct dijkstra_types {
    using distance = type_or<Weight, passed_distance_t, Params>;
    using combine = type_or<std::plus<distance>, parameter_t, distance_combine_t, Params>;
    using compare = type_or<std::less<distance>, parameter_t, distance_compare_t, Params>;

    /// A distance type that adds like a number only holds the sums, and cannot change them.
    using summand = std::conditional_t<is_number_like<Weight>::value, Weight, distance>;

    static constexpr bool are_sums = is_plus<combine>::value && is_less<compare>::value &&
                                     is_number_like<distance>::value &&
                                     std::is_convertible<const Weight&, summand>::value;

    // std::plus<T> and std::less<T> take any T, and fail in their bodies.
    static constexpr bool can_combine =
        (!is_plus<combine>::value || passes<addition_test, distance>::value) &&
        (!is_less<compare>::value || passes<order_test, distance>::value) &&
        passes<call_test, combine, distance, distance, Weight>::value &&
        passes<call_test, combine, distance, distance, distance>::value &&
        passes<call_test, compare, bool, distance, distance>::value &&
        std::is_default_constructible<distance>::value;
};

[[noreturn]] inline void throw_bad_infinity() {
    detail::throw_error(std::invalid_argument("distance_inf must be worse than distance_zero"));
}

template <class Weight, class Params, class Types = dijkstra_types<Weight, Params>,
          bool Sums = Types::are_sums>
class chosen_lengths {
    using distance = typename Types::distance;
    using length = path_length_t<typename Types::summand>;
    using number = number_t<length>;
    using marks = sum_marks<number>;
    using has_zero = has_parameter<distance_zero_t, Params>;
    using has_inf = has_parameter<distance_inf_t, Params>;
    using is_closed = flag<is_closed_plus<typename Types::combine>::value>;

    static constexpr bool truncates =
        std::is_floating_point<Weight>::value &&
        (std::is_integral<distance>::value ||
         std::is_integral<typename is_plus<typename Types::combine>::operand>::value ||
         std::is_integral<typename is_less<typename Types::compare>::operand>::value);
    using is_marked = flag<has_zero::value || has_inf::value || is_closed::value || truncates>;

public:
    using type = summed_lengths<typename Types::summand,
                                std::conditional_t<is_marked::value, marks, no_marks>>;

    static type of(const Params& params, double tolerance) {
        return type(tolerance, read_marks(params, is_marked()));
    }

private:
    static no_marks read_marks(const Params&, std::false_type) { return {}; }
    static marks read_marks(const Params& params, std::true_type) {
        marks result;
        result.needs_whole_weights = truncates;
        read_zero(params, result, has_zero());
        read_infinity(params, result, has_inf());
        read_closed_weight(params, result, is_closed());
        return result;
    }

    static void read_zero(const Params&, marks&, std::false_type) {}
    static void read_zero(const Params& params, marks& result, std::true_type) {
        const auto zero =
            detail::bare_limit<length>(parameter<distance_zero_t, Params>::in(params));
        const optional<number> start = detail::is_summable(zero) && !detail::is_infinite(zero)
                                           ? detail::least_from<number>(zero)
                                           : boost::none;
        if (!start || detail::exceeds(*start, zero, default_tolerance<number>()))
            detail::throw_error(
                std::invalid_argument("distance_zero does not fit the length type"));
        result.start = *start;
    }

    /// An infinity that is the largest distance says nothing about paths: Dijkstra's sums would
    /// wrap there, and ours go on.
    static void read_infinity(const Params&, marks&, std::false_type) {}
    static void read_infinity(const Params& params, marks& result, std::true_type) {
        const auto infinity = detail::bare_limit<length>(
            as_dijkstra_rounds(parameter<distance_inf_t, Params>::in(params)));
        if (!detail::is_summable(infinity))
            throw_bad_infinity();
        result.infinity = detail::least_from<number>(infinity);
        if (result.infinity && !(result.start < *result.infinity))
            throw_bad_infinity();
        result.infinity_limits_paths =
            result.infinity &&
            is_below_largest(
                *result.infinity,
                flag<std::is_arithmetic<typename number_traits<distance>::bare>::value>());
    }

    template <class Value>
    using rounds_to_distance =
        flag<std::is_floating_point<distance>::value && std::is_arithmetic<Value>::value>;

    template <class Value, std::enable_if_t<rounds_to_distance<Value>::value, int> = 0>
    static distance as_dijkstra_rounds(Value value) {
        return static_cast<distance>(value);
    }
    template <class Value, std::enable_if_t<!rounds_to_distance<Value>::value, int> = 0>
    static const Value& as_dijkstra_rounds(const Value& value) {
        return value;
    }

    static bool is_below_largest(const number& infinity, std::true_type) {
        const optional<number> largest = detail::least_from<number>(
            detail::bare_limit<length>(number_traits<distance>::largest()));
        return !largest || infinity < *largest;
    }
    static bool is_below_largest(const number& infinity, std::false_type) {
        return !detail::is_infinite(infinity);
    }

    static void read_closed_weight(const Params&, marks&, std::false_type) {}
    static void read_closed_weight(const Params& params, marks& result, std::true_type) {
        const auto closed =
            detail::bare_limit<length>(parameter<distance_combine_t, Params>::in(params).inf);
        result.closed_weight = detail::least_from<number>(closed);
        // A default closed_plus of a type without numeric_limits has zero for its infinity.
        if (result.closed_weight && !(zero_of<number>() < *result.closed_weight))
            result.closed_weight = boost::none;
    }
};

template <class Weight, class Params, class Types>
class chosen_lengths<Weight, Params, Types, false> {
    using distance = typename Types::distance;
    using combine = typename Types::combine;
    using compare = typename Types::compare;

public:
    using type = combined_lengths<Weight, length_operations<distance, combine, compare>>;

    static type of(const Params& params, double tolerance) {
        const combine combination = operation<distance_combine_t, combine>(params);
        type lengths(
            tolerance,
            {combination, operation<distance_compare_t, compare>(params), is_plus<combine>::value},
            static_cast<distance>(detail::given_length<distance>(
                detail::parameter_or<distance_zero_t>(params, distance()))));
        read_infinity(params, lengths, has_parameter<distance_inf_t, Params>(),
                      passes<largest_value_test, distance>());
        read_closed_weight(combination, lengths);
        return lengths;
    }

private:
    template <class Tag, class Operation,
              std::enable_if_t<has_parameter<Tag, Params>::value, int> = 0>
    static Operation operation(const Params& params) {
        return parameter<Tag, Params>::in(params);
    }
    template <class Tag, class Operation,
              std::enable_if_t<!has_parameter<Tag, Params>::value, int> = 0>
    static Operation operation(const Params&) {
        return Operation();
    }

    template <class HasLargest>
    static void read_infinity(const Params& params, type& lengths, std::true_type, HasLargest) {
        if (!lengths.set_infinity(
                detail::given_length<distance>(parameter<distance_inf_t, Params>::in(params))))
            throw_bad_infinity();
    }
    /// Dijkstra's default, where it is an infinity at all.
    static void read_infinity(const Params&, type& lengths, std::false_type, std::true_type) {
        lengths.set_infinity((std::numeric_limits<distance>::max)());
    }
    static void read_infinity(const Params&, type&, std::false_type, std::false_type) {}

    template <class Combine>
    static void read_closed_weight(const Combine&, type&) {}
    template <class T>
    static void read_closed_weight(const closed_plus<T>& plus, type& lengths) {
        lengths.close_weight(plus.inf);
    }
};

} // namespace detail
} // namespace byways

} // namespace boost

#endif
