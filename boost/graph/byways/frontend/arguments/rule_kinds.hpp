// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_ARGUMENTS_RULE_KINDS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_ARGUMENTS_RULE_KINDS_HPP

// What the types of the rules in a call show: whether they make sense, and how to read them.

#include <boost/graph/byways/core/length/limits.hpp>
#include <boost/graph/byways/core/length/number.hpp>
#include <boost/graph/byways/core/length/number_traits.hpp>
#include <boost/graph/byways/core/support/type_tests.hpp>
#include <boost/graph/byways/frontend/arguments/arguments.hpp>
#include <boost/graph/byways/frontend/arguments/chosen_maps.hpp>
#include <boost/graph/byways/frontend/graph/vertex_table.hpp>
#include <boost/graph/byways/frontend/interface/path_rules.hpp>

#include <cstdint>
#include <iterator>
#include <type_traits>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

template <class Given, class Descriptor>
using predicate_test = decltype(bool(std::declval<Given&>()(std::declval<const Descriptor&>())));

template <class Given>
using element_t = std::decay_t<decltype(*std::begin(std::declval<const Given&>()))>;

/// A list of flags or of lengths converts to integer vertices too, and would be misread.
template <class Element, class Descriptor>
using names_a_part = flag<std::is_convertible<Element, Descriptor>::value &&
                          (std::is_same<Element, Descriptor>::value ||
                           !(std::is_floating_point<Element>::value ||
                             (std::is_integral<Element>::value && sizeof(Element) == 1)))>;

template <class Given, class Descriptor>
using list_test = std::enable_if_t<names_a_part<element_t<Given>, Descriptor>::value>;

template <class Given, class Descriptor>
using is_list_of = passes<list_test, Given, Descriptor>;

template <class Given, class Descriptor>
struct selects_parts : std::conditional_t<is_list_of<Given, Descriptor>::value, std::true_type,
                                          passes<predicate_test, Given, Descriptor>> {};

template <class Graph, class Params>
constexpr bool has_sound_closures() {
    return every_parameter<graph::avoid_edges_t, Params>::template satisfies<selects_parts,
                                                                             edge_t<Graph>>() &&
           every_parameter<graph::avoid_vertices_t,
                           Params>::template satisfies<selects_parts, vertex_t<Graph>>() &&
           every_parameter<graph::no_transit_t, Params>::template satisfies<selects_parts,
                                                                            vertex_t<Graph>>();
}

template <class Value, class Limit>
using resource_test = std::enable_if_t<has_real_value<number_t<Value>>::value &&
                                       (std::is_arithmetic<Limit>::value ||
                                        std::is_constructible<Value, Limit>::value ||
                                        (is_duration<Value>::value && is_duration<Limit>::value))>;

template <class Given, class Edge>
struct is_resource
    : flag<is_readable<decltype(Given::map), Edge>::value &&
           passes<resource_test, type_or<missing_map, map_value_t, decltype(Given::map)>,
                  decltype(Given::limit)>::value> {};

template <class Graph, class Params>
constexpr bool has_sound_resources() {
    return every_parameter<graph::max_resource_t, Params>::template satisfies<is_resource,
                                                                              edge_t<Graph>>();
}

template <class Map>
using group_t = element_t<std::decay_t<map_value_t<Map>>>;

/// A string is a range of integers too, and each of its letters would be taken for a group.
template <class Group>
using names_a_group =
    flag<std::is_integral<Group>::value && sizeof(Group) <= sizeof(std::uint64_t) &&
         !std::is_same<Group, bool>::value && !std::is_same<Group, char>::value &&
         !std::is_same<Group, wchar_t>::value>;

template <class Map, class Edge>
struct gives_groups
    : flag<is_readable<Map, Edge>::value && names_a_group<type_or<bool, group_t, Map>>::value> {};

template <class TurnCost, class Edge>
using turn_answer_t =
    decltype(std::declval<TurnCost&>()(std::declval<const Edge&>(), std::declval<const Edge&>()));

template <class TurnCost, class Edge>
using turn_cost_t = std::decay_t<decltype(bool(std::declval<turn_answer_t<TurnCost, Edge>>()),
                                          *std::declval<turn_answer_t<TurnCost, Edge>>())>;

template <class TurnCost, class Edge, class Length>
using turn_test =
    std::enable_if_t<std::is_arithmetic<turn_cost_t<TurnCost, Edge>>::value ||
                     std::is_constructible<Length, turn_cost_t<TurnCost, Edge>>::value ||
                     (is_duration<Length>::value &&
                      is_duration<turn_cost_t<TurnCost, Edge>>::value)>;

template <class Given, class Edge, class Length>
struct gives_turn_costs : passes<turn_test, Given, Edge, Length> {};

template <class Given, class Graph>
struct are_rules_for : std::false_type {};

template <class Own, class Length, class Amount, class Graph>
struct are_rules_for<graph::path_rules<Own, Length, Amount>, Graph>
    : flag<std::is_same<vertex_t<Own>, vertex_t<Graph>>::value &&
           std::is_same<edge_t<Own>, edge_t<Graph>>::value> {};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
