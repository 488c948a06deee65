// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/stress/harness/trial.hpp"
#include "test/support/demand.hpp"
#include "test/support/rounds.hpp"
#include "test/support/rule_mixes.hpp"

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(ruled_rankings)

BOOST_AUTO_TEST_CASE(closures_and_limits) {
    std::size_t queries = 0;
    std::size_t paths = 0;
    run_rounds(4000, [&](dice& random) {
        const instance graph = fit_for_rules(random_graph(random, 100));
        const rule_mix rules = {rules_for(random, graph)};
        trial all(random, graph, &rules);
        const std::size_t k = 1 + random.below(20);
        const std::vector<vertex_pair> pairs = random_pairs(random, graph.vertex_count, 12);
        const std::vector<length_list> agreed = all.rank(pairs, k);
        for (std::size_t row = 0; row < pairs.size(); ++row) {
            const instance& query = all.between(pairs[row]);
            length_list expected;
            if (all_simple_lengths(query, 3000)) {
                for (const exact_route& path : all_simple_paths(query))
                    if (obeys(rules, path.vertices, path.edges))
                        expected.push_back(path.length);
            } else if (row < 2 && query.source != query.target && !all.has_weight_below(0)) {
                expected = plain_ruled_yen(without_closed_parts(query, rules), rules, k);
            } else {
                continue;
            }
            BYWAYS_DEMAND(agreed[row] == first_of(expected, k));
            paths += agreed[row].size();
        }
        queries += all.queries();
    });
    BOOST_TEST_MESSAGE(queries << " queries");
    BOOST_TEST(queries > rounds(200000U));
    BOOST_TEST(paths > rounds(50000U));
}

BOOST_AUTO_TEST_CASE(turns) {
    std::size_t paths = 0;
    run_rounds(8000, [&](dice& random) {
        instance query = sparse_graph(random, 5 + random.below(10));
        query.directed = true;
        query.scale = 1;
        for (edge_spec& e : query.edges)
            e.weight = std::abs(e.weight);
        const turn_table table = random_turns(random, query);
        const auto expected = all_turning_routes(query, table, 500);
        if (!expected)
            return;
        std::set<std::pair<long double, std::vector<std::size_t>>> unused;
        for (const exact_route& own : *expected)
            unused.emplace(own.length, own.edges);
        const std::vector<route> found = turning_routes(query, table, SIZE_MAX);
        BYWAYS_DEMAND(found.size() == expected->size());
        for (std::size_t i = 0; i < found.size(); ++i)
            BYWAYS_DEMAND(found[i].length == (*expected)[i].length &&
                          unused.erase({found[i].length, found[i].edges}) == 1);
        paths += found.size();
    });
    BOOST_TEST(paths > rounds(5000U));
}

BOOST_AUTO_TEST_SUITE_END()
