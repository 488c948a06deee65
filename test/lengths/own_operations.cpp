// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// distance_combine and distance_compare. They are passed as function pointers, so that one
// instantiation serves every kind of length.

#include "test/support/demand.hpp"
#include "test/support/generators.hpp"
#include "test/support/graphs.hpp"
#include "test/support/plain_methods.hpp"
#include "test/support/shapes.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>
#include <boost/graph/most_vital.hpp>
#include <boost/graph/path_finder.hpp>
#include <boost/graph/vickrey_prices.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <set>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(own_operations)

using std::int64_t;

struct kind_of_length {
    length_rules rules;
    int64_t (*weight)(dice&);
    bool suits_long_paths = true;
};

constexpr int64_t change = 1000;

std::vector<kind_of_length> kinds_of_length() {
    const auto less = length_rules().compare;
    const auto greater = [](int64_t a, int64_t b) { return a > b; };
    const auto worst = [](int64_t a, int64_t b) { return std::max(a, b); };
    const auto narrowest = [](int64_t a, int64_t b) { return std::min(a, b); };
    const auto small = [](dice& random) { return random.between(0, 9); };
    // The fewest changes, and then the least worst leg. A prefix of a best path need not be best.
    const auto changes_then_worst = [](int64_t a, int64_t b) {
        return (a / change + b / change) * change + std::max(a % change, b % change);
    };
    // Writes the digits one after another, so that the order of the operands matters.
    const auto spelling = [](int64_t a, int64_t b) {
        for (int64_t rest = b; rest != 0; rest /= 4)
            a *= 4;
        return a + b;
    };
    return {
        {{worst, less, 0, absent}, small},
        {{worst, less, 3, 8}, [](dice& random) { return random.between(-2, 9); }},
        {{narrowest, greater, absent, 0}, small},
        {{changes_then_worst, less, 0, absent},
         [](dice& random) { return random.between(0, 2) / 2 * change + random.between(0, 20); }},
        {{[](int64_t a, int64_t b) { return a + b + 2; }, less, 0, absent}, small},
        {{[](int64_t a, int64_t b) { return std::min<int64_t>(a + b, 12); }, less, 0, absent},
         small},
        {{length_rules().combine, greater, 50, -400},
         [](dice& random) { return random.between(-9, 0); }},
        {{spelling, less, 0, absent}, [](dice& random) { return random.between(0, 3); }, false}};
}

auto options_of(const length_rules& rules) {
    return boost::distance_combine(rules.combine)
        .distance_compare(rules.compare)
        .distance_zero(rules.zero)
        .distance_inf(rules.infinity);
}

instance reweighted(dice& random, instance query, const kind_of_length& kind) {
    for (edge_spec& e : query.edges)
        e.weight = kind.weight(random);
    return query;
}

template <class Use>
void with_integer_graph(const instance& query, Use use) {
    query.directed ? use(build<digraph>(query)) : use(build<undirected_graph>(query));
}

std::vector<route> ranked_routes(const instance& query, const length_rules& rules, std::size_t k) {
    std::vector<route> routes;
    with_integer_graph(query, [&](const auto& g) {
        routes = to_routes(
            g, boost::k_shortest_simple_paths(g, query.source, query.target, k, options_of(rules)));
    });
    return routes;
}

template <class Graph>
void check_replacements_of(const instance& query, const length_rules& rules, const Graph& g) {
    const auto edges =
        boost::edge_replacement_paths(g, query.source, query.target, options_of(rules));
    check_replacements(query, rules, to_routes(g, edges));
    check_replacements(query, rules,
                       to_routes(g, boost::vertex_replacement_paths(g, query.source, query.target,
                                                                    options_of(rules))));
    const auto vital = boost::most_vital_edge(edges);
    BOOST_REQUIRE(vital.has_value() == !edges.lengths.empty());
    for (const auto& length : edges.lengths)
        BOOST_REQUIRE(!vital->length || (length && !rules.compare(*vital->length, *length)));
}

BOOST_AUTO_TEST_CASE(agree_with_dijkstra_and_the_oracle) {
    dice random(301);
    for (const kind_of_length& kind : kinds_of_length())
        for (int i = 0; i < rounds(600); ++i) {
            const instance query =
                reweighted(random, random_multigraph(random, i % 2 == 0, {0, 0}, 8), kind);
            const auto expected = lengths_of(all_simple_paths(query, kind.rules));
            BOOST_REQUIRE(plain_yen(query, kind.rules, 8) ==
                          std::vector<int64_t>(
                              expected.begin(),
                              expected.begin() +
                                  std::min<std::ptrdiff_t>(8, expected.end() - expected.begin())));
            with_integer_graph(query, [&](const auto& g) {
                std::vector<int64_t> distances(query.vertex_count);
                boost::dijkstra_shortest_paths(
                    g, query.source, options_of(kind.rules).distance_map(distances.data()));
                BOOST_REQUIRE(distances[query.target] ==
                              (expected.empty() ? kind.rules.infinity : expected[0]));
                check_replacements_of(query, kind.rules, g);
            });
            check_ranking(query, kind.rules, ranked_routes(query, kind.rules, SIZE_MAX), expected);
        }
}

BOOST_AUTO_TEST_CASE(agree_with_plain_methods_on_larger_graphs) {
    dice random(302);
    for (const kind_of_length& kind : kinds_of_length())
        for (int i = 0; i < rounds(12) && kind.suits_long_paths; ++i) {
            instance query =
                i % 3 == 0
                    ? subdivided(random, random_grid(random, i % 2 == 0, 7, 7, {1, 1}, 75), 9)
                    : random_grid(random, i % 2 == 0, 22, 22, {1, 1}, 70);
            query = reweighted(random, query, kind);
            query.source = random.below(query.vertex_count);
            query.target = random.below(query.vertex_count);
            check_ranking(query, kind.rules, ranked_routes(query, kind.rules, 25),
                          plain_yen(query, kind.rules, 25));
            with_integer_graph(query,
                               [&](const auto& g) { check_replacements_of(query, kind.rules, g); });
        }
}

BOOST_AUTO_TEST_CASE(agree_with_plain_yen_around_hubs_and_gates) {
    dice random(310);
    for (const kind_of_length& kind : kinds_of_length())
        for (int i = 0; i < rounds(16) && kind.suits_long_paths; ++i) {
            const instance query = reweighted(random,
                                              i % 2 == 0 ? wheel(random, 70, {1, 1})
                                                         : grid_behind_gates(random, 5, 2, {1, 1}),
                                              kind);
            check_ranking(query, kind.rules, ranked_routes(query, kind.rules, 150),
                          plain_yen(query, kind.rules, 150));
        }
}

BOOST_AUTO_TEST_CASE(limits_and_filters_use_the_operations) {
    dice random(303);
    for (const kind_of_length& kind : kinds_of_length())
        for (int i = 0; i < rounds(400); ++i) {
            const instance query =
                reweighted(random, random_multigraph(random, true, {0, 0}, 8), kind);
            std::vector<exact_route> all = all_simple_paths(query, kind.rules);
            if (all.empty())
                continue;
            const int64_t longest = all[random.below(all.size())].length;
            const std::size_t most_edges = 1 + random.below(5);
            const std::size_t closed = random.below(query.vertex_count);
            all.erase(std::remove_if(all.begin(), all.end(),
                                     [&](const exact_route& path) {
                                         return kind.rules.compare(longest, path.length) ||
                                                path.edges.size() > most_edges ||
                                                std::count(path.vertices.begin() + 1,
                                                           path.vertices.end(), closed) != 0;
                                     }),
                      all.end());
            const auto g = build<digraph>(query);
            const auto is_open = [&](const auto& prefix) {
                int64_t length = kind.rules.zero;
                for (const auto& e : prefix.edges)
                    length = kind.rules.combine(length, get(boost::edge_weight, g, e));
                BYWAYS_DEMAND(prefix.length == length);
                return prefix.vertices.back() != closed;
            };
            auto finder = boost::make_path_finder(g, options_of(kind.rules));
            check_ranking(
                query, kind.rules,
                to_routes(
                    g,
                    finder.k_shortest_simple_paths(
                        query.source, query.target, SIZE_MAX,
                        boost::max_length(longest).max_edges(most_edges).prefix_filter(is_open))),
                lengths_of(all));
        }
}

// Zero digits make the best path long, so that the limit on edges steers the search.
BOOST_AUTO_TEST_CASE(an_edge_limit_keeps_the_order_of_the_operands) {
    dice random(306);
    const kind_of_length spelling = kinds_of_length().back();
    for (int i = 0; i < rounds(200); ++i) {
        const instance query =
            reweighted(random, random_grid(random, true, 4, 4, {0, 0}), spelling);
        std::vector<exact_route> all = all_simple_paths(query, spelling.rules);
        all.erase(std::remove_if(all.begin(), all.end(),
                                 [](const exact_route& path) { return path.edges.size() > 6; }),
                  all.end());
        const auto g = build<digraph>(query);
        auto finder = boost::make_path_finder(g, options_of(spelling.rules));
        BOOST_REQUIRE(!finder.prepare());
        finder.update_weights(boost::make_iterator_range(edges(g)));
        check_ranking(query, spelling.rules,
                      to_routes(g, finder.k_shortest_simple_paths(query.source, query.target,
                                                                  SIZE_MAX, boost::max_edges(6))),
                      lengths_of(all));
    }
}

BOOST_AUTO_TEST_CASE(several_sources_and_targets) {
    dice random(304);
    for (const kind_of_length& kind : kinds_of_length())
        for (int i = 0; i < rounds(100); ++i) {
            instance query = reweighted(random, random_multigraph(random, true, {0, 0}, 7), kind);
            const std::vector<std::size_t> sources = {0, query.vertex_count - 1};
            const std::vector<std::size_t> targets = {query.target};
            std::vector<int64_t> expected;
            for (const std::size_t s : std::set<std::size_t>(sources.begin(), sources.end())) {
                query.source = s;
                for (const exact_route& path : all_simple_paths(query, kind.rules))
                    expected.push_back(path.length);
            }
            std::sort(expected.begin(), expected.end(), kind.rules.compare);
            std::vector<int64_t> found;
            for (const auto& path : boost::k_shortest_simple_paths(
                     build<digraph>(query), sources, targets, SIZE_MAX, options_of(kind.rules)))
                found.push_back(path.length);
            BYWAYS_DEMAND(found == expected);
        }
    BOOST_TEST_PASSPOINT();
}

const instance diamond = {
    4, true, 0, 3, {{0, 1, 9}, {1, 3, 8}, {0, 2, 5}, {2, 3, 10}, {1, 2, 7}, {0, 3, 0}}};

auto reliable() {
    return boost::graph::prefer_most_reliable();
}

auto with_chances(const instance& query) {
    return build_with<boost::directedS>(query, [](int64_t weight) {
        return weight == absent ? std::nan("") : double(weight) / 10;
    });
}

BOOST_AUTO_TEST_CASE(the_most_reliable_route) {
    const auto g = with_chances(diamond);
    const auto paths = boost::k_shortest_simple_paths(g, 0, 3, 9, reliable());
    BOOST_REQUIRE(paths.size() == 3U); // The edge that never works is absent.
    BOOST_TEST(paths[0].length == 0.9 * 0.8);
    BOOST_TEST(paths[1].length == 0.9 * 0.7);
    BOOST_TEST(paths[2].length == 0.5);
    const auto found = boost::edge_replacement_paths(g, 0, 3, reliable());
    BOOST_TEST(boost::most_vital_edge(found)->length.value() == 0.5);
    BOOST_CHECK_EXCEPTION(boost::vickrey_prices(g, found), std::invalid_argument,
                          says("ordinary sums"));

    BOOST_CHECK_THROW(boost::k_shortest_simple_paths(with_chances({2, true, 0, 1, {{0, 1, 11}}}), 0,
                                                     1, 1, reliable()),
                      boost::negative_edge);
    BOOST_CHECK_EXCEPTION(boost::k_shortest_simple_paths(
                              with_chances({2, true, 0, 1, {{1, 0, absent}}}), 0, 1, 1, reliable()),
                          std::invalid_argument, says("NaN"));
}

BOOST_AUTO_TEST_CASE(rounded_products_keep_their_order) {
    dice random(305);
    for (int i = 0; i < rounds(1000); ++i) {
        const instance query = random_multigraph(random, true, {1, 10}, 8);
        std::vector<double> expected;
        for (const exact_route& path : all_simple_paths(query)) {
            expected.push_back(1);
            for (const std::size_t e : path.edges)
                expected.back() *= double(query.edges[e].weight) / 10;
        }
        std::sort(expected.rbegin(), expected.rend());
        const auto paths = boost::k_shortest_simple_paths(with_chances(query), query.source,
                                                          query.target, SIZE_MAX, reliable());
        BOOST_REQUIRE(paths.size() == expected.size());
        for (std::size_t j = 0; j < paths.size(); ++j) {
            BYWAYS_DEMAND(std::fabs(paths[j].length - expected[j]) < 1e-14);
            BYWAYS_DEMAND(j == 0 || paths[j].length <= paths[j - 1].length);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_widest_paths_agree_with_dijkstra_and_the_oracle) {
    dice random(306);
    for (int i = 0; i < rounds(1000); ++i) {
        const instance query = random_multigraph(random, true, {0, 9}, 8);
        std::vector<int64_t> expected;
        for (const exact_route& path : all_simple_paths(query)) {
            int64_t width = INT64_MAX;
            for (const std::size_t e : path.edges)
                width = std::min(width, query.edges[e].weight);
            if (width > 0)
                expected.push_back(width);
        }
        std::sort(expected.rbegin(), expected.rend());
        const auto g = build<digraph>(query);
        std::vector<int64_t> found;
        for (const auto& path : boost::k_shortest_simple_paths(
                 g, query.source, query.target, SIZE_MAX, boost::graph::prefer_widest()))
            found.push_back(path.length);
        BYWAYS_DEMAND(found == expected);

        std::vector<int64_t> widths(num_vertices(g));
        boost::dijkstra_shortest_paths(g, query.source,
                                       boost::graph::prefer_widest().distance_map(widths.data()));
        BYWAYS_DEMAND(widths[query.target] == (expected.empty() ? 0 : expected[0]));
    }
}

BOOST_AUTO_TEST_CASE(a_limit_between_two_whole_widths_keeps_only_the_wider) {
    const auto paths = boost::k_shortest_simple_paths(build<digraph>(diamond), 0, 3, 9,
                                                      boost::max_length(7.5).prefer_widest());
    BOOST_REQUIRE(paths.size() == 1U);
    BOOST_TEST(paths[0].length == 8);
}

BOOST_AUTO_TEST_CASE(a_named_kind_joins_a_chain_and_takes_wrapped_numbers) {
    using std::chrono::seconds;
    const auto g =
        build_with<boost::directedS>(diamond, [](int64_t weight) { return seconds(weight); });
    const auto paths =
        boost::k_shortest_simple_paths(g, 0, 3, 9, boost::max_length(seconds(6)).prefer_widest());
    BOOST_REQUIRE(paths.size() == 2U);
    BOOST_TEST(paths[0].length.count() == 8);
    BOOST_TEST(paths[1].length.count() == 7);

    const auto short_and_sure = boost::k_shortest_simple_paths(
        with_chances(diamond), 0, 3, 9, boost::max_edges(2).prefer_most_reliable());
    BOOST_REQUIRE(short_and_sure.size() == 2U);
    BOOST_TEST(short_and_sure[1].length == 0.5);
}

BOOST_AUTO_TEST_CASE(operations_that_break_the_laws_are_refused) {
    const auto g = build<digraph>(diamond);
    length_rules rules;
    const auto rank = [&](const digraph& graph) {
        return boost::k_shortest_simple_paths(graph, 0, 3, 9, options_of(rules));
    };
    rules.combine = [](int64_t a, int64_t b) { return 2 * a + b; };
    BOOST_CHECK_EXCEPTION(rank(g), std::invalid_argument, says("associative"));
    rules.combine = [](int64_t a, int64_t b) { return a | b; };
    BOOST_CHECK_EXCEPTION(rank(build<digraph>({4, true, 0, 3, {{0, 1, 1}, {1, 2, 2}, {2, 3, 2}}})),
                          std::invalid_argument, says("keep the order"));

    // Only the answer shows it here: the first weights are all zero.
    instance late = {4, true, 0, 3, std::vector<edge_spec>(40, {0, 0, 0})};
    late.edges.insert(late.edges.end(), {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}});
    rules.combine = [](int64_t a, int64_t b) { return 2 * a + b; };
    BOOST_CHECK_EXCEPTION(rank(build<digraph>(late)), std::invalid_argument, says("associative"));

    rules = {};
    rules.infinity = 0;
    BOOST_CHECK_EXCEPTION(rank(g), std::invalid_argument, says("distance_inf"));
}

BOOST_AUTO_TEST_CASE(a_combine_that_wraps_is_caught) {
    length_rules rules;
    rules.combine = [](int64_t a, int64_t b) {
        return int64_t(std::uint64_t(a) + std::uint64_t(b));
    };
    const auto g = build<digraph>({3, true, 0, 2, {{0, 1, absent - 1}, {1, 2, 5}, {0, 2, 7}}});
    BOOST_TEST(boost::k_shortest_simple_paths(g, 0, 2, 1, options_of(rules)).at(0).length == 7);
    BOOST_CHECK_THROW(boost::k_shortest_simple_paths(g, 0, 2, 2, options_of(rules)),
                      std::overflow_error);
}

BOOST_AUTO_TEST_SUITE_END()
