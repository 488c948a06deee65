// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/ruled_query.hpp"

#include <boost/graph/byways.hpp>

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

template <class Graph>
bg::path_rules<Graph> rules_with(const Graph& g, const turn_table& table, double scale = 1) {
    bg::path_rules<Graph> rules;
    rules.turn_costs = [&g, &table, scale](const auto& from, const auto& to) {
        const std::int64_t cost =
            cost_in(table, get(boost::edge_index, g, from), get(boost::edge_index, g, to));
        return boost::make_optional(cost != absent, static_cast<double>(cost) / scale);
    };
    return rules;
}

template <class Paths>
std::vector<std::int64_t> whole_lengths(const Paths& paths, double scale = 1) {
    std::vector<std::int64_t> lengths;
    lengths.reserve(paths.size());
    for (const auto& path : paths)
        lengths.push_back(std::llround(static_cast<double>(path.length) * scale));
    return lengths;
}

// The turn graph is built by other code.
BOOST_AUTO_TEST_CASE(the_rule_agrees_with_the_turn_graph_on_cities) {
    dice random(463);
    std::size_t routes = 0;
    for (int i = 0; i < rounds(12); ++i) {
        instance query = random_grid(random, true, 16, 16, {i % 3, i % 2 == 0 ? 3 : 50}, 95);
        turn_table table;
        for (std::size_t from = 0; from < query.edges.size(); ++from)
            for (std::size_t to = 0; to < query.edges.size(); ++to)
                if (query.edges[from].to == query.edges[to].from)
                    table[{from, to}] = random.below(6) == 0 ? absent : random.between(0, 2);
        const auto whole = build<digraph>(query);
        const auto turns = turn_graph_of(whole, table);
        query.scale = 100;
        const auto g = build<real_digraph>(query);
        const auto rules = bg::with_rules(rules_with(g, table, 100));
        auto finder = bg::make_path_finder(g, rules);
        BOOST_REQUIRE(i % 2 == 0 || finder.prepare());
        const auto expected = [&](std::size_t s, std::size_t t) {
            return whole_lengths(
                bg::k_shortest_simple_paths(turns, turns.departure(s), turns.arrival(t), 30));
        };
        const auto none_more = bg::with_rules(bg::path_rules<real_digraph>());
        std::vector<std::pair<std::size_t, std::size_t>> pairs;
        for (std::size_t v = 1; v < query.vertex_count; v += 5) {
            pairs.insert(pairs.end(), {{0, v}, {v, 0}});
            BOOST_REQUIRE(whole_lengths(finder.k_shortest_simple_paths(v, 0, 30, none_more), 100) ==
                          expected(v, 0));
        }
        finder.many_pairs_k_shortest_simple_paths(
            pairs, 30,
            [&](std::size_t row, const auto& paths) {
                BOOST_REQUIRE(whole_lengths(paths, 100) ==
                              expected(pairs[row].first, pairs[row].second));
                routes += paths.size();
            },
            none_more);
    }
    BOOST_TEST(routes > rounds(20000U));
}

BOOST_AUTO_TEST_CASE(a_finder_keeps_the_weight_of_a_loop_until_its_update) {
    auto g = build<undirected_graph>({3, false, 0, 2, {{0, 1, 1}, {1, 2, 1}, {1, 1, 5}}});
    const turn_table table = {{{0, 1}, absent}, {{0, 0}, absent}, {{1, 1}, absent}};
    auto finder = bg::make_path_finder(g, bg::with_rules(rules_with(g, table)));
    const auto shortest = [&] {
        const auto none_more = bg::with_rules(bg::path_rules<undirected_graph>());
        return finder.k_shortest_simple_paths(0, 2, 1, none_more).at(0).length;
    };
    const auto loop = edge(1, 1, g).first;
    put(boost::edge_weight, g, loop, 9);
    BOOST_TEST(shortest() == 7);
    finder.update_weights({loop});
    BOOST_TEST(shortest() == 11);
}

BOOST_AUTO_TEST_CASE(the_rule_names_a_bad_cost_and_what_it_cannot_serve) {
    const auto g = build<undirected_graph>({3, false, 0, 2, {{0, 1, 1}, {1, 2, 1}}});
    const auto at_cost = [](double cost) {
        bg::path_rules<undirected_graph> rules;
        rules.turn_costs = [cost](const auto&, const auto&) { return boost::make_optional(cost); };
        return bg::with_rules(bg::path_rules<undirected_graph>()).with_rules(rules);
    };
    const auto rank = [&](double cost) {
        return whole_lengths(bg::k_shortest_simple_paths(g, 0, 2, 1, at_cost(cost)));
    };
    BOOST_TEST(rank(3) == std::vector<std::int64_t>{5});
    BOOST_TEST(rank(HUGE_VAL).empty());
    BOOST_CHECK_EXCEPTION(rank(-1), std::invalid_argument, says("negative or NaN"));
    BOOST_CHECK_EXCEPTION(rank(std::nan("")), std::invalid_argument, says("negative or NaN"));
    BOOST_CHECK_EXCEPTION(rank(0.5), std::invalid_argument, says("has a fraction"));
    BOOST_CHECK_THROW(rank(1e30), std::overflow_error);
}

BOOST_AUTO_TEST_CASE(a_negative_cycle_that_the_turns_allow_is_named) {
    const auto g = build<real_digraph>({3, true, 0, 2, {{0, 1, -3}, {1, 0, 1}, {1, 2, 1}}, 100});
    const auto rank = [&](const turn_table& table) {
        const auto rules = bg::with_rules(bg::path_rules<real_digraph>());
        return bg::k_shortest_simple_paths(g, 0, 2, 5, rules.with_rules(rules_with(g, table, 100)));
    };
    BOOST_TEST(whole_lengths(rank({{{0, 1}, 2}}), 100) == std::vector<std::int64_t>{-2});
    BOOST_CHECK_EXCEPTION(rank({{{0, 1}, 1}}), boost::negative_cycle_in<real_digraph>,
                          [](const auto& error) { return error.edges().size() == 2; });
}

BOOST_AUTO_TEST_CASE(a_negative_cycle_through_an_end_does_not_stop_disjoint_paths_between_sets) {
    const auto g = build<real_digraph>({3, true, 0, 2, {{0, 1, -3}, {1, 0, 1}, {1, 2, 1}}, 100});
    const std::vector<std::size_t> sources = {0};
    const std::vector<std::size_t> targets = {2};
    const turn_table all_free;
    const auto plain = bg::with_rules(bg::path_rules<real_digraph>());
    for (const auto& rules : {bg::path_rules<real_digraph>(), rules_with(g, all_free)})
        BOOST_TEST(
            whole_lengths(bg::edge_disjoint_paths(g, sources, targets, 2,
                                                  plain.with_rules(rules).allow_sharing(false)),
                          100) == std::vector<std::int64_t>{-2});
}

BOOST_AUTO_TEST_CASE(a_hub_costs_only_the_turns_that_are_looked_at) {
    instance star = {2001, false, 1, 2, {}};
    for (std::size_t leaf = 1; leaf < star.vertex_count; ++leaf)
        star.edges.push_back({0, leaf, 1});
    const auto g = build<undirected_graph>(star);
    std::size_t asked = 0;
    bg::path_rules<undirected_graph> rules;
    rules.turn_costs = [&](const auto& from, const auto& to) {
        ++asked;
        return boost::make_optional(source(from, g) != target(to, g), 0.0);
    };
    const auto options = bg::with_rules(bg::path_rules<undirected_graph>()).with_rules(rules);
    BOOST_TEST(bg::k_shortest_simple_paths(g, 1, 2, 10, options).size() == 1U);
    BOOST_TEST(asked < 20 * star.edges.size());
}

BOOST_AUTO_TEST_SUITE_END()
