// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Trades a little accuracy for work, and counts the work with a visitor.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/bernstein_replacement_paths.hpp>

#include <iostream>

namespace bg = boost::graph;

struct insertion_counter : bg::default_progressive_dijkstra_visitor {
    explicit insertion_counter(int& total) : count(&total) {}

    template <class Vertex, class Graph>
    void discover_vertex(Vertex, const Graph&) const {
        ++*count;
    }

    int* count;
};

int main() {
    // A road of 64 edges. From each junction a ferry reaches an island, the cheaper the later.
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                          boost::property<boost::edge_weight_t, int>>
        g;
    for (int v = 0; v < 64; ++v) {
        add_edge(v, v + 1, 1, g);
        add_edge(v, 100, 10000 - 3 * v, g);
    }
    for (int v = 100; v < 600; ++v)
        add_edge(v, v + 1, 1, g);
    add_edge(600, 64, 1, g);

    for (const double epsilon : {0.0, 0.1}) {
        int insertions = 0;
        const auto found = bg::bernstein_edge_replacement_paths(
            g, 0, 64, epsilon, bg::visitor(insertion_counter(insertions)));
        std::cout << "epsilon " << epsilon << ": " << *found.lengths[60] << " after " << insertions
                  << " insertions\n";
    }
}
