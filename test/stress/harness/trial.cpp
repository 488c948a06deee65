// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/stress/harness/trial.hpp"

#include "test/support/demand.hpp"

#include <algorithm>
#include <tuple>

namespace byways_test {
namespace {

instance reversed(instance graph) {
    for (edge_spec& e : graph.edges)
        std::swap(e.from, e.to);
    return graph;
}

rule_mix reversed(rule_mix rules) {
    if (rules.turns)
        for (const auto& [edges, cost] : std::exchange(*rules.turns, {}))
            rules.turns->emplace(std::pair(edges.second, edges.first), cost);
    return rules;
}

void turn_round(route& path) {
    std::reverse(path.vertices.begin(), path.vertices.end());
    std::reverse(path.edges.begin(), path.edges.end());
}

void turn_round(weak_points& found) {
    replacement_routes& all = found.replacements;
    if (all.shortest)
        turn_round(*all.shortest);
    for (std::optional<route>& path : all.routes)
        if (path)
            turn_round(*path);
    std::reverse(all.routes.begin(), all.routes.end());
    std::reverse(found.prices.begin(), found.prices.end());
    if (found.most_vital)
        found.most_vital = all.routes.size() - 1 - *found.most_vital;
}

} // namespace

trial::trial(dice& random, instance graph, const rule_mix* rules)
    : m_random(random), m_query(std::move(graph)), m_rules(rules) {
    std::set<std::size_t> changed;
    for (std::size_t count = random.below(4); count != 0; --count)
        changed.insert(random.below(m_query.edges.size()));
    m_forwards = subject_of(m_query, changed, rules);
    if (rules != nullptr)
        m_backward_rules = reversed(*rules);
    m_backwards = subject_of(reversed(m_query), {}, rules != nullptr ? &m_backward_rules : nullptr);
}

const instance& trial::between(vertex_pair ends) {
    std::tie(m_query.source, m_query.target) = ends;
    return m_query;
}

std::vector<std::vector<route>> trial::ask(const question& asked) {
    std::vector<std::vector<route>> answers;
    answers.reserve(every_way.size() + 2);
    for (const way by : every_way)
        answers.push_back(m_forwards->paths(by, asked));
    question opposite = asked;
    std::swap(opposite.ends.sources, opposite.ends.targets);
    answers.push_back(m_backwards->paths(any_way(), opposite));
    for (route& path : answers.back())
        turn_round(path);
    m_queries += answers.size();
    return answers;
}

std::vector<weak_points> trial::ask_weak_points(const query_ends& ends, bool of_vertices) {
    std::vector<weak_points> answers;
    answers.reserve(every_way.size() + 1);
    for (const way by : every_way)
        answers.push_back(m_forwards->weak_points_of(by, ends, of_vertices));
    answers.push_back(m_backwards->weak_points_of(
        any_way(), {ends.targets, ends.sources, ends.are_sets}, of_vertices));
    turn_round(answers.back());
    m_queries += answers.size();
    return answers;
}

std::vector<length_list> trial::rank(const std::vector<vertex_pair>& pairs, std::size_t k) {
    std::vector<std::vector<route>> table = m_forwards->table(any_way(), pairs, k);
    m_queries += pairs.size();
    std::vector<length_list> agreed(pairs.size());
    for (std::size_t row = 0; row < pairs.size(); ++row) {
        const instance& query = between(pairs[row]);
        const problem kind = m_random.below(4) == 0 ? problem::lazy_ranking : problem::ranking;
        auto answers = ask({kind, ends_of(pairs[row]), k});
        answers.push_back(std::move(table[row]));
        for (const route& path : answers.front())
            agreed[row].push_back(check_path(query, path));
        BYWAYS_DEMAND(agreed[row].size() <= k);
        BYWAYS_DEMAND(std::is_sorted(agreed[row].begin(), agreed[row].end()));
        for (const std::vector<route>& paths : answers) {
            check_ranking(query, paths, agreed[row]);
            for (const route& path : paths)
                BYWAYS_DEMAND(m_rules == nullptr || obeys(*m_rules, path.vertices, path.edges));
        }
    }
    return agreed;
}

bool trial::has_weight_below(std::int64_t limit) const {
    return std::any_of(m_query.edges.begin(), m_query.edges.end(),
                       [&](const edge_spec& e) { return e.weight < limit; });
}

std::vector<vertex_pair> random_pairs(dice& random, std::size_t vertex_count, std::size_t most) {
    std::vector<vertex_pair> pairs = pairs_of(random_trips(random, vertex_count, most));
    if (random.below(2) == 0)
        std::stable_sort(pairs.begin(), pairs.end(),
                         [](vertex_pair a, vertex_pair b) { return a.second < b.second; });
    return pairs;
}

} // namespace byways_test
