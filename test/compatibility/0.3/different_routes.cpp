// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Routes that really differ, exactly and as a navigator would offer them.
// Some routes tie, so only their lengths are printed.

#include "town.hpp"

#include <boost/graph/alternative_paths.hpp>
#include <boost/graph/limited_overlap_paths.hpp>

#include <iostream>

namespace bg = boost::graph;

int main() {
    const town g = make_town();
    const auto minutes = get(&road::minutes, g);
    for (const auto& route : bg::limited_overlap_paths(g, harbour, station, 3, 0.5, minutes))
        std::cout << "exact " << route.length << '\n';

    const auto limits = bg::max_overlap(0.5).max_stretch(1.2);
    for (const auto& route : bg::alternative_paths(g, harbour, station, 3, minutes, limits))
        std::cout << "via " << route.length << '\n';
}
