// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Each link works with some probability. The best route has the greatest product of them.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>

#include <iostream>

namespace bg = boost::graph;

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                          boost::property<boost::edge_weight_t, double>>
        g;
    add_edge(0, 1, 0.9, g);
    add_edge(1, 2, 0.9, g);
    add_edge(0, 2, 0.75, g);
    add_edge(0, 2, 0.0, g);

    for (const auto& route : bg::k_shortest_simple_paths(g, 0, 2, 5, bg::prefer_most_reliable()))
        std::cout << route.length << " over " << route.edges.size() << " links\n";
}
