// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Closed parts, turns, and backups that share.

#include "libs/benchmark/workloads.hpp"
#include "test/support/generators.hpp"

#include <boost/graph/disjoint_paths.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>
#include <boost/graph/turn_graph.hpp>

#include <boost/range/iterator_range.hpp>

#include <numeric>

namespace byways_benchmark {
namespace {

void report_ratios(row& state, const std::string& name, const std::vector<double>& ratios) {
    state.counters[name] = median(ratios);
    state.counters["worst_" + name] = *std::max_element(ratios.begin(), ratios.end());
}

/// One vertex in a hundred is closed, or the edges out of it are.
template <class Graph>
void rank_with_closures(row& state, const std::vector<query>& queries) {
    namespace bg = boost::graph;
    const auto g = build<Graph>(new_york());
    byways_test::dice random(3);
    std::vector<bool> is_closed(num_vertices(g));
    for (auto&& flag : is_closed)
        flag = random.below(100) == 0;
    for (const query& ends : queries)
        is_closed[ends.first] = is_closed[ends.second] = false;
    std::vector<std::size_t> closed_vertices;
    std::vector<typename Graph::edge_descriptor> closed_edges;
    for (std::size_t v = 0; v < num_vertices(g); ++v)
        if (is_closed[v]) {
            closed_vertices.push_back(v);
            closed_edges.insert(closed_edges.end(), out_edges(v, g).first, out_edges(v, g).second);
        }
    const auto without = [&](bool closes_heads) {
        instance open = new_york();
        open.edges.erase(std::remove_if(open.edges.begin(), open.edges.end(),
                                        [&](const auto& e) {
                                            return is_closed[e.from] ||
                                                   (closes_heads && is_closed[e.to]);
                                        }),
                         open.edges.end());
        return build<Graph>(open);
    };
    const auto compare = [&](const std::string& name, const Graph& smaller, const auto& rule) {
        const auto weights = get(&road::length, g);
        std::vector<double> ratios;
        for (const query& ends : queries) {
            const auto ruled = [&] {
                return bg::k_shortest_simple_paths(g, ends.first, ends.second, 10, weights, rule);
            };
            const auto plain = [&] {
                return bg::k_shortest_simple_paths(smaller, ends.first, ends.second, 10,
                                                   lengths(smaller));
            };
            ratios.push_back(seconds(ruled) / seconds(plain));
        }
        report_ratios(state, name, ratios);
    };
    const Graph without_edges = without(false);
    const Graph without_vertices = without(true);
    compare("edge_list", without_edges, bg::avoid_edges(closed_edges));
    compare("edge_predicate", without_edges,
            bg::avoid_edges([&](const auto& e) { return is_closed[source(e, g)]; }));
    compare("vertex_list", without_vertices, bg::avoid_vertices(closed_vertices));
    compare("vertex_predicate", without_vertices,
            bg::avoid_vertices([&](std::size_t v) { return is_closed[v]; }));
    compare("no_transit", without_vertices, bg::no_transit(closed_vertices));
}

void rank_without_u_turns(row& state, const std::vector<query>& queries) {
    const auto g = build<csr_graph>(new_york());
    const auto make = [&] {
        const auto turn_cost = [&](const auto& from, const auto& to) {
            return boost::make_optional(source(from, g) != target(to, g), 0);
        };
        return boost::graph::make_turn_graph(g, turn_cost, lengths(g));
    };
    state.counters["MB"] = peak_megabytes([&] { make(); });
    const double building = seconds(make);
    const auto turns = make();
    report_in_d(state, g, queries, [&](std::size_t s, std::size_t t) {
        std::size_t edge_count = 0;
        for (const auto& path :
             boost::k_shortest_simple_paths(turns, turns.departure(s), turns.arrival(t), 10))
            edge_count += turns.route(path).edges.size();
        return edge_count;
    });
    state.counters["build_D"] = 1000 * building / state.counters["D_ms"];
}

/// Where two disjoint paths exist the two calls do the same, so this takes only the other pairs.
template <class Graph>
void share(row& state, const instance& network, std::size_t pair_count) {
    namespace bg = boost::graph;
    const auto g = build<Graph>(network);
    const std::vector<query> pairs = seeded_queries(num_vertices(g), pair_count);
    const auto weights = get(&Graph::edge_bundled::length, g);
    const auto strict = [&](std::size_t i) {
        return bg::edge_disjoint_paths(g, pairs[i].first, pairs[i].second, 2, weights);
    };
    const std::vector<double> before = seconds_in_turn(pairs.size(), strict);
    const std::vector<double> after = seconds_in_turn(pairs.size(), [&](std::size_t i) {
        return bg::edge_disjoint_paths(g, pairs[i].first, pairs[i].second, 2, weights,
                                       bg::allow_sharing(true));
    });
    std::vector<double> ratios;
    for (std::size_t i = 0; i < pairs.size(); ++i)
        if (strict(i).size() == 1)
            ratios.push_back(after[i] / before[i]);
    report_ratios(state, "sharing/strict", ratios);
    state.counters["share_without_backup"] =
        static_cast<double>(ratios.size()) / static_cast<double>(pairs.size());
    state.counters["all_pairs"] = std::accumulate(after.begin(), after.end(), 0.0) /
                                  std::accumulate(before.begin(), before.end(), 0.0);
}

const bool has_rules =
    add_for_new_york("rules/closed", rank_with_closures<csr_graph>, false) &&
    add_for_new_york("rules/closed/adjacency_list", rank_with_closures<list_graph>, false) &&
    add_for_new_york("rules/turns", rank_without_u_turns) &&
    add_for_new_york(
        "rules/sharing/new_york",
        [](row& state, const auto&) { share<csr_graph>(state, new_york(), 60); }, false) &&
    add("rules/sharing/cogentco", [](row& state) {
        const std::optional<instance> network = shared_network("Cogentco.graphml");
        if (!network)
            return state.skip("Cogentco.graphml is absent");
        share<undirected_graph>(state, *network, 300);
    });

} // namespace
} // namespace byways_benchmark
