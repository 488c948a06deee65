// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/stress/harness/trial.hpp"
#include "test/support/demand.hpp"
#include "test/support/plain_methods.hpp"
#include "test/support/real_network.hpp"
#include "test/support/rounds.hpp"
#include "test/support/steps.hpp"

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(real_networks)

/// Each round has one vertex with a few near it, and one pair from anywhere.
void check_network(const std::string& file, std::size_t count, const std::string& weight = "") {
    constexpr std::size_t k = 20;
    const instance graph = read_real_network(shared_file("networks/" + file), weight);
    const auto steps = steps_by_vertex(graph);
    // Finders are dear to make, so the thresholds stay as they are, and all rounds make one table.
    std::vector<vertex_pair> pairs;
    run_rounds(count, [&](dice& random) {
        const std::size_t start = random.below(graph.vertex_count);
        std::size_t v = start;
        for (int near = 0; near < 3; ++near) {
            for (std::size_t left = 1 + random.below(20); left != 0 && !steps[v].empty(); --left)
                v = steps[v][random.below(steps[v].size())].to;
            pairs.push_back(random.below(4) == 0 ? vertex_pair(v, start) : vertex_pair(start, v));
        }
        pairs.emplace_back(start, random.below(graph.vertex_count));
    });
    dice random(pairs.front().first);
    trial all(random, graph);
    const std::vector<length_list> agreed = all.rank(pairs, k);
    std::size_t paths = 0;
    for (std::size_t row = 0; row < pairs.size(); ++row) {
        const instance& query = all.between(pairs[row]);
        constexpr std::size_t rows_for_one_plain_ranking = 400;
        BYWAYS_DEMAND(row % rows_for_one_plain_ranking != 0 ||
                      first_of(agreed[row], 5) == plain_yen(query, {}, 5));
        paths += agreed[row].size();
    }
    BOOST_TEST(paths > pairs.size());
}

BOOST_AUTO_TEST_CASE(sydney) {
    check_network("Sydney_net.tntp", 120);
}

BOOST_AUTO_TEST_CASE(chicago) {
    check_network("ChicagoRegional_net.tntp", 150);
}

BOOST_AUTO_TEST_CASE(new_york) {
    check_network("new-york.gr.gz", 8);
}

BOOST_AUTO_TEST_CASE(flights) {
    check_network("flights.csv.gz", 100, "km");
}

BOOST_AUTO_TEST_CASE(gnutella) {
    check_network("p2p-Gnutella30.txt", 50);
}

BOOST_AUTO_TEST_CASE(enron) {
    check_network("enron.txt.gz", 12);
}

BOOST_AUTO_TEST_CASE(cogentco) {
    check_network("Cogentco.graphml", 500);
}

BOOST_AUTO_TEST_SUITE_END()
