// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// A finder's tree grows from both ends, from the target alone, or not at all, by what came before.
// None of that may show in an answer, even where paths tie or differ only by rounding.

#include "test/finder/every_query.hpp"
#include "test/support/fields.hpp"
#include "test/support/shapes.hpp"

#include <boost/graph/k_shortest_simple_paths.hpp>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(history)

/// Wide enough for a search from both ends.
instance wide_graph(dice& random, weight_range weights) {
    const std::size_t size = 1500 + random.below(1500);
    return random.below(2) == 0
               ? preferential_attachment(random, size, 2 + random.below(4), weights)
               : random_grid(random, true, 45, size / 45, weights, 92);
}

BOOST_AUTO_TEST_CASE(no_answer_depends_on_earlier_queries) {
    dice random(301);
    std::size_t paths = 0;
    for (int i = 0; i < rounds(96); ++i) {
        instance query = i % 3 == 0 ? random_field(random) : varied(random, wide_graph);
        query.directed = true;
        with_digraph(query, [&](const auto& g) {
            const auto unused = boost::make_path_finder(g, boost::work_limit(20000));
            auto finder = unused;
            for (std::size_t j = 0, s = query.source, t = query.target; j < 14; ++j) {
                const std::size_t kind = random.below(query_kinds);
                const auto answer_of = [&](auto& asked) {
                    try {
                        return ask(g, asked, kind, s, t);
                    } catch (const boost::work_limit_exceeded&) {
                        return edge_lists();
                    }
                };
                auto fresh = unused;
                const edge_lists answer = answer_of(finder);
                BOOST_REQUIRE_MESSAGE(answer == answer_of(fresh),
                                      "graph " << i << ", kind " << kind);
                paths += answer.size();
                s = random.below(4) == 0 ? s : random.below(query.vertex_count);
                t = random.below(6) == 0 ? random.below(query.vertex_count) : t;
            }
        });
    }
    BOOST_TEST(paths > rounds(4000U));
}

BOOST_AUTO_TEST_CASE(unrelated_pairs_cost_about_what_the_function_does) {
    dice random(302);
    const auto g = build<digraph>(preferential_attachment(random, 20000, 4, {1, 1000}));
    event_log by_finder;
    event_log by_function;
    auto finder = boost::make_path_finder(g, boost::visitor(logging_visitor(by_finder)));
    for (int i = 0; i < 20; ++i) {
        const std::size_t s = random.below(20000);
        const std::size_t t = random.below(20000);
        BOOST_TEST(finder.k_shortest_simple_paths(s, t, 10).back().length ==
                   boost::k_shortest_simple_paths(g, s, t, 10,
                                                  boost::visitor(logging_visitor(by_function)))
                       .back()
                       .length);
    }
    BOOST_TEST(by_finder.examined < 2 * by_function.examined);
    BOOST_TEST(by_finder.examined < 20 * 20000 / 8U);
}

BOOST_AUTO_TEST_SUITE_END()
