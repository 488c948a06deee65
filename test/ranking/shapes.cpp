// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Graphs too large for the oracle, which reach the code that starts at a size or a degree.

#include "test/support/shapes.hpp"

#include "test/support/graphs.hpp"
#include "test/support/plain_methods.hpp"
#include "test/support/route_checks.hpp"

#include <boost/graph/k_shortest_simple_paths.hpp>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(shapes)

/// Returns the number of paths.
std::size_t check_against_plain_yen(const instance& query, std::size_t k) {
    const auto expected = plain_yen(query, {}, k);
    with_graph(query, [&](const auto& g) {
        check_ranking(
            query, to_routes(g, boost::k_shortest_simple_paths(g, query.source, query.target, k)),
            expected);
    });
    return expected.size();
}

/// Some spokes come twice.
instance small_wheel(dice& random, weight_range weights) {
    const std::size_t hub = 40 + random.below(100);
    instance query = wheel(random, hub, weights);
    for (std::size_t extra = random.below(20); extra != 0; --extra)
        query.edges.push_back({hub, random.below(hub), random.between(weights.low, weights.high)});
    return query;
}

BOOST_AUTO_TEST_CASE(every_shape_agrees_with_plain_yen) {
    dice random(41);
    std::size_t paths = 0;
    for (int i = 0; i < rounds(300); ++i)
        paths += check_against_plain_yen(random_shape(random), i % 10 == 0 ? 150 : 25);
    BOOST_TEST(paths > rounds(6000U));
}

// A repair puts the hub's arcs in another order while many forks are partway through them.
BOOST_AUTO_TEST_CASE(wheels_agree_with_plain_yen) {
    dice random(43);
    for (int i = 0; i < rounds(120); ++i) {
        const instance query = varied(random, small_wheel);
        check_against_plain_yen(query, 120);
        const instance merged = without_dearer_parallels(query);
        with_graph(query, [&](const auto& g) {
            check_ranking(merged,
                          to_routes(g, boost::k_shortest_simple_paths(
                                           g, query.source, query.target, 40,
                                           boost::graph::merge_parallel_edges(true))),
                          plain_yen(merged, {}, 40));
        });
    }
}

BOOST_AUTO_TEST_CASE(the_spokes_of_a_wheel_are_not_searched_for_each_path) {
    dice random(44);
    const instance query = wheel(random, 5000, {1, 1});
    event_log log;
    boost::k_shortest_simple_paths(build<digraph>(query), query.source, query.target, 300,
                                   boost::visitor(logging_visitor(log)));
    BOOST_TEST((log.paths == 300 && log.examined < 10 * query.vertex_count));
}

// The searches soon get bounds from the graph without the gates. Short cuts give some prefixes that
// do not hold them.
BOOST_AUTO_TEST_CASE(grids_behind_gates_agree_with_plain_yen) {
    dice random(46);
    const auto make = [](dice& own, weight_range weights) {
        const std::size_t side = 4 + own.below(6);
        instance query = grid_behind_gates(own, side, 1 + own.below(3), weights);
        for (std::size_t extra = own.below(3); extra != 0; --extra)
            query.edges.push_back({query.source, own.below(side * side),
                                   weights.high * own.between(1, 5 * std::int64_t(side))});
        return query;
    };
    for (int i = 0; i < rounds(240); ++i)
        check_against_plain_yen(varied(random, make), 60);
}

BOOST_AUTO_TEST_CASE(a_grid_behind_gates_is_not_searched_for_each_fork) {
    dice random(47);
    const instance query = grid_behind_gates(random, 60, 1, {1, 1000});
    event_log log;
    boost::k_shortest_simple_paths(build<digraph>(query), query.source, query.target, 100,
                                   boost::visitor(logging_visitor(log)));
    BOOST_TEST(log.paths == 100U);
    BOOST_TEST(log.examined < 50 * query.vertex_count);
}

// Most forks have no open arc, so whole runs of them are tried in order.
BOOST_AUTO_TEST_CASE(lines_with_back_edges_agree_with_plain_yen) {
    dice random(45);
    const auto make = [](dice& own, weight_range weights) {
        const std::size_t size = 100 + own.below(200);
        return line_with_back_edges(own, size, own.below(4), weights);
    };
    std::size_t paths = 0;
    for (int i = 0; i < rounds(160); ++i)
        paths += check_against_plain_yen(varied(random, make), 12);
    BOOST_TEST(paths > rounds(800U));
}

// The last path skips vertices 11 to 99, and comes back to some of them from vertex 200.
BOOST_AUTO_TEST_CASE(an_edge_back_into_a_skipped_part_is_open) {
    instance query = {301, true, 0, 300, {{10, 100, 1000}, {200, 50, 1000}, {60, 250, 1000}}};
    for (std::size_t v = 1; v <= 300; ++v)
        query.edges.insert(query.edges.end(), {{v - 1, v, 1}, {v, v % 100 < 2 ? v : v - 2, 1}});
    BOOST_TEST(check_against_plain_yen(query, 10) == 4U);
}

// With few edges allowed, a depth-first search can list the paths of a large graph.
BOOST_AUTO_TEST_CASE(an_edge_limit_agrees_with_a_bounded_enumeration) {
    dice random(42);
    std::size_t binding = 0;
    for (int i = 0; i < rounds(600); ++i) {
        instance query = i % 8 == 0 ? varied(random, small_wheel) : random_shape(random);
        for (edge_spec& e : query.edges)
            e.weight *= e.weight * e.weight; // Cheap paths then have many edges.
        with_graph(query, [&](const auto& g) {
            const auto first = boost::k_shortest_simple_paths(g, query.source, query.target, 1);
            if (first.empty() || first[0].edges.size() < 2)
                return;
            const std::size_t limit = first[0].edges.size() * (6 + random.below(5)) / 10;
            const auto expected = lengths_within_edges(query, limit, 40);
            if (!expected)
                return;
            const auto paths =
                to_routes(g, boost::k_shortest_simple_paths(g, query.source, query.target, 40,
                                                            boost::max_edges(limit)));
            check_ranking(query, paths, *expected);
            for (const route& path : paths)
                BOOST_REQUIRE(path.edges.size() <= limit);
            binding += limit < first[0].edges.size() && !paths.empty() ? 1 : 0;
        });
    }
    BOOST_TEST(binding > rounds(80U));
}

BOOST_AUTO_TEST_SUITE_END()
