// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// The tolerance belongs to whole paths. Many differences below it must not add up to a tie.

#include "test/support/families.hpp"
#include "test/support/graphs.hpp"

#include <boost/graph/chen_wein_zhang_next_to_shortest_path.hpp>
#include <boost/graph/next_to_shortest_path.hpp>
#include <boost/graph/wu_next_to_shortest_path.hpp>

#include <algorithm>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(tolerance)

/// The answer of each function that applies, or `absent`.
std::vector<std::int64_t> answers(const instance& query, double fraction,
                                  std::size_t limit = 1000000) {
    std::vector<std::int64_t> lengths;
    const auto options = boost::length_tolerance(fraction).work_limit(limit);
    const auto note = [&](const auto& g, const auto& path) {
        lengths.push_back(path ? check_path(query, to_route(g, *path)) : absent);
    };
    const std::size_t s = query.source;
    const std::size_t t = query.target;
    if (query.directed) {
        const auto g = build<real_digraph>(query);
        note(g, boost::next_to_shortest_path(g, s, t, options));
        try {
            note(g, boost::chen_wein_zhang_next_to_shortest_path(g, s, t, options));
        } catch (const boost::zero_weight_cycle&) {
            BOOST_REQUIRE(std::any_of(query.edges.begin(), query.edges.end(),
                                      [](const edge_spec& e) { return e.weight <= 0; }));
        }
    } else {
        const auto g = build<real_undirected_graph>(query);
        note(g, boost::next_to_shortest_path(g, s, t, options));
        note(g, boost::wu_next_to_shortest_path(g, s, t, options));
    }
    return lengths;
}

instance as_two_way(instance query) {
    query.directed = true;
    for (const edge_spec e : std::vector<edge_spec>(query.edges))
        query.edges.push_back({e.to, e.from, e.weight});
    return query;
}

void check_both_ways(const instance& query, double fraction, std::int64_t least,
                     std::int64_t most) {
    for (const instance& form : {query, as_two_way(query)}) {
        const std::vector<std::int64_t> lengths = answers(form, fraction);
        BOOST_TEST(lengths.size() == 2U);
        for (const std::int64_t length : lengths)
            BOOST_TEST((least <= length && length <= most), length);
    }
}

BOOST_AUTO_TEST_CASE(short_edges_do_not_make_long_ones_count_as_zero) {
    check_both_ways(bridge_beside_a_chain(2), 2.5e-7, 10005000, 10005000);
    check_both_ways(bridge_beside_a_chain(1), 2.5e-7, 10005000, 10005000);
    dice random(111);
    check_both_ways(random_grid(random, false, 100, 100, {1, 1}), 0.01, 200, 200);
}

// No one path has two of the short edges, but together they cover every distance.
BOOST_AUTO_TEST_CASE(short_edges_on_different_paths_do_not_join) {
    instance query = bridge_beside_a_chain(3000);
    for (std::int64_t level = 10; level < 2990; ++level) {
        const std::size_t v = query.vertex_count;
        query.vertex_count += 2;
        query.edges.insert(query.edges.end(),
                           {{1, v, level}, {v, v + 1, 1}, {v + 1, 4, 2999 - level}});
    }
    check_both_ways(query, 2.5e-7, 10005000, 10005000);
}

// The margin is 1,000.5, and more than 2^900 paths lie within it.
BOOST_AUTO_TEST_CASE(small_excesses_add_up_to_a_longer_path) {
    instance query = {1001, false, 0, 1000, {}};
    for (std::size_t v = 0; v < 1000; ++v)
        query.edges.insert(query.edges.end(), {{v, v + 1, 10000}, {v, v + 1, 10002}});
    check_both_ways(query, 1.0005e-4, 10001002, 10001002);
    check_both_ways(query, 2.0005e-4, absent, absent);
}

// The tie shortcut must notice too, here where the excesses lie far from the path that it searches.
// Their strand has more edges than a path across the grid, or else it would be that path.
BOOST_AUTO_TEST_CASE(small_excesses_among_countless_ties) {
    constexpr std::size_t strand = 500;
    dice random(112);
    instance query = random_grid(random, true, 140, 140, {1000, 1000});
    const std::size_t first = query.vertex_count;
    query.vertex_count += strand - 1;
    for (std::size_t i = 0; i < strand; ++i)
        for (const std::int64_t weight : {556, 557})
            query.edges.push_back(
                {i == 0 ? 0 : first + i - 1, i + 1 == strand ? query.target : first + i, weight});
    BOOST_TEST(answers(query, 50.5 / 278000) == (std::vector<std::int64_t>{278051, 278051}));
}

// The margin is a part of the length, which lifts can make far less than the cost.
BOOST_AUTO_TEST_CASE(small_excesses_add_up_where_weights_cancel) {
    const instance hill = {
        4, true, 0, 3, {{0, 1, 500}, {0, 1, 501}, {1, 2, 500}, {1, 2, 501}, {2, 3, -900}}};
    BOOST_TEST(answers(hill, 0.015) == (std::vector<std::int64_t>{102, 102}));
}

BOOST_AUTO_TEST_CASE(decimal_weights_that_cancel_tie_as_exact_ones_do) {
    dice random(116);
    for (int i = 0; i < rounds(6000); ++i) {
        instance query = i % 2 == 0 ? random_multigraph(random, true, {0, 3, 10}, 8)
                                    : random_layered_graph(random, true, 10);
        query = with_negative_weights(random, query, i % 3 == 0 ? 100000 : 9);
        // This brings the shortest length to zero, where a fraction of it is no margin.
        const std::vector<std::int64_t> before = lengths_of(all_simple_paths(query));
        if (before.empty())
            continue;
        query.edges.push_back({query.target, query.vertex_count, -before[0]});
        query.target = query.vertex_count++;
        const auto next = std::upper_bound(before.begin(), before.end(), before[0]);
        for (const std::int64_t length : answers(query, 1e-12))
            BOOST_REQUIRE_MESSAGE(length == (next == before.end() ? absent : *next - before[0]),
                                  length << " on\n"
                                         << query);
    }
}

BOOST_AUTO_TEST_CASE(one_short_edge_among_countless_ties_is_a_zero_edge) {
    dice random(115);
    instance query = random_grid(random, false, 30, 30, {1000, 1000});
    const std::size_t twin = query.vertex_count++;
    query.edges.insert(query.edges.end(), {{464, twin, 1000}, {twin, 465, 1}, {twin, 466, 1000}});
    BOOST_TEST(answers(query, 1e-3, 10) == (std::vector<std::int64_t>{60000, 60000}));
}

// The dead end at the target lowers the margin for single edges. Tied edges then lead from vertex 1
// to vertex 3, although 3 is nearer the source.
BOOST_AUTO_TEST_CASE(a_detour_between_roots_whose_distances_mislead) {
    const instance query = {7,
                            false,
                            0,
                            4,
                            {{0, 1, 1000},
                             {0, 2, 990},
                             {1, 2, 10},
                             {0, 3, 995},
                             {2, 3, 25},
                             {3, 4, 5},
                             {1, 3, 200},
                             {4, 5, 50},
                             {5, 6, 50}}};
    BOOST_TEST(answers(query, 0.1005) == (std::vector<std::int64_t>{1205, 1205}));
}

BOOST_AUTO_TEST_CASE(the_hard_case_stops_at_its_work_limit) {
    dice random(113);
    const instance query = random_grid(random, false, 5, 5, {1, 1});
    check_both_ways(query, 0.3, 12, 12);
    BOOST_CHECK_EXCEPTION(answers(query, 0.3, 100), boost::work_limit_exceeded, says("tolerance"));
}

BOOST_AUTO_TEST_CASE(a_negative_edge_elsewhere_does_not_widen_the_tolerance) {
    const instance query = {4, true, 0, 1, {{0, 1, 10}, {0, 1, 20}, {2, 3, -1000000}}};
    BOOST_TEST(answers(query, 0.01) == (std::vector<std::int64_t>{20, 20}));
}

BOOST_AUTO_TEST_CASE(the_answer_never_ties_and_is_never_far_from_the_best) {
    dice random(114);
    int exact = 0;
    int near_ties = 0;
    for (int i = 0; i < rounds(12000); ++i) {
        instance query = i % 4 < 2 ? random_multigraph(random, i % 2 == 0, {0, 3}, 8)
                                   : random_layered_graph(random, i % 2 == 0, 1);
        for (edge_spec& e : query.edges)
            e.weight = 20 * e.weight + (random.below(3) == 0 ? random.between(1, 3) : 0);
        if (i % 6 == 0)
            query = with_negative_weights(random, query, 300);
        const std::vector<std::int64_t> all = lengths_of(all_simple_paths(query));
        if (all.empty())
            continue;
        const double fraction = 0.0103 * static_cast<double>(1 + random.below(12));
        const auto margin =
            static_cast<std::int64_t>(fraction * static_cast<double>(std::abs(all[0])));
        const auto best = std::upper_bound(all.begin(), all.end(), all[0] + margin);
        near_ties += best[-1] != all[0] ? 1 : 0;
        for (const std::int64_t length : answers(query, fraction)) {
            BOOST_REQUIRE_MESSAGE(best == all.end()
                                      ? length == absent
                                      : *best <= length && length <= *best + 4 * margin,
                                  length << " at " << fraction << " on\n"
                                         << query);
            exact += best != all.end() && length == *best ? 1 : 0;
        }
    }
    BOOST_TEST((exact > rounds(10000) && near_ties > rounds(2000)), exact << ' ' << near_ties);
}

BOOST_AUTO_TEST_SUITE_END()
