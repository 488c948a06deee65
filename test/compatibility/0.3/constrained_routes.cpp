// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Ranks the routes that are at most 15% longer than the shortest, have at most five edges, and
// never take two long roads in a row.
// Some routes tie, so only their lengths are printed.

#include "town.hpp"

#include <boost/graph/k_shortest_simple_paths.hpp>

#include <iostream>

namespace bg = boost::graph;

int main() {
    const town g = make_town();

    const auto has_rests = [&](const auto& prefix) {
        const auto last = prefix.edges.rbegin();
        return prefix.edges.size() < 2 || g[last[0]].minutes < 6 || g[last[1]].minutes < 6;
    };
    const auto minutes = get(&road::minutes, g);
    const auto limits = bg::max_stretch(1.15).max_edges(5).prefix_filter(has_rests);
    for (const auto& route : bg::k_shortest_simple_paths(g, harbour, station, 100, minutes, limits))
        std::cout << route.length << '\n';
}
