// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_INTERFACE_OPTIONS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_INTERFACE_OPTIONS_HPP

// The options of a call, as a chain: max_edges(20).visitor(v).max_stretch(1.5). While BGL has named
// parameters a chain is one of its lists, so that the same object can go to Dijkstra. Nothing here
// depends on their being there.

#include <boost/graph/byways/core/length/widths.hpp>
#include <boost/graph/properties.hpp>

#if !defined(__has_include)
#include <boost/graph/named_function_params.hpp>
#elif __has_include(<boost/graph/named_function_params.hpp>)
#include <boost/graph/named_function_params.hpp>
#endif

#include <functional>
#include <initializer_list>
#include <type_traits>
#include <vector>

// clang-format off
#define BOOST_BYWAYS_OWN_OPTIONS(ENTRY) \
    ENTRY(max_length) \
    ENTRY(max_stretch) \
    ENTRY(max_edges) \
    ENTRY(prefix_filter) \
    ENTRY(length_tolerance) \
    ENTRY(queue_type) \
    ENTRY(work_limit) \
    ENTRY(memory_limit) \
    ENTRY(sampling_constant) \
    ENTRY(branching_factor) \
    ENTRY(product_method) \
    ENTRY(thread_count) \
    ENTRY(source_distances) \
    ENTRY(merge_parallel_edges) \
    ENTRY(edge_id_map) \
    ENTRY(max_overlap) \
    ENTRY(local_optimality) \
    ENTRY(min_plateau) \
    ENTRY(allow_sharing) \
    ENTRY(risk_groups) \
    ENTRY(at_work_limit) \
    ENTRY(allow_preparing) \
    ENTRY(turn_costs) \
    ENTRY(with_rules) \
    BOOST_BYWAYS_CLOSURE_OPTIONS(ENTRY)

// These also take a list in braces.
#define BOOST_BYWAYS_CLOSURE_OPTIONS(ENTRY) \
    ENTRY(avoid_edges) \
    ENTRY(avoid_vertices) \
    ENTRY(no_transit)

#define BOOST_BYWAYS_DIJKSTRA_OPTIONS(ENTRY) \
    ENTRY(weight_map, edge_weight_t) \
    ENTRY(vertex_index_map, vertex_index_t) \
    ENTRY(visitor, graph_visitor_t) \
    ENTRY(distance_map, vertex_distance_t) \
    ENTRY(predecessor_map, vertex_predecessor_t) \
    ENTRY(distance_combine, distance_combine_t) \
    ENTRY(distance_compare, distance_compare_t) \
    ENTRY(distance_zero, distance_zero_t) \
    ENTRY(distance_inf, distance_inf_t)
// clang-format on

namespace boost {

// BGL's tags, which serve as well without their definitions.
struct distance_combine_t;
struct distance_compare_t;
struct distance_inf_t;
struct distance_zero_t;

namespace byways {
namespace detail {

/// One link of a chain, with the members that BGL's lists have.
template <class T, class Tag, class Base>
struct option_link {
    using value_type = T;
    using tag_type = Tag;
    using next_type = Base;

    option_link(T value = T(), const Base& base = Base()) : m_value(value), m_base(base) {}

    T m_value;
    Base m_base;
};

// BGL has this macro only for the sake of bgl_named_params.
#ifdef BOOST_GRAPH_DECLARE_CONVERTED_PARAMETERS
template <class T, class Tag, class Base>
using option_list = bgl_named_params<T, Tag, Base>;
using empty_option_list = no_named_parameters;
#else
template <class T, class Tag, class Base>
using option_list = option_link<T, Tag, Base>;
using empty_option_list = option_link<char, void, no_property>;
#endif

/// Three of the four links that make the greater length the better.
template <class Combine, class Zero, class Base>
using greatest_first = option_list<Zero, distance_zero_t,
                                   option_list<std::greater<>, distance_compare_t,
                                               option_list<Combine, distance_combine_t, Base>>>;

} // namespace detail
} // namespace byways

namespace graph {

/// What a call has when it is given no options.
using no_options = byways::detail::empty_option_list;

#define BOOST_BYWAYS_TAG(name)                                                                     \
    struct name##_t {};
BOOST_BYWAYS_OWN_OPTIONS(BOOST_BYWAYS_TAG)
BOOST_BYWAYS_TAG(max_resource)
#undef BOOST_BYWAYS_TAG

/// What `max_resource` holds.
template <class Map, class Limit>
struct resource_limit {
    Map map;
    Limit limit;
};

} // namespace graph

template <class T, class Tag, class Base = no_property>
struct path_named_params;

namespace graph {

/// The chains that end in a named kind of length. Each kind is four of Dijkstra's parameters.
template <class Base = no_property>
using widest_options =
    path_named_params<byways::detail::extreme_width<false>, distance_inf_t,
                      byways::detail::greatest_first<byways::detail::narrower,
                                                     byways::detail::extreme_width<true>, Base>>;
template <class Base = no_property>
using most_reliable_options =
    path_named_params<int, distance_inf_t,
                      byways::detail::greatest_first<std::multiplies<>, int, Base>>;

} // namespace graph

/// A chain of options. Each member returns the chain with one more.
template <class T, class Tag, class Base>
struct path_named_params : byways::detail::option_list<T, Tag, Base> {
    using list = byways::detail::option_list<T, Tag, Base>;
    using list::list;

#define BOOST_BYWAYS_TAGGED_MEMBER(name, tag)                                                      \
    template <class Value>                                                                         \
    path_named_params<Value, tag, list> name(Value value) const {                                  \
        return {value, *this};                                                                     \
    }
#define BOOST_BYWAYS_MEMBER(name) BOOST_BYWAYS_TAGGED_MEMBER(name, graph::name##_t)
    BOOST_BYWAYS_DIJKSTRA_OPTIONS(BOOST_BYWAYS_TAGGED_MEMBER)
    BOOST_BYWAYS_OWN_OPTIONS(BOOST_BYWAYS_MEMBER)
#define BOOST_BYWAYS_LIST_MEMBER(name)                                                             \
    template <class Element>                                                                       \
    path_named_params<std::vector<Element>, graph::name##_t, list> name(                           \
        std::initializer_list<Element> elements) const {                                           \
        return {elements, *this};                                                                  \
    }
    BOOST_BYWAYS_CLOSURE_OPTIONS(BOOST_BYWAYS_LIST_MEMBER)
#undef BOOST_BYWAYS_LIST_MEMBER
#undef BOOST_BYWAYS_MEMBER
#undef BOOST_BYWAYS_TAGGED_MEMBER

    template <class Map, class Limit>
    path_named_params<graph::resource_limit<Map, Limit>, graph::max_resource_t, list>
    max_resource(Map map, Limit limit) const {
        return {{map, limit}, *this};
    }

    graph::widest_options<list> prefer_widest() const {
        return {{}, {{}, {{}, {{}, *this}}}};
    }
    graph::most_reliable_options<list> prefer_most_reliable() const {
        return {0, {1, {{}, {{}, *this}}}};
    }
};

namespace graph {

using boost::path_named_params;

#define BOOST_BYWAYS_FUNCTION(name)                                                                \
    template <class Value>                                                                         \
    path_named_params<Value, name##_t> name(Value value) {                                         \
        return {value};                                                                            \
    }
BOOST_BYWAYS_OWN_OPTIONS(BOOST_BYWAYS_FUNCTION)
#undef BOOST_BYWAYS_FUNCTION

#define BOOST_BYWAYS_FUNCTION(name)                                                                \
    template <class Element>                                                                       \
    path_named_params<std::vector<Element>, name##_t> name(                                        \
        std::initializer_list<Element> elements) {                                                 \
        return {std::vector<Element>(elements)};                                                   \
    }
BOOST_BYWAYS_CLOSURE_OPTIONS(BOOST_BYWAYS_FUNCTION)
#undef BOOST_BYWAYS_FUNCTION

template <class Map, class Limit>
path_named_params<resource_limit<Map, Limit>, max_resource_t> max_resource(Map map, Limit limit) {
    return {resource_limit<Map, Limit>{map, limit}};
}

/// The length of a path is its least weight, and the greater length is the better. An edge whose
/// weight is zero or less is absent.
inline widest_options<> prefer_widest() {
    return {};
}

/// The length of a path is the product of its weights, and the greater length is the better. No
/// weight may be above one, and an edge whose weight is zero or less is absent.
inline most_reliable_options<> prefer_most_reliable() {
    return {0, {1}};
}

// BGL has functions of these names in namespace boost. The empty pack makes each of ours the worse
// match, so a call that sees both is not ambiguous, and keeps the meaning that it had.
// NOLINTBEGIN(bugprone-macro-parentheses): `tag` is a type.
#define BOOST_BYWAYS_FUNCTION(name, tag)                                                           \
    template <class Value, class... Nothing>                                                       \
    std::enable_if_t<sizeof...(Nothing) == 0, path_named_params<std::decay_t<const Value>, tag>>   \
    name(const Value& value, const Nothing&...) {                                                  \
        return {value};                                                                            \
    }
// NOLINTEND(bugprone-macro-parentheses)
BOOST_BYWAYS_DIJKSTRA_OPTIONS(BOOST_BYWAYS_FUNCTION)
#undef BOOST_BYWAYS_FUNCTION

} // namespace graph

// The first release had these in namespace boost. Later options are in boost::graph alone.
using graph::branching_factor;
using graph::length_tolerance;
using graph::max_edges;
using graph::max_length;
using graph::max_stretch;
using graph::memory_limit;
using graph::prefix_filter;
using graph::product_method;
using graph::queue_type;
using graph::sampling_constant;
using graph::thread_count;
using graph::work_limit;

} // namespace boost

#undef BOOST_BYWAYS_CLOSURE_OPTIONS
#undef BOOST_BYWAYS_DIJKSTRA_OPTIONS
#undef BOOST_BYWAYS_OWN_OPTIONS

#endif
