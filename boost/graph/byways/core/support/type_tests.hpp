// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SUPPORT_TYPE_TESTS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SUPPORT_TYPE_TESTS_HPP

#include <boost/type_traits/make_void.hpp>

#include <type_traits>

namespace boost {
namespace byways {
namespace detail {

template <bool Value>
using flag = std::integral_constant<bool, Value>;

template <class Fallback, class Void, template <class...> class Test, class... Types>
struct attempt : std::false_type {
    using result = Fallback;
};

template <class Fallback, template <class...> class Test, class... Types>
struct attempt<Fallback, void_t<Test<Types...>>, Test, Types...> : std::true_type {
    using result = Test<Types...>;
};

/// Whether `Test<Types...>` names a type.
template <template <class...> class Test, class... Types>
using passes = typename attempt<void, void, Test, Types...>::type;

/// `Test<Types...>` if it names a type, and otherwise `Fallback`.
template <class Fallback, template <class...> class Test, class... Types>
using type_or = typename attempt<Fallback, void, Test, Types...>::result;

template <class Expression, class Result>
using require_convertible = std::enable_if_t<std::is_convertible<Expression, Result>::value>;

} // namespace detail
} // namespace byways
} // namespace boost

#endif
