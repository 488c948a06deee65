// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// An electric car gains charge downhill. A cycle that gains charge is an error.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>

#include <iostream>

namespace bg = boost::graph;

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                          boost::property<boost::edge_weight_t, int>>
        g;
    add_edge(0, 1, 9, g);
    add_edge(1, 2, -6, g);
    add_edge(0, 2, 4, g);
    add_edge(2, 3, 1, g);

    for (const auto& path : bg::k_shortest_simple_paths(g, 0, 3, 5))
        std::cout << path.length << " kWh over " << path.edges.size() << " edges\n";

    add_edge(2, 1, 5, g);
    try {
        bg::k_shortest_simple_paths(g, 0, 3, 5);
    } catch (const boost::negative_cycle& error) {
        std::cout << error.what() << '\n';
    }
}
