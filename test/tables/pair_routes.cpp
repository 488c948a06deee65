// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/table_answers.hpp"
#include "test/support/via_checks.hpp"

#include <boost/graph/byways.hpp>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(pair_routes)

/// Of the type that the stress suite passes.
auto with_plateau(double plateau, double window = 0.25) {
    return bg::max_overlap(0.8).local_optimality(window).min_plateau(plateau);
}

template <class Graph, class Options>
std::vector<std::vector<route>> route_pairs(const Graph& g, const pair_list& pairs, std::size_t k,
                                            const Options& options) {
    return routes_by_row(g, pairs.size(), [&](const auto& sink) {
        bg::many_pairs_alternative_paths(g, pairs, k, sink, options);
    });
}

pair_list square_table(dice& random, std::size_t vertex_count, std::size_t width) {
    const auto places = random_order(random, vertex_count);
    pair_list pairs;
    for (const std::size_t i : random_order(random, width * width))
        pairs.emplace_back(places[i / width], places[i % width + width / 2]);
    return pairs;
}

bool have_same_edges(const std::vector<route>& a, const std::vector<route>& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [](const route& x, const route& y) { return x.edges == y.edges; });
}

BOOST_AUTO_TEST_CASE(degenerate_and_bad_input) {
    const auto g = build<digraph>({3, true, 0, 1, {{0, 1, 1}}});
    BOOST_TEST(route_pairs(g, {}, 3, with_plateau(0.1)).empty());
    BOOST_TEST(route_pairs(digraph(), {}, 3, with_plateau(0.1)).empty());
    const auto found = route_pairs(g, {{0, 1}, {1, 0}, {2, 2}, {0, 1}}, SIZE_MAX, with_plateau(1));
    BOOST_TEST(
        (found[0].size() == 1 && found[1].empty() && found[2].size() == 1 && found[3].size() == 1));
    BOOST_TEST(route_pairs(g, {{0, 1}}, 0, with_plateau(0.1))[0].empty());
    BOOST_CHECK_EXCEPTION(route_pairs(g, {{0, 1}, {0, 3}}, 3, with_plateau(0.1)), std::out_of_range,
                          says("in row 1"));
    for (const double bad : {-0.1, 1.5, std::nan("")})
        BOOST_CHECK_EXCEPTION(route_pairs(g, {}, 3, with_plateau(bad)), std::invalid_argument,
                              says("min_plateau"));
    const auto negative = build<digraph>({3, true, 0, 1, {{0, 1, 1}, {1, 2, -1}}});
    BOOST_CHECK_THROW(route_pairs(negative, {{0, 1}}, 3, with_plateau(0.1)), boost::negative_edge);
    BOOST_CHECK_THROW(routes_by_row(negative, 0,
                                    [&](const auto& sink) {
                                        bg::make_path_finder(negative).many_pairs_alternative_paths(
                                            {}, 3, sink, with_plateau(0.1));
                                    }),
                      boost::negative_edge);
}

// The route of length 110 has a plateau of 10, between vertices 2 and 3.
BOOST_AUTO_TEST_CASE(a_plateau_of_exactly_the_least_length_counts) {
    const auto g =
        build<digraph>({4, true, 0, 1, {{0, 1, 100}, {0, 2, 50}, {2, 3, 10}, {3, 1, 50}}});
    auto finder = bg::make_path_finder(g);
    BOOST_REQUIRE(finder.prepare(std::vector<std::size_t>{0, 1, 2, 3}));
    for (const auto& [plateau, count] : {std::pair(0.1, 2U), {0.101, 1U}}) {
        BOOST_TEST(bg::alternative_paths(g, 0, 1, 3, with_plateau(plateau)).size() == count);
        BOOST_TEST(finder.alternative_paths(0, 1, 3, with_plateau(plateau)).size() == count);
        BOOST_TEST(route_pairs(g, pair_list(50, {0, 1}), 3, with_plateau(plateau))[0].size() ==
                   count);
    }
}

// Without ties there is one right answer.
BOOST_AUTO_TEST_CASE(a_table_gives_what_single_calls_do) {
    dice random(641);
    std::size_t alternatives = 0;
    for (int i = 0; i < rounds(40); ++i) {
        const auto g = build<digraph>(
            random_grid(random, true, 9 + random.below(9), 12, {10000000, 50000000}, 85));
        const auto options = with_plateau(0.05 * (i % 4), 0.1 * (i % 5));
        const pair_list pairs = square_table(random, num_vertices(g), 20);
        const auto found = route_pairs(g, pairs, 4, options);
        for (std::size_t row = 0; row < pairs.size(); ++row) {
            BOOST_REQUIRE(have_same_edges(
                found[row], to_routes(g, bg::alternative_paths(g, pairs[row].first,
                                                               pairs[row].second, 4, options))));
            alternatives += found[row].size() > 1 ? 1 : 0;
        }
    }
    BOOST_TEST(alternatives > rounds(8000U));
}

BOOST_AUTO_TEST_CASE(shared_trees_and_the_hierarchy_save_work_and_lose_few_routes) {
    dice random(642);
    for (const weight_range weights : {weight_range{10, 99}, {0, 9}, {1, 1}}) {
        const instance query = random_grid(random, true, 50, 50, weights, 85);
        const auto g = build<digraph>(query);
        const pair_list pairs = square_table(random, num_vertices(g), 24);
        event_log log;
        const auto options = [&](double plateau) {
            return with_plateau(plateau).visitor(logging_visitor(log));
        };
        auto finder = bg::make_path_finder(g);
        // The routes, and the vertices that were examined.
        const auto tally = [&](const std::vector<std::vector<route>>& found) {
            const rule_mix no_rules;
            via_checker checker(query, no_rules, {});
            checker.check(pairs[0].first, pairs[0].second, found[0]);
            std::size_t count = 0;
            for (const std::vector<route>& routes : found)
                count += routes.size();
            return std::pair(count, std::exchange(log.examined, 0));
        };
        const auto loop = [&](double plateau) {
            std::vector<std::vector<route>> found;
            for (const auto& [s, t] : pairs)
                found.push_back(to_routes(g, finder.alternative_paths(s, t, 3, options(plateau))));
            return tally(found);
        };
        const auto plain = loop(0);
        const auto table = tally(routes_by_row(g, pairs.size(), [&](const auto& sink) {
            finder.many_pairs_alternative_paths(pairs, 3, sink, options(0.1));
        }));
        BOOST_REQUIRE(finder.prepare());
        const auto prepared = loop(0.1);
        for (const auto& own : {table, prepared}) {
            BOOST_TEST(100 * own.first > 93 * plain.first);
            BOOST_TEST(3 * own.second < plain.second);
        }
    }
}

// A double cannot hold these distances, so a prepared finder must not trust its hierarchy.
BOOST_AUTO_TEST_CASE(huge_whole_weights_stay_exact) {
    dice random(643);
    const std::int64_t huge = std::int64_t(1) << 54U;
    const auto g = build<digraph>(random_grid(random, true, 8, 8, {huge, huge + 5}));
    auto finder = bg::make_path_finder(g);
    BOOST_REQUIRE(finder.prepare());
    for (std::size_t t = 1; t < 64; ++t)
        BOOST_REQUIRE(finder.alternative_paths(0, t, 3, with_plateau(0.1)).at(0).length ==
                      bg::k_shortest_simple_paths(g, 0, t, 1).at(0).length);
    const auto beyond = build<digraph>({3, true, 0, 2, {{0, 1, INT64_MAX - 1}, {1, 2, 9}}});
    BOOST_CHECK_THROW(route_pairs(beyond, pair_list(50, {0, 2}), 3, with_plateau(0.1)),
                      std::overflow_error);
}

BOOST_AUTO_TEST_SUITE_END()
