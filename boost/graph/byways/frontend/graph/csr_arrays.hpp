// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_CSR_ARRAYS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_CSR_ARRAYS_HPP

// Finds the arrays of a compressed_sparse_row_graph, for the searches to read in place.

#include <boost/graph/byways/core/length/summed_lengths.hpp>
#include <boost/graph/byways/core/network/row_source.hpp>
#include <boost/graph/byways/frontend/graph/graph_kinds.hpp>
#include <boost/graph/byways/frontend/graph/vertex_table.hpp>
#include <boost/graph/byways/frontend/graph/weight_survey.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Whether the weights of a map lie at even steps in memory: in an array, or within the elements of
/// one.
template <class Map>
struct has_even_steps : std::false_type {};

template <class Iterator, class Vertex, class EdgeIndex, class T, class Reference>
struct has_even_steps<iterator_property_map<
    Iterator, boost::detail::csr_edge_index_map<Vertex, EdgeIndex>, T, Reference>>
    : flag<std::is_pointer<Iterator>::value ||
           std::is_same<Iterator, typename std::vector<std::remove_cv_t<T>>::iterator>::value ||
           std::is_same<Iterator,
                        typename std::vector<std::remove_cv_t<T>>::const_iterator>::value> {};

/// This is the form of the graph's own maps. Another function may return any place at all.
template <template <class, class> class Lookup, class Properties, class Tag, class Map,
          class Result>
struct has_even_steps<transform_value_property_map<Lookup<Properties, Tag>, Map, Result>>
    : flag<has_even_steps<Map>::value &&
           (std::is_member_object_pointer<Tag>::value || std::is_same<Tag, edge_weight_t>::value)> {
};

template <class Numbers>
using sizes_test = std::enable_if_t<std::is_same<Numbers, std::vector<std::size_t>>::value>;

template <class Side>
using side_test =
    void_t<sizes_test<decltype(Side::m_rowstart)>, sizes_test<decltype(Side::m_column)>>;

template <class Graph>
using in_arrays_test =
    void_t<side_test<decltype(Graph::m_backward)>,
           sizes_test<decltype(std::declval<Graph&>().m_backward.m_edge_properties)>>;

template <class Graph>
using out_arrays_test = side_test<decltype(Graph::m_forward)>;

template <class Edges, class Map = typename Edges::weight_map_type,
          class Weight = std::remove_cv_t<typename property_traits<Map>::value_type>>
using can_be_read_in_place =
    flag<passes<out_arrays_test, typename Edges::graph_type>::value && has_even_steps<Map>::value &&
         is_identity_map<typename Edges::index_map_type>::value &&
         std::is_lvalue_reference<typename property_traits<Map>::reference>::value &&
         std::is_arithmetic<Weight>::value && (sizeof(Weight) == 4 || sizeof(Weight) == 8) &&
         std::is_same<typename Edges::lengths_type, summed_lengths<Weight>>::value &&
         row_arrays::can_give<typename Edges::cost>::value>;

template <class Graph>
void point_to_in_arcs(const Graph& g, row_arrays& arrays, std::true_type /*has them*/) {
    arrays.starts = g.m_backward.m_rowstart.data();
    arrays.others = g.m_backward.m_column.data();
    arrays.edge_numbers = g.m_backward.m_edge_properties.data();
}

template <class Graph>
void point_to_in_arcs(const Graph&, row_arrays&, std::false_type) {}

/// `Edges` is a `weighted_graph` without negative weights.
template <class Edges, std::enable_if_t<can_be_read_in_place<Edges>::value, int> = 0>
row_arrays csr_arrays(const Edges& edges, row_side side) {
    const auto& g = edges.graph();
    row_arrays arrays;
    if (num_edges(g) < 2)
        return arrays;
    const auto place_of = [&](std::size_t edge) {
        return reinterpret_cast<const char*>(
            &get(edges.weights(), typename Edges::edge_type{0, edge}));
    };
    arrays.weights = place_of(0);
    arrays.stride = static_cast<std::size_t>(place_of(1) - place_of(0));
    arrays.are_narrow =
        sizeof(typename property_traits<typename Edges::weight_map_type>::value_type) == 4;
    if (side == row_side::in) {
        detail::point_to_in_arcs(g, arrays, passes<in_arrays_test, typename Edges::graph_type>());
    } else {
        arrays.starts = g.m_forward.m_rowstart.data();
        arrays.others = g.m_forward.m_column.data();
    }
    return arrays;
}

template <class Edges, std::enable_if_t<!can_be_read_in_place<Edges>::value, int> = 0>
row_arrays csr_arrays(const Edges&, row_side) {
    return {};
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
