// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/via_checks.hpp"

#include "test/support/demand.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>

namespace byways_test {
namespace {

constexpr std::size_t no_edge = SIZE_MAX;

/// The weight of edge `i` if `other` has it, and the cost of the turn into it if that too.
std::int64_t shared_at(const instance& query, const rule_mix& rules, const route& path,
                       std::size_t i, const route& other) {
    if (std::count(other.edges.begin(), other.edges.end(), path.edges[i]) == 0)
        return 0;
    const auto step = [](const route& own, std::size_t at) {
        return std::tuple(own.vertices[at - 1], own.edges[at - 1], own.vertices[at], own.edges[at]);
    };
    for (std::size_t j = 1; rules.turns && i != 0 && j < other.edges.size(); ++j)
        if (step(path, i) == step(other, j))
            return query.edges[path.edges[i]].weight +
                   cost_in(*rules.turns, path.edges[i - 1], path.edges[i]);
    return query.edges[path.edges[i]].weight;
}

} // namespace

bool overlaps_little(const instance& query, const rule_mix& rules, const route& path,
                     const std::vector<route>& earlier, std::size_t count, std::int64_t percent) {
    return std::all_of(earlier.begin(), earlier.begin() + static_cast<std::ptrdiff_t>(count),
                       [&](const route& other) {
                           std::int64_t shared = 0;
                           for (std::size_t i = 0; i < path.edges.size(); ++i)
                               shared += shared_at(query, rules, path, i, other);
                           return (path.vertices != other.vertices || path.edges != other.edges) &&
                                  (percent == 100 ||
                                   100 * shared <=
                                       percent * std::llround(other.length * query.scale));
                       });
}

via_checker::via_checker(const instance& graph, const rule_mix& rules, via_limits limits)
    : query(open_edges(graph, rules)), m_rules(rules), m_limits(limits),
      m_steps(steps_by_vertex(query, rules.turns ? loops::kept : loops::left_out)) {}

void via_checker::check(std::size_t source, std::size_t target, const std::vector<route>& routes) {
    query.source = source;
    query.target = target;
    const bool has_budgets = m_rules.max_edges != SIZE_MAX ||
                             m_rules.resources[0].limit != absent ||
                             m_rules.resources[1].limit != absent;
    const std::int64_t shortest = m_rules.closed_vertices.count(source) != 0
                                      ? absent
                                      : distance_to_vertex({source, no_edge}, target);
    BYWAYS_DEMAND(has_budgets ||
                  routes.empty() == (shortest == absent || shortest > m_rules.max_length));
    for (std::size_t i = 0; i < routes.size(); ++i) {
        const std::vector<std::int64_t> reach = follow(routes[i]);
        const std::int64_t first = std::llround(routes[0].length * query.scale);
        BYWAYS_DEMAND(reach.back() <= m_rules.max_length && (has_budgets || first == shortest));
        BYWAYS_DEMAND(100 * reach.back() <= (m_rules.stretch_percent != absent
                                                 ? m_rules.stretch_percent * shortest
                                                 : m_limits.stretch_percent * first));
        if (i == 0)
            continue;
        BYWAYS_DEMAND(routes[i - 1].length <= routes[i].length);
        BYWAYS_DEMAND(
            overlaps_little(query, m_rules, routes[i], routes, i, m_limits.overlap_percent));
        check_parts(routes[i], reach, shortest);
    }
}

via_checker::place via_checker::place_at(const route& path, std::size_t i) const {
    return {path.vertices[i], i != 0 && m_rules.turns ? path.edges[i - 1] : no_edge};
}

std::int64_t via_checker::step_cost(place from, std::size_t edge) const {
    const std::int64_t turn =
        from.second == no_edge ? 0 : cost_in(*m_rules.turns, from.second, edge);
    return std::max(turn, query.edges[edge].weight) == absent ? absent
                                                              : turn + query.edges[edge].weight;
}

const via_checker::distance_map& via_checker::distances_from(place start) {
    distance_map& found = m_distances[start];
    if (!found.empty())
        return found;
    for (std::set<std::pair<std::int64_t, place>> queue = {{0, start}}; !queue.empty();) {
        const auto [distance, at] = queue.extract(queue.begin()).value();
        if (!found.emplace(at, distance).second ||
            (at != start && m_rules.zones.count(at.first) != 0))
            continue;
        for (const step_along step : m_steps[at.first])
            if (step_cost(at, step.edge) != absent && m_rules.closed_vertices.count(step.to) == 0)
                queue.insert({distance + step_cost(at, step.edge),
                              {step.to, m_rules.turns ? step.edge : no_edge}});
    }
    return found;
}

std::int64_t via_checker::distance_to_vertex(place start, std::size_t v) {
    const distance_map& all = distances_from(start);
    std::int64_t least = absent;
    for (auto at = all.lower_bound({v, 0}); at != all.end() && at->first.first == v; ++at)
        least = std::min(least, at->second);
    return least;
}

std::vector<std::int64_t> via_checker::follow(const route& path) const {
    BYWAYS_DEMAND(path.vertices.size() == path.edges.size() + 1 &&
                  path.vertices.front() == query.source && path.vertices.back() == query.target);
    BYWAYS_DEMAND(obeys(m_rules, path.vertices, path.edges));
    std::vector<std::int64_t> reach = {0};
    std::set<place> seen = {place_at(path, 0)};
    for (std::size_t i = 0; i < path.edges.size(); ++i) {
        const std::vector<step_along>& steps = m_steps[path.vertices[i]];
        BYWAYS_DEMAND(std::any_of(steps.begin(), steps.end(), [&](step_along step) {
            return step.edge == path.edges[i] && step.to == path.vertices[i + 1];
        }));
        const std::int64_t cost = step_cost(place_at(path, i), path.edges[i]);
        BYWAYS_DEMAND(cost != absent && seen.insert(place_at(path, i + 1)).second);
        reach.push_back(reach.back() + cost);
    }
    BYWAYS_DEMAND(std::llround(path.length * query.scale) == reach.back());
    return reach;
}

void via_checker::check_parts(const route& path, const std::vector<std::int64_t>& reach,
                              std::int64_t shortest) {
    const auto is_shortest = [&](std::size_t first, std::size_t last) {
        return distances_from(place_at(path, first)).at(place_at(path, last)) ==
               reach[last] - reach[first];
    };
    std::size_t plateau_start = reach.size();
    std::size_t plateau_end = 0;
    for (std::size_t first = reach.size(); first-- != 0;) {
        for (std::size_t last = first; last < reach.size(); ++last)
            BYWAYS_DEMAND(100 * (reach[last] - reach[first]) >=
                              m_limits.window_percent * shortest ||
                          is_shortest(first, last));
        if (distance_to_vertex(place_at(path, first), query.target) == reach.back() - reach[first])
            plateau_start = first;
        if (is_shortest(0, first))
            plateau_end = std::max(plateau_end, first);
    }
    BYWAYS_DEMAND(m_limits.plateau_percent == 0 ||
                  100 * (reach[plateau_end] - reach.at(plateau_start)) >=
                      m_limits.plateau_percent * shortest);
}

} // namespace byways_test
