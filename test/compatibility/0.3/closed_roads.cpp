// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Routes that keep off a closed junction and a closed road.

#include "town.hpp"

#include <boost/graph/k_shortest_simple_paths.hpp>

#include <iostream>

namespace bg = boost::graph;

int main() {
    const town g = make_town();
    const auto minutes = get(&road::minutes, g);

    const auto flooded = edge(harbour, mill, g).first;
    const auto closed = bg::avoid_vertices({library}).avoid_edges({flooded});
    for (const auto& route : bg::k_shortest_simple_paths(g, harbour, station, 3, minutes, closed))
        std::cout << route.length << ": " << names(g, route) << '\n';
}
