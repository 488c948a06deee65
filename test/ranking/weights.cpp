// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/generators.hpp"
#include "test/support/graphs.hpp"

#include <boost/graph/k_shortest_simple_paths.hpp>
#include <boost/graph/shortest_simple_paths.hpp>

#include <cmath>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(weights)

constexpr std::int64_t huge = absent - 1;

std::vector<std::int64_t> ranked_lengths(const std::vector<edge_spec>& edges, std::size_t k) {
    std::vector<std::int64_t> lengths;
    for (const auto& path :
         boost::k_shortest_simple_paths(build<digraph>({4, true, 0, 3, edges}), 0, 3, k))
        lengths.push_back(path.length);
    return lengths;
}

BOOST_AUTO_TEST_CASE(only_an_answer_that_does_not_fit_throws) {
    const std::vector<edge_spec> edges = {
        {0, 3, 5}, {0, 3, huge}, {0, 1, huge}, {1, 2, huge}, {2, 3, huge}};
    BOOST_TEST((ranked_lengths(edges, 2) == std::vector<std::int64_t>{5, huge}));
    BOOST_CHECK_THROW(ranked_lengths(edges, 3), std::overflow_error);
    BOOST_TEST(ranked_lengths({{0, 1, huge}, {1, 3, 1}}, 2).at(0) == INT64_MAX);
    BOOST_CHECK_THROW(ranked_lengths({{0, 1, huge}, {1, 3, 2}}, 1), std::overflow_error);
    BOOST_TEST(ranked_lengths({{0, 1, -huge}, {1, 3, -2}}, 2).at(0) == INT64_MIN);
    BOOST_CHECK_THROW(ranked_lengths({{0, 1, -huge}, {1, 3, -3}}, 1), std::overflow_error);
    BOOST_TEST(ranked_lengths({{0, 1, huge}, {1, 2, 10}, {2, 3, -huge}}, 1).at(0) == 10);
}

BOOST_AUTO_TEST_CASE(a_sum_of_doubles_does_not_turn_infinite) {
    real_digraph g(3);
    add_edge(0, 1, numbered_edge<double>(1e308), g);
    add_edge(1, 2, numbered_edge<double>(1e308), g);
    BOOST_CHECK_THROW(boost::k_shortest_simple_paths(g, 0, 2, 1), std::overflow_error);
}

BOOST_AUTO_TEST_CASE(bad_weights_throw_even_out_of_reach) {
    for (const double weight : {std::nan(""), -HUGE_VAL}) {
        real_digraph g(4);
        add_edge(2, 3, numbered_edge<double>(weight), g);
        BOOST_CHECK_EXCEPTION(boost::k_shortest_simple_paths(g, 0, 1, 1), std::invalid_argument,
                              says("from vertex 2 to vertex 3"));
    }
    BOOST_CHECK_THROW(
        boost::k_shortest_simple_paths(
            build<undirected_graph>({4, false, 0, 1, {{0, 1, 1}, {2, 3, -1}}}), 0, 1, 1),
        boost::negative_edge);
}

BOOST_AUTO_TEST_CASE(a_negative_cycle_matters_only_between_the_ends) {
    dice random(11);
    int thrown = 0;
    for (int i = 0; i < rounds(6000); ++i) {
        const instance query = random_multigraph(random, true, {-2, 9, i % 2 == 0 ? 1 : 10});
        with_digraph(query, [&](const auto& g) {
            try {
                const auto paths =
                    boost::k_shortest_simple_paths(g, query.source, query.target, SIZE_MAX);
                BOOST_REQUIRE(!has_negative_cycle_on_a_walk(query));
                check_ranking(query, to_routes(g, paths), lengths_of(all_simple_paths(query)));
            } catch (const boost::negative_cycle_in<std::decay_t<decltype(g)>>& error) {
                ++thrown;
                BOOST_REQUIRE(has_negative_cycle_on_a_walk(query));
                std::int64_t total = 0;
                std::size_t at = error.vertex_indices().front();
                for (const auto& e : error.edges()) {
                    BOOST_REQUIRE(source(e, g) == std::exchange(at, target(e, g)));
                    total += query.edges[get(boost::edge_index, g, e)].weight;
                }
                BOOST_REQUIRE(total < 0 && at == error.vertex_indices().front());
                BOOST_REQUIRE(says("from vertex " + std::to_string(at))(error));
            }
        });
    }
    BOOST_TEST((thrown > rounds(500) && thrown < 5000));
}

// Each second edge gains less than the tolerance of the lifts, but together they gain 2,000.
BOOST_AUTO_TEST_CASE(small_gains_add_up_beyond_a_large_negative_weight) {
    instance query = {1002, true, 0, 1001, {{0, 1, -10000000}}};
    for (std::size_t v = 1; v <= 1000; ++v)
        query.edges.insert(query.edges.end(), {{v, v + 1, -1}, {v, v + 1, -3}});
    const auto shortest = [&] {
        return boost::k_shortest_simple_paths(build<real_digraph>(query), 0, 1001, 1,
                                              boost::length_tolerance(2.5e-7))
            .at(0)
            .length;
    };
    BOOST_TEST(shortest() == -10003000);
    query.edges.push_back({2, 1, 2});
    BOOST_CHECK_THROW(shortest(), boost::negative_cycle);
}

BOOST_AUTO_TEST_CASE(a_cycle_that_ties_with_zero_is_not_negative) {
    const auto g =
        build<real_digraph>({3, true, 0, 2, {{0, 1, -100000001}, {1, 0, 100000000}, {1, 2, 5}}});
    BOOST_TEST(boost::k_shortest_simple_paths(g, 0, 2, 2, boost::length_tolerance(2.5e-7)).size() ==
               1U);
    BOOST_CHECK_THROW(boost::k_shortest_simple_paths(g, 0, 2, 2), boost::negative_cycle);
}

template <class Weight>
std::size_t count_paths(const instance& query, const std::vector<Weight>& weights, std::size_t k) {
    const auto g = build_with<boost::bidirectionalS>(
        query, [&](std::int64_t i) { return weights.at(std::size_t(i)); });
    return boost::k_shortest_simple_paths(g, query.source, query.target, k).size();
}

BOOST_AUTO_TEST_CASE(cycles_whose_weights_cancel_are_not_negative) {
    for (std::int64_t first = 0; first < 3; ++first) {
        const instance triangle = {
            3, true, 0, 2, {{0, 1, first}, {1, 2, (first + 1) % 3}, {2, 0, (first + 2) % 3}}};
        BOOST_TEST(count_paths<float>(triangle, {-3.9F, 3.6F, 0.3F}, 5) == 1U);
        BOOST_TEST(count_paths<double>(triangle, {-10000.1, 10000, 0.1}, 5) == 1U);
        BOOST_CHECK_THROW(count_paths<float>(triangle, {-3.90001F, 3.6F, 0.3F}, 5),
                          boost::negative_cycle);
        BOOST_CHECK_THROW(count_paths<double>(triangle, {-10000.1, 10000, 0.0999999}, 5),
                          boost::negative_cycle);
    }
}

BOOST_AUTO_TEST_CASE(differences_of_height_make_no_negative_cycle) {
    dice random(27);
    for (int i = 0; i < rounds(200); ++i) {
        instance grid =
            random_grid(random, true, 3 + random.below(12), 3 + random.below(12), {1, 1});
        std::vector<double> heights;
        while (heights.size() < grid.vertex_count)
            heights.push_back(static_cast<double>(random.between(0, 1 << random.below(20))) / 10);
        std::vector<double> climbs;
        for (edge_spec& e : grid.edges) {
            e.weight = static_cast<std::int64_t>(climbs.size());
            climbs.push_back(heights[e.to] - heights[e.from]);
        }
        BOOST_TEST(count_paths<double>(grid, climbs, 10) == 10U);
        BOOST_TEST(count_paths<float>(grid, {climbs.begin(), climbs.end()}, 10) == 10U);
    }
}

BOOST_AUTO_TEST_CASE(a_negative_edge_is_named_as_data) {
    const auto g = build<undirected_graph>({3, false, 0, 2, {{0, 1, 1}, {1, 2, -1}}});
    BOOST_CHECK_EXCEPTION(boost::k_shortest_simple_paths(g, 0, 2, 1), boost::graph::error_details,
                          [](const auto& error) {
                              return error.vertex == std::size_t(1) &&
                                     error.edge_target == std::size_t(2);
                          });
}

BOOST_AUTO_TEST_SUITE_END()
