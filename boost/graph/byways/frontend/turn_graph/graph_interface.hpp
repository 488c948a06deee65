// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_TURN_GRAPH_GRAPH_INTERFACE_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_TURN_GRAPH_GRAPH_INTERFACE_HPP

// BGL's functions and property maps for a turn graph.

#include <boost/graph/byways/frontend/turn_graph/turn_arrays.hpp>
#include <boost/graph/byways/frontend/turn_graph/turn_graph.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost {

template <class Graph, class Weight>
std::size_t num_vertices(const graph::turn_graph<Graph, Weight>& g) {
    return byways::detail::turn_graph_access::rows(g).heads.size();
}

template <class Graph, class Weight>
std::size_t num_edges(const graph::turn_graph<Graph, Weight>& g) {
    return byways::detail::turn_graph_access::rows(g).heads.arc_count();
}

template <class Graph, class Weight>
std::pair<counting_iterator<std::uint32_t>, counting_iterator<std::uint32_t>>
vertices(const graph::turn_graph<Graph, Weight>& g) {
    return {0, byways::detail::turn_graph_access::rows(g).heads.size()};
}

template <class Graph, class Weight>
std::pair<const byways::detail::turn_edge*, const byways::detail::turn_edge*>
edges(const graph::turn_graph<Graph, Weight>& g) {
    const auto& in = byways::detail::turn_graph_access::rows(g).in;
    return in.size() == 0
               ? std::make_pair<const byways::detail::turn_edge*, const byways::detail::turn_edge*>(
                     nullptr, nullptr)
               : std::make_pair(in[0].begin(), in[in.size() - 1].end());
}

template <class Graph, class Weight>
std::uint32_t source(byways::detail::turn_edge e, const graph::turn_graph<Graph, Weight>&) {
    return e.tail;
}

template <class Graph, class Weight>
std::uint32_t target(byways::detail::turn_edge e, const graph::turn_graph<Graph, Weight>& g) {
    return byways::detail::turn_graph_access::rows(g).heads.entry(e.idx);
}

template <class Graph, class Weight>
std::pair<byways::detail::turn_edge_iterator, byways::detail::turn_edge_iterator>
out_edges(std::uint32_t v, const graph::turn_graph<Graph, Weight>& g) {
    const auto& heads = byways::detail::turn_graph_access::rows(g).heads;
    return {byways::detail::turn_edge_iterator({v, heads.start(v)}),
            byways::detail::turn_edge_iterator({v, heads.start(v + 1)})};
}

template <class Graph, class Weight>
std::pair<const byways::detail::turn_edge*, const byways::detail::turn_edge*>
in_edges(std::uint32_t v, const graph::turn_graph<Graph, Weight>& g) {
    const auto row = byways::detail::turn_graph_access::rows(g).in[v];
    return {row.begin(), row.end()};
}

template <class Graph, class Weight>
std::pair<const std::uint32_t*, const std::uint32_t*>
adjacent_vertices(std::uint32_t v, const graph::turn_graph<Graph, Weight>& g) {
    const auto row = byways::detail::turn_graph_access::rows(g).heads[v];
    return {row.begin(), row.end()};
}

template <class Graph, class Weight>
std::size_t out_degree(std::uint32_t v, const graph::turn_graph<Graph, Weight>& g) {
    return byways::detail::turn_graph_access::rows(g).heads[v].size();
}

template <class Graph, class Weight>
std::size_t in_degree(std::uint32_t v, const graph::turn_graph<Graph, Weight>& g) {
    return byways::detail::turn_graph_access::rows(g).in[v].size();
}

template <class Graph, class Weight>
std::size_t degree(std::uint32_t v, const graph::turn_graph<Graph, Weight>& g) {
    return out_degree(v, g) + in_degree(v, g);
}

template <class Graph, class Weight>
struct property_map<graph::turn_graph<Graph, Weight>, vertex_index_t> {
    using type = typed_identity_property_map<std::uint32_t>;
    using const_type = type;
};

template <class Graph, class Weight>
struct property_map<const graph::turn_graph<Graph, Weight>, vertex_index_t>
    : property_map<graph::turn_graph<Graph, Weight>, vertex_index_t> {};

template <class Graph, class Weight>
typename property_map<graph::turn_graph<Graph, Weight>, vertex_index_t>::type
get(vertex_index_t, const graph::turn_graph<Graph, Weight>&) {
    return {};
}

template <class Graph, class Weight>
struct property_map<graph::turn_graph<Graph, Weight>, edge_index_t> {
    using type = byways::detail::turn_edge_numbers;
    using const_type = type;
};

template <class Graph, class Weight>
struct property_map<const graph::turn_graph<Graph, Weight>, edge_index_t>
    : property_map<graph::turn_graph<Graph, Weight>, edge_index_t> {};

template <class Graph, class Weight>
typename property_map<graph::turn_graph<Graph, Weight>, edge_index_t>::type
get(edge_index_t, const graph::turn_graph<Graph, Weight>&) {
    return {};
}

template <class Graph, class Weight>
struct property_map<graph::turn_graph<Graph, Weight>, edge_weight_t> {
    using type = iterator_property_map<const Weight*, byways::detail::turn_edge_numbers, Weight,
                                       const Weight&>;
    using const_type = type;
};

template <class Graph, class Weight>
struct property_map<const graph::turn_graph<Graph, Weight>, edge_weight_t>
    : property_map<graph::turn_graph<Graph, Weight>, edge_weight_t> {};

template <class Graph, class Weight>
typename property_map<graph::turn_graph<Graph, Weight>, edge_weight_t>::type
get(edge_weight_t, const graph::turn_graph<Graph, Weight>& g) {
    return {byways::detail::turn_graph_access::rows(g).weights.data(), {}};
}

template <class Tag, class Graph, class Weight, class Key>
auto get(Tag tag, const graph::turn_graph<Graph, Weight>& g, const Key& key)
    -> decltype(get(get(tag, g), key)) {
    return get(get(tag, g), key);
}

} // namespace boost

#endif
