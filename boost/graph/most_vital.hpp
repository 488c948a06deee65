// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_MOST_VITAL_HPP
#define BOOST_GRAPH_MOST_VITAL_HPP

#include <boost/graph/byways/frontend/results/replacement_builder.hpp>
#include <boost/graph/edge_replacement_paths.hpp>
#include <boost/graph/vertex_replacement_paths.hpp>
#include <boost/optional/optional.hpp>

#include <cstddef>
#include <stdexcept>
#include <vector>

namespace boost {

/// The edge or vertex of the shortest path whose loss hurts most.
template <class Descriptor, class Length>
struct vital_element {
    Descriptor element;
    /// Its number among the replacements.
    std::size_t position;
    /// The distance without it. Empty if that cuts off the target, which counts as the worst.
    optional<Length> length;
};

namespace byways {
namespace detail {

/// The first of the worst replacements. Replacement i avoids `elements[i + offset]`.
template <class Graph, class Length, class Descriptor>
optional<vital_element<Descriptor, Length>>
worst_replacement(const replacement_paths<Graph, Length>& replacements,
                  const std::vector<Descriptor>& elements, std::size_t offset) {
    if (replacements.lengths.empty())
        return boost::none;
    const std::size_t worst = replacement_reader::worst(replacements);
    return vital_element<Descriptor, Length>{elements[worst + offset], worst,
                                             replacements.lengths[worst]};
}

} // namespace detail
} // namespace byways

namespace graph {

using boost::vital_element;

/// The edge of the shortest path whose loss lengthens it most. Empty if the path has no edge.
///
/// Requires: edge replacements, exact or approximate. Those for vertices throw
/// `std::invalid_argument`.
/// Complexity: linear in the edges of the path.
/// Reference: Malik, Mittal and Gupta, "The k most vital arcs in the shortest path problem", 1989.
template <class Graph, class Length>
optional<vital_element<typename graph_traits<Graph>::edge_descriptor, Length>>
most_vital_edge(const replacement_paths<Graph, Length>& replacements) {
    byways::detail::replacement_reader::require_avoided(replacements, avoided_element::edge);
    return replacements.shortest
               ? byways::detail::worst_replacement(replacements, replacements.shortest->edges, 0)
               : none;
}

/// The same from `s` to `t`, with the requirements and the cost of `edge_replacement_paths`.
template <class Graph, class First = no_options, class... Rest>
optional<vital_element<typename graph_traits<Graph>::edge_descriptor,
                       result_length_t<Graph, First, Rest...>>>
most_vital_edge(const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
                typename graph_traits<Graph>::vertex_descriptor t, const First& first = First(),
                const Rest&... rest) {
    return graph::most_vital_edge(graph::edge_replacement_paths(g, s, t, first, rest...));
}

/// The same from any of `sources` to any of `targets`.
template <class Graph, class First = no_options, class... Rest, class Vertex>
optional<vital_element<typename graph_traits<Graph>::edge_descriptor,
                       result_length_t<Graph, First, Rest...>>>
most_vital_edge(const Graph& g, const std::vector<Vertex>& sources,
                const std::vector<Vertex>& targets, const First& first = First(),
                const Rest&... rest) {
    return graph::most_vital_edge(
        graph::edge_replacement_paths(g, sources, targets, first, rest...));
}

/// The inner vertex of the shortest path whose loss lengthens it most. Empty if the path has none.
///
/// Requires: vertex replacements, exact or approximate. Those for edges throw
/// `std::invalid_argument`.
/// Complexity: linear in the edges of the path.
template <class Graph, class Length>
optional<vital_element<typename graph_traits<Graph>::vertex_descriptor, Length>>
most_vital_vertex(const replacement_paths<Graph, Length>& replacements) {
    byways::detail::replacement_reader::require_avoided(replacements, avoided_element::vertex);
    return replacements.shortest
               ? byways::detail::worst_replacement(replacements, replacements.shortest->vertices, 1)
               : none;
}

/// The same from `s` to `t`, with the requirements and the cost of `vertex_replacement_paths`.
template <class Graph, class First = no_options, class... Rest>
optional<vital_element<typename graph_traits<Graph>::vertex_descriptor,
                       result_length_t<Graph, First, Rest...>>>
most_vital_vertex(const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
                  typename graph_traits<Graph>::vertex_descriptor t, const First& first = First(),
                  const Rest&... rest) {
    return graph::most_vital_vertex(graph::vertex_replacement_paths(g, s, t, first, rest...));
}

/// The same from any of `sources` to any of `targets`.
template <class Graph, class First = no_options, class... Rest, class Vertex>
optional<vital_element<typename graph_traits<Graph>::vertex_descriptor,
                       result_length_t<Graph, First, Rest...>>>
most_vital_vertex(const Graph& g, const std::vector<Vertex>& sources,
                  const std::vector<Vertex>& targets, const First& first = First(),
                  const Rest&... rest) {
    return graph::most_vital_vertex(
        graph::vertex_replacement_paths(g, sources, targets, first, rest...));
}

} // namespace graph

using graph::most_vital_edge;
using graph::most_vital_vertex;

} // namespace boost

#endif
