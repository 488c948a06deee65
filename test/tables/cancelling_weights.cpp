// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Decimal weights of both signs leave more rounding in a length than its own size explains. Every
// function must still keep to its limits as it would with exact sums.

#include "test/support/table_answers.hpp"

#include <boost/graph/edge_replacement_paths.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(cancelling_weights)

struct exact_limits {
    std::int64_t max_length = absent;
    std::int64_t max_stretch = absent;

    std::int64_t longest(std::int64_t shortest) const {
        return max_stretch == absent
                   ? max_length
                   : std::min(max_length, shortest + (max_stretch - 1) * std::abs(shortest));
    }

    auto options(std::int64_t scale) const {
        const auto real = [](std::int64_t value) {
            return value == absent ? HUGE_VAL : static_cast<double>(value);
        };
        return bg::max_length(real(max_length) / real(scale)).max_stretch(real(max_stretch));
    }
};

/// Returns how many paths are right at their limit.
std::size_t check_limits(const instance& query, const std::vector<trip>& trips, exact_limits limits,
                         bool of_vertices) {
    const auto g = build<real_digraph>(query);
    const auto options = limits.options(query.scale);
    auto finder = bg::make_path_finder(g);
    const auto table = rank_pairs(g, pairs_of(trips), SIZE_MAX, options);
    std::size_t at_the_limit = 0;
    exact_impacts impacts;
    for (std::size_t row = 0; row < trips.size(); ++row) {
        const std::size_t s = trips[row].source;
        const std::size_t t = trips[row].target;
        const instance own = between(query, {s, t});
        std::vector<std::int64_t> lengths = lengths_of(all_simple_paths(own));
        const std::int64_t longest = limits.longest(lengths.empty() ? 0 : lengths[0]);
        lengths.erase(std::upper_bound(lengths.begin(), lengths.end(), longest), lengths.end());
        at_the_limit +=
            static_cast<std::size_t>(std::count(lengths.begin(), lengths.end(), longest));
        check_ranking(own, table[row], lengths);
        check_ranking(own, to_routes(g, bg::k_shortest_simple_paths(g, s, t, SIZE_MAX, options)),
                      lengths);
        check_ranking(own, to_routes(g, finder.k_shortest_simple_paths(s, t, SIZE_MAX, options)),
                      lengths);
        check_replacements(own, to_routes(g, finder.edge_replacement_paths(s, t)));
        for (const auto& harm :
             impacts_by_enumeration(query, {trips[row]}, {of_vertices, {}, longest})) {
            impacts[harm.first].added_length += harm.second.added_length;
            impacts[harm.first].lost_amount += harm.second.lost_amount;
        }
    }
    check_impacts(query, impacts_of(g, demands_of(trips), of_vertices, options), impacts);
    return at_the_limit;
}

/// A path of no length, and a detour of 0.1 + 0.2 - 0.3.
const instance tied_detour = {4, true, 0, 3, {{0, 3, 0}, {0, 1, 1}, {1, 2, 2}, {2, 3, -3}}, 10};

BOOST_AUTO_TEST_CASE(a_detour_that_cancels_ties_with_a_path_of_no_length) {
    // One demand is loose, and eight make a group.
    for (const std::size_t count : {1, 8})
        for (const exact_limits limits : {exact_limits{absent, 1000}, {absent, 1}, {0, absent}})
            BOOST_TEST(check_limits(tied_detour, std::vector<trip>(count, {0, 3, 1}), limits,
                                    false) == 2 * count);
}

BOOST_AUTO_TEST_CASE(no_tolerance_leaves_no_margin) {
    const auto g = build<real_digraph>(tied_detour);
    BOOST_TEST(
        bg::k_shortest_simple_paths(g, 0, 3, 9, bg::max_stretch(1000).length_tolerance(0)).size() ==
        1U);
}

BOOST_AUTO_TEST_CASE(the_stretch_multiplies_the_rounding_of_the_shortest) {
    // 1000.3 - 1000.2 is a little less than 0.1.
    const instance query = {
        3, true, 0, 2, {{0, 1, 10003}, {1, 2, -10002}, {0, 2, 1000000}, {0, 2, 1000001}}, 10};
    BOOST_TEST(check_limits(query, {{0, 2, 1}}, {absent, 1000000}, false) == 1U);
}

BOOST_AUTO_TEST_CASE(random_graphs_agree_with_exact_sums) {
    dice random(621);
    const std::array<std::int64_t, 5> stretches = {absent, 1, 2, 3, 1000};
    std::size_t at_the_limit = 0;
    for (int i = 0; i < rounds(3000); ++i) {
        instance query = random_multigraph(random, true, {0, 3, i % 2 == 0 ? 10 : 100}, 7);
        // Some vertices lie on one level, and the paths between them cross hills that cancel.
        std::vector<std::int64_t> heights(query.vertex_count);
        for (std::int64_t& height : heights)
            height = random.below(2) == 0 ? 0 : random.between(-9, i % 3 == 0 ? 100000 : 9);
        for (edge_spec& e : query.edges)
            e.weight += e.weight == absent ? 0 : heights[e.to] - heights[e.from];
        const exact_limits limits = {random.below(2) == 0 ? absent : random.between(-1, 4),
                                     stretches.at(random.below(stretches.size()))};
        at_the_limit +=
            check_limits(query, random_trips(random, query.vertex_count, 10), limits, i % 4 < 2);
    }
    BOOST_TEST(at_the_limit > rounds(5000U));
}

// Every cycle cancels, so the lifts need an allowance, which must leave room in the margin.
BOOST_AUTO_TEST_CASE(float_differences_of_height_all_tie) {
    dice random(622);
    for (int i = 0; i < rounds(4000); ++i) {
        instance query = random_multigraph(random, true, {0, 0}, 5);
        query.scale = 10;
        std::vector<std::int64_t> heights(query.vertex_count);
        for (std::int64_t& height : heights)
            height = random.between(0, 700);
        for (edge_spec& e : query.edges)
            e.weight = heights[e.to] - heights[e.from];
        const auto g = build<test_graph<boost::bidirectionalS, float>>(query);
        const exact_limits limits = {heights[query.target] - heights[query.source], 1};
        BOOST_REQUIRE_MESSAGE(bg::k_shortest_simple_paths(g, query.source, query.target, SIZE_MAX,
                                                          limits.options(query.scale))
                                      .size() == all_simple_paths(query).size(),
                              query);
    }
}

BOOST_AUTO_TEST_SUITE_END()
