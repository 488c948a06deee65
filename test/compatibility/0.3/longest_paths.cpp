// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// The longest chains of tasks in a plan, which has no cycles.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>
#include <boost/property_map/transform_value_property_map.hpp>

#include <functional>
#include <iostream>

namespace bg = boost::graph;

struct task {
    int days;
};

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, task>
        plan;
    add_edge(0, 1, task{3}, plan);
    add_edge(0, 2, task{5}, plan);
    add_edge(1, 2, task{4}, plan);
    add_edge(1, 3, task{8}, plan);
    add_edge(2, 3, task{2}, plan);

    const auto days = get(&task::days, plan);
    const auto negated = boost::make_transform_value_property_map(std::negate<int>(), days);
    for (const auto& chain : bg::k_shortest_simple_paths(plan, 0, 3, 2, negated))
        std::cout << -chain.length << " days over " << chain.edges.size() << " tasks\n";
}
