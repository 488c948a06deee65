// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Every function must answer as if only the paths existed that its rules allow.

#include "test/stress/harness/trial.hpp"
#include "test/support/demand.hpp"
#include "test/support/rounds.hpp"
#include "test/support/rule_mixes.hpp"
#include "test/support/via_checks.hpp"

#include <algorithm>
#include <cmath>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(mixed_rules)

class listed_checks : listed_paths {
public:
    listed_checks(dice& random, trial& all, const instance& graph, const rule_mix& rules,
                  query_ends ends, std::vector<exact_route> paths)
        : listed_paths(graph, std::move(paths)), m_random(random), m_all(all), m_rules(rules),
          m_ends(std::move(ends)) {}

    void rankings() {
        const length_list all = lengths_of(m_paths);
        const std::size_t k = 1 + m_random.below(20);
        for (const auto& found : ask(problem::ranking, k))
            check_ranking(found, k);
        for (const auto& found : ask(problem::second_shortest))
            BYWAYS_DEMAND(lengths(found) == (all.size() < 2 ? length_list() : length_list{all[1]}));
        for (const auto& found : ask(problem::next_to_shortest))
            BYWAYS_DEMAND(lengths(found) == next_length());
    }

    void replacements() {
        const bool of_vertices = m_random.below(2) == 0;
        for (const weak_points& found : m_all.ask_weak_points(m_ends, of_vertices)) {
            const auto& [avoids_vertices, shortest, routes] = found.replacements;
            BYWAYS_DEMAND(avoids_vertices == of_vertices);
            check_replacements(found.replacements);
            std::int64_t worst = INT64_MIN;
            for (std::size_t i = 0; i < routes.size(); ++i) {
                const std::int64_t best = length(routes[i]);
                BYWAYS_DEMAND(
                    of_vertices ||
                    (best == absent
                         ? !found.prices.at(i)
                         : std::llround(found.prices.at(i).value() * query.scale) ==
                               best - length(shortest) + query.edges[shortest->edges[i]].weight));
                worst = std::max(worst, best);
            }
            BYWAYS_DEMAND(routes.empty() || length(routes.at(found.most_vital.value())) == worst);
        }
    }

    void different_routes() {
        if (m_all.has_weight_below(0))
            return;
        const std::size_t k = 2 + m_random.below(3);
        const std::int64_t percent = m_random.between(0, 10) * 10;
        for (const auto& found : ask(problem::limited_overlap, k, percent))
            for (std::size_t i = 0; i < k && i <= found.size(); ++i) {
                const auto best =
                    std::find_if(m_paths.begin(), m_paths.end(), [&](const exact_route& path) {
                        return may_follow(path, found, i, percent);
                    });
                BYWAYS_DEMAND((best == m_paths.end()) == (i == found.size()));
                BYWAYS_DEMAND(i == found.size() || (length(found[i]) == best->length &&
                                                    may_follow(found[i], found, i, percent)));
            }
        for (const auto& found : ask(problem::alternatives, k)) {
            const length_list own = lengths(found);
            BYWAYS_DEMAND(first_of(own, 1) == first_of(lengths_of(m_paths), 1));
            for (std::size_t i = 1; i < found.size(); ++i)
                BYWAYS_DEMAND(may_follow(found[i], found, i, 80) &&
                              (m_rules.stretch_percent != absent || 4 * own[i] <= 5 * own[0]));
        }
    }

private:
    std::vector<std::vector<route>> ask(problem kind, std::size_t k = 0, std::int64_t percent = 0) {
        return m_all.ask({kind, m_ends, k, percent});
    }

    template <class Route>
    bool may_follow(const Route& path, const std::vector<route>& earlier, std::size_t count,
                    std::int64_t percent) const {
        return overlaps_little(query, m_rules, {0, path.vertices, path.edges}, earlier, count,
                               percent);
    }

    dice& m_random;
    trial& m_all;
    const rule_mix& m_rules;
    query_ends m_ends;
};

/// Returns how many answers it has checked on queries that have several paths.
std::size_t check_mixes(std::size_t count, void (listed_checks::*check)()) {
    std::size_t queries = 0;
    run_rounds(count, [&](dice& random) {
        instance graph = small_graph(random);
        const rule_mix rules = mix_for(random, graph);
        trial all(random, graph, &rules);
        for (int i = 0; i < 6; ++i) {
            const query_ends ends = random_ends(random, graph.vertex_count);
            const std::size_t before = all.queries();
            const auto paths = allowed_paths(graph, rules, ends);
            if (paths)
                (listed_checks(random, all, graph, rules, ends, *paths).*check)();
            queries += paths && paths->size() > 1 ? all.queries() - before : 0;
        }
    });
    BOOST_TEST_MESSAGE(queries << " queries");
    return queries;
}

BOOST_AUTO_TEST_CASE(rankings) {
    BOOST_TEST(check_mixes(2500, &listed_checks::rankings) > rounds(50000U));
}

BOOST_AUTO_TEST_CASE(replacements) {
    BOOST_TEST(check_mixes(2500, &listed_checks::replacements) > rounds(15000U));
}

BOOST_AUTO_TEST_CASE(different_routes) {
    BOOST_TEST(check_mixes(2500, &listed_checks::different_routes) > rounds(30000U));
}

BOOST_AUTO_TEST_CASE(tables) {
    std::size_t count = 0;
    run_rounds(1500, [&](dice& random) {
        instance graph = small_graph(random);
        const rule_mix rules = mix_for(random, graph);
        const std::vector<vertex_pair> pairs = random_pairs(random, graph.vertex_count, 30);
        const std::size_t k = 1 + random.below(8);
        trial all(random, graph, &rules);
        const auto found = all.forwards().table(every_way.at(random.below(3)), pairs, k);
        for (std::size_t row = 0; row < pairs.size(); ++row)
            if (const auto paths = allowed_paths(graph, rules, ends_of(pairs[row]))) {
                listed_paths(graph, *paths).check_ranking(found[row], k);
                count += found[row].size();
            }
    });
    BOOST_TEST(count > rounds(10000U));
}

BOOST_AUTO_TEST_CASE(failure_impacts) {
    std::size_t count = 0;
    run_rounds(3500, [&](dice& random) {
        instance graph = small_graph(random);
        const rule_mix rules = mix_for(random, graph);
        const std::vector<trip> trips = random_trips(random, graph.vertex_count, 10);
        const bool of_vertices = random.below(2) == 0;
        exact_impacts expected;
        for (const trip& own : trips) {
            const auto paths = allowed_paths(graph, rules, ends_of({own.source, own.target}));
            if (!paths)
                return;
            if (paths->empty() || own.amount == 0)
                continue;
            const exact_route& shortest = paths->front();
            const vertex_list& parts = of_vertices ? shortest.vertices : shortest.edges;
            for (const std::size_t part : std::set(parts.begin(), parts.end())) {
                const std::int64_t best = best_without(*paths, part, of_vertices);
                if (best == absent)
                    expected[part].lost_amount += own.amount;
                else if (best != shortest.length)
                    expected[part].added_length += own.amount * (best - shortest.length);
            }
        }
        trial all(random, graph, &rules);
        for (const way by : every_way)
            check_impacts(graph, all.forwards().impacts(by, trips, of_vertices), expected);
        count += expected.size();
    });
    BOOST_TEST(count > rounds(10000U));
}

BOOST_AUTO_TEST_SUITE_END()
