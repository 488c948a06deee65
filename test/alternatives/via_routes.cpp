// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/fields.hpp"
#include "test/support/graphs.hpp"
#include "test/support/route_checks.hpp"
#include "test/support/shapes.hpp"

#include <boost/graph/alternative_paths.hpp>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(via_routes)

namespace bg = boost::graph;

std::vector<route> checked_routes(const instance& query, std::size_t k, via_limits limits,
                                  bool merges = false) {
    const auto fraction = [](std::int64_t percent) { return static_cast<double>(percent) / 100; };
    const auto options = bg::max_overlap(fraction(limits.overlap_percent))
                             .max_stretch(fraction(limits.stretch_percent))
                             .local_optimality(fraction(limits.window_percent))
                             .merge_parallel_edges(merges);
    std::vector<route> routes;
    const auto ask = [&](const auto& g) {
        routes = to_routes(g, bg::alternative_paths(g, query.source, query.target, k, options));
    };
    query.directed ? with_digraph(query, ask) : ask(build<real_undirected_graph>(query));
    check_alternatives(merges ? without_dearer_parallels(query) : query, routes, limits);
    BOOST_REQUIRE(routes.size() <= k);
    return routes;
}

BOOST_AUTO_TEST_CASE(degenerate_and_bad_input) {
    const auto g = build<digraph>({3, true, 0, 1, {{0, 1, 1}}});
    BOOST_TEST(
        (bg::alternative_paths(g, 0, 1, 0).empty() && bg::alternative_paths(g, 0, 2, 3).empty()));
    BOOST_TEST(bg::alternative_paths(g, 1, 1, 3).size() == 1U);
    BOOST_CHECK_EXCEPTION(checked_routes({1, true, 0, 0, {}}, 3, {101, 125, 25}),
                          std::invalid_argument, says("max_overlap"));
    BOOST_CHECK_EXCEPTION(checked_routes({1, true, 0, 0, {}}, 3, {80, 99, 25}),
                          std::invalid_argument, says("max_stretch"));
    BOOST_CHECK_EXCEPTION(checked_routes({1, true, 0, 0, {}}, 3, {80, 125, -1}),
                          std::invalid_argument, says("local_optimality"));
    BOOST_CHECK_THROW(checked_routes({3, true, 0, 1, {{0, 1, 1}, {1, 2, -1}}}, 3, {}),
                      boost::negative_edge);
}

BOOST_AUTO_TEST_CASE(every_route_keeps_to_the_limits) {
    dice random(211);
    std::size_t alternatives = 0;
    for (int i = 0; i < rounds(8000); ++i) {
        const instance query = i % 20 == 0   ? random_shape(random)
                               : i % 20 == 1 ? random_grid(random, i % 3 == 0, 10, 10, {0, 20}, 90)
                                             : random_query(random);
        const via_limits limits = {25 * random.between(0, 4), 100 + 25 * random.between(0, 8),
                                   25 * random.between(0, 3)};
        alternatives +=
            std::max<std::size_t>(checked_routes(query, 6, limits, i % 7 == 0).size(), 1) - 1;
    }
    BOOST_TEST(alternatives > rounds(4000U));
}

// Without ties, the second shortest path of an undirected graph is always a via route.
BOOST_AUTO_TEST_CASE(without_limits_the_second_route_is_found_in_an_undirected_graph) {
    dice random(212);
    for (int i = 0; i < rounds(2000); ++i) {
        const instance query = random_multigraph(random, false, {100000, 1000000});
        const std::vector<std::int64_t> all = lengths_of(all_simple_paths(query));
        const std::vector<route> routes = checked_routes(query, 2, {100, 100000, 0});
        BOOST_REQUIRE(all.size() < 2 || check_path(query, routes.at(1)) == all[1]);
    }
}

// The route of length 101 differs from the shortest only by a dearer edge of length 11.
BOOST_AUTO_TEST_CASE(a_needless_detour_is_passed_over) {
    const instance query = {
        5, true, 0, 3, {{0, 1, 45}, {1, 2, 10}, {2, 3, 45}, {1, 2, 11}, {0, 4, 60}, {4, 3, 60}}};
    BOOST_TEST(checked_routes(query, 2, {100, 125, 25}).at(1).length == 120);
    BOOST_TEST(checked_routes(query, 2, {100, 125, 5}).at(1).length == 101);
    BOOST_TEST(checked_routes(query, 2, {80, 119, 5}).size() == 1U);
}

BOOST_AUTO_TEST_CASE(the_defaults_find_three_routes_on_grids) {
    dice random(213);
    for (const weight_range weights : {weight_range{1, 1}, {10, 20}, {1, 100}}) {
        const instance query = random_grid(random, true, 40, 40, weights);
        const auto g = build<digraph>(query);
        const std::vector<route> routes =
            to_routes(g, bg::alternative_paths(g, 0, query.target, 3));
        check_alternatives(query, routes, {});
        BOOST_TEST(routes.size() == 3U);
    }
}

BOOST_AUTO_TEST_CASE(routes_in_every_field_keep_to_the_limits) {
    dice random(216);
    for (int i = 0; i < rounds(100); ++i)
        checked_routes(random_field(random), 3, {i % 2 == 0 ? 80 : 50, 125, 25});
}

BOOST_AUTO_TEST_CASE(among_ties_the_routes_with_the_fewest_edges_come_first) {
    dice random(217);
    const instance query = random_grid(random, true, 30, 30, {0, 0});
    for (const route& found : checked_routes(query, 20, {}))
        BOOST_TEST(found.edges.size() == 58U);
}

// Edges without weight put all of the grid into the narrowest region, and each detour into another.
BOOST_AUTO_TEST_CASE(a_region_that_holds_most_of_the_graph_is_widened_only_once) {
    dice random(218);
    instance query = random_grid(random, true, 30, 30, {0, 0});
    const std::size_t corner = query.target;
    query.target = query.vertex_count++;
    query.edges.push_back({corner, query.target, 1000});
    for (const std::int64_t weight : {80, 200})
        query.edges.push_back({0, 1, weight});
    event_log log;
    bg::alternative_paths(build<digraph>(query), 0, query.target, 3,
                          boost::visitor(logging_visitor(log)));
    BOOST_TEST(log.examined < 4 * query.vertex_count);
}

BOOST_AUTO_TEST_SUITE_END()
