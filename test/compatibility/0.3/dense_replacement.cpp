// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Replacement paths in a complete graph with small integer weights, by matrix products.

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/vassilevska_williams_replacement_paths.hpp>

#include <iostream>
#include <random>

namespace bg = boost::graph;

int main() {
    const int n = 40;
    boost::adjacency_matrix<boost::directedS, boost::no_property,
                            boost::property<boost::edge_weight_t, int>>
        g(n);
    for (int u = 0; u < n; ++u)
        for (int v = 0; v < n; ++v)
            add_edge(u, v, v == u + 1 ? -1 : (v - u) * (v - u) + 1, g);

    const auto found = bg::vassilevska_williams_replacement_paths(g, 0, n - 1);
    std::cout << found.shortest->length << ", or " << *found.lengths[0] << " without edge 0\n";

    std::mt19937 generator(1);
    const auto sampled = bg::vassilevska_williams_replacement_paths(
        g, 0, n - 1, bg::vassilevska_williams_variant::recursive, generator);
    std::cout << (sampled.lengths == found.lengths ? "both agree\n" : "an unlucky sample\n");
}
