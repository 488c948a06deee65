// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Disjoint paths, the failures of groups, and loads, under risk groups and mixes of rules.

#include "test/stress/harness/trial.hpp"
#include "test/support/listed_paths.hpp"
#include "test/support/rounds.hpp"
#include "test/support/rule_mixes.hpp"
#include "test/support/tables.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <set>
#include <stdexcept>
#include <utility>
#include <vector>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(failing_together)

problem problem_of(bool by_vertices, bool shares) {
    if (shares)
        return by_vertices ? problem::vertex_sharing : problem::edge_sharing;
    return by_vertices ? problem::vertex_disjoint : problem::edge_disjoint;
}

rule_mix grouped_mix(dice& random, instance& graph) {
    rule_mix rules = random.below(3) == 0 ? rule_mix() : mix_for(random, graph);
    if (random.below(4) != 0)
        rules.groups = random_groups(random, graph);
    return rules;
}

/// Returns whether the best set is worse than it would be without the groups.
bool check_best_sets(dice& random, trial& all, const instance& query, const rule_mix& rules,
                     const query_ends& ends, const std::vector<exact_route>& paths) {
    const bool by_vertices = random.below(2) == 0;
    const std::size_t k = paths.size() > 40 ? 2 : 1 + random.below(paths.size() > 14 ? 3 : 7);
    const listed_paths listed(query, paths);
    const auto check = [&](bool shares, std::size_t count) {
        const sharing_and_length best = least_sharing_of(paths, count, by_vertices, rules.groups);
        for (const auto& found : all.ask({problem_of(by_vertices, shares), ends, k})) {
            BYWAYS_DEMAND(listed.lengths(found).size() == count);
            std::vector<exact_route> exact;
            exact.reserve(count);
            for (const route& path : found)
                exact.push_back({listed.length(path), path.vertices, path.edges});
            BYWAYS_DEMAND(least_sharing_of(exact, count, by_vertices, rules.groups) == best);
        }
        return best;
    };
    std::size_t count = std::min(k, paths.size());
    const bool groups_matter = check(true, count) != least_sharing_of(paths, count, by_vertices);
    while (least_sharing_of(paths, count, by_vertices, rules.groups).first != 0)
        --count;
    check(false, count);
    return groups_matter;
}

BOOST_AUTO_TEST_CASE(disjoint_paths_are_the_best_of_all_sets) {
    std::size_t changed_by_groups = 0;
    run_rounds(4000, [&](dice& random) {
        instance graph = small_graph(random);
        const rule_mix rules = grouped_mix(random, graph);
        trial all(random, graph, &rules);
        for (int i = 0; i < 6; ++i) {
            const query_ends ends = random_ends(random, graph.vertex_count);
            rule_mix apart = rules;
            if (ends.are_sets) {
                apart.zones.insert(ends.sources.begin(), ends.sources.end());
                apart.zones.insert(ends.targets.begin(), ends.targets.end());
            }
            if (ends.are_sets && std::any_of(ends.sources.begin(), ends.sources.end(),
                                             [&](std::size_t v) { return holds(ends.targets, v); }))
                BOOST_CHECK_THROW(all.ask({problem::edge_disjoint, ends, 2}),
                                  std::invalid_argument);
            else if (const auto paths = allowed_paths(graph, apart, ends);
                     paths && paths->size() <= 150)
                changed_by_groups +=
                    check_best_sets(random, all, graph, rules, ends, *paths) ? 1 : 0;
        }
    });
    BOOST_TEST(changed_by_groups > rounds(1000U));
}

// A flow answers the one question, and the search by conflicts the other.
BOOST_AUTO_TEST_CASE(the_edges_of_each_vertex_as_a_group_keep_vertices_apart) {
    std::size_t beyond_the_flow = 0;
    run_rounds(1500, [&](dice& random) {
        const instance query = fit_for_rules(sparse_graph(random, 20 + random.below(60)));
        const vertex_pair ends = {random.below(query.vertex_count),
                                  random.below(query.vertex_count)};
        rule_mix rules;
        for (const edge_spec& e : query.edges) {
            auto& groups = rules.groups.emplace_back();
            for (const std::size_t v : {e.from, e.to})
                if (v != ends.first && v != ends.second)
                    groups.push_back(v);
        }
        trial plain(random, query);
        trial grouped(random, query, &rules);
        const std::size_t k = 2 + random.below(2);
        const auto best = [&](const std::vector<route>& found, bool by_vertices) {
            return std::pair(found.size(),
                             check_shared_paths(plain.between(ends), found, by_vertices));
        };
        const auto expected =
            best(plain.forwards().paths(way::finder, {problem::vertex_disjoint, ends_of(ends), k}),
                 true);
        for (const auto& found : grouped.ask({problem::edge_disjoint, ends_of(ends), k}))
            BYWAYS_DEMAND(best(found, true) == expected);
        beyond_the_flow +=
            best(plain.forwards().paths(way::finder, {problem::edge_disjoint, ends_of(ends), k}),
                 false) != expected
                ? 1
                : 0;
    });
    BOOST_TEST(beyond_the_flow > rounds(50U));
}

std::set<std::size_t> groups_along(const exact_route& path, const group_lists& groups) {
    std::set<std::size_t> met;
    for (const std::size_t edge : path.edges)
        met.insert(groups[edge].begin(), groups[edge].end());
    return met;
}

BOOST_AUTO_TEST_CASE(group_impacts_under_rules) {
    std::size_t count = 0;
    run_rounds(3000, [&](dice& random) {
        instance graph = small_graph(random);
        rule_mix rules = grouped_mix(random, graph);
        rules.groups = random_groups(random, graph);
        const std::vector<trip> trips = random_trips(random, graph.vertex_count, 10);
        exact_impacts expected;
        for (const trip& own : trips) {
            const auto paths = allowed_paths(graph, rules, ends_of({own.source, own.target}));
            if (!paths)
                return;
            if (paths->empty() || own.amount == 0)
                continue;
            for (const std::size_t group : groups_along(paths->front(), rules.groups)) {
                const auto best =
                    std::find_if(paths->begin(), paths->end(), [&](const exact_route& path) {
                        return groups_along(path, rules.groups).count(group) == 0;
                    });
                if (best == paths->end())
                    expected[group].lost_amount += own.amount;
                else if (best->length != paths->front().length)
                    expected[group].added_length +=
                        own.amount * (best->length - paths->front().length);
            }
        }
        const auto finders = subject_of(graph, {}, &rules);
        for (const way by : {way::finder, way::prepared_finder})
            check_impacts(graph, finders->group_impacts(by, trips), expected);
        count += expected.size();
    });
    BOOST_TEST(count > rounds(5000U));
}

BOOST_AUTO_TEST_CASE(group_impacts_on_larger_graphs) {
    std::size_t count = 0;
    run_rounds(1000, [&](dice& random) {
        const instance graph = fit_for_rules(
            sparse_graph(random, 10 + random.below(random.below(20) == 0 ? 300 : 50)));
        rule_mix rules;
        if (random.below(2) == 0)
            add_closures(random, graph, 12, rules);
        rules.groups = random_groups(random, graph);
        const std::vector<trip> trips = random_trips(random, graph.vertex_count, 25);
        const exact_impacts expected =
            impacts_by_closing(graph, trips, {false, rules}, rules.groups);
        const way by = random.below(2) == 0 ? way::finder : way::prepared_finder;
        check_impacts(graph, subject_of(graph, {}, &rules)->group_impacts(by, trips), expected);
        count += expected.size();
    });
    BOOST_TEST(count > rounds(5000U));
}

// Each demand has a bit of its own as its amount, so the loads show every path.
BOOST_AUTO_TEST_CASE(each_demand_loads_a_shortest_path) {
    std::size_t count = 0;
    run_rounds(3000, [&](dice& random) {
        instance query = small_graph(random);
        const rule_mix rules = grouped_mix(random, query);
        std::vector<trip> trips = random_trips(random, query.vertex_count, 10);
        for (std::size_t row = 0; row < trips.size(); ++row)
            trips[row].amount = std::int64_t(1) << row;
        const way by = random.below(2) == 0 ? way::finder : way::prepared_finder;
        numbered_loads found = subject_of(query, {}, &rules)->loads(by, trips);
        numbered_loads expected;
        for (std::size_t row = 0; row < trips.size(); ++row) {
            const auto paths =
                allowed_paths(query, rules, ends_of({trips[row].source, trips[row].target}));
            if (!paths)
                return;
            std::set<vertex_pair> loaded;
            for (const auto& [way_along, load] : found.loads)
                if ((static_cast<std::int64_t>(load) & trips[row].amount) != 0)
                    loaded.insert(way_along);
            const auto is_loaded = [&](const exact_route& path) {
                std::set<vertex_pair> own;
                for (std::size_t i = 0; i < path.edges.size(); ++i)
                    own.emplace(path.edges[i], path.vertices[i]);
                return path.length == paths->front().length && own == loaded;
            };
            BYWAYS_DEMAND(paths->empty() ? loaded.empty()
                                         : std::any_of(paths->begin(), paths->end(), is_loaded));
            count += loaded.size();
            if (paths->empty()) {
                expected.unrouted_rows.push_back(row);
                expected.unrouted_amount += static_cast<double>(trips[row].amount);
            }
        }
        BYWAYS_DEMAND(found.unrouted_rows == expected.unrouted_rows &&
                      found.unrouted_amount == expected.unrouted_amount);
    });
    BOOST_TEST(count > rounds(20000U));
}

BOOST_AUTO_TEST_CASE(closing_an_idle_edge_moves_no_load) {
    std::size_t count = 0;
    run_rounds(1000, [&](dice& random) {
        instance query = fit_for_rules(sparse_graph(random, 5 + random.below(40)));
        for (edge_spec& e : query.edges)
            e.weight = 100 * random.between(0, 2);
        rule_mix rules;
        if (random.below(2) == 0)
            rules.turns = turn_table();
        const std::vector<trip> trips = random_trips(random, query.vertex_count, 10);
        const numbered_loads before = subject_of(query, {}, &rules)->loads(way::finder, trips);
        for (std::size_t edge = 0; edge < query.edges.size(); ++edge)
            if (before.loads.count({edge, query.edges[edge].from}) +
                        before.loads.count({edge, query.edges[edge].to}) ==
                    0 &&
                random.below(2) == 0)
                rules.closed_edges.insert(edge);
        BYWAYS_DEMAND(subject_of(query, {}, &rules)->loads(way::prepared_finder, trips).loads ==
                      before.loads);
        count += before.loads.size();
    });
    BOOST_TEST(count > rounds(5000U));
}

BOOST_AUTO_TEST_SUITE_END()
