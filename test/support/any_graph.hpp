// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_SUPPORT_ANY_GRAPH_HPP
#define BYWAYS_TEST_SUPPORT_ANY_GRAPH_HPP

// Checks a graph of any type, by reading it back through BGL's own interface.

#include "test/support/generators.hpp"
#include "test/support/graphs.hpp"
#include "test/support/tables.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/edge_replacement_paths.hpp>
#include <boost/graph/failure_impacts.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>
#include <boost/graph/many_pairs_k_shortest_simple_paths.hpp>

#include <algorithm>
#include <vector>

namespace byways_test {

// Argument-dependent lookup does not find these for a std::vector of lists.
using boost::num_vertices;
using boost::out_edges;
using boost::source;
using boost::target;
using boost::vertices;

template <class Graph>
using vertex_of = typename boost::graph_traits<Graph>::vertex_descriptor;
template <class Graph>
using edge_of = typename boost::graph_traits<Graph>::edge_descriptor;

/// The graph as an instance for the oracle.
template <class Graph, class Weights, class Indices>
class mirror {
public:
    mirror(const Graph& g, Weights weights, Indices indices) : m_indices(indices) {
        query = {static_cast<std::size_t>(num_vertices(g)), boost::is_directed(g), 0, 0, {}};
        for (const auto v : boost::make_iterator_range(vertices(g)))
            for (const auto e : boost::make_iterator_range(out_edges(v, g)))
                if (query.directed || get(indices, v) < get(indices, target(e, g))) {
                    query.edges.push_back({std::size_t(get(indices, v)),
                                           std::size_t(get(indices, target(e, g))),
                                           get(weights, e)});
                    m_edges.push_back(e);
                }
    }

    template <class Path>
    route operator()(const Graph& g, const Path& path) const {
        route result = {static_cast<long double>(path.length), {}, {}};
        for (const auto& v : path.vertices)
            result.vertices.push_back(get(m_indices, v));
        for (const auto& e : path.edges) {
            BOOST_REQUIRE(source(e, g) == path.vertices[result.edges.size()]);
            // An undirected matrix gives the two ways along an edge different descriptors.
            const auto is_same = [&](const edge_of<Graph>& other) {
                return other == e ||
                       (!query.directed && source(other, g) == target(e, g) &&
                        target(other, g) == source(e, g) && !boost::allows_parallel_edges(g));
            };
            result.edges.push_back(static_cast<std::size_t>(
                std::find_if(m_edges.begin(), m_edges.end(), is_same) - m_edges.begin()));
        }
        return result;
    }

    instance query;

private:
    Indices m_indices;
    std::vector<edge_of<Graph>> m_edges;
};

/// From the first vertex to the last, against the oracle and Dijkstra. `params` leads to the maps.
template <class Graph, class Weights, class Indices, class Params>
void check_graph(const Graph& g, Weights weights, Indices indices, const Params& params) {
    const std::vector<vertex_of<Graph>> all(vertices(g).first, vertices(g).second);
    mirror<Graph, Weights, Indices> seen(g, weights, indices);
    seen.query.source = get(indices, all.front());
    seen.query.target = get(indices, all.back());

    const auto paths = boost::k_shortest_simple_paths(g, all.front(), all.back(), SIZE_MAX, params);
    std::vector<route> ranked(paths.size());
    std::transform(paths.begin(), paths.end(), ranked.begin(),
                   [&](const auto& path) { return seen(g, path); });
    check_ranking(seen.query, ranked, lengths_of(all_simple_paths(seen.query)));
    if (std::all_of(seen.query.edges.begin(), seen.query.edges.end(),
                    [](const edge_spec& e) { return e.weight >= 0; })) {
        std::vector<std::int64_t> distances(num_vertices(g));
        boost::dijkstra_shortest_paths(
            g, all.front(),
            params.distance_map(boost::make_iterator_property_map(distances.begin(), indices)));
        BOOST_REQUIRE(distances[seen.query.target] == (paths.empty() ? absent : paths[0].length));
    }

    const auto found = boost::edge_replacement_paths(g, all.front(), all.back(), params);
    replacement_routes routes;
    if (found.shortest)
        routes.shortest = seen(g, *found.shortest);
    for (std::size_t i = 0; i < found.lengths.size(); ++i)
        routes.routes.push_back(found.lengths[i] ? std::optional<route>(seen(g, *found.path(i)))
                                                 : std::nullopt);
    check_replacements(seen.query, routes);
}

/// Tables from the first vertex to every vertex, which the searches see in reverse. Each pair comes
/// often enough to make a group. This takes long to compile, so only some types get it.
template <class Graph, class Weights, class Indices>
void check_tables(const Graph& g, Weights weights, Indices indices) {
    const std::vector<vertex_of<Graph>> all(vertices(g).first, vertices(g).second);
    mirror<Graph, Weights, Indices> seen(g, weights, indices);
    std::vector<std::pair<vertex_of<Graph>, vertex_of<Graph>>> pairs;
    std::vector<boost::graph::demand<vertex_of<Graph>>> demands;
    std::vector<trip> trips;
    for (std::size_t i = 0; i < 4 * all.size(); ++i) {
        pairs.emplace_back(all[0], all[i / 4]);
        demands.push_back({all[0], all[i / 4], 1});
        trips.push_back(
            {std::size_t(get(indices, all[0])), std::size_t(get(indices, all[i / 4])), 1});
    }
    const auto check_pair = [&](std::size_t row, const auto& paths) {
        seen.query.source = trips[row].source;
        seen.query.target = trips[row].target;
        std::vector<route> ranked(paths.size());
        std::transform(paths.begin(), paths.end(), ranked.begin(),
                       [&](const auto& path) { return seen(g, path); });
        check_ranking(seen.query, ranked, lengths_of(all_simple_paths(seen.query)));
    };
    boost::graph::many_pairs_k_shortest_simple_paths(g, pairs, SIZE_MAX, check_pair, weights,
                                                     indices);
    // Demands both ways meet an undirected edge from both sides.
    for (std::size_t i = 0; i < pairs.size(); i += 4) {
        demands.push_back({pairs[i].second, pairs[i].first, 2});
        trips.push_back({trips[i].target, trips[i].source, 2});
    }
    std::vector<numbered_impact> impacts;
    for (const auto& own : boost::graph::edge_failure_impacts(g, demands, weights, indices)) {
        const boost::simple_path<Graph, int> step = {
            0, {source(own.element, g), target(own.element, g)}, {own.element}};
        impacts.push_back({seen(g, step).edges[0], own.added_length, own.lost_amount});
    }
    check_impacts(seen.query, impacts, impacts_by_enumeration(seen.query, trips, {}));
}

template <class Graph, class Weights, class Indices>
void check_graph(const Graph& g, Weights weights, Indices indices) {
    check_graph(g, weights, indices, boost::weight_map(weights).vertex_index_map(indices));
}

template <class Graph>
void check_graph(const Graph& g) {
    using namespace boost;
    check_graph(g, get(edge_weight, g), get(vertex_index, g), no_named_parameters());
}

template <class Check>
void for_random_queries(bool directed, Check check) {
    dice random(131);
    for (int i = 0; i < 60; ++i) {
        const instance query = random_multigraph(random, directed, {0, 4}, 7);
        check(directed && i % 2 == 0 ? with_negative_weights(random, query) : query);
    }
}

using int_weight = boost::property<boost::edge_weight_t, int>;

} // namespace byways_test

#endif
