// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// From a Dijkstra search to ranked routes, and then to a closed road.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/edge_replacement_paths.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>

#include <iostream>
#include <vector>

namespace bg = boost::graph;

struct road {
    int minutes;
};

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, road> g;
    add_edge(0, 1, road{4}, g);
    add_edge(0, 2, road{6}, g);
    add_edge(1, 2, road{3}, g);
    add_edge(1, 3, road{5}, g);
    add_edge(2, 3, road{4}, g);
    add_edge(3, 4, road{2}, g);
    const auto minutes = get(&road::minutes, g);

    std::vector<int> distances(num_vertices(g));
    boost::dijkstra_shortest_paths(g, 0, boost::weight_map(minutes).distance_map(&distances[0]));
    std::cout << "Dijkstra: " << distances[4] << " minutes\n";

    for (const auto& route : bg::k_shortest_simple_paths(g, 0, 4, 3, minutes)) {
        std::cout << route.length << " minutes by";
        for (const auto v : route.vertices)
            std::cout << ' ' << v;
        std::cout << '\n';
    }

    const auto found = bg::edge_replacement_paths(g, 0, 4, minutes);
    for (std::size_t i = 0; i < found.lengths.size(); ++i) {
        const auto closed = found.shortest->edges[i];
        std::cout << "without " << source(closed, g) << '-' << target(closed, g) << ": ";
        if (found.lengths[i])
            std::cout << *found.lengths[i] << " minutes\n";
        else
            std::cout << "no route\n";
    }
}
