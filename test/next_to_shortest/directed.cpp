// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/families.hpp"
#include "test/support/fields.hpp"
#include "test/support/graphs.hpp"
#include "test/support/plain_methods.hpp"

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
            check_next_to_shortest(query, to_route(g, boost::chen_wein_zhang_next_to_shortest_path(
                                                          g, query.source, query.target)));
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
        for (int i = 0; i < rounds(300); ++i)
            ++counts[check_query(shuffled(random, stored.query))];
    }
    for (const char* stage : {"rising", "first attempt", "second attempt", "enumeration"})
        BOOST_TEST(counts[stage] > rounds(30), stage << " decides " << counts[stage]);
}

BOOST_AUTO_TEST_CASE(mutations_of_the_stored_cases) {
    dice random(92);
    const std::vector<stored_case> cases = read_cases("next-directed");
    std::map<std::string, int> counts;
    for (int i = 0; i < rounds(8000); ++i) {
        instance query = cases[random.below(cases.size())].query;
        query.vertex_count += random.below(2);
        for (std::size_t extra = random.below(4); extra != 0; --extra)
            query.edges.push_back({random.below(query.vertex_count),
                                   random.below(query.vertex_count), random.between(1, 6)});
        query = shuffled(random, i % 4 == 0 ? with_negative_weights(random, query) : query);
        ++counts[check_query(query)];
    }
    BOOST_TEST(counts["second attempt"] > rounds(30));
    BOOST_TEST(counts["enumeration"] > rounds(30));
}

BOOST_AUTO_TEST_CASE(random_multigraphs) {
    dice random(93);
    const std::array<weight_range, 4> ranges = {{{1, 1}, {0, 1}, {0, 2}, {0, 4, 10}}};
    std::map<std::string, int> counts;
    for (std::size_t i = 0; i < rounds(12000U); ++i) {
        instance query = random_multigraph(random, true, ranges.at(i % 4), 8);
        if (i % 61 == 0)
            query = subdivided(random, query, 60);
        ++counts[check_query(i % 3 == 0 ? with_negative_weights(random, query) : query)];
    }
    BOOST_TEST((counts["rising"] > rounds(1000) && counts["fallback"] > rounds(300) &&
                counts["none"] > rounds(300)));
}

BOOST_AUTO_TEST_CASE(layered_graphs_with_back_arcs) {
    dice random(94);
    int turned = 0;
    for (int i = 0; i < rounds(12000); ++i)
        turned +=
            check_query(random_layered_graph(random, true, i % 4 == 0 ? 10 : 1)) == "first attempt";
    BOOST_TEST(turned > rounds(500));
}

BOOST_AUTO_TEST_CASE(both_searches_for_rising_excursions_agree) {
    dice random(96);
    int found = 0;
    for (int i = 0; i < rounds(3000); ++i) {
        const instance query = i % 2 == 0 ? random_multigraph(random, true, {1, 3}, 30)
                                          : random_grid(random, true, 9, 4, {1, 4}, 70);
        const auto g = build<digraph>(query);
        auto net = impl::open_network(g, boost::no_named_parameters());
        const impl::endpoints ends = net.begin_query(query.source, query.target);
        impl::target_tree<decltype(net)::cost> tree(net, impl::tree_growth::even);
        if (!tree.connect(ends))
            continue;
        tree.complete();
        using cost = decltype(net)::cost;
        const impl::corridor<cost> corridor(net, tree, ends, cost(), impl::anywhere);
        const auto split = impl::split_excursion_search<cost>(corridor).run();
        BOOST_REQUIRE(
            split.excess ==
            impl::best_rising_excursion(corridor, impl::return_bounds<cost>(corridor)).excess);
        found += split.from < split.to;
    }
    BOOST_TEST(found > rounds(1000));
}

// The grid is wide enough to be searched beside one shortest path first. A single arc far from it
// then holds a better answer.
BOOST_AUTO_TEST_CASE(the_shortcut_for_ties_is_taken_only_where_it_is_exact) {
    dice random(97);
    const instance grid = random_grid(random, true, 140, 140, {2, 2});
    const auto excess_and_work = [&](std::size_t from, std::int64_t weight) {
        instance query = grid;
        query.edges.push_back({from, from + 1, weight});
        event_log log;
        const auto g = build<digraph>(query);
        const auto path = boost::chen_wein_zhang_next_to_shortest_path(
            g, 0, query.target, boost::visitor(logging_visitor(log)));
        return std::make_pair(check_path(query, *to_route(g, path)) - 556, log.progress.size());
    };
    BOOST_TEST((excess_and_work(9870, 6) == std::make_pair(std::int64_t(4), std::size_t(0))));
    for (const std::size_t from : {130, 9870, 19460})
        BOOST_TEST(excess_and_work(from, 3).first == 1);
}

BOOST_AUTO_TEST_CASE(the_shortcut_for_ties_looks_beyond_the_tree_and_for_zero_cycles) {
    dice random(98);
    const instance grid = random_grid(random, true, 140, 140, {2000, 2000});
    const auto length = [](const instance& query) {
        return boost::chen_wein_zhang_next_to_shortest_path(build<digraph>(query), 0, query.target)
            .value()
            .length;
    };
    instance query = grid;
    query.vertex_count *= 10; // The tree then stays a small part of the graph.
    for (std::size_t i = 0; i < 20000; ++i)
        query.edges.push_back(
            {i == 0 ? 0 : 19999 + i, i == 19999 ? query.target : 20000 + i, i == 19999 ? 27 : 28});
    BOOST_TEST(length(query) == 559999);
    for (const std::size_t v : {130, 9870, 19460}) {
        query = grid;
        query.edges.insert(query.edges.end(), {{v, 19600, 0}, {19600, v, 0}});
        ++query.vertex_count;
        BOOST_CHECK_THROW(length(query), boost::zero_weight_cycle);
    }
}

// The cheap attempts settle nearly every reversal, so here the enumeration does without them.
BOOST_AUTO_TEST_CASE(the_enumeration_is_exact_by_itself) {
    dice random(99);
    const std::vector<stored_case> cases = read_cases("next-directed");
    for (int i = 0; i < rounds(3000); ++i) {
        instance query = i % 2 == 0 ? random_layered_graph(random, true, 1)
                                    : cases[random.below(cases.size())].query;
        for (std::size_t extra = random.below(4); extra != 0; --extra)
            query.edges.push_back({random.below(query.vertex_count),
                                   random.below(query.vertex_count), random.between(10, 30)});
        query = shuffled(random, query);
        const auto g = build<digraph>(query);
        auto net = impl::open_network(g, boost::no_named_parameters());
        const impl::endpoints ends = net.begin_query(query.source, query.target);
        impl::target_tree<decltype(net)::cost> tree(net, impl::tree_growth::even);
        BOOST_REQUIRE(tree.connect(ends));
        tree.complete();
        using cost = decltype(net)::cost;
        const impl::corridor<cost> corridor(net, tree, ends, cost(), impl::anywhere);
        const impl::digraph dag = corridor.make_dag();
        impl::incumbent<cost> best = {
            impl::best_rising_excursion(corridor, impl::return_bounds<cost>(corridor)), {}, {}};
        impl::reversal_solver<cost> solver(corridor, dag, best);
        for (impl::index top = 2; top + 1 < dag.size(); ++top)
            for (impl::index bottom = 1; bottom < top; ++bottom)
                solver.enumerate({top, bottom}, cost());
        BOOST_REQUIRE(best.middle.excess == impl::search_corridor(corridor)
                                                .arcs
                                                .map([&](const auto& arcs) {
                                                    return net.cost_of(arcs) -
                                                           tree.distance(ends.source);
                                                })
                                                .value_or(cost::infinity()));
    }
}

BOOST_AUTO_TEST_CASE(each_token_takes_its_forced_arc) {
    const impl::digraph dag(
        8, {{0, 2}, {0, 3}, {2, 6}, {3, 6}, {0, 1}, {1, 4}, {1, 5}, {4, 7}, {5, 7}, {6, 7}});
    impl::outer_path_search search(dag, [](impl::index) {});
    for (const impl::index first : {2, 3})
        for (const impl::index second : {4, 5}) {
            const impl::outer_paths found =
                search.find({6, 1}, impl::anywhere, {first, 6}, {1, second}).value();
            BOOST_TEST((found.first == impl::vertex_sequence{0, first, 6} &&
                        found.second == impl::vertex_sequence{1, second, 7}));
        }
}

BOOST_AUTO_TEST_CASE(many_origins_take_near_linear_work) {
    const instance query = many_origins(500);
    const auto g = build<digraph>(query);
    event_log log;
    check_next_to_shortest(query, to_route(g, boost::chen_wein_zhang_next_to_shortest_path(
                                                  g, query.source, query.target,
                                                  boost::visitor(logging_visitor(log)))));
    BOOST_TEST(log.examined < 60 * query.vertex_count);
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

/// No bound shows that its one longer walk is not simple, and a cycle of zero weight rules out the
/// paper's method.
instance with_nothing_but_ties(std::size_t width) {
    instance query = crossing_back_arc(width);
    query.edges.insert(query.edges.end(), {{1, query.vertex_count, 0}, {query.vertex_count, 1, 0}});
    ++query.vertex_count;
    return query;
}

BOOST_AUTO_TEST_CASE(the_fallback_stops_at_its_work_limit) {
    const instance query = with_nothing_but_ties(6);
    const auto g = build<digraph>(query);
    const std::size_t ties = all_simple_paths(query).size() - 1;
    const auto find = [&](boost::optional<std::size_t> limit) {
        return boost::next_to_shortest_path(g, query.source, query.target,
                                            boost::work_limit(limit));
    };
    BOOST_TEST((!find(ties) && !find(boost::none)));
    BOOST_CHECK_EXCEPTION(find(ties - 1), boost::work_limit_exceeded, says("NP-hard"));
}

BOOST_AUTO_TEST_CASE(the_default_limit_counts_work, *boost::unit_test::label("large")) {
    const instance query = with_nothing_but_ties(60);
    BOOST_CHECK_EXCEPTION(
        boost::next_to_shortest_path(build<digraph>(query), query.source, query.target),
        boost::work_limit_exceeded, says("too many paths tie"));
}

BOOST_AUTO_TEST_CASE(a_payment_network_needs_no_ranking_of_its_ties) {
    dice random(96);
    for (int i = 0; i < rounds(40); ++i) {
        instance query = payment_channels(random, 2000);
        query.source = random.below(1000);
        query.target = 1000 + random.below(1000);
        const auto g = build<digraph>(query);
        event_log log;
        const auto found = boost::next_to_shortest_path(
            g, query.source, query.target, boost::work_limit(0).visitor(logging_visitor(log)));
        BOOST_TEST(check_path(query, to_route(g, found.value())) > plain_yen(query, {}, 1).at(0));
        BOOST_TEST(log.examined < 20 * query.vertex_count);
    }
}

BOOST_AUTO_TEST_CASE(the_trials_of_exits_are_right_whenever_they_decide) {
    dice random(97);
    int decided = 0;
    for (int i = 0; i < rounds(8000); ++i) {
        const instance query = random_multigraph(random, true, {0, 1 + i % 3});
        if (query.source == query.target || all_simple_paths(query).empty())
            continue;
        const auto g = build<digraph>(query);
        auto net = impl::open_network(g, boost::no_named_parameters());
        const impl::endpoints ends = net.begin_query(query.source, query.target);
        impl::exit_trials<decltype(net)::cost> trials(net, ends);
        if (!trials.decide(UINT64_MAX))
            continue;
        ++decided;
        check_next_to_shortest(query, to_route(g, impl::answer_with(net, trials.arcs(), ends)));
    }
    BOOST_TEST(decided > rounds(3000));
}

BOOST_AUTO_TEST_CASE(a_long_token_search_can_be_stopped) {
    check_query(crossing_back_arc(4));
    const instance query = crossing_back_arc(30);
    event_log log = {0, 0, {}, 10 * query.vertex_count};
    BOOST_CHECK_THROW(boost::chen_wein_zhang_next_to_shortest_path(
                          build<digraph>(query), query.source, query.target,
                          boost::visitor(logging_visitor(log))),
                      stopped);
}

BOOST_AUTO_TEST_CASE(a_million_vertices_on_a_small_stack, *boost::unit_test::label("large")) {
    instance query = chain_with_bypass(true, 1000000);
    query.edges.push_back({0, query.target, 1000000});
    const auto g = build<digraph>(query);
    std::int64_t length = 0;
    on_small_stack([&] {
        length = boost::chen_wein_zhang_next_to_shortest_path(g, 0, query.target).value().length;
    });
    BOOST_TEST(length == 2000000);
}

BOOST_AUTO_TEST_SUITE_END()
