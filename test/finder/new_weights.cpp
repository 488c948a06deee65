// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/finder/every_query.hpp"
#include "test/support/generators.hpp"
#include "test/support/oracle.hpp"

#include <cmath>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(new_weights)

void set_weights(real_digraph& g, const instance& query) {
    for (const auto e : boost::make_iterator_range(edges(g)))
        put(boost::edge_weight, g, e,
            weight_as<double>(query, query.edges[get(boost::edge_index, g, e)]));
}

void change_weights(dice& random, instance& query) {
    for (edge_spec& e : query.edges)
        if (random.below(4) == 0)
            e.weight = random.below(3) == 0 ? absent : random.between(0, 30);
}

void check_answers(const instance& query, const real_digraph& g,
                   boost::path_finder<real_digraph>& finder) {
    check_ranking(
        query, to_routes(g, finder.k_shortest_simple_paths(query.source, query.target, SIZE_MAX)),
        lengths_of(all_simple_paths(query)));
    check_replacements(query,
                       to_routes(g, finder.edge_replacement_paths(query.source, query.target)));
}

BOOST_AUTO_TEST_CASE(after_an_update_it_answers_for_the_new_weights) {
    dice random(321);
    for (int i = 0; i < rounds(400); ++i) {
        instance query = random_multigraph(random, true, {0, 30, 10}, 8);
        auto g = build<real_digraph>(query);
        auto finder = boost::make_path_finder(g);
        for (int round = 0; round < 4; ++round) {
            check_answers(query, g, finder);
            change_weights(random, query);
            set_weights(g, query);
            finder.update_weights();
        }
    }
}

/// Gives a few edges new weights, and returns them. With `has_gains`, some are negative.
std::vector<real_digraph::edge_descriptor> change_a_few(dice& random, instance& query,
                                                        real_digraph& g, bool has_gains) {
    const std::vector<real_digraph::edge_descriptor> all(edges(g).first, edges(g).second);
    std::vector<real_digraph::edge_descriptor> changed;
    for (std::size_t count = all.empty() ? 0 : random.below(4); count != 0; --count) {
        changed.push_back(all[random.below(all.size())]);
        query.edges[get(boost::edge_index, g, changed.back())].weight =
            random.below(3) == 0 ? absent : random.between(has_gains ? -9 : 0, 30);
    }
    set_weights(g, query);
    return changed;
}

BOOST_AUTO_TEST_CASE(a_few_weights_rise_fall_close_and_open) {
    dice random(323);
    int prepared_again = 0;
    for (int i = 0; i < rounds(800); ++i) {
        instance query = random_multigraph(random, true, {5, 30, 10}, 8);
        auto g = build<real_digraph>(query);
        auto finder = boost::make_path_finder(g);
        BOOST_REQUIRE(i % 3 == 0 || finder.prepare());
        for (int round = 0; round < 12; ++round) {
            const bool was_prepared = finder.is_prepared();
            const auto changed = change_a_few(random, query, g, i % 4 == 0);
            round % 5 == 4 ? finder.update_weights() : finder.update_weights(changed);
            prepared_again += !was_prepared && finder.is_prepared() ? 1 : 0;
            BOOST_REQUIRE(i % 4 == 0 || finder.is_prepared() == was_prepared);
            if (has_negative_cycle_on_a_walk(query))
                continue;
            check_answers(query, g, finder);
        }
    }
    BOOST_TEST(prepared_again > rounds(8), "a negative cycle must come and go");
}

BOOST_AUTO_TEST_CASE(a_few_new_weights_are_all_that_is_read) {
    dice random(324);
    auto g = build<digraph>(random_grid(random, true, 40, 40, {1, 9}));
    event_log log;
    auto finder = boost::make_path_finder(g, boost::visitor(logging_visitor(log)));
    BOOST_REQUIRE(finder.prepare());
    const auto first = finder.k_shortest_simple_paths(0, 41, 1).at(0);
    put(boost::edge_weight, g, first.edges[0], 1000);
    log.progress.clear();
    finder.update_weights({first.edges[0]});
    BOOST_TEST(log.progress.empty());
    BOOST_TEST(finder.k_shortest_simple_paths(0, 41, 1).at(0).vertices[1] != first.vertices[1]);
    const auto far = finder.k_shortest_simple_paths(800, 841, 1).at(0);
    put(boost::edge_weight, g, far.edges[0], 0);
    put(boost::edge_weight, g, first.edges[0], 1);
    finder.update_weights({first.edges[0]});
    BOOST_TEST(finder.k_shortest_simple_paths(800, 841, 1).at(0).length == far.length);
}

BOOST_AUTO_TEST_CASE(a_few_new_weights_disturb_no_copy_and_no_range) {
    auto g = build<real_digraph>({3, true, 0, 2, {{0, 1, 1}, {1, 2, 1}, {0, 2, 5}, {0, 2, 9}}});
    const auto dear = *(out_edges(0, g).second - 1);
    const auto length = [](auto& asked) {
        return asked.k_shortest_simple_paths(0, 2, 1).at(0).length;
    };
    for (const bool is_prepared : {false, true}) {
        put(boost::edge_weight, g, dear, 9);
        auto finder = boost::make_path_finder(g);
        BOOST_REQUIRE(!is_prepared || finder.prepare());
        auto copy = finder;
        const auto range = finder.shortest_simple_paths(0, 2);
        put(boost::edge_weight, g, dear, NAN);
        BOOST_CHECK_THROW(finder.update_weights({dear}), std::invalid_argument);
        put(boost::edge_weight, g, dear, 0.5);
        finder.update_weights({dear});
        BOOST_TEST(length(finder) == 0.5);
        BOOST_TEST(length(copy) == 2);
        BOOST_TEST(range.begin()->length == 2);
        BOOST_TEST((finder.is_prepared() == is_prepared && copy.is_prepared() == is_prepared));
    }
}

// With the other finder's longer shortcuts, the copy would pass over its own shortest path.
BOOST_AUTO_TEST_CASE(a_prepared_copy_keeps_its_own_shortcuts) {
    auto g = build<real_digraph>({4, true, 0, 3, {{0, 1, 1}, {1, 3, 1}, {0, 2, 2}, {2, 3, 2}}});
    const auto first = edge(0, 1, g).first;
    auto finder = boost::make_path_finder(g);
    BOOST_REQUIRE(finder.prepare());
    auto copy = finder;
    put(boost::edge_weight, g, first, 100);
    finder.update_weights({first});
    BOOST_TEST(finder.k_shortest_simple_paths(0, 3, 1).at(0).length == 4);
    put(boost::edge_weight, g, first, 1);
    BOOST_TEST(copy.k_shortest_simple_paths(0, 3, 1).at(0).length == 2);
}

BOOST_AUTO_TEST_CASE(a_new_edge_ends_the_preparation) {
    auto g = build<real_digraph>({4, true, 0, 3, {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}}});
    auto finder = boost::make_path_finder(g);
    BOOST_REQUIRE(finder.prepare(std::vector<std::size_t>{0, 1, 2, 3}));
    finder.update_weights({add_edge(0, 3, numbered_edge<double>(2, 3), g).first});
    BOOST_TEST(!finder.is_prepared());
    BOOST_TEST(finder.k_shortest_simple_paths(0, 3, 1).at(0).length == 2);
}

BOOST_AUTO_TEST_CASE(without_an_update_it_answers_for_the_old_weights) {
    dice random(322);
    std::size_t paths = 0;
    for (int i = 0; i < rounds(1600); ++i) {
        instance query = random_multigraph(random, true, {1, 30, 10}, 8);
        const std::size_t kind = random.below(query_kinds);
        auto g = build<real_digraph>(query);
        auto finder = boost::make_path_finder(g);
        BOOST_REQUIRE(i % 2 == 0 || finder.prepare());
        const auto numbers = [&] {
            std::vector<double> all;
            for (const auto& path : finder.k_shortest_simple_paths(query.source, query.target, 9))
                all.push_back(path.length);
            for (const auto& price : finder.vickrey_prices(query.source, query.target).prices)
                all.push_back(price.value_or(-1));
            return all;
        };
        const edge_lists before = ask(g, finder, kind, query.source, query.target);
        const std::vector<double> numbers_before = numbers();
        change_weights(random, query);
        set_weights(g, query);
        BOOST_REQUIRE(ask(g, finder, kind, query.source, query.target) == before);
        BOOST_REQUIRE(numbers() == numbers_before);
        paths += before.size();
    }
    BOOST_TEST(paths > rounds(1400U));
}

BOOST_AUTO_TEST_CASE(no_query_reads_a_weight) {
    dice random(323);
    const auto g = build<real_digraph>(random_grid(random, true, 6, 6, {1, 30, 10}));
    std::size_t reads = 0;
    const auto weights = boost::make_function_property_map<real_digraph::edge_descriptor>(
        [&](const auto& e) { return ++reads, get(boost::edge_weight, g, e); });
    auto sums = boost::make_path_finder(g, weights);
    auto widths = boost::make_path_finder(g, weights, boost::graph::prefer_widest());
    const std::size_t reads_before = reads;
    const auto limits = boost::prefix_filter([](const auto& prefix) {
                            return prefix.length > -1;
                        }).max_resource(get(boost::edge_weight, g), 1000);
    BOOST_TEST(sums.k_shortest_simple_paths(0, 35, 9, limits).size() == 9U);
    BOOST_TEST(!sums.vickrey_prices(0, 35).prices.empty());
    BOOST_TEST(widths.k_shortest_simple_paths(0, 35, 9).size() == 9U);
    sums.many_pairs_k_shortest_simple_paths(
        {{0, 35}}, 9, [](std::size_t, const auto& found) { BOOST_TEST(found.size() == 9U); },
        limits);
    BOOST_TEST((reads_before != 0 && reads == reads_before));
}

BOOST_AUTO_TEST_CASE(an_update_that_fails_keeps_the_old_weights_and_disturbs_no_copy) {
    auto g = build<real_digraph>({4, true, 0, 2, {{0, 1, 1}, {1, 2, 1}, {0, 2, 5}, {3, 2, 1}}});
    auto finder = boost::make_path_finder(g);
    auto copy = finder;
    const auto set = [&](std::size_t u, std::size_t v, double weight) {
        put(boost::edge_weight, g, edge(u, v, g).first, weight);
    };
    const auto shortest = [](auto& asked) {
        return asked.k_shortest_simple_paths(0, 2, 1).at(0).length;
    };
    set(3, 2, std::nan(""));
    BOOST_CHECK_THROW(finder.update_weights(), std::invalid_argument);
    BOOST_TEST(shortest(finder) == 2);
    set(3, 2, 1);
    set(0, 2, -4);
    finder.update_weights();
    BOOST_TEST((shortest(finder) == -4 && shortest(copy) == 2));
}

BOOST_AUTO_TEST_SUITE_END()
