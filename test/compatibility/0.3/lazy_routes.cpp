// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Takes paths until someone accepts one. None is computed before the loop asks for it.
// Some routes tie, so only their lengths are printed.

#include "town.hpp"

#include <boost/graph/shortest_simple_paths.hpp>

#include <iostream>

namespace bg = boost::graph;

int main() {
    const town g = make_town();
    const auto minutes = get(&road::minutes, g);
    auto driver_accepts = [offers = 0]() mutable { return ++offers == 3; };

    for (const auto& route : bg::shortest_simple_paths(g, harbour, station, minutes)) {
        std::cout << route.length << '\n';
        if (driver_accepts())
            break;
    }
}
