// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Routes without U-turns, where one turn is banned and every other takes half a minute.

#include "town.hpp"

#include <boost/graph/k_shortest_simple_paths.hpp>

#include <iostream>

namespace bg = boost::graph;

int main() {
    const town g = make_town();
    const auto minutes = get(&road::minutes, g);

    const auto turn_cost = [&](const auto& from, const auto& to) -> boost::optional<double> {
        const bool is_u_turn = source(from, g) == target(to, g);
        if (is_u_turn || (source(from, g) == market && target(to, g) == bridge))
            return boost::none;
        return 0.5;
    };
    const auto turns = bg::turn_costs(turn_cost);
    for (const auto& route : bg::k_shortest_simple_paths(g, harbour, station, 3, minutes, turns))
        std::cout << route.length << ": " << names(g, route) << '\n';
}
