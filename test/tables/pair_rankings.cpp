// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/plain_methods.hpp"
#include "test/support/route_checks.hpp"
#include "test/support/shapes.hpp"
#include "test/support/table_answers.hpp"

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(pair_rankings)

std::vector<std::int64_t> first_of(std::vector<std::int64_t> lengths, std::size_t k) {
    lengths.resize(std::min(k, lengths.size()));
    return lengths;
}

BOOST_AUTO_TEST_CASE(every_pair_agrees_with_the_oracle) {
    dice random(601);
    for (int i = 0; i < rounds(2500); ++i) {
        instance query = random_ruled_query(random);
        if (query.directed && i % 4 == 0)
            query = with_negative_weights(random, query);
        const pair_list pairs = pairs_of(random_trips(random, query.vertex_count, 14));
        const std::size_t k = i % 3 == 0 ? SIZE_MAX : random.below(12);
        with_ruled_graph(query, [&](const auto& g) {
            const auto found = rank_pairs(g, pairs, k);
            for (std::size_t row = 0; row < pairs.size(); ++row) {
                const instance own = between(query, pairs[row]);
                check_ranking(own, found[row], first_of(lengths_of(all_simple_paths(own)), k));
            }
        });
    }
}

BOOST_AUTO_TEST_CASE(every_pair_keeps_to_the_rules) {
    dice random(602);
    for (int i = 0; i < rounds(2500); ++i) {
        instance query = random_ruled_query(random);
        if (query.directed && i % 4 == 0)
            query = with_negative_weights(random, query);
        const path_rules rules = random_rules(random, query);
        const pair_list pairs = pairs_of(random_trips(random, query.vertex_count, 14));
        with_ruled_graph(query, [&](const auto& g) {
            const auto found = rank_pairs(g, pairs, 30, rule_options(g, rules)());
            for (std::size_t row = 0; row < pairs.size(); ++row)
                check_ruled_ranking(query, rules, {pairs[row].first}, {pairs[row].second},
                                    found[row], 30);
        });
    }
}

BOOST_AUTO_TEST_CASE(limits_on_lengths_and_merged_edges_hold_for_each_pair) {
    dice random(603);
    std::size_t cut_short = 0;
    for (int i = 0; i < rounds(1200); ++i) {
        instance query = random_multigraph(random, true, {0, 9});
        if (i % 3 == 0)
            query = with_negative_weights(random, query);
        const pair_list pairs = pairs_of(random_trips(random, query.vertex_count, 14));
        const std::int64_t most = random.between(0, 20);
        const auto found =
            rank_pairs(build<digraph>(query), pairs, SIZE_MAX,
                       bg::max_length(most).max_stretch(3.0).merge_parallel_edges(i % 2 == 0));
        for (std::size_t row = 0; row < pairs.size(); ++row) {
            const instance own =
                between(i % 2 == 0 ? without_dearer_parallels(query) : query, pairs[row]);
            std::vector<std::int64_t> lengths = lengths_of(all_simple_paths(own));
            for (; !lengths.empty() &&
                   lengths.back() > std::min(most, lengths[0] + 2 * std::abs(lengths[0]));
                 ++cut_short)
                lengths.pop_back();
            check_ranking(own, found[row], lengths);
        }
    }
    BOOST_TEST(cut_short > rounds(5000U));
}

BOOST_AUTO_TEST_CASE(a_filter_sees_prefixes_from_the_source) {
    dice random(604);
    for (int i = 0; i < rounds(400); ++i) {
        const instance query = random_multigraph(random, true, {0, 9});
        const pair_list pairs = pairs_of(random_trips(random, query.vertex_count, 14));
        const auto is_allowed = [](const auto& path) {
            return path.vertices.size() < 3 || path.vertices[1] < path.vertices[2];
        };
        const auto found =
            rank_pairs(build<digraph>(query), pairs, SIZE_MAX, bg::prefix_filter(is_allowed));
        for (std::size_t row = 0; row < pairs.size(); ++row) {
            std::vector<std::int64_t> lengths;
            for (const exact_route& path : all_simple_paths(between(query, pairs[row])))
                if (is_allowed(path))
                    lengths.push_back(path.length);
            check_ranking(between(query, pairs[row]), found[row], lengths);
        }
    }
}

BOOST_AUTO_TEST_CASE(other_lengths_than_sums_are_ranked_too) {
    dice random(605);
    length_rules bottleneck;
    bottleneck.combine = [](std::int64_t a, std::int64_t b) { return std::max(a, b); };
    for (int i = 0; i < rounds(300); ++i) {
        const instance query = random_multigraph(random, true, {0, 9});
        const pair_list pairs = pairs_of(random_trips(random, query.vertex_count, 14));
        const auto found =
            rank_pairs(build<digraph>(query), pairs, 20, bg::distance_combine(bottleneck.combine));
        for (std::size_t row = 0; row < pairs.size(); ++row) {
            const instance own = between(query, pairs[row]);
            check_ranking(own, bottleneck, found[row],
                          first_of(lengths_of(all_simple_paths(own, bottleneck)), 20));
        }
    }
}

BOOST_AUTO_TEST_CASE(larger_graphs_agree_with_a_plain_method) {
    dice random(606);
    for (int i = 0; i < rounds(48); ++i) {
        const instance query = random_shape(random);
        if (!query.directed && query.scale != 1)
            continue;
        const pair_list pairs = pairs_of(random_trips(random, query.vertex_count, 900));
        const std::size_t k = 1 + random.below(25);
        with_ruled_graph(query, [&](const auto& g) {
            const auto found = rank_pairs(g, pairs, k);
            // Late rows have the most from earlier ones to go wrong with.
            for (std::size_t row = pairs.size(); row != 0; row = row * 2 / 3) {
                const instance own = between(query, pairs[row - 1]);
                check_ranking(own, found[row - 1], plain_yen(own, length_rules(), k));
            }
            auto finder = bg::make_path_finder(g);
            for (std::size_t row = 0; row < pairs.size(); ++row) {
                const auto alone =
                    finder.k_shortest_simple_paths(pairs[row].first, pairs[row].second, k);
                BOOST_REQUIRE(alone.size() == found[row].size());
                BOOST_REQUIRE(alone.empty() ||
                              std::abs(alone.back().length - found[row].back().length) < 1e-9);
            }
        });
    }
}

// The pairs lie near their shared end, so the searches under a limit must widen the shared tree.
BOOST_AUTO_TEST_CASE(limits_on_resources_hold_in_a_tree_that_is_partly_grown) {
    dice random(610);
    std::size_t bound = 0;
    for (int i = 0; i < rounds(48); ++i) {
        const instance query = random_grid(random, true, 24, 24, {i % 2, 20}, 90);
        const auto g = build<digraph>(query);
        path_rules rules = lax_rules(random, query, 9);
        rules.resources[i % 2].limit = 30;
        rules.max_edges = i % 3 == 0 ? 8 : SIZE_MAX;
        pair_list pairs;
        for (int row = 0; row < 60; ++row) {
            const std::size_t near = 24 * (8 + random.below(9)) + 8 + random.below(9);
            pairs.emplace_back(i % 4 < 2 ? 300 : near, i % 4 < 2 ? near : 300);
        }
        const auto found = rank_pairs(g, pairs, 6, rule_options(g, rules)());
        const auto unlimited = rank_pairs(g, pairs, 6);
        for (std::size_t row = 0; row < pairs.size(); row += 2) {
            const instance own = between(query, pairs[row]);
            check_ranking(own, found[row], plain_ruled_yen(own, rules, 6));
            bound += !found[row].empty() && found[row].back().length > unlimited[row].back().length;
        }
    }
    BOOST_TEST(bound > rounds(400U));
}

BOOST_AUTO_TEST_CASE(a_finder_answers_with_its_latest_weights_and_rules) {
    dice random(607);
    for (int i = 0; i < rounds(40); ++i) {
        instance query = random_grid(random, true, 14, 14, {i % 2, 9}, 90);
        auto g = build<digraph>(query);
        auto finder = bg::make_path_finder(g);
        BOOST_REQUIRE(i % 4 == 0 || finder.prepare());
        const auto changed = *edges(g).first;
        put(boost::edge_weight, g, changed, 30);
        query.edges[get(boost::edge_index, g, changed)].weight = 30;
        finder.update_weights({changed});
        path_rules rules = lax_rules(random, query, 1);
        add_closures(random, query, 30, rules);
        const pair_list pairs = pairs_of(random_trips(random, query.vertex_count, 50));
        const auto found = routes_by_row(g, pairs.size(), [&](const auto& sink) {
            finder.many_pairs_k_shortest_simple_paths(pairs, 4, sink, rule_options(g, rules)());
        });
        for (std::size_t row = 0; row < pairs.size(); row += 3) {
            const auto [from, to] = pairs[row];
            const instance own = without_closed_parts(between(query, pairs[row]), rules);
            if (from != to)
                check_ranking(own, found[row], plain_yen(own, length_rules(), 4));
        }
    }
}

BOOST_AUTO_TEST_CASE(only_the_pairs_that_meet_a_negative_cycle_throw) {
    const instance query = {
        5, true, 0, 0, {{0, 1, -1}, {1, 2, 4}, {0, 2, 9}, {2, 3, 1}, {3, 4, -2}, {4, 3, 1}}};
    const auto g = build<digraph>(query);
    const auto found = rank_pairs(g, pair_list(9, {0, 2}), 5);
    check_ranking(between(query, {0, 2}), found.back(), {3, 9});
    BOOST_CHECK_THROW(rank_pairs(g, {{0, 2}, {0, 4}}, 5), boost::negative_cycle);
    path_rules rules;
    rules.resources[0].amounts.resize(6);
    rules.resources[1].amounts.resize(6);
    rules.closed_edges = {5};
    check_ranking(between(query, {0, 4}),
                  rank_pairs(g, {{0, 2}, {0, 4}}, 5, rule_options(g, rules)()).back(), {2, 8});
}

BOOST_AUTO_TEST_CASE(pairs_that_share_either_end_share_their_search) {
    dice random(608);
    const auto g = build<digraph>(random_grid(random, true, 40, 40, {10, 99}));
    for (const bool is_swapped : {false, true}) {
        pair_list pairs;
        for (const std::size_t i : random_order(random, 1200))
            pairs.emplace_back(i % 3 * 555, i / 3 * 4);
        for (auto& pair : pairs)
            pair = is_swapped ? std::pair(pair.second, pair.first) : pair;
        event_log log;
        rank_pairs(g, pairs, 1, watched_by(log));
        BOOST_TEST(log.examined <= 3 * num_vertices(g));
        BOOST_TEST(log.paths == pairs.size());
    }
}

BOOST_AUTO_TEST_CASE(many_unrelated_pairs_get_a_prepared_graph) {
    dice random(609);
    const instance query = random_grid(random, true, 90, 90, {10, 99}, 80);
    const auto g = build<digraph>(query);
    const auto sources = random_order(random, num_vertices(g));
    const auto targets = random_order(random, num_vertices(g));
    const auto examined_per_pair = [&](std::size_t count) {
        pair_list pairs;
        for (std::size_t i = 0; i < count; ++i)
            pairs.emplace_back(sources[i], targets[i]);
        event_log log;
        const auto found = rank_pairs(g, pairs, 2, watched_by(log));
        const instance last = between(query, pairs.back());
        check_ranking(last, found.back(), plain_yen(last, length_rules(), 2));
        return log.examined / count;
    };
    BOOST_TEST(5 * examined_per_pair(600) < examined_per_pair(20));
}

BOOST_AUTO_TEST_SUITE_END()
