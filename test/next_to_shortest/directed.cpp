// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/families.hpp"
#include "test/support/graphs.hpp"

#include <boost/graph/chen_wein_zhang_next_to_shortest_path.hpp>
#include <boost/graph/next_to_shortest_path.hpp>

#include <array>
#include <map>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(directed)

namespace impl = boost::byways::detail;

std::string check_query(const instance& query) {
    const std::array<const char*, 4> stages = {"rising", "first attempt", "second attempt",
                                               "enumeration"};
    std::string decided_by;
    with_digraph(query, [&](const auto& g) {
        const auto path = boost::next_to_shortest_path(g, query.source, query.target);
        check_next_to_shortest(query, to_route(g, path));
        auto net = impl::open_network(g, boost::no_named_parameters());
        const auto result =
            impl::chen_wein_zhang_search(net, net.begin_query(query.source, query.target));
        decided_by = !result.applies ? "fallback"
                     : result.arcs   ? stages.at(static_cast<std::size_t>(result.decided_by))
                                     : "none";
        if (result.applies)
            BOOST_REQUIRE(boost::chen_wein_zhang_next_to_shortest_path(g, query.source,
                                                                       query.target) == path);
        else
            BOOST_REQUIRE_EXCEPTION(
                boost::chen_wein_zhang_next_to_shortest_path(g, query.source, query.target),
                boost::zero_weight_cycle, says("zero weight"));
    });
    return decided_by;
}

BOOST_AUTO_TEST_CASE(stored_cases_in_many_orders) {
    dice random(91);
    std::map<std::string, int> counts;
    for (const stored_case& stored : read_cases("next-directed")) {
        BOOST_TEST(lengths_of(all_simple_paths(stored.query)) == stored.lengths, stored.name);
        for (int i = 0; i < 300; ++i)
            ++counts[check_query(shuffled(random, stored.query))];
    }
    for (const char* stage : {"rising", "first attempt", "second attempt", "enumeration"})
        BOOST_TEST(counts[stage] > 30, stage << " decides " << counts[stage]);
}

BOOST_AUTO_TEST_CASE(mutations_of_the_stored_cases) {
    dice random(92);
    const std::vector<stored_case> cases = read_cases("next-directed");
    std::map<std::string, int> counts;
    for (int i = 0; i < 8000; ++i) {
        instance query = cases[random.below(cases.size())].query;
        query.vertex_count += random.below(2);
        for (std::size_t extra = random.below(4); extra != 0; --extra)
            query.edges.push_back({random.below(query.vertex_count),
                                   random.below(query.vertex_count), random.between(1, 6)});
        query = shuffled(random, i % 4 == 0 ? with_negative_weights(random, query) : query);
        ++counts[check_query(query)];
    }
    BOOST_TEST(counts["second attempt"] > 30);
    BOOST_TEST(counts["enumeration"] > 30);
}

BOOST_AUTO_TEST_CASE(random_multigraphs) {
    dice random(93);
    const std::array<weight_range, 4> ranges = {{{1, 1}, {0, 1}, {0, 2}, {0, 4, 10}}};
    std::map<std::string, int> counts;
    for (std::size_t i = 0; i < 12000; ++i) {
        instance query = random_multigraph(random, true, ranges.at(i % 4), 8);
        if (i % 61 == 0)
            query = subdivided(random, query, 60);
        ++counts[check_query(i % 3 == 0 ? with_negative_weights(random, query) : query)];
    }
    BOOST_TEST((counts["rising"] > 1000 && counts["fallback"] > 300 && counts["none"] > 300));
}

BOOST_AUTO_TEST_CASE(layered_graphs_with_back_arcs) {
    dice random(94);
    int turned = 0;
    for (int i = 0; i < 12000; ++i)
        turned +=
            check_query(random_layered_graph(random, true, i % 4 == 0 ? 10 : 1)) == "first attempt";
    BOOST_TEST(turned > 500);
}

BOOST_AUTO_TEST_CASE(zero_cycles_through_the_ends_need_no_fallback) {
    BOOST_TEST(
        check_query(
            {5,
             true,
             0,
             2,
             {{0, 1, 0}, {1, 0, 0}, {0, 2, 1}, {1, 2, 3}, {2, 3, 0}, {3, 2, 0}, {0, 0, 0}}}) ==
        "rising");
}

BOOST_AUTO_TEST_CASE(the_fallback_stops_at_its_work_limit) {
    dice random(95);
    instance query = random_grid(random, true, 5, 5, {1, 1});
    query.edges.insert(query.edges.end(), {{7, 25, 0}, {25, 7, 0}});
    ++query.vertex_count;
    const auto g = build<digraph>(query);
    BOOST_TEST(boost::next_to_shortest_path(g, 0, 24, boost::work_limit(69))->length ==
               10); // 70 shortest paths.
    BOOST_CHECK_EXCEPTION(boost::next_to_shortest_path(g, 0, 24, boost::work_limit(68)),
                          boost::work_limit_exceeded, says("NP-hard"));
}

BOOST_AUTO_TEST_CASE(the_slow_inputs_are_right_and_can_be_stopped) {
    check_query(crossing_back_arc(4));
    check_query(many_origins(5));
    const instance query = crossing_back_arc(30);
    event_log log = {0, 0, {}, 10 * query.vertex_count};
    BOOST_CHECK_THROW(boost::chen_wein_zhang_next_to_shortest_path(
                          build<digraph>(query), query.source, query.target,
                          boost::visitor(logging_visitor(log))),
                      stopped);
}

BOOST_AUTO_TEST_CASE(a_million_vertices_on_a_small_stack) {
    instance query = chain_with_bypass(true, 1000000);
    query.edges.push_back({0, query.target, 1000000});
    const auto g = build<digraph>(query);
    std::int64_t length = 0;
    on_small_stack(
        [&] { length = boost::next_to_shortest_path(g, 0, query.target).value().length; });
    BOOST_TEST(length == 2000000);
}

BOOST_AUTO_TEST_SUITE_END()
