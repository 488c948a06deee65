// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Closed parts, turns, and backups that share.

#include "libs/benchmark/workloads.hpp"
#include "test/support/generators.hpp"

#include <boost/graph/disjoint_paths.hpp>
#include <boost/graph/edge_replacement_paths.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>
#include <boost/graph/path_finder.hpp>
#include <boost/graph/turn_graph.hpp>
#include <boost/graph/vertex_replacement_paths.hpp>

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

/// Bans the U-turns, and one in so many of the others, unless that is 0.
auto bans_of(const csr_graph& g, std::uint64_t rarity) {
    return
        [&g, rarity](const csr_graph::edge_descriptor& from, const csr_graph::edge_descriptor& to) {
            const std::uint64_t mixed = ((from.idx << 32U | to.idx) * 0x9E3779B97F4A7C15U) >> 32U;
            return boost::make_optional(
                source(from, g) != target(to, g) && (rarity == 0 || mixed * rarity >> 32U != 0), 0);
        };
}

void keep_to_turns(row& state, const std::vector<query>& queries) {
    namespace bg = boost::graph;
    const auto g = build<csr_graph>(new_york());
    const auto weights = get(&road::length, g);
    const auto turns = bg::turn_costs(bans_of(g, 20));
    const auto report = [&](const std::string& name, const auto& work) {
        report_in_d(state, g, queries, work, 3);
        state.counters[name + "_D"] = state.counters.extract("median_D").mapped();
        state.counters[name + "_worst_D"] = state.counters.extract("worst_D").mapped();
    };
    const auto report_once = [&](const std::string& name, const auto& work) {
        state.counters[name + "_D"] = 1000 * seconds(work, 3) / state.counters["D_ms"];
    };
    report("free", [&](std::size_t s, std::size_t t) {
        return bg::k_shortest_simple_paths(g, s, t, 10, weights, turns);
    });
    report("edge_replacement", [&](std::size_t s, std::size_t t) {
        return bg::edge_replacement_paths(g, s, t, weights, turns);
    });
    report("vertex_replacement", [&](std::size_t s, std::size_t t) {
        return bg::vertex_replacement_paths(g, s, t, weights, turns);
    });
    auto finder = bg::make_path_finder(g, weights, turns);
    report_once("prepare", [&] { return decltype(finder)(finder).prepare(); });
    finder.prepare();
    report("prepared",
           [&](std::size_t s, std::size_t t) { return finder.k_shortest_simple_paths(s, t, 10); });
    report_once("new_weights", [&] {
        finder.update_weights();
        return finder.is_prepared();
    });
    report_once("turn_graph", [&] { return bg::make_turn_graph(g, bans_of(g, 20), weights); });
    const auto expanded = bg::make_turn_graph(g, bans_of(g, 20), weights);
    report("on_turn_graph", [&](std::size_t s, std::size_t t) {
        return bg::k_shortest_simple_paths(expanded, expanded.departure(s), expanded.arrival(t),
                                           10);
    });
}

/// Ten routes without U-turns, where hubs have millions of turns.
void rank_around_hubs(row& state, const instance& network) {
    namespace bg = boost::graph;
    const auto g = build<csr_graph>(network);
    const std::vector<query> pairs = seeded_queries(num_vertices(g), 20);
    const auto rank = [&](std::size_t s, std::size_t t) {
        return bg::k_shortest_simple_paths(g, s, t, 10, get(&road::length, g),
                                           bg::turn_costs(bans_of(g, 0)));
    };
    state.counters["MB"] = peak_megabytes([&] {
        for (const query& ends : pairs)
            rank(ends.first, ends.second);
    });
    report_in_d(state, g, pairs, rank, 3);
}

instance star(std::size_t leaf_count) {
    instance network;
    network.vertex_count = leaf_count + 1;
    for (std::size_t leaf = 1; leaf <= leaf_count; ++leaf)
        network.edges.insert(network.edges.end(), {{0, leaf, 1}, {leaf, 0, 1}});
    return network;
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
    add_for_new_york("rules/turns", keep_to_turns) &&
    add("rules/turns/enron",
        [](row& state) {
            const std::optional<instance> network = shared_network("enron.txt.gz");
            if (!network)
                return state.skip("enron.txt.gz is absent");
            rank_around_hubs(state, *network);
        }) &&
    add("rules/turns/star", [](row& state) { rank_around_hubs(state, star(50000)); }) &&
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
