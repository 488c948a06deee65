// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/benchmark/workloads.hpp"
#include "test/support/families.hpp"

#include <boost/graph/chen_wein_zhang_next_to_shortest_path.hpp>
#include <boost/graph/next_to_shortest_path.hpp>
#include <boost/graph/wu_next_to_shortest_path.hpp>

namespace byways_benchmark {
namespace {

template <class Graph>
void find_next(row& state, const instance& network, const std::vector<query>& queries,
               bool is_by_a_paper = false, int repeats = 5) {
    const auto g = build<Graph>(network);
    report_in_d(
        state, g, queries,
        [&](std::size_t s, std::size_t t) {
            if (!is_by_a_paper)
                return boost::next_to_shortest_path(g, s, t, lengths(g));
            if constexpr (boost::is_undirected_graph<Graph>::value)
                return boost::wu_next_to_shortest_path(g, s, t, lengths(g));
            else
                return boost::chen_wein_zhang_next_to_shortest_path(g, s, t, lengths(g));
        },
        repeats);
}

void find_next_across(row& state, const instance& network, bool is_by_a_paper = true) {
    const std::vector<query> ends = {{network.source, network.target}};
    network.directed ? find_next<csr_graph>(state, network, ends, is_by_a_paper, 3)
                     : find_next<undirected_graph>(state, network, ends, is_by_a_paper, 3);
    state.counters["ns_per_vertex"] = 1e6 * state.counters["median_D"] * state.counters["D_ms"] /
                                      static_cast<double>(network.vertex_count);
    state.counters.erase("worst_D");
}

/// A grid whose every row is one level, so that all of it lies on shortest walks. Two thirds of the
/// edges along the rows weigh zero, and the others are detours.
instance grid_with_a_third_at_zero(std::size_t width) {
    byways_test::dice random(1);
    instance network = unit_grid(false, width);
    for (byways_test::edge_spec& e : network.edges)
        if (e.to == e.from + 1 &&
            (e.to < width || e.from + width >= network.vertex_count || random.below(3) != 0))
            e.weight = 0;
    return network;
}

/// The best path reverses once, but its bound is not attained, so every pair of arcs is tried.
instance undecided_reversal(std::size_t length) {
    instance network = byways_test::read_cases("next-directed").at(5).query;
    const std::vector<byways_test::edge_spec> edges = std::exchange(network.edges, {});
    for (const byways_test::edge_spec& e : edges) {
        std::size_t from = e.from;
        for (std::size_t i = 1; i < length; ++i) {
            network.edges.push_back({from, network.vertex_count, e.weight});
            from = network.vertex_count++;
        }
        network.edges.push_back({from, e.to, e.weight});
    }
    return network;
}

const bool has_next_to_shortest = [] {
    add_for_new_york("next/directed", [](auto& state, const auto& queries) {
        find_next<csr_graph>(state, new_york(), queries);
    });
    add_for_new_york(
        "next/chen_wein_zhang",
        [](auto& state, const auto& queries) {
            find_next<csr_graph>(state, new_york(), queries, true);
        },
        false);
    add_for_new_york(
        "next/wu",
        [](auto& state, const auto& queries) {
            find_next<undirected_graph>(state, undirected_new_york(), queries, true);
        },
        false);
    add_for_new_york("next/undirected", [](auto& state, const auto& queries) {
        find_next<undirected_graph>(state, undirected_new_york(), queries);
    });
    add("next/directed/unit_grid",
        [](auto& state) { find_next_across(state, unit_grid(true, 1000), false); });
    add("next/undirected/unit_grid",
        [](auto& state) { find_next_across(state, unit_grid(false, 1000), false); });
    for (const std::size_t width : {316, 1000}) {
        const std::string size = "/n=" + std::to_string(width * width);
        add("next/wu/a_third_at_zero" + size,
            [width](auto& state) { find_next_across(state, grid_with_a_third_at_zero(width)); });
        add("next/wu/nested" + size, [width](auto& state) {
            find_next_across(state, byways_test::nested_zigzag_candidates(width * width / 4));
        });
    }
    add("next/chen_wein_zhang/crossing_back_arc",
        [](auto& state) { find_next_across(state, byways_test::crossing_back_arc(200)); });
    add("next/chen_wein_zhang/many_origins",
        [](auto& state) { find_next_across(state, byways_test::many_origins(4000)); });
    add("next/chen_wein_zhang/undecided_reversal",
        [](auto& state) { find_next_across(state, undecided_reversal(100)); });
    return true;
}();

} // namespace
} // namespace byways_benchmark
