// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// The cheapest trip of exactly two flights, and where to change.

#include <boost/graph/distance_product.hpp>

#include <iostream>

namespace bg = boost::graph;

int main() {
    bg::distance_matrix<int> fares(4, 4);
    fares(0, 1) = 70;
    fares(0, 2) = 90;
    fares(1, 3) = 60;
    fares(2, 3) = 30;

    bg::witness_matrix changes;
    const auto trips = bg::distance_product_with_witnesses(fares, fares, changes);
    std::cout << trips(0, 3) << ", changing at " << changes(0, 3) << '\n';
}
