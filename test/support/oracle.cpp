// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/oracle.hpp"

#include "test/support/demand.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <ostream>
#include <set>

namespace byways_test {
namespace {

using maybe_length = std::optional<std::int64_t>;
constexpr std::size_t nothing = std::numeric_limits<std::size_t>::max();

struct directed_edge {
    std::size_t from;
    std::size_t to;
    std::int64_t weight;
    std::size_t number;
};

std::vector<directed_edge> directed_edges(const instance& query) {
    std::vector<directed_edge> result;
    for (std::size_t i = 0; i < query.edges.size(); ++i) {
        const edge_spec& e = query.edges[i];
        if (e.weight != absent)
            result.push_back({e.from, e.to, e.weight, i});
        if (e.weight != absent && !query.directed)
            result.push_back({e.to, e.from, e.weight, i});
    }
    return result;
}

/// Calls `found(path)` for every simple path. False if it has stopped after `most_steps`.
template <class Found>
bool enumerate(const instance& query, std::size_t most_steps, Found found) {
    std::vector<std::vector<directed_edge>> out(query.vertex_count);
    for (const directed_edge& e : directed_edges(query))
        out[e.from].push_back(e);
    exact_route path = {0, {query.source}, {}};
    std::vector<char> is_used(query.vertex_count);
    is_used[query.source] = 1;
    std::size_t steps = 0;
    const auto extend = [&](auto& self) {
        if (path.vertices.back() == query.target)
            return found(path);
        for (const directed_edge& e : out[path.vertices.back()]) {
            if (is_used[e.to] != 0 || ++steps > most_steps)
                continue;
            is_used[e.to] = 1;
            path.vertices.push_back(e.to);
            path.edges.push_back(e.number);
            path.length += e.weight;
            self(self);
            is_used[e.to] = 0;
            path.length -= e.weight;
            path.edges.pop_back();
            path.vertices.pop_back();
        }
    };
    extend(extend);
    return steps <= most_steps;
}

/// Bellman-Ford. Returns whether the distances settle within `rounds`.
bool relax_all(const std::vector<directed_edge>& edges, std::vector<maybe_length>& distance,
               std::size_t rounds) {
    for (bool changed = true; changed; --rounds) {
        if (rounds == 0)
            return false;
        changed = false;
        for (const directed_edge& e : edges)
            if (distance[e.from] &&
                (!distance[e.to] || *distance[e.from] + e.weight < *distance[e.to])) {
                distance[e.to] = *distance[e.from] + e.weight;
                changed = true;
            }
    }
    return true;
}

bool is_within(std::int64_t length, std::int64_t best, double epsilon) {
    return length == best || (length > best && static_cast<long double>(length - best) <=
                                                   epsilon * static_cast<long double>(best));
}

bool uses(const std::vector<std::size_t>& list, std::size_t element) {
    return std::find(list.begin(), list.end(), element) != list.end();
}

std::size_t compare_replacements(const instance& query, const replacement_routes& found,
                                 double epsilon,
                                 const std::function<maybe_length(std::size_t)>& best_without) {
    BYWAYS_DEMAND(found.shortest.has_value() == best_without(nothing).has_value());
    const std::size_t edge_count = found.shortest ? found.shortest->edges.size() : 0;
    BYWAYS_DEMAND(found.routes.size() ==
                  edge_count - (found.avoids_vertices && edge_count != 0 ? 1 : 0));
    BYWAYS_DEMAND(!found.shortest || check_path(query, *found.shortest) == best_without(nothing));
    std::size_t inexact = 0;
    for (std::size_t i = 0; i < found.routes.size(); ++i) {
        const std::size_t avoided =
            found.avoids_vertices ? found.shortest->vertices[i + 1] : found.shortest->edges[i];
        const maybe_length best = best_without(avoided);
        const std::optional<route>& path = found.routes[i];
        BYWAYS_DEMAND(path.has_value() == best.has_value());
        if (!path)
            continue;
        const std::int64_t length = check_path(query, *path);
        BYWAYS_DEMAND(!uses(found.avoids_vertices ? path->vertices : path->edges, avoided));
        BYWAYS_DEMAND(is_within(length, *best, epsilon));
        inexact += length != *best ? 1 : 0;
    }
    BOOST_TEST_PASSPOINT();
    return inexact;
}

} // namespace

std::ostream& operator<<(std::ostream& out, const instance& query) {
    out << "c directed " << (query.directed ? "yes" : "no") << "\nc source " << query.source + 1
        << "\nc target " << query.target + 1 << "\nc weights are divided by " << query.scale
        << "\np sp " << query.vertex_count << ' ' << query.edges.size() << '\n';
    for (std::size_t i = 0; i < query.edges.size() && i < 200; ++i)
        out << "a " << query.edges[i].from + 1 << ' ' << query.edges[i].to + 1 << ' '
            << query.edges[i].weight << '\n';
    return out;
}

std::optional<std::vector<std::int64_t>> all_simple_lengths(const instance& query,
                                                            std::size_t most_steps) {
    std::vector<std::int64_t> lengths;
    if (!enumerate(query, most_steps,
                   [&](const exact_route& path) { lengths.push_back(path.length); }))
        return std::nullopt;
    std::sort(lengths.begin(), lengths.end());
    return lengths;
}

std::vector<exact_route> all_simple_paths(const instance& query) {
    std::vector<exact_route> found;
    enumerate(query, SIZE_MAX, [&](const exact_route& path) { found.push_back(path); });
    std::stable_sort(found.begin(), found.end(), [](const exact_route& a, const exact_route& b) {
        return a.length < b.length;
    });
    return found;
}

std::vector<std::int64_t> lengths_of(const std::vector<exact_route>& paths) {
    std::vector<std::int64_t> lengths(paths.size());
    std::transform(paths.begin(), paths.end(), lengths.begin(),
                   [](const exact_route& path) { return path.length; });
    return lengths;
}

bool has_negative_cycle_on_a_walk(const instance& query) {
    std::vector<directed_edge> edges = directed_edges(query);
    std::vector<bool> leads_to_target(query.vertex_count);
    leads_to_target[query.target] = true;
    for (std::size_t round = 0; round < query.vertex_count; ++round)
        for (const directed_edge& e : edges)
            leads_to_target[e.from] = leads_to_target[e.from] || leads_to_target[e.to];
    edges.erase(std::remove_if(edges.begin(), edges.end(),
                               [&](const directed_edge& e) { return !leads_to_target[e.to]; }),
                edges.end());
    std::vector<maybe_length> distance(query.vertex_count);
    distance[query.source] = 0;
    return !relax_all(edges, distance, query.vertex_count + 1);
}

void check_steps(const instance& query, const route& path) {
    BYWAYS_DEMAND(path.vertices.size() == path.edges.size() + 1);
    BYWAYS_DEMAND(path.vertices.front() == query.source && path.vertices.back() == query.target);
    std::vector<bool> seen(query.vertex_count);
    for (const std::size_t v : path.vertices) {
        BYWAYS_DEMAND(!seen.at(v));
        seen[v] = true;
    }
    for (std::size_t i = 0; i < path.edges.size(); ++i) {
        const edge_spec& e = query.edges.at(path.edges[i]);
        const bool along = e.from == path.vertices[i] && e.to == path.vertices[i + 1];
        const bool against = e.to == path.vertices[i] && e.from == path.vertices[i + 1];
        BYWAYS_DEMAND(e.weight != absent && (along || (against && !query.directed)));
    }
}

std::int64_t check_path(const instance& query, const route& path) {
    check_steps(query, path);
    std::int64_t length = 0;
    for (const std::size_t e : path.edges)
        length += query.edges[e].weight;
    const long double error = std::fabs(path.length * query.scale - length);
    BYWAYS_DEMAND(error <= (query.scale == 1 ? 0 : 1e-9L * (1 + std::abs(length))));
    return length;
}

void check_ranking(const instance& query, const std::vector<route>& paths,
                   const std::vector<std::int64_t>& expected, double epsilon) {
    BYWAYS_DEMAND(paths.size() == expected.size());
    std::set<std::vector<std::size_t>> distinct;
    for (std::size_t i = 0; i < paths.size(); ++i) {
        BYWAYS_DEMAND(is_within(check_path(query, paths[i]), expected[i], epsilon));
        BYWAYS_DEMAND(i == 0 || paths[i - 1].length <= paths[i].length);
        BYWAYS_DEMAND(distinct.insert(paths[i].edges).second);
    }
}

std::size_t check_replacements(const instance& query, const replacement_routes& found,
                               double epsilon) {
    const std::vector<exact_route> all = all_simple_paths(query);
    return compare_replacements(query, found, epsilon, [&](std::size_t avoided) -> maybe_length {
        for (const exact_route& path : all)
            if (!uses(found.avoids_vertices ? path.vertices : path.edges, avoided))
                return path.length;
        return std::nullopt;
    });
}

std::size_t check_large_replacements(const instance& query, const replacement_routes& found,
                                     double epsilon) {
    const std::vector<directed_edge> all = directed_edges(query);
    return compare_replacements(query, found, epsilon, [&](std::size_t avoided) {
        std::vector<directed_edge> left;
        std::copy_if(all.begin(), all.end(), std::back_inserter(left), [&](const directed_edge& e) {
            return (found.avoids_vertices ? e.to : e.number) != avoided;
        });
        std::vector<maybe_length> distance(query.vertex_count);
        distance[query.source] = 0;
        BYWAYS_DEMAND(relax_all(left, distance, query.vertex_count + 1));
        return distance[query.target];
    });
}

void check_next_to_shortest(const instance& query, const std::optional<route>& found) {
    const std::vector<std::int64_t> lengths = lengths_of(all_simple_paths(query));
    const auto longer = lengths.empty()
                            ? lengths.end()
                            : std::upper_bound(lengths.begin(), lengths.end(), lengths.front());
    BYWAYS_DEMAND(found.has_value() == (longer != lengths.end()));
    BYWAYS_DEMAND(!found || check_path(query, *found) == *longer);
}

} // namespace byways_test
