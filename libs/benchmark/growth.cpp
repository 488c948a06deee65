// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Whether the papers' methods grow as the manual says.

#include "libs/benchmark/workloads.hpp"
#include "test/support/generators.hpp"

#include <boost/graph/bernstein_k_shortest_simple_paths.hpp>
#include <boost/graph/byways/papers/wu/dominators.hpp>
#include <boost/graph/vassilevska_williams_k_shortest_simple_paths.hpp>
#include <boost/graph/vassilevska_williams_replacement_paths.hpp>
#include <boost/graph/wu_next_to_shortest_path.hpp>

#include <random>

namespace byways_benchmark {
namespace {

namespace bg = boost::graph;
using variant = bg::vassilevska_williams_variant;

/// Routes of two edges from vertex 0 to vertex 1, by way of `stops` vertices in turn.
csr_graph two_edge_routes(std::size_t count, std::size_t stops) {
    byways_test::dice random(1);
    instance network = {stops + 2, true, 0, 1, {}};
    for (std::size_t i = 0; i < count; ++i)
        network.edges.push_back({0, 2 + i % stops, random.between(1, 1000)});
    for (std::size_t i = 0; i < stops; ++i)
        network.edges.push_back({2 + i, 1, random.between(1, 1000)});
    return build<csr_graph>(network);
}

template <class Rank>
void report_growth_in_k(row& state, Rank rank) {
    const double base = seconds([&] { return rank(500); }, 3);
    state.counters["k=500_ms"] = 1000 * base;
    for (const std::size_t k : {1000, 2000, 4000})
        state.counters["k=" + std::to_string(k) + "/k=500"] =
            seconds([&] { return rank(k); }, 3) / base;
}

/// A line with a shortcut over three edges from every second vertex. With `is_subdivided`, each
/// shortcut has a vertex of its own.
void replace_along_a_line(row& state, std::size_t size, bool is_subdivided) {
    const std::size_t length = is_subdivided ? 2 * size / 3 : size;
    instance network = {length, true, 0, length - 1, {}};
    for (std::size_t v = 0; v + 1 < length; ++v) {
        network.edges.push_back({v, v + 1, 1});
        if (v % 2 != 0 || v + 3 >= length)
            continue;
        network.edges.push_back({v, is_subdivided ? network.vertex_count : v + 3, 5});
        if (is_subdivided)
            network.edges.push_back({network.vertex_count++, v + 3, 0});
    }
    const auto g = build<csr_graph>(network);
    const auto time_of = [&](variant chosen) {
        return seconds(
            [&] {
                return bg::vassilevska_williams_replacement_paths(g, 0, length - 1, chosen,
                                                                  std::mt19937(1), lengths(g));
            },
            is_subdivided ? 1 : 3);
    };
    const double apsp = time_of(variant::apsp);
    state.counters["apsp_ms"] = 1000 * apsp;
    state.counters["sampling/apsp"] = time_of(variant::sampling) / apsp;
    state.counters["recursive/apsp"] = time_of(variant::recursive) / apsp;
    if (is_subdivided)
        state.counters["deterministic_zwick/apsp"] =
            time_of(variant::apsp_deterministic_zwick) / apsp;
}

void find_next_on_grids(row& state, std::size_t width) {
    const std::size_t size = width * width;
    const auto report = [&](const std::string& name, auto work) {
        state.counters[name + "_ns"] = 1e9 * seconds(work, 3) / static_cast<double>(size);
    };
    byways_test::dice random(1);
    const auto g = build<undirected_graph>(random_grid(random, false, width, width, {1, 1000}));
    const auto weights = get(&road::length, g);
    std::vector<std::int64_t> distances(size);
    std::vector<std::size_t> predecessors(size);
    report("dijkstra", [&] { return bgl_distance(g, weights, {0, 0}, distances, predecessors); });
    report("searched", [&] { return bg::wu_next_to_shortest_path(g, 0, size - 1, weights); });
    report("given", [&] {
        return bg::wu_next_to_shortest_path(g, 0, size - 1, weights,
                                            bg::source_distances(distances.data()));
    });
    const auto even = build<undirected_graph>(unit_grid(false, width));
    report("unit", [&] {
        return bg::wu_next_to_shortest_path(even, 0, size - 1, get(&road::length, even));
    });
}

/// Both routines of Wu's method, on the shortest paths across a grid of equal weights.
void compare_dominators(row& state, std::size_t width) {
    namespace impl = boost::byways::detail;
    impl::vertex_pairs arcs;
    for (const byways_test::edge_spec& e : unit_grid(false, width).edges)
        arcs.emplace_back(e.from, e.to);
    const impl::digraph g(static_cast<impl::index>(width * width), arcs);
    const int repeats = width < 100 ? 200 : 5;
    state.counters["bgl/iterative"] =
        seconds([&] { return impl::bgl_dominators(g.view(), 0); }, repeats) /
        seconds([&] { return impl::iterative_dominators(g.view(), 0); }, repeats);
}

const bool has_growth = [] {
    add("growth/bernstein_k", [](row& state) {
        const csr_graph g = two_edge_routes(6000, 6000);
        report_growth_in_k(state, [&](std::size_t k) {
            return bg::bernstein_k_shortest_simple_paths(g, 0, 1, k, 0.1, lengths(g));
        });
    });
    add("growth/matrices_k", [](row& state) {
        const csr_graph g = two_edge_routes(6000, 10);
        report_growth_in_k(state, [&](std::size_t k) {
            return bg::vassilevska_williams_k_shortest_simple_paths(g, 0, 1, k, lengths(g));
        });
    });
    for (const std::size_t size : {750, 1500, 3000}) {
        add("growth/line/n=" + std::to_string(size),
            [size](row& state) { replace_along_a_line(state, size, false); });
        add("growth/subdivided_line/n=" + std::to_string(size),
            [size](row& state) { replace_along_a_line(state, size, true); });
    }
    for (const std::size_t width : {100, 316, 1000})
        add("growth/wu/n=" + std::to_string(width * width),
            [width](row& state) { find_next_on_grids(state, width); });
    for (const std::size_t width : {2, 4, 16, 45, 200})
        add("growth/dominators/n=" + std::to_string(width * width),
            [width](row& state) { compare_dominators(state, width); });
    return true;
}();

} // namespace
} // namespace byways_benchmark
