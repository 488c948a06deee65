// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/ruled_query.hpp"

#include <boost/graph/turn_graph.hpp>

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/graph_concepts.hpp>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(turns)

/// With a limit on a resource and a closed edge, both given in the terms of `g`.
template <class Graph>
std::size_t check_routes(const Graph& g, const instance& query, const turn_table& table,
                         const path_rules& rules) {
    auto expected = all_turning_routes(query, table, 3000);
    if (!expected)
        return 0;
    expected->erase(std::remove_if(expected->begin(), expected->end(),
                                   [&](const exact_route& own) {
                                       return !obeys(rules, own.vertices, own.edges);
                                   }),
                    expected->end());
    const auto turns = turn_graph_of(g, table);
    const auto is_closed = [&](auto v) {
        const auto e = turns.original_edge(v);
        return e && rules.closed_edges.count(get(boost::edge_index, g, *e)) != 0;
    };
    const auto paths = bg::k_shortest_simple_paths(
        turns, turns.departure(query.source), turns.arrival(query.target), SIZE_MAX,
        bg::avoid_vertices(is_closed).max_resource(
            turns.edge_map(map_of(g, rules.resources[0].amounts)), rules.resources[0].limit));
    std::set<std::tuple<std::int64_t, std::vector<std::size_t>, std::vector<std::size_t>>> unused;
    for (const exact_route& own : *expected)
        unused.emplace(own.length, own.vertices, own.edges);
    BOOST_REQUIRE_MESSAGE(paths.size() == expected->size(), query);
    for (std::size_t i = 0; i < paths.size(); ++i) {
        const route found = to_route(g, turns.route(paths[i]));
        BOOST_REQUIRE(found.length == (*expected)[i].length &&
                      unused.erase({(*expected)[i].length, found.vertices, found.edges}) == 1);
    }
    return paths.size();
}

BOOST_AUTO_TEST_CASE(routes_agree_with_the_oracle) {
    dice random(461);
    std::size_t routes = 0;
    for (int i = 0; i < rounds(2400); ++i) {
        const instance query = random_multigraph(random, i % 2 == 0, {0, 9}, 5);
        const turn_table table = random_turns(random, query);
        path_rules rules = lax_rules(random, query, 5);
        if (i % 3 == 0)
            rules.resources[0].limit = random.between(0, 15);
        if (i % 5 == 0)
            rules.closed_edges = {0};
        routes += query.directed
                      ? check_routes(build<digraph>(query), query, table, rules)
                      : check_routes(build<undirected_graph>(query), query, table, rules);
    }
    BOOST_TEST(routes > rounds(10000U));
}

BOOST_AUTO_TEST_CASE(a_city_agrees_with_a_search_over_edges) {
    dice random(462);
    for (int i = 0; i < rounds(16); ++i) {
        const instance query = random_grid(random, true, 12, 12, {1, 50}, 95);
        turn_table table;
        std::vector<std::int64_t> distances(query.edges.size(), absent);
        for (std::size_t from = 0; from < query.edges.size(); ++from) {
            distances[from] =
                query.edges[from].from == query.source ? query.edges[from].weight : absent;
            for (std::size_t to = 0; to < query.edges.size(); ++to)
                if (query.edges[from].to == query.edges[to].from)
                    table[{from, to}] = random.below(4) == 0 ? absent : random.between(0, 20);
        }
        for (bool has_changed = true; std::exchange(has_changed, false);)
            for (const auto& [turn, cost] : table)
                if (cost != absent && distances[turn.first] != absent &&
                    distances[turn.first] + cost + query.edges[turn.second].weight <
                        distances[turn.second]) {
                    distances[turn.second] =
                        distances[turn.first] + cost + query.edges[turn.second].weight;
                    has_changed = true;
                }
        std::int64_t best = absent;
        for (std::size_t edge = 0; edge < query.edges.size(); ++edge)
            best = query.edges[edge].to == query.target ? std::min(best, distances[edge]) : best;

        const auto g = build<digraph>(query);
        const auto turns = turn_graph_of(g, table);
        using turn_type = std::remove_const_t<decltype(turns)>;
        BOOST_CONCEPT_ASSERT((boost::BidirectionalGraphConcept<turn_type>));
        BOOST_CONCEPT_ASSERT((boost::VertexAndEdgeListGraphConcept<turn_type>));
        BOOST_CONCEPT_ASSERT((boost::AdjacencyGraphConcept<turn_type>));
        std::vector<std::int64_t> by_dijkstra(boost::num_vertices(turns));
        boost::dijkstra_shortest_paths(turns, turns.departure(query.source),
                                       boost::distance_map(by_dijkstra.data()));
        BOOST_TEST(by_dijkstra[turns.arrival(query.target)] == best);
        auto finder = bg::make_path_finder(turns);
        if (random.below(2) == 0)
            finder.prepare();
        const auto paths = finder.k_shortest_simple_paths(turns.departure(query.source),
                                                          turns.arrival(query.target), 1);
        BOOST_TEST((paths.empty() ? absent : paths[0].length) == best);
    }
}

BOOST_AUTO_TEST_CASE(costs_keep_their_fractions_and_bad_input_is_named) {
    const auto g = build<digraph>({3, true, 0, 2, {{0, 1, 1}, {1, 2, INT64_MAX - 1}}});
    const auto at_cost = [&](auto cost) {
        return bg::make_turn_graph(
            g, [cost](const auto&, const auto&) { return boost::make_optional(cost); });
    };
    BOOST_CHECK_THROW(at_cost(2), std::overflow_error);
    BOOST_CHECK_EXCEPTION(at_cost(std::nan("")), std::invalid_argument, says("cost of a turn"));
    BOOST_TEST(num_edges(at_cost(HUGE_VAL)) + 1 == num_edges(at_cost(0.5)));
    static_assert(std::is_same_v<decltype(at_cost(0.5))::weight_type, double>);
    const auto turns = at_cost(1);
    BOOST_CHECK_EXCEPTION(turns.arrival(3), std::out_of_range, says("arrival"));
    boost::simple_path<std::remove_const_t<decltype(turns)>, std::int64_t> stray;
    stray.vertices = {turns.arrival(0)};
    BOOST_CHECK_EXCEPTION(turns.route(stray), std::invalid_argument, says("departure"));
}

BOOST_AUTO_TEST_SUITE_END()
