// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// A backup to a place that only one road leads to.

#include "town.hpp"

#include <boost/graph/disjoint_paths.hpp>

#include <iostream>

namespace bg = boost::graph;

int main() {
    const town g = make_town();
    const auto minutes = get(&road::minutes, g);

    const auto sharing = bg::allow_sharing(true);
    for (const auto& route : bg::edge_disjoint_paths(g, harbour, station, 2, minutes, sharing))
        std::cout << route.length << ": " << names(g, route) << '\n';
}
