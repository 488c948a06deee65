// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/finder/every_query.hpp"
#include "test/support/fields.hpp"
#include "test/support/oracle.hpp"
#include "test/support/plain_methods.hpp"
#include "test/support/route_checks.hpp"
#include "test/support/shapes.hpp"

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(prepared)

BOOST_AUTO_TEST_CASE(every_query_agrees_with_the_oracle_in_any_order) {
    dice random(341);
    for (int i = 0; i < rounds(2400); ++i) {
        instance query =
            random_multigraph(random, true, {0, i % 2 == 0 ? 2 : 30, i % 3 == 0 ? 10 : 1}, 7);
        query.edges.resize(std::min<std::size_t>(query.edges.size(), 16));
        if (i % 5 == 0)
            query = with_negative_weights(random, query);
        with_digraph(query, [&](const auto& g) {
            auto finder = boost::make_path_finder(g);
            BOOST_REQUIRE(i % 4 == 0 ? finder.prepare()
                                     : finder.prepare(random_order(random, query.vertex_count)));
            for (int j = 0; j < 3; ++j, query.source = random.below(query.vertex_count)) {
                const std::size_t s = query.source;
                const std::size_t t = query.target;
                check_ranking(query, to_routes(g, finder.k_shortest_simple_paths(s, t, SIZE_MAX)),
                              lengths_of(all_simple_paths(query)));
                check_replacements(query, to_routes(g, finder.edge_replacement_paths(s, t)));
                check_replacements(query, to_routes(g, finder.vertex_replacement_paths(s, t)));
                check_next_to_shortest(query, to_route(g, finder.next_to_shortest_path(s, t)));
                BOOST_REQUIRE(
                    check_disjoint(query, to_routes(g, finder.edge_disjoint_paths(s, t, SIZE_MAX)),
                                   false) == best_disjoint_totals(query, false).back());
            }
        });
    }
}

/// Tied detours and tied sets of disjoint paths may differ, so of those this keeps the lengths.
edge_lists comparable(const instance& query, std::size_t kind, edge_lists answer) {
    const bool is_replacement = kind == 4 || kind == 5;
    if (!is_replacement && kind != 8 && kind != 9 && kind != 13)
        return answer;
    edge_lists totals = {{answer.size(), 0}};
    for (const auto& path : answer) {
        for (const std::size_t e : path)
            totals.back().back() += static_cast<std::size_t>(query.edges[e].weight);
        if (is_replacement)
            totals.push_back({0});
    }
    return totals;
}

BOOST_AUTO_TEST_CASE(on_every_shape_it_answers_as_an_unprepared_finder_does) {
    dice random(342);
    int prepared_graphs = 0;
    for (int i = 0; i < rounds(240); ++i) {
        instance query = i % 4 == 0   ? random_field(random)
                         : i % 4 == 1 ? random_grid(random, true, 30, 30, {0, 40, 10}, 75)
                                      : random_shape(random);
        query.directed = true;
        const bool has_gains =
            i % 7 == 0 || std::any_of(query.edges.begin(), query.edges.end(),
                                      [](const edge_spec& e) { return e.weight < 0; });
        if (i % 7 == 0)
            query = with_negative_weights(random, query);
        with_digraph(query, [&](const auto& g) {
            auto plain = boost::make_path_finder(g, boost::work_limit(20000));
            auto unused = plain;
            prepared_graphs += unused.prepare() ? 1 : 0;
            auto finder = unused;
            for (std::size_t kind = 0, s = query.source, t = query.target; kind < query_kinds;
                 ++kind) {
                const auto answer_of = [&](auto& asked) {
                    try {
                        return has_gains && (kind == 6 || kind == 7) ? edge_lists()
                                                                     : ask(g, asked, kind, s, t);
                    } catch (const boost::work_limit_exceeded&) {
                        return edge_lists({{}, {}});
                    }
                };
                auto fresh = unused;
                const edge_lists answer = answer_of(finder);
                const edge_lists expected = answer_of(plain);
                const bool has_stopped =
                    kind == 13 && (answer == edge_lists(2) || expected == edge_lists(2));
                BOOST_REQUIRE_MESSAGE(answer == answer_of(fresh) &&
                                          (has_stopped || comparable(query, kind, answer) ==
                                                              comparable(query, kind, expected)),
                                      "graph " << i << ", kind " << kind);
                s = random.below(query.vertex_count);
                t = random.below(4) == 0 ? random.below(query.vertex_count) : t;
            }
        });
    }
    BOOST_TEST(prepared_graphs > rounds(200));
}

// Beyond 2^53 the hierarchy's doubles cannot tell these paths apart, and would round them up.
BOOST_AUTO_TEST_CASE(sums_near_overflow_stay_exact) {
    dice random(343);
    for (int i = 0; i < rounds(800); ++i) {
        instance query = random_multigraph(random, true, {0, 15}, 7);
        if (query.source == query.target)
            continue;
        for (edge_spec& e : query.edges)
            e.weight = std::abs((random.between(0, 2) << (i % 2 == 0 ? 52 : 58)) - e.weight);
        const auto g = build<digraph>(query);
        auto finder = boost::make_path_finder(g);
        BOOST_REQUIRE(finder.prepare());
        check_ranking(
            query,
            to_routes(g, finder.k_shortest_simple_paths(query.source, query.target, SIZE_MAX)),
            lengths_of(all_simple_paths(query)));
        check_replacements(query,
                           to_routes(g, finder.edge_replacement_paths(query.source, query.target)));
        BOOST_REQUIRE(check_disjoint(
                          query,
                          to_routes(g, finder.vertex_disjoint_paths(query.source, query.target, 2)),
                          true) == plain_disjoint_totals(query, true, 2).back());
    }
    const auto g = build<digraph>(
        {4, true, 0, 3, {{0, 1, absent - 1}, {1, 2, absent - 1}, {2, 3, absent - 1}}});
    auto finder = boost::make_path_finder(g);
    BOOST_REQUIRE(finder.prepare());
    BOOST_CHECK_THROW(finder.k_shortest_simple_paths(0, 3, 1), std::overflow_error);
    BOOST_TEST(finder.k_shortest_simple_paths(1, 2, 1).at(0).length == absent - 1);

    auto huge = build<real_digraph>({3, true, 0, 2, {{0, 1, 1}, {1, 2, 1}, {0, 2, 3}}});
    for (const auto e : boost::make_iterator_range(edges(huge)))
        get(boost::edge_weight, huge, e) *= 5e307;
    auto real = boost::make_path_finder(huge);
    BOOST_REQUIRE(real.prepare());
    BOOST_TEST(real.k_shortest_simple_paths(0, 2, 2).at(1).length == 3 * 5e307);
}

BOOST_AUTO_TEST_CASE(it_searches_a_fraction_of_what_an_unprepared_finder_does) {
    dice random(344);
    const std::size_t side = 100;
    const auto g = build<digraph>(random_grid(random, true, side, side, {1, 1000}));
    event_log log;
    auto plain = boost::make_path_finder(g, boost::visitor(logging_visitor(log)));
    auto finder = plain;
    BOOST_REQUIRE(finder.prepare());
    for (const std::size_t kind : {0, 3, 4, 5, 8, 9}) {
        std::array<std::size_t, 2> examined = {};
        for (int i = 0; i < 8; ++i) {
            const std::size_t s = random.below(side * side);
            const std::size_t t = random.below(side * side);
            for (const std::size_t j : {0, 1}) {
                log.examined = 0;
                ask(g, j == 0 ? finder : plain, kind, s, t);
                examined.at(j) += log.examined;
            }
        }
        BOOST_TEST(2 * examined[0] < examined[1], "kind " << kind);
    }

    log.examined = 0;
    for (std::size_t s = 0; s < side * side; s += 5)
        finder.k_shortest_simple_paths(s, 0, 1);
    BOOST_TEST(log.examined < 2 * side * side, "many sources of one target must share a tree");

    log.examined = 0;
    const auto wall =
        boost::graph::avoid_vertices([&](std::size_t v) { return v % side + v / side == 3; });
    BOOST_TEST(finder.k_shortest_simple_paths(0, side * side - 1, 1, wall).empty());
    BOOST_TEST(log.examined < side * side / 8, "an enclosed source must be noticed");
}

BOOST_AUTO_TEST_CASE(it_gives_up_where_it_would_not_help) {
    dice random(345);
    const instance grid = random_grid(random, true, 100, 100, {1, 9});
    for (const instance& query :
         {preferential_attachment(random, 5000, 4, {1, 9}), grid,
          instance{4, true, 0, 1, {{0, 1, 1}, {2, 3, -2}, {3, 2, 1}}}, instance{}}) {
        const auto g = build<digraph>(query);
        auto finder = boost::make_path_finder(g);
        BOOST_TEST(!(query.vertex_count == grid.vertex_count
                         ? finder.prepare(random_order(random, grid.vertex_count))
                         : finder.prepare()));
        BOOST_TEST(!finder.is_prepared());
        if (query.vertex_count != 0)
            BOOST_TEST(finder.k_shortest_simple_paths(0, 1, 1).size() == 1U);
    }
}

BOOST_AUTO_TEST_CASE(a_bad_order_is_refused) {
    const auto g = build<digraph>(chain_with_bypass(true, 2));
    auto finder = boost::make_path_finder(g);
    using order = std::vector<std::size_t>;
    BOOST_CHECK_EXCEPTION(finder.prepare(order{0, 1}), std::invalid_argument, says("lacks"));
    BOOST_CHECK_EXCEPTION(finder.prepare(order{0, 1, 1}), std::invalid_argument, says("twice"));
    BOOST_CHECK_THROW(finder.prepare(order{0, 1, 3}), std::out_of_range);
    BOOST_TEST(!finder.is_prepared());
}

BOOST_AUTO_TEST_CASE(it_reports_progress_and_can_be_cancelled_at_any_step) {
    dice random(346);
    const auto g = build<digraph>(random_grid(random, true, 20, 20, {1, 9}));
    event_log log;
    auto finder = boost::make_path_finder(g, boost::visitor(logging_visitor(log)));
    const auto expected = finder.k_shortest_simple_paths(0, 399, 5);
    for (log.stop_at_step = 1;; ++log.stop_at_step) {
        log.progress.clear();
        try {
            BOOST_REQUIRE(finder.prepare());
            break;
        } catch (const stopped&) {
            BOOST_REQUIRE(!finder.is_prepared() &&
                          finder.k_shortest_simple_paths(0, 399, 5) == expected);
        }
    }
    BOOST_TEST(log.progress.size() > 10U);
    BOOST_TEST(std::is_sorted(log.progress.begin(), log.progress.end(),
                              [](auto a, auto b) { return a.done < b.done; }));
    BOOST_TEST((log.progress.back().done == log.progress.back().total &&
                log.progress.front().total == log.progress.back().total));
}

BOOST_AUTO_TEST_SUITE_END()
