// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Shortest paths that spread evenly over the links between two switches.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>

#include <iostream>

namespace bg = boost::graph;

struct cable {
    int cost = 1000;
};

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, cable>
        g;
    for (const int spine : {2, 3, 4, 5}) {
        add_edge(0, spine, g);
        add_edge(spine, 1, g);
    }

    for (int flow = 0; flow < 8; ++flow) {
        const auto path = bg::k_shortest_simple_paths(g, 0, 1, 1, get(&cable::cost, g)).at(0);
        for (const auto& e : path.edges)
            ++g[e].cost;
    }
    for (const auto& e : boost::make_iterator_range(out_edges(0, g)))
        std::cout << g[e].cost - 1000 << " flows by spine " << target(e, g) << '\n';
}
