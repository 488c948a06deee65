// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/rule_mixes.hpp"

#include "test/support/rounds.hpp"
#include "test/support/route_checks.hpp"
#include "test/support/ruled_query.hpp"

#include <algorithm>
#include <set>

namespace byways_test {

instance fit_for_rules(instance graph) {
    graph.scale = graph.directed ? 100 : 1;
    return graph;
}

path_rules rules_for(dice& random, const instance& graph) {
    path_rules rules = random_rules(random, graph);
    const std::size_t factor = 1 + random.below(graph.vertex_count > 40 ? 6 : 3);
    for (resource_rule& resource : rules.resources)
        resource.limit *= resource.limit == absent ? 1 : static_cast<std::int64_t>(factor);
    rules.max_edges *= rules.max_edges == SIZE_MAX ? 1 : factor + 1;
    return rules;
}

rule_mix random_mix(dice& random, const instance& graph) {
    rule_mix mix = {rules_for(random, graph), random.below(2) == 0};
    if (graph.edges.size() <= 16 && random.below(2) == 0)
        mix.turns = random_turns(random, graph);
    if (random.below(4) == 0) {
        mix.resources[0].limit = mix.resources[1].limit = absent;
        mix.max_edges = SIZE_MAX;
        return mix;
    }
    if (random.below(3) == 0) {
        mix.max_length = 0;
        for (std::size_t count = 1 + random.below(8); count != 0; --count)
            mix.max_length += graph.edges[random.below(graph.edges.size())].weight;
    }
    if (random.below(3) == 0)
        mix.stretch_percent = 100 + 25 * random.between(0, 12);
    return mix;
}

void add_banned_cycles(dice& random, instance& graph, turn_table& turns) {
    std::vector<std::int64_t> heights;
    for (edge_spec& e : graph.edges) {
        e.weight = random.between(-6, 9);
        heights.push_back(random.between(0, 9));
    }
    for (std::size_t from = 0; from < graph.edges.size(); ++from)
        for (std::size_t to = 0; to < graph.edges.size(); ++to)
            if (cost_in(turns, from, to) < heights[to] - heights[from] - graph.edges[to].weight)
                turns[{from, to}] = absent;
}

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

instance open_edges(instance graph, const rule_mix& rules) {
    for (const std::size_t edge : rules.closed_edges)
        graph.edges[edge].weight = absent;
    return rules.merges_parallel_edges ? without_dearer_parallels(graph) : graph;
}

bool has_limits(const rule_mix& rules) {
    return rules.resources[0].limit != absent || rules.resources[1].limit != absent ||
           rules.max_edges != SIZE_MAX || rules.max_length != absent ||
           rules.stretch_percent != absent;
}

std::optional<std::vector<exact_route>> allowed_paths(const instance& graph, const rule_mix& rules,
                                                      const query_ends& ends) {
    constexpr std::size_t most_steps = 1000;
    instance open = open_edges(graph, rules);

    const path_rules closures = {{}, rules.closed_vertices, rules.zones, {}};
    std::vector<exact_route> paths;
    std::int64_t shortest = absent;
    for (const std::size_t source : std::set(ends.sources.begin(), ends.sources.end()))
        for (const std::size_t target : std::set(ends.targets.begin(), ends.targets.end())) {
            open.source = source;
            open.target = target;
            std::optional<std::vector<exact_route>> all;
            if (rules.turns && (ends.are_sets || source != target))
                all = all_turning_routes(open, *rules.turns, most_steps);
            else if (all_simple_lengths(open, most_steps))
                all = all_simple_paths(open);
            if (!all)
                return std::nullopt;
            for (exact_route& path : *all) {
                if (obeys(closures, path.vertices, path.edges))
                    shortest = std::min(shortest, path.length);
                if (obeys(rules, path.vertices, path.edges) && path.length <= rules.max_length)
                    paths.push_back(std::move(path));
            }
        }
    std::stable_sort(paths.begin(), paths.end(), [](const exact_route& a, const exact_route& b) {
        return a.length < b.length;
    });
    while (rules.stretch_percent != absent && !paths.empty() &&
           100 * (paths.back().length - shortest) >
               (rules.stretch_percent - 100) * std::abs(shortest))
        paths.pop_back();
    return paths;
}

} // namespace byways_test
