// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_ANSWER_HPP
#define BYWAYS_LIBS_PROGRAM_ANSWER_HPP

#include "libs/io/network.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace byways_program {

using byways_io::number;
using byways_io::vertex_id;

struct vertex_pair {
    vertex_id source;
    vertex_id target;
};

/// A path by the file's vertices and edges, both counted from 0.
struct route {
    number length;
    std::vector<vertex_id> vertices;
    std::vector<std::uint32_t> edges;
};

/// Gives a route that has only its edges its vertices too.
inline void follow_edges(const byways_io::network& net, vertex_id start, route& path) {
    path.vertices.reserve(path.edges.size() + 1);
    path.vertices.push_back(start);
    for (const std::uint32_t edge : path.edges) {
        const byways_io::link ends = net.edges[edge];
        path.vertices.push_back(ends.tail == path.vertices.back() ? ends.head : ends.tail);
    }
}

/// What happens without one edge, or inner vertex, of the shortest path.
struct replacement {
    std::optional<number> length;
    std::optional<number> price;
    std::optional<route> path; ///< Only where the output needs it.
};

struct answer {
    vertex_pair ends = {0, 0};
    std::optional<route>
        shortest; ///< For `paths`, the first of them; for `next`, absent from JSON and CSV.
    std::vector<route> paths;
    std::string stop_reason; ///< Why there may be more paths than these. It counts as an error.

    std::vector<replacement> replacements;
    std::optional<std::size_t> most_vital;
};

/// Shows each path of a ranking to a function, and returns the `stop_reason`.
using ranker = std::function<std::string(const std::function<void(route)>&)>;

inline answer collect_paths(vertex_pair ends, const ranker& rank) {
    answer result;
    result.ends = ends;
    result.stop_reason = rank([&](route found) { result.paths.push_back(std::move(found)); });
    if (!result.paths.empty())
        result.shortest = result.paths.front();
    return result;
}

/// What the failure of an edge or a vertex of the network does to the demands.
struct impact {
    void add(double lost, double added) {
        lost_amount += lost;
        added_length += added;
    }

    std::uint32_t element = 0;
    double lost_amount = 0;
    double added_length = 0;
    std::size_t rank = 0; ///< From 1.
};

struct failure_ranking {
    std::size_t pair_count = 0;
    double total_amount = 0;
    std::string amount_name; ///< Empty if each pair counts 1.
    /// How many failures have an impact, and those of them that are asked for.
    std::size_t harmful_count = 0;
    std::vector<impact> worst;
};

} // namespace byways_program

#endif
