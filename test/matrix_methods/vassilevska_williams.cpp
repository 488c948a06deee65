// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/generators.hpp"
#include "test/support/graphs.hpp"

#include <boost/graph/vassilevska_williams_k_shortest_simple_paths.hpp>
#include <boost/graph/vassilevska_williams_replacement_paths.hpp>

#include <array>
#include <random>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(vassilevska_williams)

namespace impl = boost::byways::detail;
using variant = boost::vassilevska_williams_variant;
const std::array<variant, 7> variants = {variant::apsp,      variant::apsp_zwick,
                                         variant::buckets,   variant::sampling,
                                         variant::recursive, variant::apsp_deterministic_zwick,
                                         variant::recursive};

auto settings(double constant, std::size_t branching) {
    return boost::sampling_constant(constant).branching_factor(branching);
}

/// A path, and long chains beside it whose weights are all near one extreme, so that no product's
/// cap lets a chain through in one step.
instance long_detours(dice& random, std::int64_t weight) {
    const std::size_t length = 20 + random.below(20);
    instance query = {length + 1, true, 0, length, {}};
    for (std::size_t v = 0; v < length; ++v)
        query.edges.push_back({v, v + 1, weight < 0 ? weight - 1 : 1});
    for (int chain = 0; chain < 3; ++chain) {
        const std::size_t first = random.below(length / 2);
        const std::size_t last = length - random.below(length / 2);
        std::size_t from = first;
        for (std::size_t i = 1; i < (weight < 0 ? last - first : 30); ++i) {
            query.edges.push_back({from, query.vertex_count, weight + random.between(0, 1)});
            from = query.vertex_count++;
            if (random.below(25) == 0 && first + i + 1 < length)
                query.edges.push_back({from, first + i + 1, std::abs(weight)});
        }
        query.edges.push_back({from, last, weight});
    }
    return shuffled(random, query);
}

BOOST_AUTO_TEST_CASE(random_multigraphs_with_zero_cycles_and_negative_weights) {
    dice random(121);
    std::mt19937 generator(1);
    for (std::size_t i = 0; i < rounds(2500U); ++i) {
        const instance query = with_negative_weights(
            random, random_multigraph(random, true, {0, 1 + random.between(0, 4)}, 10),
            i % 2 == 0 ? 0 : 6);
        const auto g = build<digraph>(query);
        const variant chosen = variants.at(i % variants.size());
        check_replacements(query, to_routes(g, boost::vassilevska_williams_replacement_paths(
                                                   g, query.source, query.target, chosen, generator,
                                                   settings(9, 2))));
        auto expected = lengths_of(all_simple_paths(query));
        expected.resize(std::min<std::size_t>(expected.size(), 12));
        if (i % 3 == 0)
            check_ranking(query,
                          to_routes(g, boost::vassilevska_williams_k_shortest_simple_paths(
                                           g, query.source, query.target, 12, chosen, generator,
                                           settings(9, 2))),
                          expected);
    }
}

BOOST_AUTO_TEST_CASE(stored_cases_and_undirected_graphs) {
    std::vector<instance> queries;
    dice random(122);
    for (const stored_case& stored : read_cases("ranking"))
        if (stored.query.scale == 1)
            queries.push_back(stored.query);
    while (queries.size() < 300)
        queries.push_back(random_multigraph(random, false, {0, 3}, 7));
    const auto check = [](const instance& query, const auto& g) {
        check_replacements(query, to_routes(g, boost::vassilevska_williams_replacement_paths(
                                                   g, query.source, query.target)));
        check_ranking(query,
                      to_routes(g, boost::vassilevska_williams_k_shortest_simple_paths(
                                       g, query.source, query.target, SIZE_MAX)),
                      lengths_of(all_simple_paths(query)));
    };
    for (const instance& query : queries)
        query.directed ? check(query, build<digraph>(query))
                       : check(query, build<undirected_graph>(query));
}

BOOST_AUTO_TEST_CASE(grids_with_default_settings) {
    dice random(123);
    std::mt19937 generator(2);
    for (std::size_t i = 0; i < 14; ++i) {
        const instance query =
            with_negative_weights(random, random_grid(random, true, 25, 4, {0, 3}, 90));
        const auto g = build<digraph>(query);
        const boost::no_named_parameters defaults;
        const variant chosen = variants.at(i % variants.size());
        impl::matrix_query<digraph, boost::no_named_parameters> search(
            g, query.source, query.target, chosen, impl::indices_from(generator), defaults);
        const auto found = search.replacements();
        check_large_replacements(query, to_routes(g, found));
        if (found.shortest && (chosen == variant::sampling || chosen == variant::recursive))
            BOOST_TEST(search.statistics().dropped_by_sampling > 20U);
        if (found.shortest && chosen == variant::recursive)
            BOOST_TEST(search.statistics().depth >= 2U);
    }
}

BOOST_AUTO_TEST_CASE(long_detours_need_the_sample_and_the_recursion) {
    dice random(124);
    std::mt19937 generator(3);
    std::size_t dropped = 0;
    for (std::size_t i = 0; i < 84; ++i) {
        const instance query = long_detours(random, (i % 2 == 0 ? 20 : -20) *
                                                        (i % 3 == 0 ? std::int64_t(1) << 40U : 1));
        const auto g = build<digraph>(query);
        const variant chosen = variants.at(i % variants.size());
        const auto params = settings(2, i % 4 < 2 ? 12 : 3);
        impl::matrix_query<digraph, std::decay_t<decltype(params)>> search(
            g, query.source, query.target, chosen, impl::indices_from(generator), params);
        check_large_replacements(query, to_routes(g, search.replacements()));
        dropped += search.statistics().dropped_by_sampling;
        if (chosen == variant::buckets || chosen == variant::recursive)
            BOOST_TEST(search.statistics().pieces >= 3U);
        if (chosen == variant::recursive && i % 4 >= 2)
            BOOST_TEST(search.statistics().depth >= 2U);
    }
    BOOST_TEST(dropped > 50U);
}

BOOST_AUTO_TEST_CASE(a_detour_that_leaves_a_piece_below_the_first_level) {
    instance query = chain_with_bypass(true, 16);
    query.edges.pop_back();
    for (std::size_t i = 0; i < 31; ++i)
        query.edges.push_back({i == 0 ? 2 : 16 + i, i == 30 ? 6 : 17 + i, 1});
    query.vertex_count = 47;
    const auto found = boost::vassilevska_williams_replacement_paths(
        build<digraph>(query), 0, 16, variant::recursive, std::mt19937(1), settings(9, 2));
    for (std::size_t i = 0; i < 16; ++i)
        BOOST_TEST(found.lengths.at(i).value_or(absent) == (i >= 2 && i < 6 ? 43 : absent));
}

/// A path, and beside it a large maze of edges that weigh 0 or 1. Its shortest paths are long, tie
/// in their thousands and run round cycles of zero weight.
instance path_beside_a_maze(dice& random) {
    instance query = random_grid(random, true, 2 + random.below(4), 60, {0, 1}, 92);
    const std::size_t maze = query.vertex_count;
    for (edge_spec& e : query.edges)
        e.weight = random.below(2) == 0 ? 1 : e.weight;
    query.source = maze;
    query.target = maze + 8;
    query.vertex_count += 9;
    for (std::size_t v = maze; v < query.target; ++v)
        query.edges.insert(query.edges.end(), {{v, v + 1, 0},
                                               {v, random.below(maze / 4), 1},
                                               {maze - 1 - random.below(maze / 2), v + 1, 1}});
    return shuffled(random, query);
}

BOOST_AUTO_TEST_CASE(bridging_sets_are_small_and_draw_no_random_numbers) {
    dice random(128);
    std::mt19937 generator(6);
    std::size_t bridges = 0;
    for (int i = 0; i < rounds(60); ++i) {
        const instance query = with_negative_weights(
            random, i % 3 == 0 ? long_detours(random, 20) : path_beside_a_maze(random), i % 2);
        const auto g = build<digraph>(query);
        const boost::no_named_parameters defaults;
        impl::matrix_query<digraph, boost::no_named_parameters> search(
            g, query.source, query.target, variant::apsp_deterministic_zwick,
            impl::indices_from(generator), defaults);
        check_large_replacements(query, to_routes(g, search.replacements()));
        BOOST_TEST(search.statistics().bridges < query.vertex_count / 3);
        bridges += search.statistics().bridges;
    }
    BOOST_TEST(bridges > rounds(200U));
    BOOST_TEST((generator == std::mt19937(6)));
}

// A replacement path needs few of the distances, so here all of them are compared. Along a line
// whose every chord ties with it, the witnesses often give a walk of more edges than the fewest.
BOOST_AUTO_TEST_CASE(bridging_sets_give_every_distance) {
    dice random(130);
    impl::matrix_tools tools = {};
    tools.multiply_narrow = [](const auto& a, const auto& b, boost::witness_matrix& witnesses) {
        return boost::distance_product_with_witnesses(a, b, witnesses);
    };
    tools.examine = [](impl::index) {};
    tools.longest_path = 1000;
    for (int i = 0; i < rounds(1500); ++i) {
        const std::size_t n = 16 + random.below(70);
        instance line = chain_with_bypass(true, n - 1);
        line.edges.pop_back();
        for (std::size_t from = 0; from + 8 < n; ++from) {
            const std::size_t span = 2 + random.below(6);
            if (random.below(3) == 0)
                line.edges.push_back({from, from + span, static_cast<std::int64_t>(span)});
        }
        std::vector<std::size_t> names(n);
        for (std::size_t v = 0; v < n; ++v) {
            names[v] = v;
            std::swap(names[v], names[random.below(v + 1)]);
        }
        impl::split_graph g(impl::nodes_between(0, static_cast<impl::index>(n)), 0, 0);
        for (const edge_spec& e : line.edges)
            g.walks.lower(names[e.from], names[e.to],
                          {e.weight, impl::walk_records::edge(names[e.from] * n + names[e.to])});
        impl::walk_records records(1U << 24U);
        impl::all_pairs(tools, records).zwick_by_bridging_sets(g);
        bool are_right = true;
        for (std::size_t from = 0; from < n; ++from)
            for (std::size_t to = from; to < n; ++to)
                are_right = are_right && g.walks(names[from], names[to]).length ==
                                             static_cast<std::int64_t>(to - from);
        BOOST_REQUIRE(are_right);
    }
}

BOOST_AUTO_TEST_CASE(a_bridge_learns_the_rest_of_its_walk) {
    impl::walk_records records(1U << 20U);
    impl::split_graph g(impl::nodes_between(0, 6), 0, 0);
    impl::index whole = impl::none;
    for (std::size_t v = 0; v < 5; ++v) {
        g.walks.set(v, v + 1, {10, impl::walk_records::edge(7 * v + 1)});
        whole = v == 0 ? g.walks(0, 1).record : records.join(whole, g.walks(v, v + 1).record);
    }
    g.walks.set(0, 5, {50, whole});
    const std::function<void(impl::index)> ignore = [](impl::index) {};
    BOOST_TEST(impl::bridge_finder(g, records, ignore).find(2, 50) == impl::node_list{1});
    BOOST_REQUIRE(g.walks(1, 5).length == 40);
    BOOST_TEST(records.cells_of(g.walks(1, 5).record) == (impl::node_list{29, 22, 15, 8}));
}

BOOST_AUTO_TEST_CASE(recursive_recurses_at_its_defaults, *boost::unit_test::label("large")) {
    dice random(129);
    std::mt19937 generator(7);
    instance query = chain_with_bypass(true, 300);
    for (int detour = 0; detour < 12; ++detour) {
        const std::size_t first = random.below(280);
        std::size_t from = first;
        for (std::size_t steps = detour == 0 ? 200 : 21; steps != 0; --steps) {
            query.edges.push_back({from, query.vertex_count, 3});
            from = query.vertex_count++;
        }
        query.edges.push_back({from, first + 1 + random.below(20), 3});
    }
    const auto g = build<digraph>(query);
    const boost::no_named_parameters defaults;
    impl::matrix_query<digraph, boost::no_named_parameters> search(
        g, std::size_t(0), std::size_t(300), variant::recursive, impl::indices_from(generator),
        defaults);
    check_large_replacements(query, to_routes(g, search.replacements()));
    BOOST_TEST(search.statistics().depth == 4U);
}

BOOST_AUTO_TEST_CASE(too_small_a_sample_errs_only_on_the_long_side) {
    dice random(125);
    std::mt19937 generator(4);
    for (const variant chosen :
         {variant::apsp_zwick, variant::buckets, variant::sampling, variant::recursive}) {
        int wrong = 0;
        for (int i = 0; i < 10; ++i) {
            const instance query = long_detours(random, 20);
            const auto g = build<digraph>(query);
            const auto exact =
                boost::vassilevska_williams_replacement_paths(g, query.source, query.target);
            const auto found = boost::vassilevska_williams_replacement_paths(
                g, query.source, query.target, chosen, generator, settings(0.1, 5));
            wrong += found.lengths != exact.lengths;
            for (std::size_t j = 0; j < found.lengths.size(); ++j)
                BOOST_REQUIRE(!found.lengths[j] || check_path(query, *to_route(g, found.path(j))) >=
                                                       exact.lengths[j].value());
        }
        BOOST_TEST(wrong > 0);
    }
}

BOOST_AUTO_TEST_CASE(on_strassens_product) {
    dice random(126);
    const instance query =
        with_negative_weights(random, random_grid(random, true, 8, 7, {0, 2}), 2);
    const auto g = build<digraph>(query);
    BOOST_TEST(
        check_large_replacements(
            query, to_routes(g, boost::vassilevska_williams_replacement_paths(
                                    g, 0, 55, boost::product_method(boost::strassen_product())))) ==
        0U);
}

BOOST_AUTO_TEST_CASE(bad_input) {
    std::mt19937 generator(5);
    const auto cyclic =
        build<digraph>({4, true, 0, 2, {{0, 1, 1}, {1, 2, 1}, {1, 3, -2}, {3, 1, 1}, {0, 2, 7}}});
    BOOST_CHECK_THROW(boost::vassilevska_williams_replacement_paths(cyclic, 0, 2),
                      boost::negative_cycle);
    BOOST_TEST(boost::vassilevska_williams_replacement_paths(cyclic, 0, 0).lengths.empty());
    BOOST_CHECK_EXCEPTION(boost::vassilevska_williams_replacement_paths(digraph(4097), 0, 1),
                          boost::memory_limit_exceeded, says("edge_replacement_paths"));
    BOOST_CHECK_THROW(boost::vassilevska_williams_replacement_paths(digraph(10), 0, 1,
                                                                    boost::memory_limit(12799)),
                      boost::memory_limit_exceeded);
    BOOST_CHECK_EXCEPTION(boost::vassilevska_williams_replacement_paths(
                              digraph(2), 0, 1, variant::sampling, generator, settings(0, 2)),
                          std::invalid_argument, says("sampling_constant"));
    BOOST_CHECK_EXCEPTION(boost::vassilevska_williams_replacement_paths(
                              digraph(2), 0, 1, variant::recursive, generator, settings(1, 1)),
                          std::invalid_argument, says("branching_factor"));
    BOOST_CHECK_THROW(boost::vassilevska_williams_replacement_paths(
                          build<digraph>({2, true, 0, 1, {{0, 1, 1}, {0, 1, absent - 1}}}), 0, 1),
                      std::overflow_error);
}

BOOST_AUTO_TEST_CASE(a_visitor_reports_and_stops) {
    dice random(127);
    const auto g = build<digraph>(random_grid(random, true, 8, 8, {1, 9}));
    event_log log;
    const auto found = boost::vassilevska_williams_replacement_paths(
        g, 0, 63, boost::visitor(logging_visitor(log)));
    BOOST_TEST((log.paths == 1 && log.progress.back().done == found.lengths.size()));
    log = {0, 0, {}, 140}; // Beyond the shortest path's search and the copy into the matrix.
    BOOST_CHECK_THROW(boost::vassilevska_williams_replacement_paths(
                          g, 0, 63, boost::visitor(logging_visitor(log))),
                      stopped);
}

BOOST_AUTO_TEST_SUITE_END()
