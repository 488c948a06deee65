// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Compiles only if the requirements that the manual states are all that the functions use.

#include <boost/graph/byways.hpp>
#include <boost/graph/graph_archetypes.hpp>

#include <random>
#include <utility>
#include <vector>

namespace {

using vertex = boost::default_constructible_archetype<
    boost::sgi_assignable_archetype<boost::equality_comparable_archetype<>>>;

template <class Direction>
using graph = boost::vertex_list_graph_archetype<
    vertex, Direction, boost::allow_parallel_edge_tag,
    boost::incidence_graph_archetype<vertex, Direction, boost::allow_parallel_edge_tag>>;

template <class Graph>
using weight_archetype =
    boost::readable_property_map_archetype<typename boost::graph_traits<Graph>::edge_descriptor,
                                           int>;
using index_map = boost::readable_property_map_archetype<vertex, int>;

template <class Graph>
void call_everything(const Graph& g, vertex s, weight_archetype<Graph> weights, index_map indices) {
    const auto params = boost::weight_map(weights).vertex_index_map(indices);
    boost::shortest_simple_paths(g, s, s, params).begin();
    boost::k_shortest_simple_paths(g, std::vector<vertex>(), std::vector<vertex>(), 2, params);
    boost::second_shortest_path(g, s, s, params);
    boost::vertex_replacement_paths(g, s, s, params).path(0);
    boost::vickrey_prices(g, s, s, params);
    boost::most_vital_edge(g, s, s, params);
    boost::make_path_finder(g, params).edge_replacement_paths(s, s);
    boost::graph::many_pairs_k_shortest_simple_paths(
        g, {{s, s}}, 2, [](std::size_t, const auto&) {}, params);
    boost::graph::many_pairs_alternative_paths(
        g, {{s, s}}, 2, [](std::size_t, const auto&) {}, params);
    boost::graph::edge_failure_impacts(g, {{s, s, 1}}, params);
    boost::graph::edge_loads(g, {{s, s, 1}}, params);
    using edge = typename boost::graph_traits<Graph>::edge_descriptor;
    const auto groups = boost::graph::risk_groups(
        boost::readable_property_map_archetype<edge, std::vector<short>>());
    boost::graph::group_failure_impacts(g, {{s, s, 1}}, weights, indices, groups);
    boost::graph::edge_disjoint_paths(g, s, s, 2, weights, indices,
                                      groups.allow_sharing(true).max_edges(3));
    boost::graph::limited_overlap_paths(g, s, s, 2, 0.5, params);
    boost::graph::alternative_paths(g, s, s, 2, params);
    boost::graph::vertex_disjoint_paths(g, s, s, 2, params);
    boost::next_to_shortest_path(g, s, s, params);
    boost::chen_wein_zhang_next_to_shortest_path(g, s, s, params);
    boost::bernstein_second_shortest_path(g, s, s, 0.1, params);
    boost::bernstein_vertex_replacement_paths(g, s, s, 0.1, params);
    boost::vassilevska_williams_replacement_paths(g, s, s, params);
    boost::vassilevska_williams_k_shortest_simple_paths(
        g, s, s, 2, boost::vassilevska_williams_variant::recursive, std::mt19937(), params);
    const std::vector<std::vector<std::pair<vertex, int>>> stages;
    boost::progressive_dijkstra(
        g, stages, boost::relative_threshold(0),
        params.distance_map(boost::read_write_property_map_archetype<vertex, int>()));
}

/// A length that can only be added, compared and copied.
struct plain_length {
    plain_length operator+(const plain_length&) const { return {}; }
    bool operator<(const plain_length&) const { return false; }
};

/// With the caller's own operations it needs none of its own.
struct opaque_length {};

template <class Length, class Graph, class Options>
void rank_and_replace(const Graph& g, vertex s, const Options& options) {
    const boost::readable_property_map_archetype<
        typename boost::graph_traits<Graph>::edge_descriptor, Length>
        weights;
    boost::graph::k_shortest_simple_paths(g, s, s, 2, weights, index_map(),
                                          options.max_length(Length()).max_edges(2));
    boost::graph::most_vital_vertex(g, s, s, weights, index_map(), options);
    boost::graph::many_pairs_k_shortest_simple_paths(
        g, {{s, s}}, 2, [](std::size_t, const auto&) {}, weights, index_map(), options);
}

} // namespace

void call_on_archetypes(const void* anything) {
    using directed = graph<boost::directed_tag>;
    using undirected = graph<boost::undirected_tag>;
    const auto& s = *static_cast<const vertex*>(anything);
    call_everything(*static_cast<const directed*>(anything), s, {}, {});
    call_everything(*static_cast<const undirected*>(anything), s, {}, {});
    rank_and_replace<plain_length>(*static_cast<const undirected*>(anything), s,
                                   boost::graph::distance_zero(plain_length()));
    rank_and_replace<opaque_length>(
        *static_cast<const directed*>(anything), s,
        boost::graph::distance_combine([](opaque_length a, opaque_length) {
            return a;
        }).distance_compare([](opaque_length, opaque_length) { return false; }));
}
