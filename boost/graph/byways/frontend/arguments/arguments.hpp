// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_ARGUMENTS_ARGUMENTS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_ARGUMENTS_ARGUMENTS_HPP

// Reads the tail of a call, `[weight [, index]] [, options]`, as one chain of parameters.

#include <boost/graph/byways/core/length/number.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/core/support/type_tests.hpp>
#include <boost/graph/byways/frontend/interface/options.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>
#include <type_traits>

namespace boost {
namespace byways {
namespace detail {

template <class Tag, class Params, class = void>
struct parameter : std::false_type {};

template <class Tag, class Params>
struct parameter<Tag, Params, std::enable_if_t<std::is_same<Tag, typename Params::tag_type>::value>>
    : std::true_type {
    static const typename Params::value_type& in(const Params& params) { return params.m_value; }
};

template <class Tag, class Params>
struct parameter<Tag, Params,
                 std::enable_if_t<!std::is_same<Tag, typename Params::tag_type>::value &&
                                  parameter<Tag, typename Params::next_type>::value>>
    : std::true_type {
    static decltype(auto) in(const Params& params) {
        return parameter<Tag, typename Params::next_type>::in(params.m_base);
    }
};

template <class Tag, class Params>
using has_parameter = flag<parameter<Tag, Params>::value>;

template <class Tag, class Params>
using parameter_t = std::decay_t<decltype(parameter<Tag, Params>::in(std::declval<Params>()))>;

template <class Tag, class Params, class Default,
          std::enable_if_t<has_parameter<Tag, Params>::value, int> = 0>
auto parameter_or(const Params& params, const Default&) {
    return parameter<Tag, Params>::in(params);
}

template <class Tag, class Params, class Default,
          std::enable_if_t<!has_parameter<Tag, Params>::value, int> = 0>
Default parameter_or(const Params&, const Default& fallback) {
    return fallback;
}

/// Some options may be given more than once. This goes through all that have one tag.
template <class Tag, class Params, bool = has_parameter<Tag, Params>::value>
struct every_parameter {
    static constexpr std::size_t count() { return 0; }

    template <template <class...> class Test, class... Types>
    static constexpr bool satisfies() {
        return true;
    }

    template <class Visit>
    static void visit(const Params&, const Visit&) {}
};

template <class Tag, class Params>
struct every_parameter<Tag, Params, true> {
    static constexpr std::size_t count() { return earlier::count() + (is_wanted::value ? 1 : 0); }

    /// Whether `Test<Value, Types...>` is true for the type of each.
    template <template <class...> class Test, class... Types>
    static constexpr bool satisfies() {
        return std::conditional_t<is_wanted::value, Test<typename Params::value_type, Types...>,
                                  std::true_type>::value &&
               earlier::template satisfies<Test, Types...>();
    }

    template <class Visit>
    static void visit(const Params& params, const Visit& use) {
        earlier::visit(params.m_base, use);
        visit_if(is_wanted(), params.m_value, use);
    }

private:
    using is_wanted = flag<std::is_same<Tag, typename Params::tag_type>::value>;
    using earlier = every_parameter<Tag, typename Params::next_type>;

    template <class Value, class Visit>
    static void visit_if(std::true_type, const Value& value, const Visit& use) {
        use(value);
    }
    template <class Value, class Visit>
    static void visit_if(std::false_type, const Value&, const Visit&) {}
};

/// A parameter that counts something. A negative one would otherwise turn into a huge one.
template <class Tag, class Params>
std::size_t count_parameter(const Params& params, std::size_t fallback, const char* name) {
    const auto value = detail::parameter_or<Tag>(params, fallback);
    static_assert(std::is_integral<decltype(value)>::value,
                  "Byways: this option counts something; pass it an integer");
    if (detail::is_negative(value))
        detail::throw_error(std::invalid_argument(std::string(name) + " is negative"));
    return static_cast<std::size_t>(value);
}

template <class Params>
std::size_t thread_count_of(const Params& params, std::size_t fallback = 1) {
    const std::size_t threads =
        detail::count_parameter<graph::thread_count_t>(params, fallback, "thread_count");
    if (threads == 0)
        detail::throw_error(std::invalid_argument("thread_count is zero"));
    return threads;
}

template <class Params>
using has_via_options = flag<has_parameter<graph::max_overlap_t, Params>::value ||
                             has_parameter<graph::local_optimality_t, Params>::value ||
                             has_parameter<graph::min_plateau_t, Params>::value>;

template <class T>
using chain_test = void_t<typename T::tag_type, typename T::next_type, decltype(T::m_base)>;
template <class T>
using is_chain = passes<chain_test, T>;

/// These mark a tail that has the wrong form, which the call then refuses.
struct misplaced_argument_t {};
struct repeated_map_t {};

/// `Tag` is what the first argument would be, if it is a map.
template <class Tag, class Void, class... Arguments>
struct gathered {
    using type = no_property;
    static type of() { return {}; }
};

template <class Tag, class Options>
struct gathered<Tag, std::enable_if_t<is_chain<Options>::value>, Options> {
    using type = Options;
    static const type& of(const Options& options) { return options; }
};

template <class Tag, class First, class... Rest>
struct gathered<Tag, std::enable_if_t<!is_chain<First>::value || sizeof...(Rest) != 0>, First,
                Rest...> {
    using others = gathered<std::conditional_t<std::is_same<Tag, edge_weight_t>::value,
                                               vertex_index_t, misplaced_argument_t>,
                            void, Rest...>;
    using tag = std::conditional_t<
        is_chain<First>::value, misplaced_argument_t,
        std::conditional_t<has_parameter<Tag, typename others::type>::value, repeated_map_t, Tag>>;
    using type = option_link<std::decay_t<const First>, tag, typename others::type>;

    static type of(const First& first, const Rest&... rest) { return {first, others::of(rest...)}; }
};

template <class... Tail>
using params_t = typename gathered<edge_weight_t, void, Tail...>::type;

template <class... Tail>
decltype(auto) gather(const Tail&... tail) {
    return gathered<edge_weight_t, void, Tail...>::of(tail...);
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
