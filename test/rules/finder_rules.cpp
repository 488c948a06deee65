// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// What a finder and its queries may each bring. test/stress has the random mixes of rules.

#include "test/support/ruled_query.hpp"

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(finder_rules)

/// The paths from 0 to 3 have the lengths 2, 4, 5, 7 and 9, and that of length 5 has three edges.
const instance kite = {
    4, true, 0, 3, {{0, 1, 1}, {1, 3, 1}, {0, 2, 2}, {2, 3, 2}, {1, 2, 2}, {0, 3, 7}, {0, 3, 9}}};

template <class Paths>
std::vector<std::int64_t> lengths_in(const Paths& paths) {
    std::vector<std::int64_t> lengths;
    lengths.reserve(paths.size());
    for (const auto& path : paths)
        lengths.push_back(path.length);
    return lengths;
}

BOOST_AUTO_TEST_CASE(a_query_can_tighten_the_standing_rules_but_not_loosen_them) {
    using lengths = std::vector<std::int64_t>;
    const auto g = build<digraph>(kite);
    auto original = bg::make_path_finder(g, bg::max_length(7).max_edges(2));
    auto finder = original;
    finder.update_weights();
    BOOST_TEST(lengths_in(finder.k_shortest_simple_paths(0, 3, 9)) == (lengths{2, 4, 7}));
    BOOST_TEST(lengths_in(finder.k_shortest_simple_paths(
                   0, 3, 9, bg::max_length(99).max_edges(9))) == (lengths{2, 4, 7}));
    BOOST_TEST(lengths_in(finder.k_shortest_simple_paths(
                   0, 3, 9, bg::max_length(6).max_edges(9))) == (lengths{2, 4}));
    BOOST_TEST(lengths_in(finder.k_shortest_simple_paths(
                   0, 3, 9, bg::max_length(99).max_edges(1))) == (lengths{7}));
}

BOOST_AUTO_TEST_CASE(a_visitor_of_one_query_can_stop_that_query_alone) {
    const auto g = build<digraph>(kite);
    event_log all;
    auto finder = bg::make_path_finder(g, bg::visitor(logging_visitor(all)));
    event_log own;
    const auto watched = bg::visitor(logging_visitor(own));
    own.stop_at = 1;
    BOOST_CHECK_THROW(finder.k_shortest_simple_paths(0, 3, 2, watched), stopped);
    BOOST_TEST(finder.k_shortest_simple_paths(0, 3, 2, watched).size() == 2U);
    BOOST_TEST(finder.k_shortest_simple_paths(0, 3, 3).size() == 3U);
    finder.many_pairs_k_shortest_simple_paths(
        {{0, 3}}, 4, [](std::size_t, const auto&) {}, watched);
    BOOST_TEST((own.paths == 6U && all.paths == 9U));

    event_log alone;
    alone.stop_at = 1;
    BOOST_CHECK_THROW(bg::make_path_finder(g).k_shortest_simple_paths(
                          0, 3, 2, bg::visitor(logging_visitor(alone))),
                      stopped);
}

BOOST_AUTO_TEST_CASE(a_query_for_limited_overlap_keeps_its_own_work_limit) {
    dice random(471);
    const auto g = build<digraph>(random_grid(random, true, 30, 30, {1, 1000}));
    auto finder = bg::make_path_finder(g);
    BOOST_TEST(finder.limited_overlap_paths(0, 899, 5, 0.3).size() == 5U);
    BOOST_CHECK_THROW(finder.limited_overlap_paths(0, 899, 5, 0.3, bg::work_limit(1)),
                      bg::work_limit_exceeded);
}

BOOST_AUTO_TEST_CASE(the_plain_methods_stop_at_the_work_limit) {
    dice random(472);
    const instance query = random_grid(random, true, 12, 12, {1, 1});
    const path_rules rules = lax_rules(random, query, 1000);
    const auto g = build<digraph>(query);
    const auto tight = bg::max_resource(map_of(g, rules.resources[0].amounts),
                                        least_use(query, rules.resources[0]) + 500);
    auto finder = bg::make_path_finder(g);
    BOOST_TEST(
        finder.edge_replacement_paths(0, 143, tight.work_limit(1000000)).shortest.has_value());
    BOOST_CHECK_THROW(finder.edge_replacement_paths(0, 143, tight.work_limit(1)),
                      bg::work_limit_exceeded);
    BOOST_CHECK_THROW(finder.next_to_shortest_path(0, 143, tight.work_limit(1)),
                      bg::work_limit_exceeded);
    BOOST_CHECK_THROW(finder.limited_overlap_paths(0, 143, 2, 0.5, tight.work_limit(1)),
                      bg::work_limit_exceeded_after<bg::result_path_t<digraph>>);
}

BOOST_AUTO_TEST_CASE(the_closures_of_a_query_do_not_outlast_it_under_negative_weights) {
    const auto g =
        build<real_digraph>({4, true, 0, 3, {{0, 1, -1}, {1, 3, 2}, {0, 2, 5}, {2, 3, 5}}});
    bg::path_rules<real_digraph> closed;
    closed.avoid_vertices = {1};
    const auto open = bg::with_rules(bg::path_rules<real_digraph>());
    auto finder = bg::make_path_finder(g, open);
    BOOST_TEST(finder.k_shortest_simple_paths(0, 3, 1, bg::with_rules(closed)).at(0).length == 10);
    const std::vector<std::pair<std::size_t, std::size_t>> pairs = {{0, 3}};
    double in_table = 0;
    finder.many_pairs_k_shortest_simple_paths(
        pairs, 1, [&](std::size_t, const auto& paths) { in_table = paths.at(0).length; }, open);
    BOOST_TEST(in_table == 1);
    BOOST_TEST(finder.prepare());
    BOOST_TEST(finder.k_shortest_simple_paths(0, 3, 1, open).at(0).length == 1);
}

BOOST_AUTO_TEST_SUITE_END()
