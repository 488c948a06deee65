// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_ARGUMENTS_CHOSEN_MAPS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_ARGUMENTS_CHOSEN_MAPS_HPP

// The weight map and the index map of a call: those that the caller passed, or the graph's own.

#include <boost/graph/byways/core/support/type_tests.hpp>
#include <boost/graph/byways/frontend/arguments/arguments.hpp>
#include <boost/graph/byways/frontend/graph/graph_kinds.hpp>
#include <boost/graph/byways/frontend/graph/vertex_table.hpp>

#include <boost/graph/properties.hpp>
#include <boost/property_map/property_map.hpp>

#include <type_traits>
#include <utility>

namespace boost {

namespace byways {
namespace detail {

template <class Graph>
using stores_properties_test =
    void_t<typename Graph::graph_tag, typename Graph::vertex_property_type,
           typename Graph::edge_property_type>;

/// Asking one of BGL's graphs for a property that it lacks fails deep inside BGL, so its list of
/// properties is read first. A wrapper has the properties of the graph within.
template <class Tag, class Graph, class = void>
struct is_known_to_lack : std::false_type {};

template <class Tag, class Graph, class = void>
struct omits_from_its_list : std::false_type {};

template <class Graph>
struct omits_from_its_list<edge_weight_t, Graph, stores_properties_test<Graph>>
    : flag<!lookup_one_property<typename Graph::edge_property_type, edge_weight_t>::found> {};

template <class Graph>
struct omits_from_its_list<vertex_index_t, Graph, stores_properties_test<Graph>>
    : flag<std::is_pointer<vertex_t<Graph>>::value &&
           !lookup_one_property<typename Graph::vertex_property_type, vertex_index_t>::found> {};

template <class Tag, class Graph, bool Wraps = wraps_its_graph_type<Graph>::value,
          bool Reverses = is_tagged<Graph, reverse_graph_tag>::value>
struct bgl_graph_lacks : omits_from_its_list<Tag, Graph> {};

template <class Tag, class Graph>
struct bgl_graph_lacks<Tag, Graph, true, false>
    : is_known_to_lack<Tag, std::remove_const_t<typename Graph::graph_type>> {};

template <class Tag, class Graph>
struct bgl_graph_lacks<Tag, Graph, false, true>
    : is_known_to_lack<Tag, std::remove_const_t<typename Graph::base_type>> {};

template <class Tag, class Graph>
struct is_known_to_lack<Tag, Graph, void_t<typename Graph::graph_tag>>
    : bgl_graph_lacks<Tag, Graph> {};

/// Stands for the map of a property that the graph does not have.
struct missing_map {};

template <class Tag, class Graph>
using interior_map_t = std::decay_t<decltype(get(Tag(), std::declval<const Graph&>()))>;

template <class Tag, class Graph, bool Lacking = is_known_to_lack<Tag, Graph>::value>
struct interior_map {
    using type = type_or<missing_map, interior_map_t, Tag, Graph>;
};
template <class Tag, class Graph>
struct interior_map<Tag, Graph, true> {
    using type = missing_map;
};

template <class Tag, class Graph, class Params, bool Passed = has_parameter<Tag, Params>::value>
struct chosen_map {
    using type = parameter_t<Tag, Params>;
    static type of(const Graph&, const Params& params) {
        return parameter<Tag, Params>::in(params);
    }
};

template <class Tag, class Graph, class Params>
struct chosen_map<Tag, Graph, Params, false> {
    using type = typename interior_map<Tag, Graph>::type;
    static type of(const Graph& g, const Params&) { return get(Tag(), g); }
};

template <class Map>
using map_value_t =
    std::remove_cv_t<std::remove_reference_t<typename property_traits<Map>::value_type>>;

template <class Map, class Key>
using subscript_test = decltype(std::declval<const Map&>()[std::declval<const Key&>()]);

/// BGL's `get` accepts any key and fails in its body, so the subscript that it uses is tried too.
template <class Map, class Key, class Value = map_value_t<Map>,
          class OwnKey = typename property_traits<Map>::key_type>
using readable_test =
    std::enable_if_t<std::is_convertible<const Key&, OwnKey>::value ||
                         passes<subscript_test, Map, Key>::value ||
                         !passes<subscript_test, Map, OwnKey>::value,
                     decltype(get(std::declval<const Map&>(), std::declval<const Key&>()))>;

template <class Map, class Key>
using reading_t = readable_test<Map, Key>;

template <class Map, class Key>
using is_readable = passes<reading_t, Map, Key>;

} // namespace detail
} // namespace byways

} // namespace boost

#endif
