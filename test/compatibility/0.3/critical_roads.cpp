// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// What the loss of each road would do to the town's traffic.

#include "town.hpp"

#include <boost/graph/failure_impacts.hpp>

#include <cstddef>
#include <iostream>
#include <vector>

namespace bg = boost::graph;

int main() {
    const town g = make_town();
    const auto minutes = get(&road::minutes, g);

    const std::vector<bg::demand<std::size_t>> trips = {{harbour, station, 120},
                                                        {orchard, market, 50}};
    for (const auto& impact : bg::edge_failure_impacts(g, trips, minutes))
        std::cout << g[source(impact.element, g)].name << '-' << g[target(impact.element, g)].name
                  << ": " << impact.lost_amount << " trips lost, " << impact.added_length
                  << " minutes added\n";
}
