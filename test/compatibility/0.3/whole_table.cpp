// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// The two best routes for each row of a table.

#include "town.hpp"

#include <boost/graph/many_pairs_k_shortest_simple_paths.hpp>

#include <cstddef>
#include <iostream>
#include <utility>
#include <vector>

namespace bg = boost::graph;

int main() {
    const town g = make_town();
    const auto minutes = get(&road::minutes, g);

    const std::vector<std::pair<std::size_t, std::size_t>> pairs = {
        {harbour, station}, {mill, bridge}, {harbour, orchard}};
    std::vector<double> second_best(pairs.size());
    const auto sink = [&](std::size_t i, const auto& routes) {
        second_best[i] = routes.back().length;
    };
    bg::many_pairs_k_shortest_simple_paths(g, pairs, 2, sink, minutes, bg::thread_count(2));
    for (std::size_t i = 0; i < pairs.size(); ++i)
        std::cout << g[pairs[i].first].name << " to " << g[pairs[i].second].name << ": "
                  << second_best[i] << '\n';
}
