// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// A server's finder: some rules hold for every query, and each request brings more of its own.

#include "town.hpp"

#include <boost/graph/path_finder.hpp>

#include <iostream>

namespace bg = boost::graph;

int main() {
    const town g = make_town();
    auto finder = bg::make_path_finder(g, get(&road::minutes, g), bg::no_transit({library}));

    bg::path_rules<town> request;
    request.max_edges = 5;
    request.max_length = 20;
    const auto found = finder.edge_replacement_paths(harbour, station, bg::with_rules(request));
    std::cout << found.shortest->length << ": " << names(g, *found.shortest) << '\n';
    for (std::size_t i = 0; i < found.lengths.size(); ++i)
        if (const auto detour = found.path(i))
            std::cout << "without road " << i << ", " << names(g, *detour) << '\n';
}
