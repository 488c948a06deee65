// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/route_checks.hpp"

#include "test/support/demand.hpp"
#include "test/support/oracle.hpp"
#include "test/support/steps.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <set>

namespace byways_test {
namespace {

std::vector<std::int64_t> plain_distances(const instance& query, std::size_t from) {
    const auto steps = steps_by_vertex(query);
    std::vector<std::int64_t> distances(query.vertex_count, absent);
    for (std::set<std::pair<std::int64_t, std::size_t>> open = {{0, from}}; !open.empty();) {
        const auto [distance, v] = open.extract(open.begin()).value();
        if (distances[v] != absent)
            continue;
        distances[v] = distance;
        for (const step_along step : steps[v])
            open.emplace(distance + query.edges[step.edge].weight, step.to);
    }
    return distances;
}

template <class Edges>
bool has_element(const Edges& edges, std::size_t element) {
    return std::find(edges.begin(), edges.end(), element) != edges.end();
}

/// Whether `edges` is a new path that keeps to the limit with each of the first `count` paths.
bool differs_enough(const instance& query, const std::vector<std::size_t>& edges,
                    const std::vector<route>& paths, std::size_t count, std::int64_t percent) {
    for (std::size_t i = 0; i < count; ++i) {
        std::int64_t shared = 0;
        std::int64_t length = 0;
        for (const std::size_t edge : paths[i].edges) {
            length += query.edges[edge].weight;
            shared += has_element(edges, edge) ? query.edges[edge].weight : 0;
        }
        if (edges == paths[i].edges || 100 * shared > percent * length)
            return false;
    }
    return true;
}

/// `best(count)` is the length of the best path that may follow the first `count`.
void check_each_is_best(const instance& query, const std::vector<route>& paths, std::size_t k,
                        std::int64_t percent,
                        const std::function<std::int64_t(std::size_t)>& best) {
    BYWAYS_DEMAND(paths.size() <= k);
    for (std::size_t i = 0; i < paths.size(); ++i) {
        BYWAYS_DEMAND(check_path(query, paths[i]) == best(i));
        BYWAYS_DEMAND(differs_enough(query, paths[i].edges, paths, i, percent));
    }
    BYWAYS_DEMAND(paths.size() == k || best(paths.size()) == absent);
}

bool are_disjoint(const std::vector<std::size_t>& vertices, const std::vector<std::size_t>& edges,
                  const std::vector<std::size_t>& other_vertices,
                  const std::vector<std::size_t>& other_edges, bool by_vertices) {
    for (std::size_t i = 0; i < edges.size(); ++i)
        if (has_element(other_edges, edges[i]) ||
            (by_vertices && i != 0 && has_element(other_vertices, vertices[i])))
            return false;
    return !edges.empty();
}

} // namespace

void check_limited_overlap(const instance& query, const std::vector<route>& paths, std::size_t k,
                           std::int64_t percent) {
    const std::vector<exact_route> all = all_simple_paths(query);
    check_each_is_best(query, paths, k, percent, [&](std::size_t count) {
        for (const exact_route& path : all)
            if (differs_enough(query, path.edges, paths, count, percent))
                return path.length;
        return absent;
    });
}

void check_large_limited_overlap(const instance& query, const std::vector<route>& paths,
                                 std::size_t k, std::int64_t percent) {
    using amounts = std::vector<std::int64_t>;
    const auto steps = steps_by_vertex(query);
    check_each_is_best(query, paths, k, percent, [&](std::size_t count) {
        std::vector<amounts> draws(query.edges.size(), amounts(count));
        amounts budgets;
        for (std::size_t i = 0; i < count; ++i) {
            budgets.push_back(percent * check_path(query, paths[i]) / 100);
            for (const std::size_t edge : paths[i].edges)
                draws[edge][i] = query.edges[edge].weight;
        }
        const auto is_within = [](const amounts& a, const amounts& b) {
            return std::equal(a.begin(), a.end(), b.begin(), std::less_equal<>());
        };
        std::vector<std::vector<amounts>> settled(query.vertex_count);
        std::set<std::tuple<std::int64_t, amounts, std::size_t>> open = {
            {0, amounts(count), query.source}};
        while (!open.empty()) {
            const auto label = open.extract(open.begin()).value();
            const amounts& spent = std::get<1>(label);
            const std::size_t v = std::get<2>(label);
            if (!is_within(spent, budgets) ||
                std::any_of(settled[v].begin(), settled[v].end(),
                            [&](const amounts& rival) { return is_within(rival, spent); }))
                continue;
            if (v == query.target)
                return std::get<0>(label);
            settled[v].push_back(spent);
            for (const step_along step : steps[v]) {
                amounts more = spent;
                std::transform(more.begin(), more.end(), draws[step.edge].begin(), more.begin(),
                               std::plus<>());
                open.emplace(std::get<0>(label) + query.edges[step.edge].weight, more, step.to);
            }
        }
        return absent;
    });
}

void check_alternatives(const instance& query, const std::vector<route>& paths, via_limits limits) {
    const std::int64_t shortest = plain_distances(query, query.source)[query.target];
    BYWAYS_DEMAND(shortest == (paths.empty() ? absent : check_path(query, paths[0])));
    for (std::size_t i = 1; i < paths.size(); ++i) {
        const route& path = paths[i];
        BYWAYS_DEMAND(100 * check_path(query, path) <= limits.stretch_percent * shortest);
        BYWAYS_DEMAND(paths[i - 1].length <= path.length);
        BYWAYS_DEMAND(differs_enough(query, path.edges, paths, i, limits.overlap_percent));
        for (std::size_t first = 0; first < path.edges.size();
             first += 1 + path.edges.size() / 32) {
            const std::vector<std::int64_t> distances =
                plain_distances(query, path.vertices[first]);
            std::int64_t part = 0;
            for (std::size_t last = first; last < path.edges.size(); ++last) {
                part += query.edges[path.edges[last]].weight;
                BYWAYS_DEMAND(100 * part >= limits.window_percent * shortest ||
                              part == distances[path.vertices[last + 1]]);
            }
        }
    }
}

std::int64_t check_disjoint(const instance& query, const std::vector<route>& paths,
                            bool by_vertices) {
    std::int64_t total = 0;
    for (std::size_t i = 0; i < paths.size(); ++i) {
        total += check_path(query, paths[i]);
        for (std::size_t j = 0; j < i; ++j)
            BYWAYS_DEMAND(paths[j].length <= paths[i].length &&
                          are_disjoint(paths[i].vertices, paths[i].edges, paths[j].vertices,
                                       paths[j].edges, by_vertices));
    }
    return total;
}

std::vector<std::int64_t> best_disjoint_totals(const instance& query, bool by_vertices) {
    std::vector<std::int64_t> totals;
    using choices = std::vector<const exact_route*>;
    const std::function<void(const choices&, std::size_t, std::int64_t)> extend =
        [&](const choices& left, std::size_t count, std::int64_t total) {
            totals.resize(std::max(totals.size(), count + 1), absent);
            totals[count] = std::min(totals[count], total);
            for (std::size_t i = 0; i < left.size(); ++i) {
                choices later;
                for (std::size_t j = i + 1; j < left.size(); ++j)
                    if (are_disjoint(left[i]->vertices, left[i]->edges, left[j]->vertices,
                                     left[j]->edges, by_vertices))
                        later.push_back(left[j]);
                extend(later, count + 1, total + left[i]->length);
            }
        };
    const std::vector<exact_route> all = all_simple_paths(query);
    choices first(all.size());
    std::transform(all.begin(), all.end(), first.begin(),
                   [](const exact_route& path) { return &path; });
    extend(first, 0, 0);
    return totals;
}

std::vector<std::int64_t> plain_disjoint_totals(const instance& query, bool by_vertices,
                                                std::size_t k) {
    struct pipe {
        std::size_t from;
        std::size_t to;
        std::int64_t weight;
        std::size_t room;
    };
    std::vector<pipe> pipes;
    const auto connect = [&](const pipe& along) {
        pipes.insert(pipes.end(), {along, {along.to, along.from, -along.weight, 0}});
    };
    const auto steps = steps_by_vertex(query);
    for (std::size_t v = 0; v < query.vertex_count; ++v) {
        connect({2 * v, 2 * v + 1, 0, by_vertices ? 1 : k});
        for (const step_along step : steps[v])
            connect({2 * v + 1, 2 * step.to, query.edges[step.edge].weight, 1});
    }
    std::vector<std::int64_t> totals = {0};
    while (totals.size() <= k) {
        std::vector<std::int64_t> distances(2 * query.vertex_count, absent);
        std::vector<std::size_t> arrivals(distances.size());
        distances[2 * query.source + 1] = 0;
        for (bool has_changed = true; std::exchange(has_changed, false);)
            for (std::size_t i = 0; i < pipes.size(); ++i) {
                const pipe& p = pipes[i];
                if (p.room == 0 || distances[p.from] == absent ||
                    distances[p.from] + p.weight >= distances[p.to])
                    continue;
                distances[p.to] = distances[p.from] + p.weight;
                arrivals[p.to] = i;
                has_changed = true;
            }
        if (distances[2 * query.target] == absent)
            break;
        totals.push_back(totals.back() + distances[2 * query.target]);
        for (std::size_t v = 2 * query.target; v != 2 * query.source + 1;
             v = pipes[arrivals[v]].from) {
            --pipes[arrivals[v]].room;
            ++pipes[arrivals[v] ^ 1U].room;
        }
    }
    return totals;
}

instance without_dearer_parallels(instance query) {
    std::map<std::pair<std::size_t, std::size_t>, edge_spec*> lightest;
    for (edge_spec& e : query.edges) {
        const bool turns = !query.directed && e.to < e.from;
        edge_spec*& rival = lightest[{turns ? e.to : e.from, turns ? e.from : e.to}];
        edge_spec* const dearer =
            rival == nullptr || e.weight < rival->weight ? std::exchange(rival, &e) : &e;
        if (dearer != nullptr)
            dearer->weight = absent;
    }
    return query;
}

} // namespace byways_test
