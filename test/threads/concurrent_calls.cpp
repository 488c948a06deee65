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

BOOST_AUTO_TEST_CASE(one_copy_of_a_prepared_finder_is_updated_while_others_run) {
    dice random(153);
    auto g = build<digraph>(random_grid(random, true, 20, 20, {1, 9}));
    // The other threads never read the weight of this long way round.
    const auto bypass = add_edge(0, 399, numbered_edge<std::int64_t>(100000, 0), g).first;
    auto finder = boost::make_path_finder(g);
    BOOST_REQUIRE(finder.prepare());
    const auto expected = finder.k_shortest_simple_paths(0, 399, 50);
    std::vector<std::future<bool>> results(3);
    for (std::future<bool>& result : results)
        result = std::async(std::launch::async, [&expected, copy = finder]() mutable {
            return copy.k_shortest_simple_paths(0, 399, 50) == expected;
        });
    for (std::int64_t weight = 20; weight != 0; --weight) {
        put(boost::edge_weight, g, bypass, weight);
        finder.update_weights({bypass});
        BOOST_TEST(finder.k_shortest_simple_paths(0, 399, 1).at(0).length == weight);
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
