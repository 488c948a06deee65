// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Opens depots one after another. A place changes its depot only to gain more than a quarter.

#include "town.hpp"

#include <boost/graph/progressive_dijkstra.hpp>

#include <iostream>
#include <utility>
#include <vector>

namespace bg = boost::graph;

int main() {
    const town g = make_town();

    using seeds = std::vector<std::pair<std::size_t, double>>;
    const std::vector<seeds> stages = {{{harbour, 0.0}}, {{station, 7.0}}};
    std::vector<double> labels(num_vertices(g));
    bg::progressive_dijkstra(g, stages, bg::relative_threshold(0.25), get(&road::minutes, g),
                             bg::distance_map(labels.data()));
    for (const auto v : {orchard, bridge, station})
        std::cout << g[v].name << ": " << labels[v] << '\n';
}
