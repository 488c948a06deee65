// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// The quickest routes whose tolls come to at most 3.

#include "town.hpp"

#include <boost/graph/k_shortest_simple_paths.hpp>

#include <iostream>
#include <map>

namespace bg = boost::graph;

int main() {
    const town g = make_town();
    const auto minutes = get(&road::minutes, g);

    std::map<town::edge_descriptor, int> tolls;
    tolls[edge(market, library, g).first] = 2;
    tolls[edge(library, bridge, g).first] = 2;
    tolls[edge(mill, orchard, g).first] = 4;
    const auto cheap = bg::max_resource(boost::make_assoc_property_map(tolls), 3);
    for (const auto& route : bg::k_shortest_simple_paths(g, harbour, station, 3, minutes, cheap))
        std::cout << route.length << ": " << names(g, route) << '\n';
}
