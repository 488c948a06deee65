// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/generators.hpp"
#include "test/support/graphs.hpp"

#include <boost/graph/distance_product.hpp>
#include <boost/graph/path_finder.hpp>

#include <future>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(concurrent_calls)

BOOST_AUTO_TEST_CASE(threads_share_a_graph_and_copy_a_finder) {
    dice random(151);
    const auto g =
        build<digraph>(with_negative_weights(random, random_grid(random, true, 20, 20, {1, 9})));
    auto finder = boost::make_path_finder(g);
    const auto expected = finder.k_shortest_simple_paths(0, 399, 200);
    std::vector<std::future<bool>> results(4);
    for (std::future<bool>& result : results)
        result = std::async(std::launch::async, [&] {
            auto copy = finder;
            return copy.k_shortest_simple_paths(0, 399, 200) == expected &&
                   boost::make_path_finder(g).k_shortest_simple_paths(0, 399, 200) == expected;
        });
    for (std::future<bool>& result : results)
        BOOST_TEST(result.get());
}

BOOST_AUTO_TEST_CASE(older_copies_answer_while_the_weights_change) {
    dice random(153);
    auto g = build<real_digraph>(random_grid(random, true, 20, 20, {10, 90, 10}));
    auto finder = boost::make_path_finder(g);
    const auto answers_of = [](auto& asked) {
        std::vector<double> numbers;
        for (const auto& path : asked.k_shortest_simple_paths(0, 399, 50))
            numbers.push_back(path.length);
        for (const auto& price : asked.vickrey_prices(0, 399).prices)
            numbers.push_back(price.value());
        return numbers;
    };
    std::vector<std::future<bool>> results;
    for (int round = 0; round < 8; ++round) {
        BOOST_REQUIRE(round != 4 || finder.prepare());
        results.push_back(
            std::async(std::launch::async,
                       [&answers_of, expected = answers_of(finder), copy = finder]() mutable {
                           return answers_of(copy) == expected && answers_of(copy) == expected;
                       }));
        // The copy needs just these weights.
        const auto jammed = finder.k_shortest_simple_paths(0, 399, 1).at(0);
        for (const auto& e : jammed.edges)
            get(boost::edge_weight, g, e) += 1;
        round % 2 == 0 ? finder.update_weights(jammed.edges) : finder.update_weights();
        BOOST_TEST(finder.k_shortest_simple_paths(0, 399, 1).at(0).length > jammed.length);
    }
    for (std::future<bool>& result : results)
        BOOST_TEST(result.get());
}

BOOST_AUTO_TEST_CASE(a_product_is_the_same_on_any_number_of_threads) {
    dice random(152);
    boost::distance_matrix<int> a(300, 300);
    std::generate_n(a.data(), 300 * 300, [&] { return static_cast<int>(random.below(100000)); });
    BOOST_TEST((boost::distance_product(a, a, boost::thread_count(4)) ==
                boost::distance_product(a, a, boost::thread_count(1))));
}

BOOST_AUTO_TEST_SUITE_END()
