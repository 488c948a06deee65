// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/benchmark/workloads.hpp"
#include "test/support/shapes.hpp"

#include <boost/graph/k_shortest_simple_paths.hpp>
#include <boost/graph/path_finder.hpp>
#include <boost/graph/shortest_simple_paths.hpp>

namespace byways_benchmark {
namespace {

template <class Graph>
void rank(row& state, const instance& network, const std::vector<query>& queries, std::size_t k) {
    const auto g = build<Graph>(network);
    report_in_d(state, g, queries, [&](std::size_t s, std::size_t t) {
        return boost::k_shortest_simple_paths(g, s, t, k, lengths(g));
    });
    state.counters["MB"] = peak_megabytes([&] {
        boost::k_shortest_simple_paths(g, queries[0].first, queries[0].second, k, lengths(g));
    });
}

void rank_lazily(row& state, const std::vector<query>& queries) {
    const auto g = build<csr_graph>(new_york());
    const auto take = [&](std::size_t s, std::size_t t) {
        std::size_t count = 0;
        std::size_t edge_count = 0;
        for (const auto& path : boost::shortest_simple_paths(g, s, t, lengths(g))) {
            edge_count += path.edges.size();
            if (++count == 100000)
                break;
        }
        return edge_count;
    };
    report_in_d(state, g, queries, take, 2);
    double most = 0;
    for (const query& ends : queries)
        most = std::max(most, peak_megabytes([&] { take(ends.first, ends.second); }));
    state.counters["worst_MB"] = most;
}

/// A row of ten double edges, with all of New York hanging from its middle as a dead end.
void rank_beyond_the_last_path(row& state, const std::vector<query>&) {
    instance network = new_york();
    const std::size_t first = network.vertex_count;
    network.vertex_count += 11;
    for (std::size_t v = first; v < first + 10; ++v)
        network.edges.insert(network.edges.end(), {{v, v + 1, 1000}, {v, v + 1, 1500}});
    network.edges.insert(network.edges.end(), {{first + 5, 0, 1}, {0, first + 5, 1}});
    rank<csr_graph>(state, network, {{first, first + 10}}, 1000000000);
}

void rank_under_an_edge_limit(row& state, const std::vector<query>& queries) {
    const auto g = build<csr_graph>(new_york());
    std::map<query, std::size_t> limits;
    for (const query& ends : queries)
        limits[ends] = boost::k_shortest_simple_paths(g, ends.first, ends.second, 1, lengths(g))
                           .at(0)
                           .edges.size() *
                       9 / 10;
    report_in_d(
        state, g, queries,
        [&](std::size_t s, std::size_t t) {
            return boost::k_shortest_simple_paths(
                g, s, t, 1000,
                boost::max_edges(limits.at({s, t})).weight_map(get(&road::length, g)));
        },
        1);
}

/// Each query is timed once, after a different one, so that it finds no search to reuse.
void rank_with_a_finder(row& state, const std::vector<query>& queries, bool shares_target) {
    const auto g = build<csr_graph>(new_york());
    auto finder = boost::make_path_finder(g, lengths(g));
    std::vector<query> pairs = seeded_queries(num_vertices(g), 200);
    for (query& ends : pairs) {
        const auto vertices =
            finder.k_shortest_simple_paths(ends.first, ends.second, 1).at(0).vertices;
        ends.second = shares_target ? pairs[0].second
                                    : vertices[std::min<std::size_t>(20, vertices.size() - 1)];
    }
    const double unit = dijkstra_seconds(g, queries[0]);
    std::vector<double> ratios(pairs.size());
    std::transform(pairs.begin(), pairs.end(), ratios.begin(), [&](query ends) {
        return seconds([&] { return finder.k_shortest_simple_paths(ends.first, ends.second, 10); },
                       1) /
               unit;
    });
    state.counters["median_milli_D"] = 1000 * median(ratios);
    state.counters["worst_D"] = *std::max_element(ratios.begin(), ratios.end());
}

/// The pairs take turns, so the finder has no search to reuse, and saves only the preparations.
void rank_unrelated_pairs(row& state, const instance& network, std::size_t count) {
    const auto g = build<csr_graph>(network);
    auto finder = boost::make_path_finder(g, lengths(g));
    const std::vector<query> pairs = seeded_queries(num_vertices(g), count);
    const std::vector<double> with_finder = seconds_in_turn(count, [&](std::size_t i) {
        return finder.k_shortest_simple_paths(pairs[i].first, pairs[i].second, 10);
    });
    const std::vector<double> without = seconds_in_turn(count, [&](std::size_t i) {
        return boost::k_shortest_simple_paths(g, pairs[i].first, pairs[i].second, 10, lengths(g));
    });
    std::vector<double> in_d(count);
    std::vector<double> ratios(count);
    for (std::size_t i = 0; i < count; ++i) {
        in_d[i] = with_finder[i] / dijkstra_seconds(g, pairs[i], 3);
        ratios[i] = with_finder[i] / without[i];
    }
    state.counters["median_D"] = median(in_d);
    state.counters["worst_D"] = *std::max_element(in_d.begin(), in_d.end());
    state.counters["finder/free"] = median(ratios);
    state.counters["worst_finder/free"] = *std::max_element(ratios.begin(), ratios.end());
}

const bool has_ranking =
    add_for_new_york("ranking/k=1000",
                     [](auto& state, const auto& queries) {
                         rank<csr_graph>(state, new_york(), queries, 1000);
                     }) &&
    add_for_new_york("ranking/k=1000/adjacency_list",
                     [](auto& state, const auto& queries) {
                         rank<list_graph>(state, new_york(), queries, 1000);
                     }) &&
    add_for_new_york(
        "ranking/k=10",
        [](auto& state, const auto& queries) { rank<csr_graph>(state, new_york(), queries, 10); },
        false) &&
    add_for_new_york("ranking/lazy_100000", rank_lazily) &&
    add("ranking/k=1000/unit_grid",
        [](auto& state) {
            rank<csr_graph>(state, unit_grid(true, 1000), {{0, 999999}}, 1000);
        }) &&
    add_for_new_york(
        "ranking/k=1000/ten_new_yorks",
        [](auto& state, const auto&) {
            rank<csr_graph>(state, ten_new_yorks(), seeded_queries(10 * new_york().vertex_count, 5),
                            1000);
        },
        false) &&
    add_for_new_york("ranking/k=10^9_of_1024", rank_beyond_the_last_path, false) &&
    add_for_new_york("ranking/k=1000/max_edges", rank_under_an_edge_limit) &&
    add_for_new_york(
        "finder/k=10/20_edges_apart",
        [](auto& state, const auto& queries) { rank_with_a_finder(state, queries, false); },
        false) &&
    add_for_new_york(
        "finder/k=10/one_target",
        [](auto& state, const auto& queries) { rank_with_a_finder(state, queries, true); },
        false) &&
    add_for_new_york(
        "finder/k=10/unrelated",
        [](auto& state, const auto&) { rank_unrelated_pairs(state, new_york(), 30); }, false) &&
    add("finder/k=10/unrelated/attachment", [](auto& state) {
        byways_test::dice random(1);
        rank_unrelated_pairs(state, preferential_attachment(random, 200000, 8, {1, 1}), 10);
    });

} // namespace
} // namespace byways_benchmark
