// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/stress/harness/trial.hpp"
#include "test/support/demand.hpp"
#include "test/support/plain_methods.hpp"
#include "test/support/rounds.hpp"

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(rankings)

BOOST_AUTO_TEST_CASE(stored_cases) {
    const std::vector<stored_case> cases = read_cases("ranking");
    run_rounds(40, [&](dice& random) {
        for (const stored_case& stored : cases)
            for (const std::size_t k : {std::size_t(2), stored.lengths.size() + 1})
                BOOST_TEST(trial(random, stored.query)
                                   .rank({{stored.query.source, stored.query.target}}, k)
                                   .front() == first_of(stored.lengths, k),
                           stored.name);
    });
}

BOOST_AUTO_TEST_CASE(sums) {
    std::size_t queries = 0;
    std::size_t enumerated = 0;
    std::size_t prepared = 0;
    run_rounds(11000, [&](dice& random) {
        const instance graph = random_graph(random, 200);
        trial all(random, graph);
        const std::size_t k = 2 + random.below(random.below(8) == 0 ? 100 : 20);
        const std::vector<vertex_pair> pairs = random_pairs(random, graph.vertex_count, 20);
        const std::vector<length_list> agreed = all.rank(pairs, k);
        for (std::size_t row = 0; row < pairs.size(); ++row) {
            const instance& query = all.between(pairs[row]);
            if (const auto lengths = all_simple_lengths(query, 3000)) {
                BYWAYS_DEMAND(agreed[row] == first_of(*lengths, k));
                ++enumerated;
            } else if (row == 0 && !all.has_weight_below(0)) {
                BYWAYS_DEMAND(agreed[row] == plain_yen(query, {}, k));
            }
        }
        queries += all.queries();
        prepared += all.forwards().is_prepared() ? 1 : 0;
    });
    BOOST_TEST_MESSAGE(queries << " queries");
    BOOST_TEST(queries > rounds(900000U));
    BOOST_TEST(enumerated > rounds(100000U));
    BOOST_TEST(prepared > rounds(9000U));
}

BOOST_AUTO_TEST_CASE(widths) {
    const length_rules widest = {[](std::int64_t a, std::int64_t b) { return std::min(a, b); },
                                 [](std::int64_t a, std::int64_t b) { return a > b; }, absent, 0};
    std::size_t paths = 0;
    run_rounds(10000, [&](dice& random) {
        instance query = random_graph(random, 400);
        query.directed = true;
        query.scale = 1;
        const std::size_t k = 2 + random.below(20);
        const length_list expected = plain_yen(query, widest, k);
        for (const std::vector<route>& found : widest_paths(query, k))
            check_ranking(query, widest, found, expected);
        paths += expected.size();
    });
    BOOST_TEST(paths > rounds(30000U));
}

BOOST_AUTO_TEST_SUITE_END()
