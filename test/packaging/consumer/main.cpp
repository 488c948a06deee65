// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/edge_replacement_paths.hpp>

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                          boost::property<boost::edge_weight_t, int>>
        g;
    add_edge(0, 1, 2, g);
    add_edge(0, 1, 3, g);
    return boost::edge_replacement_paths(g, 0, 1).lengths.at(0) == std::int64_t(3) ? 0 : 1;
}
