// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Two routes that no single closed road can cut.

#include "town.hpp"

#include <boost/graph/disjoint_paths.hpp>

#include <iostream>

namespace bg = boost::graph;

int main() {
    const town g = make_town();
    const auto minutes = get(&road::minutes, g);
    for (const auto& route : bg::edge_disjoint_paths(g, harbour, bridge, 2, minutes))
        std::cout << route.length << ": " << names(g, route) << '\n';
    std::cout << bg::edge_disjoint_paths(g, harbour, station, 2, minutes).size()
              << " to the station\n";
}
