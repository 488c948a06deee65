// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// A grid has more shortest paths than any ranking could pass over: here about 2 * 10^58.

#include <boost/graph/grid_graph.hpp>
#include <boost/graph/next_to_shortest_path.hpp>
#include <boost/graph/second_shortest_path.hpp>
#include <boost/property_map/property_map.hpp>

#include <iostream>

namespace bg = boost::graph;

int main() {
    const boost::grid_graph<2> g(boost::array<std::size_t, 2>{{100, 100}});
    const auto corner = vertex(0, g);
    const auto opposite = vertex(num_vertices(g) - 1, g);
    const auto steps = boost::static_property_map<int>(1);

    const auto second = bg::second_shortest_path(g, corner, opposite, steps);
    const auto next = bg::next_to_shortest_path(g, corner, opposite, steps);
    std::cout << "second shortest: " << second->length << '\n'
              << "next-to-shortest: " << next->length << '\n';
}
