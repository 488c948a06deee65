// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/families.hpp"
#include "test/support/graphs.hpp"

#include <boost/graph/next_to_shortest_path.hpp>
#include <boost/graph/wu_next_to_shortest_path.hpp>

#include <array>
#include <map>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(undirected)

namespace impl = boost::byways::detail;

/// Returns what decided the answer: a zigzag type, or else "detour" or "none".
std::string check_query(const instance& query) {
    const std::array<const char*, 4> types = {"I", "II", "III", "IV"};
    std::string decided_by;
    with_undirected_graph(query, [&](const auto& g) {
        check_next_to_shortest(
            query, to_route(g, boost::wu_next_to_shortest_path(g, query.source, query.target)));
        check_next_to_shortest(
            query, to_route(g, boost::next_to_shortest_path(g, query.source, query.target)));
        auto net = impl::open_network(g, boost::no_named_parameters());
        const impl::endpoints ends = net.begin_query(query.source, query.target);
        const impl::wu_result result =
            impl::wu_search(net, ends, impl::search_from_source(net, ends.source));
        decided_by = result.decided_by ? types.at(static_cast<std::size_t>(*result.decided_by))
                     : result.arcs     ? "detour"
                                       : "none";
    });
    return decided_by;
}

BOOST_AUTO_TEST_CASE(stored_cases_in_many_orders) {
    dice random(81);
    for (const stored_case& stored : read_cases("next-undirected")) {
        BOOST_TEST(lengths_of(all_simple_paths(stored.query)) == stored.lengths, stored.name);
        if (stored.name.rfind("win_", 0) == 0)
            BOOST_TEST("win_" + check_query(stored.query) + "_1" == stored.name);
        for (int i = 0; i < 20; ++i)
            check_query(shuffled(random, stored.query));
    }
}

BOOST_AUTO_TEST_CASE(random_multigraphs) {
    dice random(82);
    const std::array<weight_range, 4> ranges = {{{1, 1}, {0, 1}, {0, 2}, {0, 4, 10}}};
    std::map<std::string, int> counts;
    for (std::size_t i = 0; i < rounds(12000U); ++i)
        ++counts[check_query(random_multigraph(random, false, ranges.at(i % 4), 8))];
    BOOST_TEST((counts["detour"] > rounds(1000) && counts["none"] > rounds(1000)));
}

BOOST_AUTO_TEST_CASE(layered_graphs_have_only_zigzags) {
    dice random(83);
    std::map<std::string, int> counts;
    for (int i = 0; i < rounds(20000); ++i)
        ++counts[check_query(random_layered_graph(random, false, i % 4 == 0 ? 10 : 1))];
    for (const char* type : {"I", "II", "III", "IV"})
        BOOST_TEST(counts[type] > rounds(30), "type " << type << " decides " << counts[type]);
}

// Tied paths with steps of unequal size, so that their order by edges is not that by distance.
BOOST_AUTO_TEST_CASE(detours_between_tied_paths) {
    dice random(86);
    for (int i = 0; i < rounds(1000); ++i) {
        instance query = {2, false, 0, 1, {}};
        for (int strand = 0; strand < 3; ++strand) {
            std::size_t from = 0;
            std::int64_t left = 30;
            for (std::int64_t step = 0; (step = random.between(1, 20)) < left; left -= step) {
                query.edges.push_back({from, query.vertex_count, step});
                from = query.vertex_count++;
            }
            query.edges.push_back({from, 1, left});
        }
        for (int rung = 0; rung < 3; ++rung)
            query.edges.push_back({random.below(query.vertex_count),
                                   random.below(query.vertex_count), random.between(30, 50)});
        check_query(query);
    }
}

BOOST_AUTO_TEST_CASE(nested_candidates) {
    const instance query = nested_zigzag_candidates(3);
    BOOST_TEST(check_query(query) == "none");
}

BOOST_AUTO_TEST_CASE(rounding_is_a_tie_unless_the_tolerance_is_zero) {
    const auto g =
        build<real_undirected_graph>({3, false, 0, 2, {{0, 1, 1}, {1, 2, 2}, {0, 2, 3}}, 10});
    BOOST_TEST(!boost::next_to_shortest_path(g, 0, 2));
    BOOST_TEST(boost::next_to_shortest_path(g, 0, 2, boost::length_tolerance(0))->length ==
               0.1 + 0.2);
}

BOOST_AUTO_TEST_CASE(bad_input) {
    BOOST_CHECK_THROW(boost::wu_next_to_shortest_path(
                          build<undirected_graph>({4, false, 0, 1, {{2, 3, -1}}}), 0, 1),
                      boost::negative_edge);
    BOOST_CHECK_THROW(
        boost::wu_next_to_shortest_path(
            build<undirected_graph>({3, false, 0, 2, {{0, 2, 1}, {0, 1, absent - 1}, {1, 2, 5}}}),
            0, 2),
        std::overflow_error);
}

BOOST_AUTO_TEST_CASE(a_visitor_reports_and_stops) {
    dice random(84);
    const auto g = build<undirected_graph>(random_grid(random, false, 80, 80, {1, 1}));
    event_log log;
    BOOST_TEST(
        boost::wu_next_to_shortest_path(g, 0, 6399, boost::visitor(logging_visitor(log)))->length ==
        160);
    BOOST_TEST((log.paths == 1 && log.progress.back().done == log.progress.back().total));
    log = {0, 0, {}, 100};
    BOOST_CHECK_THROW(
        boost::wu_next_to_shortest_path(g, 0, 6399, boost::visitor(logging_visitor(log))), stopped);
}

// Zero edges within a component give the iterative routine for dominators a graph with cycles.
BOOST_AUTO_TEST_CASE(a_deep_graph_with_zero_components, *boost::unit_test::label("large")) {
    dice random(85);
    for (const stored_case& stored : read_cases("next-undirected")) {
        if (stored.name.rfind("win_I", 0) != 0)
            continue;
        instance query = stored.query;
        constexpr std::int64_t rungs = 20000;
        for (std::int64_t i = 0; i < rungs; ++i) {
            const std::size_t v = query.vertex_count;
            query.vertex_count += 3;
            query.edges.insert(query.edges.end(), {{query.target, v, 1},
                                                   {query.target, v + 1, 1},
                                                   {v, v + 1, 0},
                                                   {v, v + 2, 1},
                                                   {v + 1, v + 2, 1}});
            query.target = v + 2;
        }
        query = shuffled(random, query);
        const auto g = build<undirected_graph>(query);
        std::optional<route> found;
        on_small_stack([&] {
            found = to_route(g, boost::wu_next_to_shortest_path(g, query.source, query.target));
        });
        BOOST_TEST(check_path(query, found.value()) == *std::upper_bound(stored.lengths.begin(),
                                                                         stored.lengths.end(),
                                                                         stored.lengths[0]) +
                                                           2 * rungs);
    }
}

// A bypass that ties with the chain is the shape that overflows BGL's dominator routine.
BOOST_AUTO_TEST_CASE(a_million_vertices_on_a_small_stack, *boost::unit_test::label("large")) {
    instance query = chain_with_bypass(false, 1000000);
    query.edges.push_back({0, query.target, 1000000});
    const auto g = build<undirected_graph>(query);
    std::int64_t length = 0;
    on_small_stack(
        [&] { length = boost::wu_next_to_shortest_path(g, 0, query.target).value().length; });
    BOOST_TEST(length == 2000000);
}

BOOST_AUTO_TEST_SUITE_END()
