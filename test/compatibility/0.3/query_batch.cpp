// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Many queries on one graph. Those with one target share its search.

#include "town.hpp"

#include <boost/graph/path_finder.hpp>

#include <iostream>

namespace bg = boost::graph;

int main() {
    const town g = make_town();

    auto finder = bg::make_path_finder(g, get(&road::minutes, g));
    for (const auto from : {harbour, mill, orchard}) {
        std::cout << g[from].name << ':';
        for (const auto& route : finder.k_shortest_simple_paths(from, station, 3))
            std::cout << ' ' << route.length;
        std::cout << '\n';
    }
}
