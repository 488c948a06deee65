// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/shapes.hpp"
#include "test/support/table_answers.hpp"

#include <boost/graph/byways/methods/failures/steady_sum.hpp>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(failure_impacts)

template <class Graph>
auto ruled_impacts(const Graph& g, const instance& query, const std::vector<trip>& trips,
                   const failure_terms& terms) {
    const double most = terms.max_length == absent ? HUGE_VAL
                                                   : static_cast<double>(terms.max_length) /
                                                         static_cast<double>(query.scale);
    return impacts_of(g, demands_of(trips), terms.of_vertices,
                      closures_of(g, terms.rules).max_length(most));
}

BOOST_AUTO_TEST_CASE(impacts_agree_with_the_oracle) {
    dice random(611);
    std::size_t with_both = 0;
    for (int i = 0; i < rounds(8000); ++i) {
        instance query = random_query(random);
        if (query.directed && i % 5 == 0)
            query = with_negative_weights(random, query);
        const auto trips = random_trips(random, query.vertex_count, 14);
        const failure_terms terms = {i % 2 == 0, {}};
        const exact_impacts expected = impacts_by_enumeration(query, trips, terms);
        with_graph(query, [&](const auto& g) {
            check_impacts(query, impacts_of(g, demands_of(trips), terms.of_vertices), expected);
        });
        for (const auto& own : expected)
            with_both += own.second.added_length != 0 && own.second.lost_amount != 0 ? 1 : 0;
    }
    BOOST_TEST(with_both > rounds(1000U));
}

BOOST_AUTO_TEST_CASE(impacts_keep_to_the_rules_and_the_limit) {
    dice random(612);
    for (int i = 0; i < rounds(6000); ++i) {
        instance query = random_ruled_query(random);
        if (query.directed && i % 5 == 0)
            query = with_negative_weights(random, query);
        const auto trips = random_trips(random, query.vertex_count, 14);
        failure_terms terms = {i % 2 == 0, {}, i % 3 == 0 ? random.between(0, 12) : absent};
        add_closures(random, query, 8, terms.rules);
        with_ruled_graph(query, [&](const auto& g) {
            check_impacts(query, ruled_impacts(g, query, trips, terms),
                          impacts_by_enumeration(query, trips, terms));
        });
    }
}

instance random_larger_graph(dice& random) {
    if (random.below(2) == 0)
        return random_shape(random);
    const weight_range weights = {random.between(0, 1), random.below(2) == 0 ? 2 : 50};
    const bool directed = random.below(2) == 0;
    const std::size_t width = 2 + random.below(18);
    const std::size_t percent = 65 + random.below(36);
    return shuffled(random, random_grid(random, directed, width, 300 / width, weights, percent));
}

BOOST_AUTO_TEST_CASE(larger_graphs_agree_with_one_search_for_each_removal) {
    dice random(613);
    for (int i = 0; i < rounds(300); ++i) {
        const instance query = random_larger_graph(random);
        if ((!query.directed && query.scale != 1) || query.edges.size() > 1500)
            continue;
        std::vector<trip> trips;
        const bool is_swapped = i % 4 < 2;
        for (int group = 0; group < 3; ++group)
            for (std::size_t shared = random.below(query.vertex_count),
                             size = random.below(group == 0 ? 4 : 2 * query.vertex_count);
                 size != 0; --size)
                trips.push_back({shared, random.below(query.vertex_count), random.between(0, 9)});
        failure_terms terms = {i % 2 == 0, {}};
        if (i % 3 == 0)
            add_closures(random, query, 40, terms.rules);
        const exact_impacts expected = impacts_by_removal(query, trips, terms);
        instance asked = query;
        for (std::size_t j = 0; is_swapped && j < asked.edges.size(); ++j)
            std::swap(asked.edges[j].from, asked.edges[j].to);
        for (std::size_t j = 0; is_swapped && j < trips.size(); ++j)
            std::swap(trips[j].source, trips[j].target);
        with_ruled_graph(asked, [&](const auto& g) {
            check_impacts(asked, ruled_impacts(g, asked, trips, terms), expected);
        });
    }
}

BOOST_AUTO_TEST_CASE(a_tree_of_several_parts_agrees_with_single_demands) {
    dice random(614);
    const instance query = random_grid(random, true, 120, 100, {0, 9}, 75);
    const auto g = build<digraph>(query);
    auto finder = bg::make_path_finder(g);
    BOOST_REQUIRE(finder.prepare());
    demand_list demands(300, {6060, 0, 1});
    exact_impacts expected;
    for (auto& own : demands) {
        own.target = random.below(query.vertex_count);
        const auto found = finder.edge_replacement_paths(own.source, own.target);
        for (std::size_t i = 0; i < found.lengths.size(); ++i) {
            const std::size_t edge = get(boost::edge_index, g, found.shortest->edges[i]);
            if (!found.lengths[i])
                ++expected[edge].lost_amount;
            else if (*found.lengths[i] != found.shortest->length)
                expected[edge].added_length += *found.lengths[i] - found.shortest->length;
        }
    }
    BOOST_TEST(expected.size() > 1000U);
    check_impacts(query, numbered(g, finder.edge_failure_impacts(demands)), expected);
}

BOOST_AUTO_TEST_CASE(loose_demands_on_a_prepared_finder_keep_out_of_zones) {
    dice random(615);
    for (int i = 0; i < rounds(40); ++i) {
        const instance query = random_grid(random, true, 12, 12, {i % 2, 9}, 85);
        const auto g = build<digraph>(query);
        auto finder = bg::make_path_finder(g);
        BOOST_REQUIRE(finder.prepare());
        const auto trips = random_trips(random, query.vertex_count, 2);
        failure_terms terms = {i % 4 < 2, {}};
        for (const std::size_t v : random_order(random, 20))
            terms.rules.zones.insert(7 * v);
        const auto rule = bg::no_transit(terms.rules.zones);
        check_impacts(query,
                      terms.of_vertices
                          ? numbered(g, finder.vertex_failure_impacts(demands_of(trips), rule))
                          : numbered(g, finder.edge_failure_impacts(demands_of(trips), rule)),
                      impacts_by_removal(query, trips, terms));
    }
}

/// A triangle whose long side is doubled, and one more vertex behind a bridge.
const instance kite = {4, true, 0, 0, {{0, 1, 1}, {1, 2, 1}, {0, 2, 5}, {0, 1, 2}, {2, 3, 1}}};

/// One demand is loose, and so many make a group.
constexpr std::array<std::size_t, 2> copies = {1, 8};

BOOST_AUTO_TEST_CASE(a_detour_beyond_a_limit_counts_as_lost) {
    const auto g = build<digraph>(kite);
    for (const std::size_t count : copies) {
        const demand_list demands(count, {0, 2, 8.0 / static_cast<double>(count)});
        const exact_impacts expected = {{0, {8, 0}}, {1, {0, 8}}};
        check_impacts(kite, impacts_of(g, demands, false, bg::distance_inf(5)), expected);
        const auto options = [](double stretch, bool merges) {
            return bg::max_stretch(stretch).merge_parallel_edges(merges);
        };
        check_impacts(kite, impacts_of(g, demands, false, options(2, false)), expected);
        check_impacts(kite, impacts_of(g, demands, false, options(9, true)),
                      {{0, {24, 0}}, {1, {24, 0}}});
    }
}

BOOST_AUTO_TEST_CASE(a_small_amount_is_not_drowned_by_a_large_one) {
    // Vertex 2 keeps its distance when the first edge fails, and vertex 1 is cut off.
    const instance query = {3, true, 0, 0, {{0, 1, 1}, {1, 2, 1}, {0, 2, 3}}};
    demand_list demands(8, {0, 2, 0x1p100});
    demands.push_back({0, 1, 1e-30});
    const auto found = impacts_of(build<digraph>(query), demands, false);
    BOOST_TEST((found == std::vector<numbered_impact>{{0, 0x1p103, 1e-30}, {1, 0x1p103, 0}}));
}

BOOST_AUTO_TEST_CASE(a_sum_that_does_not_fit_throws) {
    constexpr double huge = 1e308;
    const auto g = build_with<boost::bidirectionalS>(
        {3, true, 0, 0, {{0, 1, 1}, {1, 2, 1}, {0, 2, 0}}},
        [&](std::int64_t weight) { return huge * static_cast<double>(weight); });
    for (const std::size_t count : copies) {
        BOOST_CHECK_THROW(impacts_of(g, demand_list(count, {0, 2, 1}), false), std::overflow_error);
        BOOST_TEST(impacts_of(g, demand_list(count, {0, 1, 1}), false).size() == 1U);
    }
}

BOOST_AUTO_TEST_CASE(a_negative_cycle_elsewhere_does_no_harm) {
    instance query = kite;
    query.edges.push_back({3, 3, -1});
    const auto g = build<digraph>(query);
    check_impacts(query, impacts_of(g, demand_list(9, {0, 2, 1}), false),
                  {{0, {9, 0}}, {1, {27, 0}}});
    BOOST_CHECK_THROW(impacts_of(g, {{0, 3, 1}}, false), boost::negative_cycle);
}

BOOST_AUTO_TEST_CASE(totals_do_not_depend_on_the_order_of_their_terms) {
    dice random(616);
    for (int i = 0; i < 3000; ++i) {
        const auto middle = static_cast<int>(random.between(-1070, 900));
        std::vector<double> terms(1 + random.below(30));
        long double exact = 0;
        for (double& term : terms) {
            const auto digits = static_cast<double>(random.below(std::size_t(1) << 53U));
            exact += term = std::ldexp(digits, middle - static_cast<int>(random.below(150)));
        }
        boost::byways::detail::steady_sum in_order;
        boost::byways::detail::steady_sum at_random;
        for (const double term : terms)
            in_order.add(term);
        for (const std::size_t j : random_order(random, terms.size()))
            at_random.add(terms[j]);
        BOOST_REQUIRE(in_order.value() == at_random.value());
        BOOST_REQUIRE(std::abs(in_order.value() - exact) <= 2e-16L * exact);
    }
}

BOOST_AUTO_TEST_CASE(a_long_chain_needs_no_deep_stack, *boost::unit_test::label("large")) {
    constexpr std::size_t count = 200000;
    const auto g = build<digraph>(chain_with_bypass(true, count));
    demand_list demands;
    for (std::size_t v = 1; v <= count; ++v)
        demands.push_back({0, v, 1});
    std::vector<numbered_impact> found;
    on_small_stack([&] { found = impacts_of(g, demands, false); });
    BOOST_REQUIRE(found.size() == count);
    BOOST_TEST((found.front() == numbered_impact{0, count, count - 1}));
    BOOST_TEST((found.back() == numbered_impact{count - 1, count, 0}));
}

BOOST_AUTO_TEST_SUITE_END()
