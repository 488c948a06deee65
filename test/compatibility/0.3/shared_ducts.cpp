// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// A backup that lies in none of the ducts of the main route.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>

#include <iostream>
#include <set>

namespace bg = boost::graph;

struct fibre {
    int cost;
    char duct;
};

using links =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, fibre>;

int main() {
    links g;
    add_edge(0, 1, fibre{1, 'a'}, g);
    add_edge(1, 4, fibre{1, 'b'}, g);
    add_edge(0, 2, fibre{2, 'a'}, g);
    add_edge(2, 4, fibre{2, 'c'}, g);
    add_edge(0, 3, fibre{3, 'd'}, g);
    add_edge(3, 4, fibre{3, 'e'}, g);
    const auto cost = get(&fibre::cost, g);

    const auto main_route = bg::k_shortest_simple_paths(g, 0, 4, 1, cost).at(0);
    std::set<char> ducts;
    for (const auto& e : main_route.edges)
        ducts.insert(g[e].duct);
    const auto apart = bg::avoid_edges([&](const auto& e) { return ducts.count(g[e].duct) != 0; });
    for (const auto& backup : bg::k_shortest_simple_paths(g, 0, 4, 1, cost, apart))
        std::cout << "by " << main_route.vertices[1] << ", or else by " << backup.vertices[1]
                  << '\n';
}
