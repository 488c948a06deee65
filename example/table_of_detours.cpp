// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// The way round the first road, for each row of a table.

#include "town.hpp"

#include <boost/graph/path_finder.hpp>

#include <cstddef>
#include <iostream>
#include <utility>
#include <vector>

namespace bg = boost::graph;

int main() {
    const town g = make_town();
    const std::vector<std::pair<std::size_t, std::size_t>> pairs = {{harbour, station},
                                                                    {mill, bridge}};

    auto finder = bg::make_path_finder(g, get(&road::minutes, g));
    const auto query = [&](auto& own, std::size_t i) {
        return own.edge_replacement_paths(pairs[i].first, pairs[i].second).lengths.front();
    };
    std::vector<boost::optional<double>> detours(pairs.size());
    const auto sink = [&](std::size_t i, boost::optional<double> length) { detours[i] = length; };
    finder.many_pairs(pairs, query, sink, bg::thread_count(2));
    for (std::size_t i = 0; i < pairs.size(); ++i)
        std::cout << "without the first road from " << g[pairs[i].first].name << ": "
                  << detours[i].value() << '\n';
}
