// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/generators.hpp"
#include "test/support/graphs.hpp"

#include <boost/graph/most_vital.hpp>
#include <boost/graph/vickrey_prices.hpp>

#include <algorithm>
#include <cmath>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(prices)

/// The distance without each of `elements`, with `absent` for a cut.
std::vector<std::int64_t> distances_without(const std::vector<exact_route>& all,
                                            const std::vector<std::size_t>& elements,
                                            std::vector<std::size_t> exact_route::*kind) {
    std::vector<std::int64_t> distances;
    for (const std::size_t element : elements) {
        const auto best = std::find_if(all.begin(), all.end(), [&](const exact_route& path) {
            return std::count((path.*kind).begin(), (path.*kind).end(), element) == 0;
        });
        distances.push_back(best == all.end() ? absent : best->length);
    }
    return distances;
}

template <class Vital>
void check_worst(const Vital& vital, const std::vector<std::int64_t>& distances) {
    BOOST_REQUIRE(vital.has_value() != distances.empty());
    if (!vital)
        return;
    const auto worst = std::max_element(distances.begin(), distances.end());
    BOOST_REQUIRE(vital->position == static_cast<std::size_t>(worst - distances.begin()));
    BOOST_REQUIRE(vital->length.value_or(absent) == *worst);
}

BOOST_AUTO_TEST_CASE(prices_and_weak_points_match_the_oracle) {
    dice random(51);
    for (int i = 0; i < rounds(3000); ++i) {
        const instance query = with_negative_weights(
            random, random_multigraph(random, true, {0, 9}), i % 2 == 0 ? 0 : 9);
        const auto g = build<digraph>(query);
        const auto all = all_simple_paths(query);
        const auto auction = boost::vickrey_prices(g, query.source, query.target);
        const auto edge = boost::most_vital_edge(g, query.source, query.target);
        const auto vertex = boost::most_vital_vertex(g, query.source, query.target);
        BOOST_REQUIRE(auction.shortest.has_value() != all.empty());
        const route shortest = to_route(g, auction.shortest).value_or(route());
        const auto distances = distances_without(all, shortest.edges, &exact_route::edges);
        BOOST_REQUIRE(auction.prices.size() == distances.size());
        for (std::size_t j = 0; j < distances.size(); ++j)
            BOOST_REQUIRE(distances[j] == absent
                              ? !auction.prices[j]
                              : auction.prices[j] == distances[j] - all[0].length +
                                                         query.edges[shortest.edges[j]].weight);
        check_worst(edge, distances);
        BOOST_REQUIRE(!edge || edge->element == auction.shortest->edges[edge->position]);
        const auto inner = shortest.edges.empty()
                               ? std::vector<std::size_t>()
                               : std::vector<std::size_t>(shortest.vertices.begin() + 1,
                                                          shortest.vertices.end() - 1);
        check_worst(vertex, distances_without(all, inner, &exact_route::vertices));
        BOOST_REQUIRE(!vertex || vertex->element == inner[vertex->position]);
    }
}

BOOST_AUTO_TEST_CASE(the_wrong_kind_of_replacement_is_refused) {
    const auto g = build<digraph>(chain_with_bypass(true, 3));
    BOOST_CHECK_EXCEPTION(boost::vickrey_prices(g, boost::vertex_replacement_paths(g, 0, 3)),
                          std::invalid_argument, says("needs edge replacements"));
    BOOST_CHECK_EXCEPTION(boost::most_vital_vertex(boost::edge_replacement_paths(g, 0, 3)),
                          std::invalid_argument, says("needs vertex replacements"));
}

BOOST_AUTO_TEST_CASE(a_price_that_does_not_fit_throws) {
    const auto g = build<digraph>(
        {3, true, 0, 2, {{0, 1, -absent / 2 - 9}, {1, 2, 0}, {0, 2, absent / 2 + 9}}});
    BOOST_CHECK_THROW(boost::vickrey_prices(g, 0, 2), std::overflow_error);
}

BOOST_AUTO_TEST_SUITE_END()
