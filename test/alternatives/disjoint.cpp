// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/demand.hpp"
#include "test/support/graphs.hpp"
#include "test/support/library_rules.hpp"
#include "test/support/rounds.hpp"
#include "test/support/route_checks.hpp"
#include "test/support/shapes.hpp"

#include <boost/graph/disjoint_paths.hpp>
#include <boost/graph/path_finder.hpp>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(disjoint)

namespace bg = boost::graph;

void check_against(const instance& query, std::size_t k, bool by_vertices,
                   const std::vector<std::int64_t>& totals) {
    const auto check = [&](const auto& g) {
        const std::vector<route> routes =
            to_routes(g, by_vertices ? bg::vertex_disjoint_paths(g, query.source, query.target, k)
                                     : bg::edge_disjoint_paths(g, query.source, query.target, k));
        BOOST_REQUIRE_MESSAGE(routes.size() == std::min(k, totals.size() - 1) &&
                                  check_disjoint(query, routes, by_vertices) ==
                                      totals[routes.size()],
                              "by vertices: " << by_vertices << '\n'
                                              << query);
    };
    query.directed ? with_digraph(query, check) : check(build<real_undirected_graph>(query));
}

BOOST_AUTO_TEST_CASE(removing_the_shortest_path_would_leave_no_second) {
    for (const bool directed : {false, true})
        for (const bool by_vertices : {false, true})
            check_against(
                {4, directed, 0, 3, {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}, {0, 2, 5}, {1, 3, 5}}}, 2,
                by_vertices, {0, 3, 12});
}

// Only rare ties among edges of no weight lead the search to such a flow.
BOOST_AUTO_TEST_CASE(a_cycle_in_the_flow_is_left_out_of_the_paths) {
    namespace impl = boost::byways::detail;
    const auto g = build<digraph>({4, true, 0, 3, {{0, 1, 0}, {1, 3, 0}, {1, 2, 0}, {2, 1, 0}}});
    auto net = impl::open_network(g, boost::no_named_parameters());
    impl::shared_flow<decltype(net)::cost> flow(net);
    flow.reset({net.begin_query(0, 3), impl::disjoint_in::edges, nullptr});
    for (const impl::arc a : {impl::arc{0, 0}, {1, 0}, {1, 1}, {2, 0}})
        flow.send_onwards(a.tail, net.view().rows->read_arc(a));
    const auto paths = flow.take_disjoint_paths();
    BOOST_REQUIRE(paths.size() == 1U && paths[0].size() == 2U);
    BOOST_TEST((paths[0][1].tail == 1U && paths[0][1].ordinal == 0U));
}

BOOST_AUTO_TEST_CASE(bad_input) {
    BOOST_CHECK_THROW(bg::edge_disjoint_paths(digraph(), 0, 0, 2), std::out_of_range);
    BOOST_CHECK_THROW(bg::edge_disjoint_paths(
                          build<real_undirected_graph>({2, false, 0, 1, {{0, 1, -1}}}), 0, 1, 2),
                      boost::negative_edge);
    BOOST_CHECK_THROW(
        bg::edge_disjoint_paths(
            build<digraph>({3, true, 0, 2, {{0, 2, 1}, {0, 1, absent - 1}, {1, 2, 5}}}), 0, 2, 2),
        std::overflow_error);
}

BOOST_AUTO_TEST_CASE(random_multigraphs) {
    dice random(221);
    int several = 0;
    for (int i = 0; i < rounds(10000); ++i) {
        instance query = random_multigraph(random, i % 2 == 0,
                                           {0, 1 + random.between(0, 5), i % 5 == 0 ? 10 : 1}, 7);
        query.edges.resize(std::min<std::size_t>(query.edges.size(), 16));
        if (i % 6 == 0)
            query = with_negative_weights(random, query);
        for (const bool by_vertices : {false, true}) {
            const std::vector<std::int64_t> totals = best_disjoint_totals(query, by_vertices);
            check_against(query, i % 3 == 0 ? SIZE_MAX : random.below(5), by_vertices, totals);
            several += totals.size() > 3 ? 1 : 0;
        }
    }
    BOOST_TEST(several > rounds(1000));
}

BOOST_AUTO_TEST_CASE(every_shape_agrees_with_a_plain_flow) {
    dice random(222);
    for (int i = 0; i < rounds(500); ++i) {
        instance query = i % 2 == 0 ? random_shape(random)
                                    : random_grid(random, i % 4 == 1, 25, 25, {0, i % 9}, 75);
        if (i % 2 == 1)
            query.target = random.below(query.vertex_count);
        for (const bool by_vertices : {false, true})
            if (query.source != query.target)
                check_against(query, 6, by_vertices, plain_disjoint_totals(query, by_vertices, 6));
    }
}

// The dead end keeps each search busy until it asks whether the target is cut off.
BOOST_AUTO_TEST_CASE(a_large_dead_end_at_the_source_changes_nothing) {
    dice random(224);
    const instance dead_end = random_grid(random, true, 20, 20, {1, 1});
    for (int i = 0; i < rounds(400); ++i) {
        const instance core =
            subdivided(random, random_grid(random, true, 4, 4, {100, 900}, 75), 3);
        instance query = core;
        const auto place = [&](std::size_t v) {
            return v == 0 ? core.source : core.vertex_count + v - 1;
        };
        query.vertex_count += dead_end.vertex_count - 1;
        for (const edge_spec& e : dead_end.edges)
            query.edges.push_back({place(e.from), place(e.to), e.weight});
        for (const bool by_vertices : {false, true})
            check_against(query, 3, by_vertices, plain_disjoint_totals(core, by_vertices, 3));
    }
}

BOOST_AUTO_TEST_CASE(a_bridge_near_the_target_does_not_exhaust_the_graph) {
    dice random(223);
    instance query = random_grid(random, true, 100, 100, {1, 9});
    query.edges.push_back({101, query.vertex_count, 1});
    query.target = query.vertex_count++;
    event_log log;
    const auto g = build<digraph>(query);
    BOOST_TEST(bg::edge_disjoint_paths(g, 0, query.target, 2, boost::visitor(logging_visitor(log)))
                   .size() == 1U);
    BOOST_TEST(
        bg::vertex_disjoint_paths(g, 0, query.target, 2, boost::visitor(logging_visitor(log)))
            .size() == 1U);
    BOOST_TEST((log.examined < 1000 && log.paths == 2));
}

BOOST_AUTO_TEST_CASE(a_valid_set_survives_the_work_limit) {
    using stop = bg::work_limit_exceeded_after<bg::simple_path<undirected_graph, std::int64_t>>;
    std::size_t stops = 0;
    run_rounds(60, [&](dice& random) {
        instance query = random_grid(random, false, 8, 8, {1, 9});
        query.source = 9;
        query.target = 54;
        const group_lists groups = random_groups(random, query);
        const auto g = build<undirected_graph>(query);
        auto finder =
            bg::make_path_finder(g, bg::risk_groups(group_map<undirected_graph>{&g, &groups}));
        const auto toll_of = [&](const auto& paths) {
            std::vector<exact_route> exact;
            for (const route& path : to_routes(g, paths))
                exact.push_back({check_path(query, path), path.vertices, path.edges});
            const sharing_and_length toll = least_sharing_of(exact, exact.size(), false, groups);
            BYWAYS_DEMAND(!exact.empty() && toll.first == 0);
            return std::pair(3 - exact.size(), toll.second);
        };
        const auto best = toll_of(finder.edge_disjoint_paths(9, 54, 3, bg::work_limit(10000000)));
        try {
            BYWAYS_DEMAND(toll_of(finder.edge_disjoint_paths(9, 54, 3, bg::work_limit(20))) ==
                          best);
        } catch (const stop& error) {
            BYWAYS_DEMAND(error.limit == std::size_t(20) && best <= toll_of(error.paths()));
            ++stops;
        }
    });
    BOOST_TEST(stops > rounds(10U));
}

BOOST_AUTO_TEST_CASE(each_map_has_groups_of_its_own) {
    const auto g =
        build<undirected_graph>({2, false, 0, 1, {{0, 1, 1}, {0, 1, 2}, {0, 1, 3}, {0, 1, 4}}});
    const group_lists ducts = {{7}, {7}, {}, {}};
    const group_lists floods = {{SIZE_MAX}, {}, {SIZE_MAX}, {7}};
    auto finder = bg::make_path_finder(g, bg::risk_groups(group_map<undirected_graph>{&g, &ducts}));
    const auto more = bg::risk_groups(group_map<undirected_graph>{&g, &floods});
    const auto paths = finder.edge_disjoint_paths(0, 1, 4, more);
    BOOST_TEST((paths.size() == 3 && paths[0].length == 2));
    BOOST_TEST(finder.group_failure_impacts({{0, 1, 10}}).at(0).added_length == 20);
}

BOOST_AUTO_TEST_SUITE_END()
