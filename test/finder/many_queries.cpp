// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/generators.hpp"
#include "test/support/graphs.hpp"
#include "test/support/plain_methods.hpp"
#include "test/support/shapes.hpp"
#include <boost/graph/next_to_shortest_path.hpp>

#include <boost/graph/path_finder.hpp>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(many_queries)

BOOST_AUTO_TEST_CASE(answers_are_right_and_do_not_depend_on_earlier_queries) {
    dice random(31);
    for (int i = 0; i < rounds(900); ++i) {
        instance query = random_multigraph(random, true, {i % 3 == 0 ? -1 : 0, 4}, 8);
        if (i % 10 == 1)
            query = subdivided(random, query, 60);
        const auto g = build<digraph>(query);
        auto finder = boost::make_path_finder(g);
        for (int j = 0; j < 8; ++j) {
            const std::size_t s = query.source = random.below(query.vertex_count);
            const std::size_t t = query.target =
                j % 4 == 0 ? random.below(query.vertex_count) : query.target;
            if (i % 3 == 0 && has_negative_cycle_on_a_walk(query)) {
                BOOST_REQUIRE_THROW(finder.k_shortest_simple_paths(s, t, 1), boost::negative_cycle);
                continue;
            }
            auto expected = lengths_of(all_simple_paths(query));
            expected.resize(std::min(expected.size(), 1 + random.below(20)));
            const std::size_t k = std::max<std::size_t>(expected.size(), 1);
            const auto paths = finder.k_shortest_simple_paths(s, t, k);
            check_ranking(query, to_routes(g, paths), expected);
            BOOST_REQUIRE(paths == boost::make_path_finder(g).k_shortest_simple_paths(s, t, k));
            check_replacements(query,
                               to_routes(g, j % 2 == 0 ? finder.edge_replacement_paths(s, t)
                                                       : finder.vertex_replacement_paths(s, t)));
        }
    }
}

BOOST_AUTO_TEST_CASE(every_query_agrees_with_its_function_on_every_shape) {
    dice random(34);
    const auto length_of = [](const auto& found) { return found ? found->length : absent; };
    for (int i = 0; i < rounds(150); ++i) {
        instance query = random_shape(random);
        query.directed = true;
        query.scale = 1;
        for (edge_spec& e : query.edges)
            ++e.weight; // No cycle of zero weight then stops the next-to-shortest path.
        const auto g = build<digraph>(query);
        auto finder = boost::make_path_finder(g);
        for (int j = 0; j < 3; ++j, query.source = random.below(query.vertex_count)) {
            const std::size_t s = query.source;
            const std::size_t t = query.target;
            const auto paths = finder.k_shortest_simple_paths(s, t, 12);
            check_ranking(query, to_routes(g, paths), plain_yen(query, {}, 12));
            BOOST_REQUIRE(paths == boost::make_path_finder(g).k_shortest_simple_paths(s, t, 12));
            BOOST_REQUIRE(paths.size() < 2 ? !finder.second_shortest_path(s, t)
                                           : finder.second_shortest_path(s, t) == paths[1]);
            const auto next = finder.next_to_shortest_path(s, t);
            BOOST_REQUIRE(!next || check_path(query, to_route(g, *next)) == next->length);
            BOOST_REQUIRE(length_of(next) == length_of(boost::next_to_shortest_path(g, s, t)));
            const auto edges = finder.edge_replacement_paths(s, t);
            const auto vertices = finder.vertex_replacement_paths(s, t);
            check_replacements(query, {}, to_routes(g, edges));
            check_replacements(query, {}, to_routes(g, vertices));
            BOOST_REQUIRE(finder.vickrey_prices(s, t).prices ==
                          boost::vickrey_prices(g, edges).prices);
            if (vertices.lengths.empty())
                continue;
            BOOST_REQUIRE(finder.most_vital_edge(s, t)->element ==
                          boost::most_vital_edge(edges)->element);
            BOOST_REQUIRE(finder.most_vital_vertex(s, t)->element ==
                          boost::most_vital_vertex(vertices)->element);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_range_outlasts_later_queries_and_its_finder) {
    dice random(35);
    const auto g = build<digraph>(random_grid(random, true, 12, 12, {1, 9}));
    auto finder = std::make_unique<boost::path_finder<digraph>>(g);
    const auto limits = boost::max_edges(22);
    const auto expected = finder->k_shortest_simple_paths(0, 143, 30, limits);
    auto position = finder->shortest_simple_paths(0, 143, limits).begin();
    for (std::size_t i = 0; i < expected.size(); ++i, ++position) {
        BOOST_REQUIRE(*position == expected[i]);
        if (i < 10)
            BOOST_REQUIRE(finder->shortest_simple_paths(i, 77).begin()->vertices.back() == 77U);
        else
            finder.reset();
    }
}

BOOST_AUTO_TEST_CASE(a_query_costs_what_it_searches_and_shares_its_target) {
    dice random(32);
    const auto g = build<digraph>(random_grid(random, true, 100, 100, {10, 19}));
    event_log log;
    auto finder = boost::make_path_finder(g, boost::visitor(logging_visitor(log)));
    const auto examined_by = [&](std::size_t s, std::size_t t) {
        log.examined = 0;
        BOOST_TEST(finder.k_shortest_simple_paths(s, t, 3, boost::max_stretch(2)).size() == 3U);
        return log.examined;
    };
    BOOST_TEST(examined_by(5050, 5252) < 300U);
    // A new target is searched for from both ends, which covers half as much.
    BOOST_TEST(examined_by(5030, 5070) < 2500U);
    // All the queries of one target together grow one tree.
    std::size_t examined = 0;
    for (std::size_t s = 0; s < 2000; s += 101)
        examined += examined_by(s, 9999);
    BOOST_TEST((examined > 9000U && examined < 17000U));
    BOOST_TEST(examined_by(102, 9999) < 300U);
}

BOOST_AUTO_TEST_CASE(a_finder_works_after_a_visitor_has_stopped_it) {
    dice random(33);
    const auto g = build<digraph>(random_grid(random, true, 20, 20, {1, 9}));
    event_log log;
    auto finder = boost::make_path_finder(g, boost::visitor(logging_visitor(log)));
    const auto expected = finder.k_shortest_simple_paths(30, 250, 50);
    const auto expected_lengths = finder.edge_replacement_paths(30, 250).lengths;
    const std::size_t work = log.examined;
    for (std::size_t stop_at = 1; stop_at < work / 2; stop_at += 3) {
        auto copy = finder;
        log = {0, 0, {}, stop_at};
        BOOST_REQUIRE_THROW(
            (copy.k_shortest_simple_paths(30, 250, 50), copy.edge_replacement_paths(30, 250)),
            stopped);
        BOOST_REQUIRE(copy.k_shortest_simple_paths(30, 250, 50) == expected);
        BOOST_REQUIRE(copy.edge_replacement_paths(30, 250).lengths == expected_lengths);
    }
}

template <class Finder, class Result>
Result through(Finder& finder, Result (Finder::*member)(std::size_t, std::size_t)) {
    return (finder.*member)(0, 2);
}

BOOST_AUTO_TEST_CASE(pointers_to_members_keep_their_types) {
    const auto g = build<digraph>({3, true, 0, 2, {{0, 1, 1}, {1, 2, 1}, {0, 2, 5}}});
    auto finder = boost::make_path_finder(g);
    using own = decltype(finder);
    using disjoint = std::vector<own::path_type> (own::*)(std::size_t, std::size_t, std::size_t);
    for (const disjoint member :
         std::array<disjoint, 2>{&own::edge_disjoint_paths, &own::vertex_disjoint_paths})
        BOOST_TEST((finder.*member)(0, 2, 2).size() == 2U);
    using replacing = own::replacements_type (own::*)(std::size_t, std::size_t);
    for (const replacing member :
         std::array<replacing, 2>{&own::edge_replacement_paths, &own::vertex_replacement_paths})
        BOOST_TEST(*through(finder, member).lengths.at(0) == 5);
    const auto next =
        through<own, boost::optional<own::path_type>>(finder, &own::next_to_shortest_path);
    BOOST_TEST(next.value().length == 5);
}

BOOST_AUTO_TEST_SUITE_END()
