// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/table_answers.hpp"

#include <boost/range/adaptor/transformed.hpp>
#include <boost/range/irange.hpp>

#include <deque>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(table_calls)

using paths = std::vector<bg::result_path_t<digraph>>;

const instance triangle = {3, true, 0, 2, {{0, 1, 1}, {1, 2, 1}, {0, 2, 5}}};

BOOST_AUTO_TEST_CASE(an_empty_table_has_no_answers) {
    for (const digraph& g : {digraph(), build<digraph>(triangle)}) {
        BOOST_TEST(rank_pairs(g, {}, 3).empty());
        BOOST_TEST(impacts_of(g, {}, false).empty());
        BOOST_TEST(impacts_of(g, {}, true).empty());
    }
}

BOOST_AUTO_TEST_CASE(a_bad_row_is_named_before_any_work) {
    const auto g = build<digraph>(triangle);
    event_log log;
    BOOST_CHECK_EXCEPTION(rank_pairs(g, {{0, 2}, {3, 1}}, 3, watched_by(log)), std::out_of_range,
                          says("the source in row 1 is not a vertex"));
    BOOST_CHECK_EXCEPTION(impacts_of(g, {{0, 2, 1}, {0, 1, 1}, {0, 9, 0}}, true, watched_by(log)),
                          std::out_of_range, says("the target in row 2 is not a vertex"));
    for (const auto& [amount, words] :
         {std::pair(-1.0, "negative"), std::pair(HUGE_VAL, "infinite"),
          std::pair(std::nan(""), "NaN")})
        BOOST_CHECK_EXCEPTION(impacts_of(g, {{0, 2, 1}, {0, 1, amount}}, false, watched_by(log)),
                              std::invalid_argument,
                              says(std::string("the amount in row 1 is ") + words));
    BOOST_CHECK_EXCEPTION(rank_pairs(g, {{0, 2}}, 3, watched_by(log, 0)), std::invalid_argument,
                          says("thread_count"));
    BOOST_TEST(log.examined + log.paths + log.progress.size() == 0U);
}

BOOST_AUTO_TEST_CASE(any_range_and_any_kind_of_sink_will_do) {
    const auto g = build<digraph>(triangle);
    std::vector<paths> kept;
    const auto keep = [&](std::size_t, paths&& found) { kept.push_back(std::move(found)); };
    const auto swap = [&](std::size_t, auto& found) { kept.emplace_back().swap(found); };
    bg::many_pairs_k_shortest_simple_paths(g, {{0, 2}, {0, 2}}, 5, keep);
    bg::many_pairs_k_shortest_simple_paths(g, std::deque<std::pair<int, int>>(2, {0, 2}), 5, swap);
    const auto pair_at = [](int) { return std::pair<std::size_t, std::size_t>(0, 2); };
    bg::many_pairs_k_shortest_simple_paths(
        g, boost::irange(0, 2) | boost::adaptors::transformed(+pair_at), 5,
        [&, own = std::make_unique<int>()](std::size_t, paths found) mutable {
            kept.push_back(std::move(found));
        });
    BOOST_TEST((kept == std::vector<paths>(6, bg::k_shortest_simple_paths(g, 0, 2, 5))));
    BOOST_TEST(bg::edge_failure_impacts(g, {{0, 2}}).at(0).added_length == 3);
}

BOOST_AUTO_TEST_CASE(a_sink_may_use_the_finder) {
    const auto g = build<digraph>(triangle);
    auto finder = bg::make_path_finder(g);
    std::size_t agreed = 0;
    finder.many_pairs_k_shortest_simple_paths(
        pair_list(20, {0, 2}), 5, [&](std::size_t, const paths& found) {
            finder.update_weights();
            agreed += finder.k_shortest_simple_paths(0, 2, 5) == found ? 1 : 0;
        });
    BOOST_TEST(agreed == 20U);
}

BOOST_AUTO_TEST_CASE(a_work_limit_names_its_row_and_need_not_end_the_table) {
    dice random(621);
    const instance query = random_grid(random, true, 30, 30, {1, 9});
    const auto g = build<digraph>(query);
    path_rules rules = lax_rules(random, query, 9);
    rules.resources[0].limit = least_use(query, rules.resources[0]) + 20;
    const rule_options options(g, rules);
    auto finder = bg::make_path_finder(g, bg::work_limit(5));
    BOOST_CHECK_EXCEPTION(
        finder.many_pairs_k_shortest_simple_paths(
            pair_list{{0, 0}, {0, 899}}, 1, [](std::size_t, paths&) {}, options()),
        bg::work_limit_exceeded_after<paths::value_type>, says("in row 1,"));

    const pair_list pairs = {{0, 1}, {0, 899}, {0, 30}};
    std::vector<std::size_t> stopped;
    const auto note = [&](std::size_t row, const bg::work_limit_exceeded& error) {
        stopped.push_back(error.row == row && error.limit == std::size_t(5) ? row : SIZE_MAX);
    };
    const auto all = options().at_work_limit(note);

    std::vector<std::size_t> counts(3, 9);
    const auto count = [&](std::size_t row, const paths& found) { counts[row] = found.size(); };
    finder.many_pairs_k_shortest_simple_paths(pairs, 1, count, all);
    BOOST_TEST((counts == std::vector<std::size_t>{1, 0, 1}));

    const auto ask = [&](auto& own, std::size_t row) {
        return own.k_shortest_simple_paths(pairs[row].first, pairs[row].second, 1, options());
    };
    counts.assign(3, 9);
    finder.many_pairs(pairs, ask, count, bg::at_work_limit(note));
    BOOST_TEST((counts == std::vector<std::size_t>{1, 9, 1}));
    BOOST_CHECK_EXCEPTION(
        finder.many_pairs(pairs, ask, count), bg::work_limit_exceeded,
        [](const bg::error_details& error) { return error.row == std::size_t(1); });

    // A demand that was given up counts for nothing.
    const auto impacts = finder.edge_failure_impacts(demand_list{{0, 0}, {0, 899}}, all);
    BOOST_TEST(impacts.empty());
    BOOST_TEST((stopped == std::vector<std::size_t>{1, 1, 1}));
}

BOOST_AUTO_TEST_CASE(a_table_of_any_query_prepares_where_it_pays) {
    dice random(622);
    const auto g = build<digraph>(random_grid(random, true, 12, 12, {1, 9}));
    for (const std::size_t targets : {99, 100})
        for (const bool is_allowed : {false, true}) {
            pair_list pairs;
            for (std::size_t row = 0; row < 300; ++row)
                pairs.emplace_back(random.below(144), row % targets);
            auto finder = bg::make_path_finder(g);
            std::vector<int> calls(pairs.size());
            finder.many_pairs(
                pairs,
                [&](auto& own, std::size_t row) {
                    return own.k_shortest_simple_paths(pairs[row].first, pairs[row].second, 3);
                },
                [&](std::size_t row, const paths& found) {
                    const auto [s, t] = pairs[row];
                    calls[row] += found == finder.k_shortest_simple_paths(s, t, 3) ? 1 : 0;
                },
                bg::thread_count(3).allow_preparing(is_allowed));
            BOOST_TEST(calls == std::vector<int>(pairs.size(), 1));
            BOOST_TEST(finder.is_prepared() == (is_allowed && targets == 100));
        }
}

BOOST_AUTO_TEST_CASE(errors_carry_their_cause_as_data) {
    const auto details_of = [](const std::function<void()>& call) {
        try {
            call();
        } catch (const bg::error_details& details) {
            return details;
        }
        return bg::error_details();
    };
    const auto g = build<digraph>(triangle);
    BOOST_TEST(details_of([&] { rank_pairs(g, {{0, 2}, {3, 1}}, 3); }).row.value() == 1U);
    BOOST_TEST(details_of([&] {
                   impacts_of(g, {{0, 2, 1}, {0, 1, -1}}, false);
               }).row.value() == 1U);
    const auto looped =
        build<digraph>({4, true, 0, 2, {{0, 1, 1}, {0, 2, 1}, {2, 3, -2}, {3, 2, 1}}});
    BOOST_TEST(details_of([&] { rank_pairs(looped, {{0, 1}, {0, 3}}, 3); }).row.value() == 1U);

    path_rules rules;
    rules.resources = {{{{0, -1, 0}, 5}, {{0, 0, 0}, 5}}};
    const rule_options options(g, rules);
    const auto edge = details_of([&] { bg::k_shortest_simple_paths(g, 0, 2, 1, options()); });
    BOOST_TEST((edge.vertex.value() == 1U && edge.edge_target.value() == 2U && !edge.row));
}

BOOST_AUTO_TEST_SUITE_END()
