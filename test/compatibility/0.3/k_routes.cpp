// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Adds alternative routes to a program that already calls Dijkstra.

#include "town.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>

#include <iostream>
#include <vector>

int main() {
    const town g = make_town();
    const auto minutes = boost::weight_map(get(&road::minutes, g));

    std::vector<double> distances(num_vertices(g));
    boost::dijkstra_shortest_paths(g, harbour,
                                   minutes.distance_map(boost::make_iterator_property_map(
                                       distances.begin(), get(boost::vertex_index, g))));
    std::cout << "Dijkstra: " << distances[station] << '\n';

    // The same graph and the same parameters.
    for (const auto& route : boost::k_shortest_simple_paths(g, harbour, station, 2, minutes))
        std::cout << route.length << ": " << names(g, route) << '\n';
}
