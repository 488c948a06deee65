// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Routes that really differ, for every pair of a table.

#include "town.hpp"

#include <boost/graph/many_pairs_alternative_paths.hpp>

#include <cstddef>
#include <iostream>
#include <utility>
#include <vector>

namespace bg = boost::graph;

int main() {
    const town g = make_town();
    const auto minutes = get(&road::minutes, g);

    const std::vector<std::pair<std::size_t, std::size_t>> pairs = {{mill, station},
                                                                    {market, orchard}};
    std::vector<std::vector<bg::simple_path<town, double>>> sets(pairs.size());
    const auto sink = [&](std::size_t i, auto routes) { sets[i] = std::move(routes); };
    bg::many_pairs_alternative_paths(g, pairs, 3, sink, minutes, bg::thread_count(2));
    for (const auto& routes : sets)
        for (const auto& route : routes)
            std::cout << route.length << ": " << names(g, route) << '\n';
}
