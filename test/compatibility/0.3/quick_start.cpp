// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>

#include <iostream>

namespace bg = boost::graph;

struct road {
    double minutes;
};

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, road> g;
    add_edge(0, 1, road{4}, g);
    add_edge(1, 3, road{5}, g);
    add_edge(0, 2, road{6}, g);
    add_edge(2, 3, road{4}, g);
    add_edge(1, 2, road{3}, g);

    const auto minutes = get(&road::minutes, g);
    for (const auto& route : bg::k_shortest_simple_paths(g, 0, 3, 3, minutes))
        std::cout << route.length << " minutes over " << route.edges.size() << " roads\n";
}
