// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// A prepared finder follows a traffic jam as it comes and goes.
// Some routes tie, so only their lengths are printed.

#include "town.hpp"

#include <boost/graph/path_finder.hpp>

#include <iostream>

namespace bg = boost::graph;

int main() {
    town g = make_town();

    auto finder = bg::make_path_finder(g, get(&road::minutes, g));
    finder.prepare();
    const auto jammed = edge(market, library, g).first;
    for (const double minutes : {5, 20, 4}) {
        g[jammed].minutes = minutes;
        finder.update_weights({jammed});
        const auto best = finder.k_shortest_simple_paths(harbour, station, 1).at(0);
        std::cout << best.length << '\n';
    }
}
