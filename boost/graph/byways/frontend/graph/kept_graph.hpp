// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_KEPT_GRAPH_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_KEPT_GRAPH_HPP

#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/core/support/type_tests.hpp>
#include <boost/graph/byways/frontend/graph/vertex_table.hpp>

#include <boost/property_map/property_map.hpp>

#include <functional>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// Whether a map finds an entry only by the very descriptor that it was stored under.
template <class Map>
struct looks_up_by_identity : std::false_type {};

template <class Container>
using ordered_by_identity_test = std::enable_if_t<
    std::is_same<typename Container::key_compare, std::less<typename Container::key_type>>::value>;
template <class Container>
using hashed_by_identity_test =
    std::enable_if_t<std::is_same<typename Container::key_equal,
                                  std::equal_to<typename Container::key_type>>::value>;

template <class Container>
struct looks_up_by_identity<associative_property_map<Container>>
    : flag<passes<ordered_by_identity_test, Container>::value ||
           passes<hashed_by_identity_test, Container>::value> {};
template <class Container>
struct looks_up_by_identity<const_associative_property_map<Container>>
    : looks_up_by_identity<associative_property_map<Container>> {};

/// A copy of an adjacency_list has descriptors of its own, which mean nothing to the caller's maps.
/// That graph cannot be moved either: its move is a copy.
template <class WeightMap, class Graph>
void require_same_descriptors(const Graph& original, const Graph& copy) {
    auto ours = vertices(copy).first;
    for (auto all = vertices(original); all.first != all.second; ++all.first, ++ours) {
        const vertex_t<Graph> v = *all.first;
        bool differs = !(vertex_t<Graph>(*ours) == v);
        const auto out = out_edges(v, original);
        if (!differs && out.first == out.second)
            continue;
        differs =
            differs || (looks_up_by_identity<WeightMap>::value &&
                        !(edge_t<Graph>(*out.first) == edge_t<Graph>(*out_edges(v, copy).first)));
        if (differs)
            detail::throw_error(std::invalid_argument(
                "the range copies a temporary graph, and the copy has other descriptors than "
                "those passed with it; keep the graph in a variable, and do not move it"));
        return;
    }
}

/// The graph of a range: the caller's own, or a temporary that the range has taken over.
template <class Graph, class WeightMap, bool Copies = std::is_copy_constructible<Graph>::value>
struct kept_graph {
    explicit kept_graph(const Graph& original) : graph(original) {
        detail::require_same_descriptors<WeightMap>(original, graph);
    }
    const Graph graph;
};

template <class Graph, class WeightMap>
struct kept_graph<Graph, WeightMap, false> {
    explicit kept_graph(Graph&& original) : graph(std::move(original)) {}
    const Graph graph;
};

template <class Graph, class WeightMap, bool Copies>
struct kept_graph<Graph&, WeightMap, Copies> {
    explicit kept_graph(const Graph& original) : graph(original) {}
    const Graph& graph;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
