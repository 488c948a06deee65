// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/tables.hpp"

#include "test/support/demand.hpp"
#include "test/support/oracle.hpp"
#include "test/support/steps.hpp"

#include <algorithm>
#include <cmath>
#include <deque>
#include <set>
#include <tuple>

namespace byways_test {
namespace {

void add_impact(exact_impacts& impacts, std::size_t element, const trip& own, std::int64_t before,
                std::int64_t after, const failure_terms& terms) {
    const auto is_path = [&](std::int64_t length) {
        return length != absent && length <= terms.max_length;
    };
    if (!is_path(before) || after == before || own.amount == 0)
        return;
    if (is_path(after))
        impacts[element].added_length += own.amount * (after - before);
    else
        impacts[element].lost_amount += own.amount;
}

/// Bellman-Ford with a queue. `removed` is an edge or a vertex, as `terms` say.
std::vector<std::int64_t> distances_without(const instance& query,
                                            const std::vector<std::vector<step_along>>& ways,
                                            std::size_t source, const failure_terms& terms,
                                            std::size_t removed) {
    const auto is_gone = [&](std::size_t v) {
        return (terms.of_vertices && v == removed) || terms.rules.closed_vertices.count(v) != 0;
    };
    std::vector<std::int64_t> distances(query.vertex_count, absent);
    std::vector<bool> is_waiting(query.vertex_count);
    if (is_gone(source))
        return distances;
    distances[source] = 0;
    for (std::deque<std::size_t> waiting = {source}; !waiting.empty(); waiting.pop_front()) {
        const std::size_t v = waiting.front();
        is_waiting[v] = false;
        if (v != source && terms.rules.zones.count(v) != 0)
            continue;
        for (const step_along& next : ways[v]) {
            const std::int64_t length = distances[v] + query.edges[next.edge].weight;
            if (length >= distances[next.to] || is_gone(next.to) ||
                (!terms.of_vertices && next.edge == removed) ||
                terms.rules.closed_edges.count(next.edge) != 0)
                continue;
            distances[next.to] = length;
            if (!is_waiting[next.to])
                waiting.push_back(next.to);
            is_waiting[next.to] = true;
        }
    }
    return distances;
}

} // namespace

std::vector<trip> random_trips(dice& random, std::size_t vertex_count, std::size_t most) {
    std::vector<trip> trips;
    const auto add = [&](std::size_t source, std::size_t target) {
        trips.push_back({source, target, random.between(0, 9)});
        std::swap(trips.back(), trips[random.below(trips.size())]);
    };
    for (std::size_t groups = random.below(4); groups != 0; --groups) {
        const std::size_t shared = random.below(vertex_count);
        const bool is_source = random.below(2) == 0;
        for (std::size_t size = 1 + random.below(most); size != 0; --size) {
            const std::size_t other = random.below(vertex_count);
            add(is_source ? shared : other, is_source ? other : shared);
        }
    }
    for (std::size_t loose = random.below(5); loose != 0; --loose) {
        const std::size_t source = random.below(vertex_count);
        add(source, random.below(vertex_count));
    }
    return trips;
}

std::vector<std::pair<std::size_t, std::size_t>> pairs_of(const std::vector<trip>& trips) {
    std::vector<std::pair<std::size_t, std::size_t>> pairs(trips.size());
    for (std::size_t i = 0; i < trips.size(); ++i)
        pairs[i] = {trips[i].source, trips[i].target};
    return pairs;
}

exact_impacts impacts_by_enumeration(const instance& query, const std::vector<trip>& trips,
                                     const failure_terms& terms) {
    exact_impacts impacts;
    instance own_query = query;
    for (const trip& own : trips) {
        own_query.source = own.source;
        own_query.target = own.target;
        std::vector<exact_route> paths = all_simple_paths(own_query);
        paths.erase(std::remove_if(paths.begin(), paths.end(),
                                   [&](const exact_route& path) {
                                       return !obeys(terms.rules, path.vertices, path.edges);
                                   }),
                    paths.end());
        const std::size_t count = terms.of_vertices ? query.vertex_count : query.edges.size();
        for (std::size_t element = 0; element < count && !paths.empty(); ++element) {
            const auto best =
                std::find_if(paths.begin(), paths.end(), [&](const exact_route& path) {
                    const auto& used = terms.of_vertices ? path.vertices : path.edges;
                    return std::count(used.begin(), used.end(), element) == 0;
                });
            add_impact(impacts, element, own, paths[0].length,
                       best == paths.end() ? absent : best->length, terms);
        }
    }
    return impacts;
}

exact_impacts impacts_by_removal(const instance& query, const std::vector<trip>& trips,
                                 const failure_terms& terms) {
    const auto ways = steps_by_vertex(query);
    std::map<std::size_t, std::vector<trip>> by_source;
    for (const trip& own : trips)
        by_source[own.source].push_back(own);
    exact_impacts impacts;
    for (const auto& [source, group] : by_source) {
        const auto before = distances_without(query, ways, source, terms, SIZE_MAX);
        const std::size_t count = terms.of_vertices ? query.vertex_count : query.edges.size();
        for (std::size_t element = 0; element < count; ++element) {
            const auto after = distances_without(query, ways, source, terms, element);
            for (const trip& own : group)
                add_impact(impacts, element, own, before[own.target], after[own.target], terms);
        }
    }
    return impacts;
}

exact_impacts impacts_by_closing(const instance& query, const std::vector<trip>& trips,
                                 const failure_terms& terms, const group_lists& groups) {
    const auto ways = steps_by_vertex(query);
    std::map<std::size_t, failure_terms> failures;
    for (std::size_t edge = 0; edge < groups.size(); ++edge)
        for (const std::size_t group : groups[edge])
            failures.emplace(group, terms).first->second.rules.closed_edges.insert(edge);
    std::map<std::size_t, std::vector<trip>> by_source;
    for (const trip& own : trips)
        by_source[own.source].push_back(own);
    exact_impacts impacts;
    for (const auto& [source, starting] : by_source) {
        const auto before = distances_without(query, ways, source, terms, SIZE_MAX);
        for (const auto& [group, closed] : failures) {
            const auto after = distances_without(query, ways, source, closed, SIZE_MAX);
            for (const trip& own : starting)
                add_impact(impacts, group, own, before[own.target], after[own.target], terms);
        }
    }
    return impacts;
}

void check_impacts(const instance& query, const std::vector<numbered_impact>& found,
                   const exact_impacts& expected) {
    BYWAYS_DEMAND(found.size() == expected.size());
    std::set<std::size_t> seen;
    for (std::size_t i = 0; i < found.size(); ++i) {
        const numbered_impact& own = found[i];
        BYWAYS_DEMAND(seen.insert(own.element).second && expected.count(own.element) != 0);
        const exact_impact& right = expected.at(own.element);
        const double added = own.added_length * static_cast<double>(query.scale);
        BYWAYS_DEMAND(own.lost_amount == static_cast<double>(right.lost_amount));
        BYWAYS_DEMAND(std::abs(added - static_cast<double>(right.added_length)) <=
                      (query.scale == 1 ? 0 : 1e-9 * added));
        BYWAYS_DEMAND(i == 0 || std::tie(own.lost_amount, own.added_length) <=
                                    std::tie(found[i - 1].lost_amount, found[i - 1].added_length));
    }
}

} // namespace byways_test
