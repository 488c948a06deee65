// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/any_graph.hpp"
#include "test/support/route_checks.hpp"

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/alternative_paths.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/disjoint_paths.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/limited_overlap_paths.hpp>
#include <boost/graph/path_finder.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/shortest_simple_paths.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/graph/turn_graph.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <map>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(selectors_and_views)

template <class Graph, class Weights, class Indices>
void check_different_routes(const Graph& g, Weights weights, Indices indices) {
    namespace bg = boost::graph;
    const std::vector<vertex_of<Graph>> all(vertices(g).first, vertices(g).second);
    mirror<Graph, Weights, Indices> seen(g, weights, indices);
    seen.query.source = get(indices, all.front());
    seen.query.target = get(indices, all.back());
    const auto read = [&](const auto& paths) {
        std::vector<route> routes(paths.size());
        std::transform(paths.begin(), paths.end(), routes.begin(),
                       [&](const auto& path) { return seen(g, path); });
        return routes;
    };
    check_limited_overlap(
        seen.query,
        read(bg::limited_overlap_paths(g, all.front(), all.back(), 9, 0.5, weights, indices)), 9,
        50);
    check_alternatives(seen.query,
                       read(bg::alternative_paths(g, all.front(), all.back(), 9, weights, indices,
                                                  bg::max_stretch(3))),
                       {80, 300, 25});
    BOOST_REQUIRE(check_disjoint(seen.query,
                                 read(bg::edge_disjoint_paths(g, all.front(), all.back(), 3,
                                                              weights, indices)),
                                 false) == plain_disjoint_totals(seen.query, false, 3).back());
}

/// Closes the first edge of the shortest path, limits the squares of the weights, prepares a
/// finder, and frees every turn.
template <class Graph, class Weights, class Indices>
void check_rules(const Graph& g, Weights weights, Indices indices) {
    namespace bg = boost::graph;
    const std::vector<vertex_of<Graph>> all(vertices(g).first, vertices(g).second);
    const auto rank = [&](const auto&... rules) {
        return bg::k_shortest_simple_paths(g, all.front(), all.back(), SIZE_MAX, weights, indices,
                                           rules...);
    };
    const auto paths = rank();
    if (paths.empty() || paths[0].edges.empty())
        return;
    const edge_of<Graph> closed = paths[0].edges[0];
    const auto squares = boost::make_function_property_map<edge_of<Graph>>(
        [&](const edge_of<Graph>& e) { return get(weights, e) * get(weights, e); });
    const auto use_of = [&](const auto& path) {
        decltype(get(squares, closed)) total = 0;
        for (const edge_of<Graph>& e : path.edges)
            total += get(squares, e);
        return total;
    };
    const auto limit = use_of(paths[paths.size() / 2]);
    const auto obeys = [&](const auto& path) {
        return path.edges[0] != closed && use_of(path) <= limit;
    };
    const auto ruled = rank(bg::avoid_edges({closed}).max_resource(squares, limit));
    BOOST_REQUIRE(std::all_of(ruled.begin(), ruled.end(), obeys));
    BOOST_REQUIRE(std::count_if(paths.begin(), paths.end(), obeys) ==
                  static_cast<std::ptrdiff_t>(ruled.size()));

    auto finder = bg::make_path_finder(g, weights, indices);
    BOOST_REQUIRE(finder.prepare(all));
    finder.update_weights({closed});
    BOOST_REQUIRE(finder.is_prepared() &&
                  finder.k_shortest_simple_paths(all.front(), all.back(), 1).at(0).length ==
                      paths[0].length);

    const auto is_free = [](const auto&, const auto&) { return boost::make_optional(0); };
    const auto turns = bg::make_turn_graph(g, is_free, weights, indices);
    const auto best = turns.route(bg::k_shortest_simple_paths(turns, turns.departure(all.front()),
                                                              turns.arrival(all.back()), 1)
                                      .at(0));
    BOOST_REQUIRE(best.length == paths[0].length && best.vertices.back() == all.back());
    const auto ruled_best =
        finder.k_shortest_simple_paths(all.front(), all.back(), 1, bg::turn_costs(is_free)).at(0);
    BOOST_REQUIRE(ruled_best.length == best.length && ruled_best.vertices.back() == all.back());
}

template <class Graph>
void check_with_external_maps(const instance& query) {
    using vertex = typename Graph::vertex_descriptor;
    Graph g;
    std::vector<vertex> by_number;
    std::map<vertex, std::size_t> numbers;
    while (by_number.size() < query.vertex_count) {
        by_number.push_back(add_vertex(g));
        numbers[by_number.back()] = query.vertex_count - by_number.size();
    }
    std::map<edge_of<Graph>, short> weights;
    for (const edge_spec& e : query.edges)
        weights[add_edge(by_number[e.from], by_number[e.to], g).first] =
            static_cast<short>(e.weight);
    const auto params = boost::weight_map(boost::make_assoc_property_map(weights))
                            .vertex_index_map(boost::make_assoc_property_map(numbers));
    check_graph(g, boost::make_assoc_property_map(weights),
                boost::make_assoc_property_map(numbers));
    check_rules(g, boost::make_assoc_property_map(weights),
                boost::make_assoc_property_map(numbers));
    if constexpr (boost::is_undirected_graph<Graph>::value) {
        check_different_routes(g, boost::make_assoc_property_map(weights),
                               boost::make_assoc_property_map(numbers));
        check_tables(g, boost::make_assoc_property_map(weights),
                     boost::make_assoc_property_map(numbers));
    }
    BOOST_CHECK_THROW(
        boost::k_shortest_simple_paths(g, Graph::null_vertex(), by_number[0], 1, params),
        std::out_of_range);
    numbers[by_number[0]] = 0;
    BOOST_CHECK_EXCEPTION(boost::k_shortest_simple_paths(g, by_number[0], by_number[1], 1, params),
                          std::invalid_argument, says("index map"));
}

BOOST_AUTO_TEST_CASE(lists_and_sets_with_external_maps) {
    for_random_queries(true,
                       check_with_external_maps<
                           boost::adjacency_list<boost::setS, boost::listS, boost::directedS>>);
    for_random_queries(false,
                       check_with_external_maps<
                           boost::adjacency_list<boost::listS, boost::setS, boost::undirectedS>>);
}

template <class Direction>
void check_matrix(const instance& query) {
    boost::adjacency_matrix<Direction, boost::no_property, int_weight> g(query.vertex_count);
    for (const edge_spec& e : query.edges)
        add_edge(e.from, e.to, int_weight(static_cast<int>(e.weight)), g);
    check_graph(g);
    check_rules(g, get(boost::edge_weight, g), get(boost::vertex_index, g));
    if constexpr (std::is_same_v<Direction, boost::undirectedS>) {
        check_different_routes(g, get(boost::edge_weight, g), get(boost::vertex_index, g));
        check_tables(g, get(boost::edge_weight, g), get(boost::vertex_index, g));
    }
}

BOOST_AUTO_TEST_CASE(adjacency_matrices) {
    for_random_queries(true, check_matrix<boost::directedS>);
    for_random_queries(false, check_matrix<boost::undirectedS>);
}

BOOST_AUTO_TEST_CASE(compressed_rows) {
    for_random_queries(true, [](const instance& query) {
        std::vector<std::pair<std::size_t, std::size_t>> ends;
        std::vector<edge_spec> data = query.edges;
        std::transform(data.begin(), data.end(), std::back_inserter(ends),
                       [](const edge_spec& e) { return std::make_pair(e.from, e.to); });
        const boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, edge_spec,
                                                 boost::no_property, std::uint16_t, std::uint16_t>
            g(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), data.begin(),
              static_cast<std::uint16_t>(query.vertex_count));
        check_graph(g, get(&edge_spec::weight, g), get(boost::vertex_index, g));
        // Cut down to 16 bits, this number would be that of vertex 0.
        BOOST_CHECK_THROW(boost::graph::edge_failure_impacts(
                              g, std::vector<boost::graph::demand<int>>{{0, 1 << 16}},
                              get(&edge_spec::weight, g)),
                          std::out_of_range);
    });
}

BOOST_AUTO_TEST_CASE(a_grid_graph) {
    using grid = boost::grid_graph<2>;
    const grid g(boost::array<std::size_t, 2>{{4, 3}});
    const auto weights =
        boost::make_function_property_map<edge_of<grid>>([](const edge_of<grid>& e) {
            return static_cast<int>((e.first[0] + 2 * e.second[1]) % 3);
        });
    check_graph(g, weights, get(boost::vertex_index, g));
    check_rules(g, weights, get(boost::vertex_index, g));
    // Index 4 exists, but belongs to another vertex.
    BOOST_CHECK_THROW(boost::k_shortest_simple_paths(
                          g, grid::vertex_descriptor{{4, 0}}, vertex(0, g), 1,
                          boost::weight_map(weights).vertex_index_map(get(boost::vertex_index, g))),
                      std::out_of_range);
}

using base_graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS,
                                         boost::no_property, numbered_edge<std::int64_t>>;

struct not_one {
    bool operator()(std::size_t v) const { return v != 1; }
    bool operator()(const edge_of<base_graph>& e) const {
        return (e.m_source + 3 * e.m_target) % 7 != 1;
    }
};

BOOST_AUTO_TEST_CASE(filtered_and_reversed_views) {
    for_random_queries(true, [](const instance& query) {
        const auto g = build<base_graph>(query);
        const boost::filtered_graph<base_graph, not_one, not_one> filtered(g, {}, {});
        check_graph(filtered);
        BOOST_CHECK_THROW(boost::k_shortest_simple_paths(
                              filtered, 0, 1, 1,
                              boost::weight_map(get(boost::edge_weight, filtered))
                                  .vertex_index_map(get(boost::vertex_index, filtered))),
                          std::out_of_range);
        check_rules(filtered, get(boost::edge_weight, filtered),
                    get(boost::vertex_index, filtered));
        const auto reversed = boost::make_reverse_graph(g);
        check_graph(reversed);
        check_rules(reversed, get(boost::edge_weight, reversed),
                    get(boost::vertex_index, reversed));
    });
}

BOOST_AUTO_TEST_CASE(the_range_keeps_a_temporary_view_alive) {
    const auto g = build<base_graph>(chain_with_bypass(true, 3));
    const auto range = boost::shortest_simple_paths(boost::make_reverse_graph(g), 3, 0);
    BOOST_TEST(std::distance(range.begin(), range.end()) == 2);
}

BOOST_AUTO_TEST_CASE(subgraphs) {
    for_random_queries(true, [](const instance& query) {
        boost::subgraph<base_graph> root(query.vertex_count);
        for (const edge_spec& e : query.edges)
            add_edge(e.from, e.to, numbered_edge<std::int64_t>(e.weight), root);
        auto& part = root.create_subgraph();
        for (std::size_t v = query.vertex_count - 1; v != 0; --v)
            add_vertex(v, part);
        check_graph(root);
        check_graph(part);
    });
}

BOOST_AUTO_TEST_SUITE_END()
