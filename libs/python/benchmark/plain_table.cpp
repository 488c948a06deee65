// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// A table as a program in C++ would ask for it, for compare.py to load.

#include <boost/graph/many_pairs_k_shortest_simple_paths.hpp>

#include <boost/config.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace {

struct road {
    double length;
};

using road_graph =
    boost::compressed_sparse_row_graph<boost::bidirectionalS, boost::no_property, road>;

std::vector<std::pair<std::size_t, std::size_t>> pairs_in(const std::int64_t* ends,
                                                          std::size_t count) {
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    pairs.reserve(count);
    for (std::size_t i = 0; i < count; ++i)
        pairs.emplace_back(ends[2 * i], ends[2 * i + 1]);
    return pairs;
}

} // namespace

/// Returns the seconds that the table takes, and writes the sum of its lengths.
extern "C" BOOST_SYMBOL_EXPORT double time_table(std::size_t vertex_count, std::size_t edge_count,
                                                 const std::int64_t* edge_ends,
                                                 const double* weights, std::size_t pair_count,
                                                 const std::int64_t* pair_ends, std::size_t k,
                                                 double* total) {
    const auto edges = pairs_in(edge_ends, edge_count);
    std::vector<road> roads(edge_count);
    for (std::size_t i = 0; i < edge_count; ++i)
        roads[i].length = weights[i];
    const road_graph g(boost::edges_are_unsorted_multi_pass, edges.begin(), edges.end(),
                       roads.begin(), vertex_count);
    const auto pairs = pairs_in(pair_ends, pair_count);

    *total = 0;
    const auto add_up = [total](std::size_t, const auto& paths) {
        for (const auto& path : paths)
            *total += path.length;
    };
    const auto start = std::chrono::steady_clock::now();
    boost::graph::many_pairs_k_shortest_simple_paths(g, pairs, k, add_up, get(&road::length, g));
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}
