// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/fields.hpp"
#include "test/support/ruled_query.hpp"
#include "test/support/shapes.hpp"

#include <boost/graph/shortest_simple_paths.hpp>

#include <chrono>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(ranking_rules)

template <class Graph>
auto rank(const Graph& g, const instance& query, const path_rules& rules, std::size_t k) {
    return to_routes(
        g, bg::k_shortest_simple_paths(g, query.source, query.target, k, rule_options(g, rules)()));
}

BOOST_AUTO_TEST_CASE(rankings_agree_with_the_oracle) {
    dice random(401);
    std::size_t changed = 0;
    for (int i = 0; i < rounds(12000); ++i) {
        instance query = random_ruled_query(random);
        if (query.directed && i % 4 == 0)
            query = with_negative_weights(random, query);
        const path_rules rules = random_rules(random, query);
        with_ruled_graph(query, [&](const auto& g) {
            const auto paths = rank(g, query, rules, SIZE_MAX);
            check_ruled_ranking(query, rules, {query.source}, {query.target}, paths, SIZE_MAX);
            changed += !paths.empty() && paths.size() < all_simple_paths(query).size() ? 1 : 0;
        });
    }
    BOOST_TEST(changed > rounds(2000U));
}

// Here the best way on from a label crosses that label's own path. Random graphs hardly ever do so.
BOOST_AUTO_TEST_CASE(a_loop_of_no_cost_is_left_out) {
    const instance query = {14,
                            true,
                            0,
                            1,
                            {{12, 10, 3},
                             {0, 2, 0},
                             {4, 9, 0},
                             {2, 9, 0},
                             {12, 1, 0},
                             {4, 3, 3},
                             {10, 6, 0},
                             {5, 12, 3},
                             {12, 3, 1},
                             {11, 5, 0},
                             {6, 7, 0},
                             {2, 7, 0},
                             {7, 6, 0},
                             {6, 11, 0},
                             {3, 1, 0},
                             {9, 11, 0},
                             {6, 4, 1}}};
    path_rules rules;
    rules.resources[0] = {{0, 0, 0, 0, 1, 0, 0, 0, 2, 0, 3, 1, 0, 3, 0, 1, 0}, 5};
    rules.resources[1].amounts.resize(query.edges.size());
    const auto paths = rank(build<digraph>(query), query, rules, SIZE_MAX);
    check_ruled_ranking(query, rules, {query.source}, {query.target}, paths, SIZE_MAX);
}

BOOST_AUTO_TEST_CASE(a_finder_takes_other_rules_and_sets_in_each_query) {
    dice random(402);
    std::size_t zones_at_both_ends = 0;
    for (int i = 0; i < rounds(1200); ++i) {
        instance query = random_multigraph(random, true, {0, i % 2 == 0 ? 2 : 50}, 8);
        if (i % 3 == 0)
            query = with_negative_weights(random, query);
        const auto g = build<digraph>(query);
        auto finder = bg::make_path_finder(g);
        BOOST_REQUIRE(i % 2 == 0 || finder.prepare());
        for (int j = 0; j < 4; ++j) {
            const path_rules rules = random_rules(random, query);
            std::array<std::vector<std::size_t>, 2> ends;
            for (auto& side : ends)
                for (std::size_t count = random.below(5); count != 0; --count)
                    side.push_back(random.below(query.vertex_count));
            for (const std::size_t v : ends[0])
                zones_at_both_ends +=
                    rules.zones.count(v) * std::count(ends[1].begin(), ends[1].end(), v);
            const rule_options options(g, rules);
            check_ruled_ranking(
                query, rules, ends[0], ends[1],
                to_routes(g, finder.k_shortest_simple_paths(ends[0], ends[1], 40, options())), 40);
            check_ruled_ranking(
                query, rules, {query.source}, {query.target},
                to_routes(g, finder.shortest_simple_paths(query.source, query.target, options())),
                SIZE_MAX);
            check_ranking(query,
                          to_routes(g, finder.shortest_simple_paths(query.source, query.target)),
                          lengths_of(all_simple_paths(query)));
        }
    }
    BOOST_TEST(zones_at_both_ends > rounds(100U));
}

/// Between the least that any path uses, and what `shortest` does.
std::int64_t halfway_limit(const instance& query, const resource_rule& resource,
                           const route& shortest) {
    std::int64_t own = 0;
    for (const std::size_t edge : shortest.edges)
        own += resource.amounts[edge];
    return (own + least_use(query, resource)) / 2;
}

BOOST_AUTO_TEST_CASE(larger_graphs_agree_with_a_plain_method) {
    dice random(403);
    std::size_t bound = 0;
    for (int i = 0; i < rounds(48); ++i) {
        const instance query = i % 3 == 0   ? random_field(random)
                               : i % 3 == 1 ? random_shape(random)
                                            : random_grid(random, true, 14, 14, {i % 2, 40}, 90);
        if (!query.directed && query.scale != 1)
            continue;
        path_rules rules = lax_rules(random, query, i % 5 == 0 ? 1 : 20);
        if (i % 2 == 0)
            add_closures(random, query, 40, rules);
        const instance open = without_closed_parts(query, rules);
        with_ruled_graph(query, [&](const auto& g) {
            const std::vector<route> first = rank(g, query, rules, 1);
            if (first.empty() || first[0].edges.size() > 60)
                return;
            for (std::size_t r = 0; r < (i % 4 == 0 ? 2U : 1U); ++r)
                rules.resources[r].limit =
                    halfway_limit(open, rules.resources[r], first[0]) + random.between(0, 3);
            bound += obeys(rules, first[0].vertices, first[0].edges) ? 0 : 1;
            const std::vector<std::int64_t> expected = plain_ruled_yen(open, rules, 12);
            auto finder = bg::make_path_finder(g);
            if (random.below(2) == 0)
                finder.prepare();
            for (const auto& paths :
                 {rank(g, query, rules, 12),
                  to_routes(g, finder.k_shortest_simple_paths(query.source, query.target, 12,
                                                              rule_options(g, rules)()))}) {
                check_ranking(open, paths, expected);
                for (const route& path : paths)
                    BOOST_REQUIRE(obeys(rules, path.vertices, path.edges));
            }
        });
    }
    BOOST_TEST(bound > rounds(10U));
}

BOOST_AUTO_TEST_CASE(a_filter_sees_only_prefixes_that_keep_to_the_limits) {
    dice random(404);
    for (int i = 0; i < rounds(1500); ++i) {
        const instance query = random_multigraph(random, true, {0, 9});
        const auto g = build<digraph>(query);
        path_rules rules = random_rules(random, query);
        const std::size_t banned = random.below(query.edges.size() + 1);
        std::set<std::vector<std::size_t>> seen;
        const auto filter = [&](const auto& prefix) {
            const route own = to_route(g, prefix);
            BOOST_REQUIRE(seen.insert(own.edges).second && obeys(rules, own.vertices, own.edges));
            return own.edges.back() != banned;
        };
        const auto paths =
            bg::k_shortest_simple_paths(g, query.source, query.target, SIZE_MAX,
                                        rule_options(g, rules)().prefix_filter(filter));
        rules.closed_edges.insert(banned);
        check_ruled_ranking(query, rules, {query.source}, {query.target}, to_routes(g, paths),
                            SIZE_MAX);
    }
}

BOOST_AUTO_TEST_CASE(a_closed_negative_cycle_is_none) {
    const instance query = {4, true, 0, 2, {{0, 1, 1}, {1, 2, 1}, {1, 3, -2}, {3, 1, 1}}};
    const auto g = build<digraph>(query);
    dice random(405);
    path_rules rules = lax_rules(random, query, 1);
    BOOST_CHECK_THROW(rank(g, query, rules, 1), boost::negative_cycle);
    auto finder = bg::make_path_finder(g);
    for (auto* closed : {&rules.closed_edges, &rules.closed_vertices, &rules.zones}) {
        *closed = {3};
        BOOST_TEST(rank(g, query, rules, 9).size() == 1U);
        BOOST_TEST(finder.k_shortest_simple_paths(0, 2, 9, rule_options(g, rules)()).size() == 1U);
        closed->clear();
    }
    BOOST_CHECK_THROW(finder.k_shortest_simple_paths(0, 2, 9), boost::negative_cycle);
}

/// Each of `count` steps has a short edge that uses much, and a long one that uses nothing. They
/// all trade at one rate, so no bound helps.
instance knapsack(dice& random, std::size_t count, resource_rule& resource) {
    instance query = {count + 1, true, 0, count, {}};
    resource = {{}, 0};
    for (std::size_t v = 0; v < count; ++v) {
        const std::int64_t size = 2 * random.between(1000000000, 9000000000);
        query.edges.insert(query.edges.end(), {{v, v + 1, 0}, {v, v + 1, size}});
        resource.amounts.insert(resource.amounts.end(), {size, 0});
        resource.limit += size / 2;
    }
    return query;
}

BOOST_AUTO_TEST_CASE(the_paths_found_so_far_survive_the_work_limit) {
    dice random(406);
    resource_rule resource;
    instance query = knapsack(random, 60, resource);
    query.edges.push_back({0, 60, 0});
    resource.amounts.push_back(0);
    const auto g = build<digraph>(query);
    const auto limit = bg::max_resource(map_of(g, resource.amounts), resource.limit);
    using stop = bg::work_limit_exceeded_after<boost::simple_path<digraph, std::int64_t>>;
    const auto has_one = [](const stop& error) {
        return error.paths().size() == 1 && says("path 2")(error);
    };
    BOOST_CHECK_EXCEPTION(bg::k_shortest_simple_paths(g, 0, 60, 2, limit.work_limit(20000)), stop,
                          has_one);
    auto finder = bg::make_path_finder(g);
    BOOST_CHECK_EXCEPTION(finder.k_shortest_simple_paths(0, 60, 2, limit.work_limit(20000)), stop,
                          has_one);
    const auto range = finder.shortest_simple_paths(0, 60, limit.work_limit(20000));
    auto position = range.begin();
    BOOST_TEST(position->edges.size() == 1U);
    BOOST_CHECK_THROW(++position, stop);
    BOOST_TEST(finder.k_shortest_simple_paths(50, 60, 3, limit).size() == 3U);
}

BOOST_AUTO_TEST_CASE(limits_are_exact_for_integers_and_tolerant_for_decimals) {
    const auto g = build<digraph>({3, true, 0, 2, {{0, 1, 1}, {1, 2, 1}}});
    auto finder = bg::make_path_finder(g);
    const auto fits = [&](auto first, auto second, auto limit) {
        const std::vector<decltype(first)> amounts = {first, second};
        return !finder.k_shortest_simple_paths(0, 2, 1, bg::max_resource(map_of(g, amounts), limit))
                    .empty();
    };
    BOOST_TEST(fits(0.1, 0.2, 0.3));
    BOOST_TEST(!fits(0.1, 0.2000000001, 0.3));
    BOOST_TEST(fits(1e-310, 1e-310, 2e-310));
    BOOST_TEST(!fits(1e308, 1e308, 1.7e308));
    BOOST_TEST(fits(0.0, 0.0, 0.0));
    BOOST_TEST(!fits(0.0, 1e-300, 0.0));
    BOOST_TEST(!fits(0.0, 0.0, -1.0));
    BOOST_TEST(!fits(HUGE_VAL, 0.0, 1e300));
    BOOST_TEST(fits(HUGE_VAL, 0.0, HUGE_VAL));
    const std::int64_t half = INT64_MAX / 2;
    BOOST_TEST(fits(half, half + 1, INT64_MAX));
    BOOST_TEST(!fits(half + 1, half + 1, INT64_MAX));
    BOOST_TEST(fits(std::chrono::seconds(50), std::chrono::seconds(70), std::chrono::minutes(2)));
    BOOST_TEST(!fits(std::chrono::seconds(50), std::chrono::seconds(71), std::chrono::minutes(2)));
    for (const double bad : {-1e-9, std::nan("")})
        BOOST_CHECK_EXCEPTION(fits(1.0, bad, 5.0), std::invalid_argument,
                              says("resource of the edge from vertex 1 to vertex 2"));
    BOOST_CHECK_EXCEPTION(fits(1.0, 1.0, std::nan("")), std::invalid_argument, says("NaN"));
}

BOOST_AUTO_TEST_CASE(a_free_function_checks_every_resource_and_closed_vertex) {
    const instance query = {4, true, 0, 1, {{0, 1, 1}, {2, 3, 1}}};
    const auto g = build<digraph>(query);
    dice random(407);
    path_rules rules = lax_rules(random, query, 1);
    rules.closed_vertices = {4};
    BOOST_CHECK_EXCEPTION(rank(g, query, rules, 1), std::out_of_range, says("vertex to avoid"));
    rules.closed_vertices = {};
    rules.resources[0].amounts[1] = -1;
    BOOST_CHECK_EXCEPTION(rank(g, query, rules, 1), std::invalid_argument, says("negative"));
}

BOOST_AUTO_TEST_CASE(a_rule_costs_a_finder_no_pass_over_the_graph) {
    dice random(408);
    const instance query = random_grid(random, true, 150, 150, {10, 30});
    const auto g = build<digraph>(query);
    event_log log;
    auto finder = bg::make_path_finder(g, bg::visitor(logging_visitor(log)));
    std::size_t tested = 0;
    const auto is_closed = [&](const auto&) { return ++tested == 0; };
    // There are only six such paths, so this must also see that no others lie further out.
    BOOST_TEST(
        finder
            .k_shortest_simple_paths(11325, 11627, 100,
                                     bg::max_edges(4).avoid_edges(is_closed).avoid_vertices({0, 1}))
            .size() == 6U);
    BOOST_TEST(log.examined + tested < query.vertex_count / 4);
}

BOOST_AUTO_TEST_CASE(a_limit_on_the_edges_of_a_line_takes_linear_work) {
    for (const weight_range skips : {weight_range{2001, 3000}, weight_range{2500, 2500}}) {
        dice random(409);
        const std::size_t size = 4000;
        instance query = {size, true, 0, size - 1, {}};
        for (std::size_t v = 0; v + 1 < size; ++v) {
            query.edges.push_back(
                {v, v + 1, skips.low == skips.high ? 500 : random.between(1, 1000)});
            if (v + 2 < size)
                query.edges.push_back({v, v + 2, random.between(skips.low, skips.high)});
        }
        const auto g = build<digraph>(query);
        event_log log;
        auto finder = bg::make_path_finder(g, bg::visitor(logging_visitor(log)));
        BOOST_TEST(finder.k_shortest_simple_paths(0, size - 1, 1, bg::max_edges(3600))
                       .at(0)
                       .edges.size() == 3600U);
        BOOST_TEST(log.examined < 60 * size);
    }
}

BOOST_AUTO_TEST_SUITE_END()
