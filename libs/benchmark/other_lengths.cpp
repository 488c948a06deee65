// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Lengths that are not plain sums, on New York. D is Dijkstra's time with the same lengths.

#include "libs/benchmark/workloads.hpp"

#include <boost/graph/edge_replacement_paths.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>

#include <algorithm>
#include <chrono>
#include <climits>
#include <cmath>
#include <tuple>

namespace byways_benchmark {
namespace {

/// Changes first, and then the fare.
struct trip {
    int changes;
    int fare;

    friend trip operator+(trip a, trip b) { return {a.changes + b.changes, a.fare + b.fare}; }
    friend bool operator<(trip a, trip b) {
        return std::tie(a.changes, a.fare) < std::tie(b.changes, b.fare);
    }
};

/// `weigh` turns a road's length into a weight, and `options` go to Dijkstra and to Byways alike.
template <class Weigh, class Options>
auto with_lengths(Weigh weigh, Options options) {
    return [=](row& state, const std::vector<query>& queries) {
        const auto g = build<csr_graph>(new_york());
        std::vector<decltype(weigh(0))> values(num_edges(g));
        for (const auto e : boost::make_iterator_range(edges(g)))
            values[get(boost::edge_index, g, e)] = weigh(g[e].length);
        const auto params = options.weight_map(
            boost::make_iterator_property_map(values.begin(), get(boost::edge_index, g)));
        std::vector<decltype(weigh(0))> distances(num_vertices(g));
        std::vector<std::size_t> predecessors(num_vertices(g));
        const auto by_vertex = [&](auto& list) {
            return boost::make_iterator_property_map(list.begin(), get(boost::vertex_index, g));
        };
        std::vector<double> rankings;
        std::vector<double> replacements;
        for (const query& ends : queries) {
            const double unit = seconds(
                [&] {
                    boost::dijkstra_shortest_paths(g, ends.first,
                                                   params.distance_map(by_vertex(distances))
                                                       .predecessor_map(by_vertex(predecessors)));
                    return predecessors[ends.second];
                },
                3);
            rankings.push_back(seconds(
                                   [&] {
                                       return boost::k_shortest_simple_paths(
                                           g, ends.first, ends.second, 1000, params);
                                   },
                                   3) /
                               unit);
            replacements.push_back(seconds(
                                       [&] {
                                           return boost::edge_replacement_paths(
                                               g, ends.first, ends.second, params);
                                       },
                                       3) /
                                   unit);
        }
        state.counters["ranking_median_D"] = median(rankings);
        state.counters["ranking_worst_D"] = *std::max_element(rankings.begin(), rankings.end());
        state.counters["edges_median_D"] = median(replacements);
        state.counters["edges_worst_D"] =
            *std::max_element(replacements.begin(), replacements.end());
    };
}

const bool has_other_lengths =
    add_for_new_york("lengths/changes_then_fare",
                     with_lengths(
                         [](int length) {
                             return trip{length % 8 == 0 ? 1 : 0, length};
                         },
                         boost::distance_inf(trip{INT_MAX, 0}))) &&
    add_for_new_york("lengths/most_reliable",
                     with_lengths([](int length) { return std::exp(-length / 1e6); },
                                  boost::graph::prefer_most_reliable())) &&
    add_for_new_york(
        "lengths/least_worst_edge",
        with_lengths([](int length) { return length; },
                     boost::distance_combine([](int a, int b) { return std::max(a, b); }))) &&
    add_for_new_york("lengths/durations",
                     with_lengths([](int length) { return std::chrono::seconds(length); },
                                  boost::distance_inf(std::chrono::seconds::max())));

} // namespace
} // namespace byways_benchmark
