// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/rule_checks.hpp"

#include "test/support/steps.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <functional>
#include <queue>
#include <tuple>

namespace byways_test {
namespace {

/// The best way to finish `start` that takes none of the `banned` edges next.
std::optional<exact_route> best_ruled_path(const instance& query,
                                           const std::vector<std::vector<step_along>>& ways,
                                           const path_rules& rules, const exact_route& start,
                                           const std::set<std::size_t>& banned) {
    using uses = std::array<std::int64_t, 3>;
    struct label {
        uses used;
        std::size_t vertex;
        std::size_t edge;
        std::size_t parent;
    };
    const uses limits = {rules.resources[0].limit, rules.resources[1].limit,
                         rules.max_edges == SIZE_MAX ? absent
                                                     : static_cast<std::int64_t>(rules.max_edges)};
    const auto after = [&](uses used, std::size_t edge) {
        for (std::size_t i = 0; i < 3; ++i)
            used[i] += limits[i] == absent ? 0 : i == 2 ? 1 : rules.resources[i].amounts[edge];
        return used;
    };
    const auto fits = [](const uses& a, const uses& b) {
        return a[0] <= b[0] && a[1] <= b[1] && a[2] <= b[2];
    };
    std::vector<label> labels = {{{}, start.vertices.back(), 0, 0}};
    for (const std::size_t edge : start.edges)
        labels[0].used = after(labels[0].used, edge);
    std::vector<std::vector<uses>> settled(query.vertex_count);
    for (std::size_t i = 0; i + 1 < start.vertices.size(); ++i)
        settled[start.vertices[i]].push_back({});
    using item = std::pair<std::int64_t, std::size_t>;
    std::priority_queue<item, std::vector<item>, std::greater<>> queue;
    for (queue.emplace(start.length, 0); !queue.empty();) {
        const auto [length, id] = queue.top();
        queue.pop();
        const label own = labels[id];
        if (!fits(own.used, limits) ||
            std::any_of(settled[own.vertex].begin(), settled[own.vertex].end(),
                        [&](const uses& other) { return fits(other, own.used); }))
            continue;
        if (own.vertex == query.target) {
            exact_route path = start;
            path.length = length;
            for (std::size_t at = id; at != 0; at = labels[at].parent) {
                path.vertices.insert(path.vertices.begin() +
                                         static_cast<std::ptrdiff_t>(start.vertices.size()),
                                     labels[at].vertex);
                path.edges.insert(path.edges.begin() +
                                      static_cast<std::ptrdiff_t>(start.edges.size()),
                                  labels[at].edge);
            }
            return path;
        }
        settled[own.vertex].push_back(own.used);
        for (const step_along& next : ways[own.vertex]) {
            if (id == 0 && banned.count(next.edge) != 0)
                continue;
            queue.emplace(length + query.edges[next.edge].weight, labels.size());
            labels.push_back({after(own.used, next.edge), next.to, next.edge, id});
        }
    }
    return std::nullopt;
}

/// What a path may share. Under turns it may come to a thing twice, which counts once.
template <class Route>
std::set<std::size_t> risks_of(const Route& path, bool by_vertices, const group_lists& groups) {
    std::set<std::size_t> risks;
    for (const std::size_t edge : path.edges) {
        risks.insert(3 * edge);
        for (std::size_t i = 0; !groups.empty() && i < groups[edge].size(); ++i)
            risks.insert(3 * groups[edge][i] + 1);
    }
    for (const std::size_t v : path.vertices)
        if (by_vertices && v != path.vertices.front() && v != path.vertices.back())
            risks.insert(3 * v + 2);
    return risks;
}

} // namespace

path_rules lax_rules(dice& random, const instance& query, std::int64_t most) {
    path_rules rules;
    for (resource_rule& resource : rules.resources)
        for (std::size_t i = 0; i < query.edges.size(); ++i)
            resource.amounts.push_back(random.between(0, most));
    return rules;
}

void add_closures(dice& random, const instance& query, std::size_t rarity, path_rules& rules) {
    const std::size_t kinds = 1 + random.below(7);
    for (std::size_t i = 0; i < query.edges.size(); ++i)
        if ((kinds & 1U) != 0 && random.below(rarity) == 0)
            rules.closed_edges.insert(i);
    for (std::size_t v = 0; v < query.vertex_count; ++v) {
        if ((kinds & 2U) != 0 && random.below(2 * rarity) == 0)
            rules.closed_vertices.insert(v);
        if ((kinds & 4U) != 0 && random.below(rarity) < 2)
            rules.zones.insert(v);
    }
}

instance without_closed_parts(instance query, const path_rules& rules) {
    const auto is_closed = [&](std::size_t v) {
        return rules.closed_vertices.count(v) != 0 ||
               (rules.zones.count(v) != 0 && v != query.source && v != query.target);
    };
    for (std::size_t i = 0; i < query.edges.size(); ++i)
        if (edge_spec& e = query.edges[i];
            rules.closed_edges.count(i) != 0 || is_closed(e.from) || is_closed(e.to))
            e = {e.from, e.from, 1};
    return query;
}

bool obeys(const path_rules& rules, const std::vector<std::size_t>& vertices,
           const std::vector<std::size_t>& edges) {
    for (std::size_t i = 0; i < vertices.size(); ++i)
        if (rules.closed_vertices.count(vertices[i]) != 0 ||
            (i != 0 && i != edges.size() && rules.zones.count(vertices[i]) != 0))
            return false;
    for (const resource_rule& resource : rules.resources) {
        std::int64_t used = 0;
        for (const std::size_t edge : edges)
            used += resource.limit == absent ? 0 : resource.amounts[edge];
        if (used > resource.limit)
            return false;
    }
    return edges.size() <= rules.max_edges &&
           std::none_of(edges.begin(), edges.end(),
                        [&](std::size_t edge) { return rules.closed_edges.count(edge) != 0; });
}

void check_ruled_ranking(const instance& query, const path_rules& rules,
                         const std::vector<std::size_t>& sources,
                         const std::vector<std::size_t>& targets, const std::vector<route>& paths,
                         std::size_t k) {
    instance pair = query;
    std::vector<std::int64_t> lengths;
    std::set<std::pair<std::size_t, std::vector<std::size_t>>> unused;
    for (const std::size_t source : std::set<std::size_t>(sources.begin(), sources.end()))
        for (const std::size_t target : std::set<std::size_t>(targets.begin(), targets.end())) {
            pair.source = source;
            pair.target = target;
            for (const exact_route& path : all_simple_paths(pair))
                if (obeys(rules, path.vertices, path.edges)) {
                    lengths.push_back(path.length);
                    unused.emplace(source, path.edges);
                }
        }
    std::sort(lengths.begin(), lengths.end());
    BOOST_REQUIRE_MESSAGE(paths.size() == std::min(k, lengths.size()),
                          paths.size() << " of " << lengths.size() << " paths in\n"
                                       << query);
    for (std::size_t i = 0; i < paths.size(); ++i) {
        pair.source = paths[i].vertices.front();
        pair.target = paths[i].vertices.back();
        if (unused.erase({pair.source, paths[i].edges}) != 1 ||
            check_path(pair, paths[i]) != lengths[i])
            BOOST_FAIL("path " << i << " is not the next that obeys the rules in\n" << query);
    }
}

std::int64_t least_use(instance query, const resource_rule& resource) {
    path_rules no_rules;
    for (std::size_t i = 0; i < query.edges.size(); ++i)
        query.edges[i].weight = query.edges[i].weight == absent ? absent : resource.amounts[i];
    const auto path = best_ruled_path(query, steps_by_vertex(query, loops::kept), no_rules,
                                      {0, {query.source}, {}}, {});
    return path ? path->length : absent;
}

std::vector<std::int64_t> plain_ruled_yen(const instance& query, const path_rules& rules,
                                          std::size_t k) {
    struct family {
        exact_route best;
        std::size_t fixed_edges;
        std::set<std::size_t> banned;
    };
    const auto ways = steps_by_vertex(query, loops::kept);
    std::multimap<std::int64_t, family> waiting;
    const auto add = [&](const exact_route& start, const std::set<std::size_t>& banned) {
        if (const auto best = best_ruled_path(query, ways, rules, start, banned))
            waiting.emplace(best->length, family{*best, start.edges.size(), banned});
    };
    std::vector<std::int64_t> lengths;
    for (add({0, {query.source}, {}}, {}); !waiting.empty() && lengths.size() < k;) {
        const family next = waiting.extract(waiting.begin()).mapped();
        lengths.push_back(next.best.length);
        exact_route start = {0, {query.source}, {}};
        for (std::size_t i = 0; i < next.best.edges.size(); ++i) {
            std::set<std::size_t> banned =
                i == next.fixed_edges ? next.banned : std::set<std::size_t>();
            banned.insert(next.best.edges[i]);
            if (i >= next.fixed_edges && lengths.size() < k)
                add(start, banned);
            start.length += query.edges[next.best.edges[i]].weight;
            start.vertices.push_back(next.best.vertices[i + 1]);
            start.edges.push_back(next.best.edges[i]);
        }
    }
    return lengths;
}

group_lists random_groups(dice& random, const instance& query) {
    const auto ways = steps_by_vertex(query);
    group_lists groups(query.edges.size());
    const std::size_t most_edges = random.below(4) == 0 ? 12 : 4;
    for (std::size_t group = 1 + random.below(1 + query.edges.size() / 2); group-- != 0;) {
        std::size_t edge = random.below(query.edges.size());
        for (std::size_t size = 1 + random.below(most_edges); size != 0; --size) {
            groups[edge].push_back(group);
            const auto& near =
                ways[random.below(2) == 0 ? query.edges[edge].from : query.edges[edge].to];
            edge = near.empty() || random.below(4) == 0 ? random.below(query.edges.size())
                                                        : near[random.below(near.size())].edge;
        }
    }
    return groups;
}

sharing_and_length check_shared_paths(const instance& query, const std::vector<route>& paths,
                                      bool by_vertices) {
    std::set<std::size_t> used;
    std::set<std::vector<std::size_t>> distinct;
    std::int64_t shares = 0;
    std::int64_t total = 0;
    for (const route& path : paths) {
        total += check_path(query, path);
        BOOST_REQUIRE(distinct.insert(path.edges).second);
        BOOST_REQUIRE(&path == paths.data() || (&path - 1)->length <= path.length);
        for (const std::size_t risk : risks_of(path, by_vertices, {}))
            shares += used.insert(risk).second ? 0 : 1;
    }
    return {shares, total};
}

sharing_and_length least_sharing_of(const std::vector<exact_route>& paths, std::size_t k,
                                    bool by_vertices, const group_lists& groups) {
    std::vector<std::vector<std::size_t>> risks;
    std::vector<int> uses;
    for (const exact_route& path : paths) {
        const std::set<std::size_t> own = risks_of(path, by_vertices, groups);
        risks.emplace_back(own.begin(), own.end());
        uses.resize(std::max(uses.size(), own.empty() ? 0 : *own.rbegin() + 1));
    }
    sharing_and_length best = {absent, 0};
    const std::function<void(std::size_t, std::size_t, sharing_and_length)> choose =
        [&](std::size_t first, std::size_t left, sharing_and_length so_far) {
            if (left == 0)
                best = std::min(best, so_far);
            for (std::size_t i = first;
                 left != 0 && i + left <= paths.size() && so_far.first <= best.first; ++i) {
                std::int64_t shares = so_far.first;
                for (const std::size_t risk : risks[i])
                    shares += uses[risk]++ == 0 ? 0 : 1;
                choose(i + 1, left - 1, {shares, so_far.second + paths[i].length});
                for (const std::size_t risk : risks[i])
                    --uses[risk];
            }
        };
    choose(0, std::min(k, paths.size()), {0, 0});
    return best;
}

sharing_and_length plain_least_sharing(const instance& query, std::size_t k, bool by_vertices) {
    constexpr std::int64_t share = std::int64_t(1) << 44U;
    struct pipe {
        std::size_t from;
        std::size_t to;
        std::int64_t cost;
        std::size_t room;
    };
    std::vector<pipe> pipes;
    const auto add = [&](std::size_t from, std::size_t to, std::int64_t cost, std::int64_t toll) {
        for (const pipe& own : {pipe{from, to, cost, 1}, pipe{from, to, cost + toll, k}})
            pipes.insert(pipes.end(), {own, {to, from, -own.cost, 0}});
    };
    const auto ways = steps_by_vertex(query, loops::kept);
    for (std::size_t v = 0; v < query.vertex_count; ++v) {
        add(2 * v, 2 * v + 1, 0, by_vertices ? share : 0);
        for (const step_along& next : ways[v])
            add(2 * v + 1, 2 * next.to, query.edges[next.edge].weight, share);
    }
    std::int64_t total = 0;
    for (std::size_t sent = 0; sent < k; ++sent) {
        std::vector<std::int64_t> distances(2 * query.vertex_count, absent);
        std::vector<std::size_t> entries(distances.size());
        distances[2 * query.source + 1] = 0;
        for (bool has_changed = true; std::exchange(has_changed, false);)
            for (std::size_t i = 0; i < pipes.size(); ++i)
                if (const pipe& own = pipes[i];
                    own.room != 0 && distances[own.from] != absent &&
                    distances[own.from] + own.cost < distances[own.to]) {
                    distances[own.to] = distances[own.from] + own.cost;
                    entries[own.to] = i;
                    has_changed = true;
                }
        if (distances[2 * query.target] == absent)
            return {0, 0};
        total += distances[2 * query.target];
        for (std::size_t v = 2 * query.target; v != 2 * query.source + 1;
             v = pipes[entries[v]].from) {
            --pipes[entries[v]].room;
            ++pipes[entries[v] ^ 1U].room;
        }
    }
    const std::int64_t shares = (total + share / 2) / share;
    return {shares, total - shares * share};
}

turn_table random_turns(dice& random, const instance& query) {
    turn_table table;
    for (std::size_t from = 0; from < query.edges.size(); ++from)
        for (std::size_t to = 0; to < query.edges.size(); ++to)
            if (const std::size_t kind = random.below(4); kind != 0)
                table[{from, to}] = kind == 1 ? random.between(0, 9) : absent;
    return table;
}

std::optional<std::vector<exact_route>>
all_turning_routes(const instance& query, const turn_table& turns, std::size_t most) {
    const auto ways = steps_by_vertex(query, loops::kept);
    std::vector<exact_route> routes;
    std::set<std::pair<std::size_t, std::size_t>> taken;
    exact_route walk = {0, {query.source}, {}};
    std::size_t walks = 0;
    const std::function<void()> go_on = [&] {
        if (walk.vertices.back() == query.target)
            routes.push_back(walk);
        for (const step_along& next : ways[walk.vertices.back()]) {
            const std::int64_t cost =
                walk.edges.empty() ? 0 : cost_in(turns, walk.edges.back(), next.edge);
            if (cost == absent || ++walks > most || !taken.emplace(next.edge, next.to).second)
                continue;
            const exact_route before = walk;
            walk.length += cost + query.edges[next.edge].weight;
            walk.vertices.push_back(next.to);
            walk.edges.push_back(next.edge);
            go_on();
            walk = before;
            taken.erase({next.edge, next.to});
        }
    };
    go_on();
    std::stable_sort(routes.begin(), routes.end(), [](const exact_route& a, const exact_route& b) {
        return a.length < b.length;
    });
    return walks > most ? std::nullopt : std::optional(routes);
}

} // namespace byways_test
