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

BOOST_AUTO_TEST_CASE(after_an_update_it_answers_for_the_new_weights) {
    dice random(321);
    for (int i = 0; i < rounds(400); ++i) {
        instance query = random_multigraph(random, true, {0, 30, 10}, 8);
        auto g = build<real_digraph>(query);
        auto finder = boost::make_path_finder(g);
        for (int round = 0; round < 4; ++round) {
            check_ranking(
                query,
                to_routes(g, finder.k_shortest_simple_paths(query.source, query.target, SIZE_MAX)),
                lengths_of(all_simple_paths(query)));
            check_replacements(
                query, to_routes(g, finder.edge_replacement_paths(query.source, query.target)));
            change_weights(random, query);
            set_weights(g, query);
            finder.update_weights();
        }
    }
}

BOOST_AUTO_TEST_CASE(without_an_update_it_throws_or_answers_for_the_old_weights) {
    dice random(322);
    int thrown = 0;
    int answered = 0;
    for (int i = 0; i < rounds(1600); ++i) {
        instance query = random_multigraph(random, true, {1, 30, 10}, 8);
        const std::size_t kind = random.below(query_kinds);
        auto g = build<real_digraph>(query);
        auto finder = boost::make_path_finder(g);
        const edge_lists before = ask(g, finder, kind, query.source, query.target);
        const instance old = query;
        change_weights(random, query);
        set_weights(g, query);
        const auto is_changed = [&](std::size_t e) {
            return old.edges[e].weight != query.edges[e].weight;
        };
        try {
            BOOST_REQUIRE(ask(g, finder, kind, query.source, query.target) == before);
            for (const auto& path : before)
                BOOST_REQUIRE(std::none_of(path.begin(), path.end(), is_changed));
            ++answered;
        } catch (const std::logic_error& error) {
            BOOST_REQUIRE(says("update_weights")(error));
            ++thrown;
        }
    }
    BOOST_TEST((thrown > rounds(200) && answered > rounds(200)));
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
