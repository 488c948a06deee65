// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Built by CI with other floating-point arithmetic than the usual. Weights in tenths, which round
// and tie everywhere, must give the lengths that whole numbers give.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>
#include <boost/graph/path_finder.hpp>

#include <cmath>
#include <cstddef>
#include <cstdio>
#include <random>
#include <vector>

namespace {

template <class Weight>
using decimal_graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                          boost::property<boost::edge_weight_t, Weight>>;

/// The lengths that each kind of search finds in a seeded graph, in whole `unit`s.
template <class Weight>
std::vector<long> lengths_in(unsigned seed, Weight unit) {
    namespace bg = boost::graph;
    std::mt19937 random(seed);
    const std::size_t size = seed % 8 == 0 ? 60 : 8;
    decimal_graph<Weight> g(size);
    for (std::size_t i = 0; i < 3 * size; ++i) {
        const std::size_t head = random() % size;
        add_edge(i % size, head, static_cast<Weight>(1 + random() % 9) * unit, g);
    }
    std::vector<long> lengths;
    const auto note = [&](auto length) {
        lengths.push_back(std::lround(static_cast<double>(length) / static_cast<double>(unit)));
    };
    const auto note_replacements = [&](const auto& found) {
        // Which edges have to be replaced depends on ties, but the worst replacement does not.
        const auto worst = bg::most_vital_edge(found);
        note(worst && worst->length ? *worst->length : 0);
    };
    for (const auto& path : bg::k_shortest_simple_paths(g, 0, size - 1, 20))
        note(path.length);
    note_replacements(bg::edge_replacement_paths(g, 0, size - 1));

    auto finder = bg::make_path_finder(g);
    if (seed % 2 == 0)
        finder.prepare();
    note_replacements(finder.edge_replacement_paths(0, size - 1));
    for (const auto& path : finder.k_shortest_simple_paths(0, size - 1, 20, bg::max_edges(4)))
        note(path.length);
    const auto next = finder.next_to_shortest_path(0, size - 1);
    note(next ? next->length : 0);
    double total = 0;
    for (const auto& path : finder.edge_disjoint_paths(0, size - 1, 2))
        total += static_cast<double>(path.length);
    note(total);

    std::vector<bg::demand<std::size_t>> demands(size);
    for (std::size_t v = 0; v < size; ++v)
        demands[v] = {0, v, 1};
    for (const auto& impact : finder.vertex_failure_impacts(demands))
        note(impact.added_length);
    return lengths;
}

} // namespace

int main() {
    for (unsigned seed = 0; seed < 4000; ++seed)
        if (lengths_in(seed, 0.1) != lengths_in(seed, 1L)) {
            std::printf("The graph of seed %u gives other lengths in tenths.\n", seed);
            return 1;
        }
}
