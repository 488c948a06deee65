// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_PORTABILITY_SAMPLE_HPP
#define BYWAYS_TEST_PORTABILITY_SAMPLE_HPP

// Seeded graphs, and their answers by exhaustive search in whole numbers. Unlike the oracle of the
// other suites, this needs only C++14 and nothing to link.

#include <algorithm>
#include <cstddef>
#include <random>
#include <vector>

namespace byways_portability {

struct sample_edge {
    std::size_t tail;
    std::size_t head;
    int weight;
};

struct sample_path {
    long length;
    std::vector<std::size_t> vertices;
    std::vector<std::size_t> edges;
};

/// The length of a path that does not exist.
constexpr long no_path = -1;

inline bool holds(const std::vector<std::size_t>& list, std::size_t value) {
    return std::find(list.begin(), list.end(), value) != list.end();
}

/// The paths lead from the first vertex to the last.
struct sample {
    std::size_t size;
    std::vector<sample_edge> edges;
    std::vector<sample_path> paths; ///< Shortest first.

    std::size_t target() const { return size - 1; }

    template <class Test>
    std::vector<long> lengths_if(Test is_wanted, std::size_t most) const {
        std::vector<long> lengths;
        for (const sample_path& path : paths)
            if (lengths.size() < most && is_wanted(path))
                lengths.push_back(path.length);
        return lengths;
    }
    std::vector<long> first_lengths(std::size_t most) const {
        return lengths_if([](const sample_path&) { return true; }, most);
    }
    template <class Test>
    long least_if(Test is_wanted) const {
        const std::vector<long> lengths = lengths_if(is_wanted, 1);
        return lengths.empty() ? no_path : lengths[0];
    }
    long without_edge(std::size_t e) const {
        return least_if([&](const sample_path& path) { return !holds(path.edges, e); });
    }
    long without_vertex(std::size_t v) const {
        return least_if([&](const sample_path& path) { return !holds(path.vertices, v); });
    }

    long shared_weight(const std::vector<std::size_t>& a, const std::vector<std::size_t>& b) const {
        long total = 0;
        for (const std::size_t e : a)
            total += holds(b, e) ? edges[e].weight : 0;
        return total;
    }

    /// The least total of two paths that have no edge in common, and perhaps no inner vertex.
    long disjoint_pair(bool in_vertices) const {
        long best = no_path;
        for (const sample_path& first : paths) {
            const long second = least_if([&](const sample_path& path) {
                return shared_weight(first.edges, path.edges) == 0 &&
                       !(in_vertices &&
                         std::any_of(path.vertices.begin() + 1, path.vertices.end() - 1,
                                     [&](std::size_t v) { return holds(first.vertices, v); }));
            });
            if (second != no_path && (best == no_path || first.length + second < best))
                best = first.length + second;
        }
        return best;
    }
};

inline void add_paths_after(const sample_path& prefix, bool is_directed, sample& graph) {
    const std::size_t here = prefix.vertices.back();
    if (here == graph.target())
        return graph.paths.push_back(prefix);
    for (std::size_t e = 0; e < graph.edges.size(); ++e) {
        const sample_edge& own = graph.edges[e];
        const std::size_t next = own.tail == here ? own.head : own.tail;
        if ((own.tail != here && (is_directed || own.head != here)) || holds(prefix.vertices, next))
            continue;
        sample_path longer = prefix;
        longer.length += own.weight;
        longer.vertices.push_back(next);
        longer.edges.push_back(e);
        add_paths_after(longer, is_directed, graph);
    }
}

/// Its weights run from 1 to 9, so as tenths they round and tie everywhere.
inline sample small_sample(unsigned seed, bool is_directed) {
    std::mt19937 random(seed);
    sample graph = {8, {}, {}};
    for (std::size_t i = 0; i < (is_directed ? 3 : 2) * graph.size; ++i) {
        const std::size_t head = random() % graph.size;
        graph.edges.push_back({i % graph.size, head, 1 + static_cast<int>(random() % 9)});
    }
    add_paths_after({0, {0}, {}}, is_directed, graph);
    std::sort(graph.paths.begin(), graph.paths.end(),
              [](const sample_path& a, const sample_path& b) { return a.length < b.length; });
    return graph;
}

/// Large enough for the searches to work out prices. Its paths are too many to list.
inline sample grid_sample(unsigned seed) {
    std::mt19937 random(seed);
    constexpr std::size_t side = 24;
    sample graph = {side * side, {}, {}};
    for (std::size_t v = 0; v < graph.size; ++v)
        for (const std::size_t next : {v % side + 1 < side ? v + 1 : graph.size, v + side})
            if (next < graph.size)
                graph.edges.push_back({v, next, 1 + static_cast<int>(random() % 99999)});
    return graph;
}

} // namespace byways_portability

#endif
