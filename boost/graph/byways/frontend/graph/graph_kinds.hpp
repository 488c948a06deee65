// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_GRAPH_KINDS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_GRAPH_KINDS_HPP

// What the types of a graph and its weight map show about how they may be read.

#include <boost/graph/byways/core/support/type_tests.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/iterator/iterator_categories.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace boost {

template <class OutEdgeList, class VertexList, class Directed, class VertexProperty,
          class EdgeProperty, class GraphProperty, class EdgeList>
class adjacency_list;

template <class Directed, class Value, class Reference, class Vertex, class Property, class Tag>
struct adj_list_edge_property_map;

template <class Directed, class VertexProperty, class EdgeProperty, class GraphProperty,
          class Allocator>
class adjacency_matrix;

template <std::size_t Dimensions, class VertexIndex, class EdgeIndex>
class grid_graph;

struct directed_graph_tag;
struct filtered_graph_tag;
struct labeled_graph_class_tag;
struct reverse_graph_tag;
struct subgraph_tag;
struct undirected_graph_tag;

namespace byways {
namespace detail {

template <class Graph>
using is_undirected = flag<
    std::is_convertible<typename graph_traits<Graph>::directed_category, undirected_tag>::value>;

template <class Graph>
struct is_adjacency_list : std::false_type {};
template <class... Selectors>
struct is_adjacency_list<adjacency_list<Selectors...>> : std::true_type {};

/// Whether a map reads only what an adjacency_list stores once for both directions of an edge.
template <class Map>
struct ignores_direction : std::false_type {};
template <class... Parts>
struct ignores_direction<adj_list_edge_property_map<Parts...>> : std::true_type {};
template <class Iterator, class IndexMap, class T, class Reference>
struct ignores_direction<iterator_property_map<Iterator, IndexMap, T, Reference>>
    : ignores_direction<IndexMap> {};

/// Whether the types show that every edge costs the same both ways. Dijkstra reads only out-edges.
/// An undirected graph whose weight map or edge filter looks at the direction of travel is
/// therefore a directed graph to it, and must be one to us.
template <class Edges>
using is_surely_symmetric = flag<is_undirected<typename Edges::graph_type>::value &&
                                 is_adjacency_list<typename Edges::graph_type>::value &&
                                 ignores_direction<typename Edges::weight_map_type>::value>;

template <class Graph, class... Tags>
struct is_tagged : std::false_type {};

template <class Graph, class Tag, class... Tags>
struct is_tagged<Graph, Tag, Tags...> : flag<std::is_same<typename Graph::graph_tag, Tag>::value ||
                                             is_tagged<Graph, Tags...>::value> {};

template <class Graph>
using wraps_its_graph_type = is_tagged<Graph, directed_graph_tag, filtered_graph_tag,
                                       labeled_graph_class_tag, subgraph_tag, undirected_graph_tag>;

/// A compressed_sparse_row_graph itself, rather than a view that hides some of its edges.
template <class Graph>
using csr_test = decltype(void(std::declval<const Graph&>().m_forward.m_column));

template <class Graph>
using is_csr_graph = passes<csr_test, Graph>;

template <class Graph>
using wrapped_graph_t = std::enable_if_t<wraps_its_graph_type<Graph>::value,
                                         std::remove_const_t<typename Graph::graph_type>>;

/// Whether a vertex's edges are known to come in the same order each time, by iterators that
/// outlast the next call. Dijkstra needs neither, so only BGL's own graphs are trusted.
template <class Graph, class = void>
struct has_stable_edges : flag<is_adjacency_list<Graph>::value || is_csr_graph<Graph>::value> {};

template <class... Parts>
struct has_stable_edges<adjacency_matrix<Parts...>> : std::true_type {};

template <std::size_t Dimensions, class VertexIndex, class EdgeIndex>
struct has_stable_edges<grid_graph<Dimensions, VertexIndex, EdgeIndex>> : std::true_type {};

template <class Graph>
struct has_stable_edges<Graph, void_t<typename Graph::graph_tag, wrapped_graph_t<Graph>>>
    : has_stable_edges<wrapped_graph_t<Graph>> {};

template <class Graph>
struct has_stable_edges<
    Graph, std::enable_if_t<std::is_same<typename Graph::graph_tag, reverse_graph_tag>::value>>
    : has_stable_edges<std::remove_const_t<typename Graph::base_type>> {};

template <class Iterator>
using can_jump = flag<std::is_convertible<typename iterator_traversal<Iterator>::type,
                                          random_access_traversal_tag>::value>;

} // namespace detail
} // namespace byways

} // namespace boost

#endif
