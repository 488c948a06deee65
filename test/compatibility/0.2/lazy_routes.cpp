// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Takes paths until one suits. None is computed before the loop asks for it. The one that suits
// ties with another, so those before it are not printed.

#include "town.hpp"

#include <boost/graph/shortest_simple_paths.hpp>

#include <algorithm>
#include <iostream>

namespace bg = boost::graph;

int main() {
    const town g = make_town();
    const auto minutes = get(&road::minutes, g);

    for (const auto& route : bg::shortest_simple_paths(g, harbour, station, minutes)) {
        if (std::count(route.vertices.begin(), route.vertices.end(), library) == 0) {
            std::cout << route.length << ": " << names(g, route) << '\n';
            break;
        }
    }
}
