// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Every function must answer as if only the paths existed that its rules allow.

#include "test/stress/harness/rounds.hpp"
#include "test/stress/harness/rule_mixes.hpp"
#include "test/stress/harness/trial.hpp"
#include "test/support/demand.hpp"

#include <algorithm>
#include <cmath>
#include <map>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(mixed_rules)

bool holds(const vertex_list& list, std::size_t element) {
    return std::count(list.begin(), list.end(), element) != 0;
}

/// The length of the best of `paths` without a part, or `absent`.
std::int64_t best_without(const std::vector<exact_route>& paths, std::size_t part, bool is_vertex) {
    for (const exact_route& path : paths)
        if (!holds(is_vertex ? path.vertices : path.edges, part))
            return path.length;
    return absent;
}

bool is_within_half(std::int64_t length, std::int64_t best) {
    return length == best || (std::max(length, best) != absent && 2 * length <= 3 * best);
}

class listed_checks {
public:
    listed_checks(dice& random, trial& all, const instance& graph, const rule_mix& rules,
                  query_ends ends, std::vector<exact_route> paths)
        : m_random(random), m_all(all), query(graph), m_rules(rules), m_ends(std::move(ends)),
          m_paths(std::move(paths)) {
        for (const exact_route& path : m_paths)
            m_lengths[{path.vertices, path.edges}] = path.length;
    }

    void check_ranking(const std::vector<route>& found, std::size_t k) const {
        BYWAYS_DEMAND(lengths(found) == first_of(lengths_of(m_paths), k));
    }

    void rankings() {
        const length_list all = lengths_of(m_paths);
        const std::size_t k = 1 + m_random.below(20);
        for (const auto& found : ask(problem::ranking, k))
            check_ranking(found, k);
        for (const auto& found : ask(problem::second_shortest))
            BYWAYS_DEMAND(lengths(found) == (all.size() < 2 ? length_list() : length_list{all[1]}));
        const auto longer =
            all.empty() ? all.end() : std::upper_bound(all.begin(), all.end(), all[0]);
        for (const auto& found : ask(problem::next_to_shortest))
            BYWAYS_DEMAND(lengths(found) == first_of({longer, all.end()}, 1));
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

    void papers() {
        const std::size_t k = 1 + m_random.below(6);
        const auto is_shared_zone = [&](std::size_t v) {
            return m_rules.zones.count(v) != 0 && m_rules.closed_vertices.count(v) == 0 &&
                   holds(m_ends.targets, v);
        };
        if (has_limits(m_rules) ||
            (m_ends.are_sets && !m_rules.turns &&
             std::any_of(m_ends.sources.begin(), m_ends.sources.end(), is_shared_zone))) {
            BOOST_CHECK_THROW(m_all.ask_papers(m_ends, k), std::invalid_argument);
            return;
        }
        const paper_answers found = m_all.ask_papers(m_ends, k);
        const length_list all = lengths_of(m_paths);
        BYWAYS_DEMAND(!found.matrix_ranking || lengths(*found.matrix_ranking) == first_of(all, k));
        if (found.bernstein_ranking) {
            const length_list own = lengths(*found.bernstein_ranking);
            BYWAYS_DEMAND(own.size() == std::min(k, all.size()) &&
                          std::equal(own.begin(), own.end(), all.begin(), is_within_half));
        }
        for (const replacement_routes& own : found.bernstein_replacements)
            check_replacements(own, is_within_half);
        if (found.matrix_replacements)
            check_replacements(*found.matrix_replacements);
        const auto longer =
            all.empty() ? all.end() : std::upper_bound(all.begin(), all.end(), all[0]);
        for (const std::optional<route>& next : found.next_to_shortest)
            BYWAYS_DEMAND(length(next) == (longer == all.end() ? absent : *longer));
    }

    void disjoint_paths() {
        const bool by_vertices = m_random.below(2) == 0;
        const problem strict = by_vertices ? problem::vertex_disjoint : problem::edge_disjoint;
        const bool has_common_end =
            std::any_of(m_ends.sources.begin(), m_ends.sources.end(),
                        [&](std::size_t v) { return holds(m_ends.targets, v); });
        if (has_limits(m_rules) || (has_common_end && m_ends.are_sets) ||
            (m_rules.turns && (by_vertices || !query.directed))) {
            BOOST_CHECK_THROW(ask(strict, 2), std::invalid_argument);
            return;
        }
        std::vector<exact_route> usable;
        std::copy_if(m_paths.begin(), m_paths.end(), std::back_inserter(usable),
                     [&](const exact_route& path) {
                         return (m_rules.turns && !m_ends.are_sets) ||
                                std::count_if(
                                    path.vertices.begin(), path.vertices.end(), [&](std::size_t v) {
                                        return holds(m_ends.sources, v) || holds(m_ends.targets, v);
                                    }) <= 2;
                     });
        if (usable.size() > 20)
            return;
        const std::size_t k = 2 + m_random.below(2);
        const auto sharing_of = [&](const std::vector<route>& found) {
            std::vector<exact_route> exact;
            exact.reserve(found.size());
            for (const route& path : found)
                exact.push_back({length(path), path.vertices, path.edges});
            return std::pair(lengths(found).size(), least_sharing_of(exact, k, by_vertices));
        };
        std::size_t apart = std::min(k, usable.size());
        const problem sharing = by_vertices ? problem::vertex_sharing : problem::edge_sharing;
        if (m_rules.turns)
            BOOST_CHECK_THROW(ask(sharing, k), std::invalid_argument);
        else
            for (const auto& found : ask(sharing, k))
                BYWAYS_DEMAND(sharing_of(found) ==
                              std::pair(apart, least_sharing_of(usable, k, by_vertices)));
        while (least_sharing_of(usable, apart, by_vertices).first != 0)
            --apart;
        for (const auto& found : ask(strict, k))
            BYWAYS_DEMAND(sharing_of(found) ==
                          std::pair(apart, least_sharing_of(usable, apart, by_vertices)));
    }

private:
    std::vector<std::vector<route>> ask(problem kind, std::size_t k = 0, std::int64_t percent = 0) {
        return m_all.ask({kind, m_ends, k, percent});
    }

    void check_replacements(
        const replacement_routes& found,
        const std::function<bool(std::int64_t, std::int64_t)>& is_right = std::equal_to<>()) const {
        const auto& [of_vertices, shortest, routes] = found;
        BYWAYS_DEMAND(length(shortest) == (m_paths.empty() ? absent : m_paths[0].length));
        const std::size_t edges = shortest ? shortest->edges.size() : 0;
        BYWAYS_DEMAND(routes.size() == edges - (of_vertices && edges != 0 ? 1 : 0));
        for (std::size_t i = 0; i < routes.size(); ++i) {
            const std::size_t part = of_vertices ? shortest->vertices[i + 1] : shortest->edges[i];
            BYWAYS_DEMAND(is_right(length(routes[i]), best_without(m_paths, part, of_vertices)));
            BYWAYS_DEMAND(!routes[i] ||
                          !holds(of_vertices ? routes[i]->vertices : routes[i]->edges, part));
        }
    }

    /// Requires a path that is allowed, and reports its true length. No path has the length
    /// `absent`.
    std::int64_t length(const std::optional<route>& path) const {
        if (!path)
            return absent;
        const auto known = m_lengths.find({path->vertices, path->edges});
        BYWAYS_DEMAND(known != m_lengths.end() &&
                      std::llround(path->length * query.scale) == known->second);
        return known->second;
    }

    /// The same for paths that must be different, and in order.
    length_list lengths(const std::vector<route>& paths) const {
        length_list result;
        std::set<std::pair<vertex_list, vertex_list>> seen;
        for (const route& path : paths) {
            result.push_back(length(path));
            BYWAYS_DEMAND(seen.emplace(path.vertices, path.edges).second);
        }
        BYWAYS_DEMAND(std::is_sorted(result.begin(), result.end()));
        return result;
    }

    /// The weight of edge `i` if `other` has it, and the cost of the turn into it if that too.
    template <class Route>
    std::int64_t shared_at(const Route& path, std::size_t i, const route& other) const {
        if (!holds(other.edges, path.edges[i]))
            return 0;
        const auto step = [](const auto& own, std::size_t at) {
            return std::tuple(own.vertices[at - 1], own.edges[at - 1], own.vertices[at],
                              own.edges[at]);
        };
        for (std::size_t j = 1; m_rules.turns && i != 0 && j < other.edges.size(); ++j)
            if (step(path, i) == step(other, j))
                return query.edges[path.edges[i]].weight +
                       cost_in(*m_rules.turns, path.edges[i - 1], path.edges[i]);
        return query.edges[path.edges[i]].weight;
    }

    template <class Route>
    bool may_follow(const Route& path, const std::vector<route>& earlier, std::size_t count,
                    std::int64_t percent) const {
        return std::all_of(earlier.begin(), earlier.begin() + static_cast<std::ptrdiff_t>(count),
                           [&](const route& other) {
                               std::int64_t shared = 0;
                               for (std::size_t i = 0; i < path.edges.size(); ++i)
                                   shared += shared_at(path, i, other);
                               return (path.vertices != other.vertices ||
                                       path.edges != other.edges) &&
                                      (percent == 100 || 100 * shared <= percent * length(other));
                           });
    }

    dice& m_random;
    trial& m_all;
    const instance& query; ///< BYWAYS_DEMAND prints it by this name.
    const rule_mix& m_rules;
    query_ends m_ends;
    std::vector<exact_route> m_paths;
    std::map<std::pair<vertex_list, vertex_list>, std::int64_t> m_lengths;
};

query_ends random_ends(dice& random, std::size_t vertex_count) {
    const bool are_sets = random.below(2) == 0;
    const auto some_vertices = [&] {
        vertex_list vertices(are_sets ? random.below(12) / 3 + (random.below(8) != 0 ? 1 : 0) : 1);
        for (std::size_t& v : vertices)
            v = random.below(vertex_count);
        return vertices;
    };
    return {some_vertices(), some_vertices(), are_sets};
}

instance small_graph(dice& random) {
    return fit_for_rules(random.below(3) == 0
                             ? random_multigraph(random, random.below(2) == 0, {0, 9}, 7)
                             : sparse_graph(random, 5 + random.below(16)));
}

rule_mix mix_for(dice& random, instance& graph) {
    rule_mix rules = random_mix(random, graph);
    if (rules.turns && graph.directed && random.below(3) == 0)
        add_banned_cycles(random, graph, *rules.turns);
    return rules;
}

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

BOOST_AUTO_TEST_CASE(disjoint_paths) {
    BOOST_TEST(check_mixes(4000, &listed_checks::disjoint_paths) > rounds(10000U));
}

BOOST_AUTO_TEST_CASE(papers) {
    BOOST_TEST(check_mixes(2500, &listed_checks::papers) > rounds(1000U));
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
                listed_checks(random, all, graph, rules, ends_of(pairs[row]), *paths)
                    .check_ranking(found[row], k);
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
