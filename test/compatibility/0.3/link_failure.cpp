// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// What happens if one road of the best route closes?
// Some routes tie, so only their lengths are printed.

#include "town.hpp"

#include <boost/graph/edge_replacement_paths.hpp>

#include <iostream>

namespace bg = boost::graph;

int main() {
    const town g = make_town();
    const auto minutes = get(&road::minutes, g);

    const auto found = bg::edge_replacement_paths(g, harbour, station, minutes);
    for (std::size_t i = 0; i < found.lengths.size(); ++i) {
        const auto closed = found.shortest->edges[i];
        std::cout << g[source(closed, g)].name << '-' << g[target(closed, g)].name << ": ";
        if (const auto way_round = found.path(i))
            std::cout << way_round->length << '\n';
        else
            std::cout << "no way round\n";
    }
}
