// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/library_rules.hpp"
#include "test/support/table_answers.hpp"

#include <boost/graph/many_pairs_alternative_paths.hpp>

#include <atomic>
#include <thread>
#include <tuple>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(table_threads)

using paths = std::vector<bg::result_path_t<digraph>>;

/// Full of ties, with groups of several parts on both sides, and loose pairs.
struct busy_table {
    dice random = dice(631);
    digraph g = build<digraph>(random_grid(random, true, 70, 70, {1, 2}, 85));
    pair_list pairs;
    demand_list demands;

    busy_table() {
        for (const std::size_t i : random_order(random, 2500)) {
            const std::size_t any = random.below(num_vertices(g));
            pairs.emplace_back(i < 1200 ? 2485 : any, i < 1200 ? any : i < 2450 ? 1234 : i);
            demands.push_back({pairs.back().first, pairs.back().second, 1 / (3.0 + double(i))});
        }
    }

    void rank(event_log& log, std::size_t threads,
              const std::function<void(std::size_t, paths&)>& sink) const {
        bg::many_pairs_k_shortest_simple_paths(g, pairs, 6, sink, watched_by(log, threads));
    }
};

void check_progress(const event_log& log, std::size_t total) {
    BOOST_REQUIRE(log.progress.size() > 4U);
    for (std::size_t i = 0; i < log.progress.size(); ++i)
        BOOST_REQUIRE(log.progress[i].total == total &&
                      log.progress[i].done > (i == 0 ? 0 : log.progress[i - 1].done));
    BOOST_TEST(log.progress.back().done == total);
}

BOOST_FIXTURE_TEST_CASE(paths_are_the_same_on_any_number_of_threads, busy_table) {
    std::vector<paths> first;
    for (const std::size_t threads : {1, 2, 5}) {
        std::vector<paths> found(pairs.size());
        std::atomic<int> inside = 0;
        bool was_alone = true;
        event_log log;
        rank(log, threads, [&](std::size_t row, paths& own) {
            const bool is_alone = ++inside == 1;
            found[row] = own;
            std::this_thread::yield();
            was_alone = --inside == 0 && is_alone && was_alone;
        });
        check_progress(log, pairs.size());
        first = threads == 1 ? found : first;
        BOOST_TEST((was_alone && found == first));
    }
}

// It has two blocks of targets. Under turns, each thread numbers the states by itself.
BOOST_AUTO_TEST_CASE(routes_are_the_same_on_any_number_of_threads) {
    dice random(632);
    const auto g = build<digraph>(random_grid(random, true, 24, 24, {1, 2}, 85));
    pair_list pairs;
    for (const std::size_t i : random_order(random, 3600))
        pairs.emplace_back(i % 50 == 0 ? random.below(num_vertices(g)) : i / 300 * 41, i % 300);
    bg::path_rules<digraph> rules;
    rules.no_transit = {41, 82, 100, 299};
    for (const bool has_turns : {false, true}) {
        if (has_turns)
            rules.turn_costs = [&](const auto& from, const auto& to) {
                return boost::make_optional(source(from, g) != target(to, g),
                                            double(target(to, g) % 2));
            };
        std::vector<paths> first;
        for (const std::size_t threads : {1, 2, 5}) {
            std::vector<paths> found(pairs.size());
            event_log log;
            bg::many_pairs_alternative_paths(
                g, pairs, 3, [&](std::size_t row, paths& own) { found[row] = own; },
                watched_by(log, threads).with_rules(rules));
            check_progress(log, pairs.size());
            first = threads == 1 ? found : first;
            BOOST_TEST((found == first && log.paths > 2 * pairs.size()));
        }
    }
}

BOOST_FIXTURE_TEST_CASE(groups_and_loads_are_the_same_to_the_last_bit, busy_table) {
    group_lists groups;
    for (std::size_t edge = 0; edge < num_edges(g); ++edge)
        groups.push_back({edge / 6});
    const auto answers = [&](std::size_t threads) {
        event_log log;
        const auto options = watched_by(log, threads);
        const numbered_loads loads = numbered(g, bg::edge_loads(g, demands, options));
        check_progress(log, demands.size());
        return std::tuple(
            loads.loads, loads.unrouted_rows,
            numbered(g, bg::group_failure_impacts(
                            g, demands, options.risk_groups(group_map<digraph>{&g, &groups}))));
    };
    const auto first = answers(1);
    BOOST_TEST((std::get<0>(first).size() > 1000 && std::get<2>(first).size() > 1000 &&
                answers(3) == first));
}

BOOST_FIXTURE_TEST_CASE(impacts_are_the_same_to_the_last_bit, busy_table) {
    for (const bool of_vertices : {false, true}) {
        std::vector<numbered_impact> first;
        for (const std::size_t threads : {1, 2, 5}) {
            event_log log;
            const auto found = impacts_of(g, demands, of_vertices, watched_by(log, threads));
            check_progress(log, demands.size());
            first = threads == 1 ? found : first;
            BOOST_TEST((found.size() > 1000 && found == first));
        }
    }
}

BOOST_FIXTURE_TEST_CASE(an_exception_stops_every_thread, busy_table) {
    const std::thread::id caller = std::this_thread::get_id();
    for (const bool is_on_caller : {true, false}) {
        std::size_t calls_after = 0;
        bool has_thrown = false;
        event_log log;
        const auto sink = [&](std::size_t, paths&) {
            calls_after += has_thrown ? 1 : 0;
            has_thrown = has_thrown || (std::this_thread::get_id() == caller) == is_on_caller;
            if (has_thrown)
                throw stopped();
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        };
        BOOST_CHECK_THROW(rank(log, 3, sink), stopped);
        BOOST_TEST(calls_after == 0U);
    }
}

BOOST_FIXTURE_TEST_CASE(a_visitor_cancels_from_any_event, busy_table) {
    for (const bool is_by_progress : {false, true})
        for (const bool is_ranking : {false, true}) {
            event_log log;
            (is_by_progress ? log.stop_at_step : log.stop_at) = is_by_progress ? 3 : 20000;
            BOOST_CHECK_THROW(is_ranking ? rank(log, 3, [](std::size_t, paths&) {})
                                         : void(impacts_of(g, demands, false, watched_by(log, 3))),
                              stopped);
            BOOST_TEST((is_by_progress ? log.progress.size() == 3 : log.examined == 20000));
        }
}

BOOST_FIXTURE_TEST_CASE(any_query_gives_the_same_on_any_number_of_threads, busy_table) {
    pairs.resize(300);
    const auto query = [&](auto& own, std::size_t row) {
        return own.k_shortest_simple_paths(pairs[row].first, pairs[row].second, 3);
    };
    std::vector<paths> first;
    for (const std::size_t threads : {1, 4}) {
        std::vector<paths> found(pairs.size());
        bg::make_path_finder(g).many_pairs(
            pairs, query, [&](std::size_t row, paths own) { found[row] = std::move(own); },
            bg::thread_count(threads));
        first = threads == 1 ? found : first;
        BOOST_TEST((found == first && found != std::vector<paths>(pairs.size())));
    }
}

BOOST_AUTO_TEST_SUITE_END()
