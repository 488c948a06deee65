// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Built twice and linked together, by each compiler and standard in CI, with Windows's macros in
// force and warnings as errors.

// Windows's own standard headers are written to survive the macros; others are not.
#include <algorithm>
#include <array>
#include <atomic>
#include <bitset>
#include <chrono>
#include <cmath>
#include <complex>
#include <deque>
#include <functional>
#include <future>
#include <iomanip>
#include <iostream>
#include <limits>
#include <list>
#include <map>
#include <memory>
#include <numeric>
#include <queue>
#include <random>
#include <regex>
#include <set>
#include <sstream>
#include <thread>
#include <unordered_map>
#include <unordered_set>
#include <valarray>
#include <vector>

// NOLINTBEGIN(bugprone-macro-parentheses)
#define min(a, b) the min macro was expanded
#define max(a, b) the max macro was expanded
// NOLINTEND(bugprone-macro-parentheses)

#include <boost/graph/byways.hpp>

#ifdef SECOND_UNIT

int second_unit() {
    return boost::distance_product(boost::distance_matrix<int>(1, 1, 2),
                                   boost::distance_matrix<int>(1, 1, 3))(0, 0);
}

#else

int second_unit();

template <class Direction, class Weight>
auto make_triangle() {
    boost::adjacency_list<boost::vecS, boost::vecS, Direction, boost::no_property,
                          boost::property<boost::edge_weight_t, Weight>>
        g;
    add_edge(0, 1, Weight(1), g);
    add_edge(1, 2, Weight(1), g);
    add_edge(0, 2, Weight(3), g);
    return g;
}

int main() {
    const auto g = make_triangle<boost::directedS, int>();
    const auto real = make_triangle<boost::undirectedS, double>();
    const auto closed = boost::graph::avoid_vertices({1});
    const auto turns = boost::graph::make_turn_graph(
        g, [](const auto&, const auto&) { return boost::make_optional(5); });
    auto finder = boost::make_path_finder(real);
    finder.prepare();
    finder.update_weights({*edges(real).first});
    std::size_t ranked = 0;
    finder.many_pairs_k_shortest_simple_paths(
        {{0, 2}, {0, 1}}, 9, [&](std::size_t, const auto& paths) { ranked += paths.size(); });
    const bool is_right =
        ranked == 4 && finder.edge_failure_impacts({{0, 2, 5}}).at(0).added_length == 5 &&
        finder.is_prepared() && finder.second_shortest_path(0, 2)->length == 3 &&
        second_unit() == 5 &&
        boost::k_shortest_simple_paths(g, 0, 2, 9, boost::max_length(3).max_stretch(2)).size() ==
            2 &&
        boost::next_to_shortest_path(g, 0, 2)->length == 3 &&
        boost::next_to_shortest_path(real, 0, 2)->length == 3 &&
        boost::graph::limited_overlap_paths(real, 0, 2, 3, 0.5).size() == 2 &&
        boost::graph::alternative_paths(g, 0, 2, 3).size() == 1 &&
        boost::graph::edge_disjoint_paths(g, 0, 2, 3).size() == 2 &&
        boost::k_shortest_simple_paths(g, 0, 2, 9,
                                       closed.max_resource(get(boost::edge_weight, g), 3))
                .size() == 1 &&
        boost::graph::edge_disjoint_paths(g, 0, 2, 3, boost::graph::allow_sharing(true)).size() ==
            2 &&
        boost::k_shortest_simple_paths(turns, turns.departure(0), turns.arrival(2), 9)
                .back()
                .length == 7 &&
        *boost::vickrey_prices(real, 0, 2).prices[0] == 2 &&
        boost::bernstein_second_shortest_path(real, 0, 2, 0.1)->length == 3 &&
        *boost::bernstein_vertex_replacement_paths(g, 0, 2, 0.1).lengths[0] == 3 &&
        *boost::vassilevska_williams_replacement_paths(
             g, 0, 2, boost::product_method(boost::strassen_product()))
                .lengths[0] == 3;
    return is_right ? 0 : 1;
}

#endif
