// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Via routes by all three means: a region, the trees of a table, and the hierarchy.

#include "test/stress/harness/trial.hpp"
#include "test/support/rounds.hpp"
#include "test/support/via_checks.hpp"

#include <boost/test/unit_test.hpp>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(plateau_routes)

/// Grids have many routes within a small stretch, and these have ties and cycles of no weight.
instance graph_with_routes(dice& random) {
    const std::array<weight_range, 5> weights = {
        {{1, 1}, {0, 2}, {0, 12, 10}, {10, 20}, {1, 99, 100}}};
    for (;;) {
        instance graph = random.below(2) == 0
                             ? random_graph(random, 500)
                             : random_grid(random, random.below(2) == 0, 2 + random.below(6),
                                           3 + random.below(5), weights.at(random.below(5)), 90);
        if (!graph.edges.empty() && std::all_of(graph.edges.begin(), graph.edges.end(),
                                                [](const edge_spec& e) { return e.weight >= 0; }))
            return graph;
    }
}

/// Fewer limits and bans than in the usual mixes, so that several routes are left.
rule_mix mild_rules(dice& random, const instance& graph) {
    rule_mix rules = random_mix(random, graph);
    if (random.below(4) != 0) {
        rules.resources[0].limit = rules.resources[1].limit = rules.max_length = absent;
        rules.max_edges = random.below(4) == 0 ? 4 + random.below(8) : SIZE_MAX;
    }
    if (!rules.turns && graph.edges.size() < 150 && random.below(3) == 0) {
        rules.turns.emplace();
        for (const auto& turn : random_turns(random, graph))
            if (random.below(4) == 0)
                rules.turns->insert(turn);
    }
    return rules;
}

/// Some sources to some targets, and a few other pairs.
std::vector<vertex_pair> nearly_square_table(dice& random, std::size_t vertex_count) {
    vertex_list targets(2 + random.below(6));
    for (std::size_t& v : targets)
        v = random.below(vertex_count);
    std::vector<vertex_pair> pairs;
    for (std::size_t left = 2 + random.below(5); left != 0; --left) {
        const std::size_t source = random.below(vertex_count);
        for (const std::size_t target : targets)
            pairs.emplace_back(random.below(12) == 0 ? random.below(vertex_count) : source, target);
    }
    return pairs;
}

/// Returns how many routes it has checked beside the first of each pair.
std::size_t check_round(dice& random, const instance& graph, const rule_mix* rules) {
    const rule_mix no_rules;
    const via_limits limits = {25 * random.between(1, 4), 125, 10 * random.between(0, 5),
                               5 * random.between(0, 6)};
    const std::size_t k = random.below(7);
    trial all(random, graph, rules);
    via_checker checker(graph, rules != nullptr ? *rules : no_rules, limits);
    std::size_t count = 0;
    const auto check = [&](vertex_pair ends, const std::vector<route>& routes) {
        BOOST_REQUIRE(routes.size() <= k);
        if (k != 0)
            checker.check(ends.first, ends.second, routes);
        count += routes.empty() ? 0 : routes.size() - 1;
    };
    const std::vector<vertex_pair> pairs = nearly_square_table(random, graph.vertex_count);
    const auto table = all.forwards().route_table(every_way.at(random.below(3)), pairs, k, limits);
    for (std::size_t row = 0; row < pairs.size(); ++row) {
        check(pairs[row], table[row]);
        const way by = row % 2 == 0 ? way::prepared_finder : every_way.at(random.below(3));
        check(pairs[row],
              all.forwards().paths(by, {problem::alternatives, ends_of(pairs[row]), k, 0, limits}));
    }
    return count;
}

BOOST_AUTO_TEST_CASE(without_rules) {
    std::size_t routes = 0;
    run_rounds(1200, [&](dice& random) {
        routes += check_round(random, graph_with_routes(random), nullptr);
    });
    BOOST_TEST_MESSAGE(routes << " routes");
    BOOST_TEST(routes > rounds(6000U));
}

BOOST_AUTO_TEST_CASE(under_rules) {
    std::size_t routes = 0;
    run_rounds(1200, [&](dice& random) {
        const instance graph = fit_for_rules(graph_with_routes(random));
        const rule_mix rules = mild_rules(random, graph);
        routes += check_round(random, graph, &rules);
    });
    BOOST_TEST_MESSAGE(routes << " routes");
    BOOST_TEST(routes > rounds(3000U));
}

BOOST_AUTO_TEST_SUITE_END()
