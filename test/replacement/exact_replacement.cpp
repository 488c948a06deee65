// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/generators.hpp"
#include "test/support/graphs.hpp"
#include "test/support/shapes.hpp"

#include <boost/graph/edge_replacement_paths.hpp>
#include <boost/graph/vertex_replacement_paths.hpp>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(exact_replacement)

template <class Check>
void check_both_kinds(const instance& query, Check check) {
    with_graph(query, [&](const auto& g) {
        const std::size_t inexact =
            check(query, to_routes(g, boost::edge_replacement_paths(g, query.source, query.target)),
                  0) +
            check(query,
                  to_routes(g, boost::vertex_replacement_paths(g, query.source, query.target)), 0);
        BOOST_REQUIRE(inexact == 0);
    });
}

void check_against_the_oracle(const instance& query) {
    check_both_kinds(query,
                     [](const auto&... arguments) { return check_replacements(arguments...); });
}

BOOST_AUTO_TEST_CASE(degenerate_queries) {
    BOOST_CHECK_THROW(boost::edge_replacement_paths(digraph(), 0, 0), std::out_of_range);
    BOOST_TEST(!boost::edge_replacement_paths(digraph(2), 0, 1).shortest);
    const auto alone = boost::vertex_replacement_paths(digraph(1), 0, 0);
    BOOST_TEST((alone.shortest->length == 0 && alone.lengths.empty()));
    BOOST_CHECK_THROW(alone.path(0), std::out_of_range);
}

BOOST_AUTO_TEST_CASE(stored_cases) {
    for (const stored_case& stored : read_cases("ranking"))
        check_against_the_oracle(stored.query);
}

BOOST_AUTO_TEST_CASE(random_multigraphs) {
    dice random(41);
    for (int i = 0; i < rounds(15000); ++i) {
        const instance query =
            i % 50 == 0 ? subdivided(random, random_query(random), 120) : random_query(random);
        check_against_the_oracle(query.directed && i % 3 == 0 ? with_negative_weights(random, query)
                                                              : query);
    }
}

BOOST_AUTO_TEST_CASE(sparse_grids) {
    dice random(42);
    for (int i = 0; i < 90; ++i) {
        instance query = random_grid(random, i % 2 == 0, 30, 30,
                                     {0, 1 + i % 7, i % 3 == 0 ? 10 : 1}, 60 + random.below(40));
        query.source = random.below(query.vertex_count);
        query.target = random.below(query.vertex_count);
        check_both_kinds(query, check_large_replacements);
    }
}

BOOST_AUTO_TEST_CASE(every_shape_agrees_with_one_search_per_removal) {
    dice random(45);
    for (int i = 0; i < rounds(200); ++i)
        check_both_kinds(random_shape(random), check_large_replacements);
}

void check_the_fallback(const instance& query) {
    namespace impl = boost::byways::detail;
    with_undirected_graph(query, [&](const auto& g) {
        auto net = impl::open_network(g, boost::no_named_parameters());
        using cost = typename decltype(net)::cost;
        impl::target_tree<cost> tree(net, impl::tree_growth::towards_source);
        impl::replacement_search<cost> search(net, tree);
        const double no_patience = -1;
        const impl::endpoints ends = net.begin_query(query.source, query.target);
        impl::replacement_builder<decltype(net)> out(net, ends, boost::avoided_element::edge);
        if (!search.sweep(ends, boost::avoided_element::edge, out, no_patience))
            search.finish(true, out);
        const auto found = out.finish();
        BOOST_REQUIRE(check_replacements(query, to_routes(g, found)) == 0);
    });
}

BOOST_AUTO_TEST_CASE(the_undirected_fallback_alone) {
    dice random(43);
    for (int i = 0; i < rounds(10000); ++i)
        check_the_fallback(
            random_multigraph(random, false, {0, 1 + i % 4, i % 3 == 0 ? 10 : 1}, 11));
}

// Vertex 4 is as near to one end of the zero edge as to the other. The two trees round their sums
// differently, so the source's may reach it across the edge while the target's leaves it before.
BOOST_AUTO_TEST_CASE(rounding_does_not_lead_a_replacement_over_its_own_edge) {
    dice random(46);
    for (int i = 0; i < rounds(2000); ++i) {
        const auto tenths = [&] { return random.between(1, 9); };
        instance query = {6, false, 0, 3, {{0, 1, tenths()}, {1, 2, 0}, {2, 3, tenths()}}, 10};
        const std::int64_t first = tenths();
        const std::int64_t second = tenths();
        query.edges.insert(query.edges.end(),
                           {{1, 4, first + second}, {4, 5, first}, {5, 2, second}});
        check_the_fallback(query);
    }
}

// Each path vertex offers a better way into a long dead-end tail, which the sweep alone would
// rescan every time.
BOOST_AUTO_TEST_CASE(undirected_work_stays_linear) {
    const std::size_t length = 600;
    instance query = {2 * length + 1, false, 0, length, {}};
    for (std::size_t v = 0; v < length; ++v) {
        query.edges.push_back({v, v + 1, 1});
        query.edges.push_back({length + std::max<std::size_t>(v, 1), length + v + 1, 0});
        query.edges.push_back({v, length + 1, static_cast<std::int64_t>(100000 - 3 * v)});
    }
    query.edges.push_back({2 * length, length, 1000000});
    const auto g = build<undirected_graph>(query);
    event_log log;
    check_large_replacements(
        query, to_routes(g, boost::edge_replacement_paths(g, 0, length,
                                                          boost::visitor(logging_visitor(log)))));
    BOOST_TEST(log.examined < 20 * query.vertex_count);
    BOOST_TEST(log.progress.back().done == length);
}

// The search wanders through the grid for long enough to ask whether the target is cut off.
BOOST_AUTO_TEST_CASE(an_edge_with_a_dear_twin_is_no_bridge) {
    dice random(45);
    instance query = random_grid(random, true, 40, 40, {1, 9});
    query.target = query.vertex_count++;
    query.edges.insert(query.edges.end(), {{0, query.target, 1}, {0, query.target, 1000000}});
    BOOST_TEST(boost::edge_replacement_paths(build<digraph>(query), 0, query.target)
                   .lengths.at(0)
                   .value() == 1000000);
}

BOOST_AUTO_TEST_CASE(a_replacement_that_does_not_fit_throws) {
    const auto g = build<digraph>({3, true, 0, 2, {{0, 2, 1}, {0, 1, absent - 1}, {1, 2, 5}}});
    BOOST_CHECK_THROW(boost::edge_replacement_paths(g, 0, 2), std::overflow_error);
}

BOOST_AUTO_TEST_CASE(a_visitor_stops_the_search) {
    dice random(44);
    const auto g = build<undirected_graph>(random_grid(random, false, 20, 20, {1, 9}));
    event_log log = {0, 0, {}, 410};
    BOOST_CHECK_THROW(
        boost::edge_replacement_paths(g, 0, 399, boost::visitor(logging_visitor(log))), stopped);
    BOOST_TEST(log.paths == 1U);
}

BOOST_AUTO_TEST_CASE(a_million_edges_on_a_small_stack, *boost::unit_test::label("large")) {
    const std::size_t length = 1000000;
    const auto g = build<undirected_graph>(chain_with_bypass(false, length));
    boost::replacement_paths<undirected_graph, std::int64_t> found;
    on_small_stack([&] { found = boost::edge_replacement_paths(g, 0, length); });
    BOOST_TEST(std::count(found.lengths.begin(), found.lengths.end(), std::int64_t(2000000)) ==
               1000000);
}

BOOST_AUTO_TEST_SUITE_END()
