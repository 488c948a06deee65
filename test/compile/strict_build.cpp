// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Built twice and linked together, by each compiler and standard in CI, with the macros of Windows
// and Qt in force, and warnings as errors.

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
#ifdef __cpp_lib_ranges
#include <ranges>
#endif

// NOLINTBEGIN(bugprone-macro-parentheses)
#define min(a, b) the min macro was expanded
#define max(a, b) the max macro was expanded
// NOLINTEND(bugprone-macro-parentheses)

// The lower-case macros of <windows.h>, and those of its others that are plain words.
#define near
#define far
#define pascal
#define cdecl
#define small char
#define hyper long
#define interface struct
#define IN
#define OUT
#define CONST const
#define ERROR 0
#define DELETE 0
#define INFINITE 0
// Qt's.
#define slots
#define signals public
#define emit
#define foreach Q_FOREACH
#define forever for (;;)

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

/// A view that asked for the size of the lazy range would use it up.
template <class Graph>
bool works_with_views(const Graph& g) {
    auto paths = boost::shortest_simple_paths(g, 0, 2);
#ifdef __cpp_lib_ranges_to_container
    static_assert(!std::ranges::sized_range<decltype(paths)>);
    using lengths = std::vector<std::int64_t>;
    const auto length_of = std::views::transform([](const auto& path) { return path.length; });
    const auto is_direct = [](const auto& path) { return path.edges.size() == 1; };
    const auto fresh = [&] { return boost::shortest_simple_paths(g, 0, 2); };
    return std::ranges::to<lengths>(paths | std::views::take(1) | length_of) == lengths{2} &&
           std::ranges::to<lengths>(fresh() | std::views::take(9) | length_of) == lengths{2, 3} &&
           std::ranges::to<lengths>(fresh() | std::views::drop(1) | length_of) == lengths{3} &&
           std::ranges::to<lengths>(fresh() | std::views::filter(is_direct) | length_of) ==
               lengths{3} &&
           std::ranges::to<std::vector>(fresh()) == boost::k_shortest_simple_paths(g, 0, 2, 9);
#else
    return std::distance(paths.begin(), paths.end()) == 2;
#endif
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
        works_with_views(g) && ranked == 4 &&
        finder.edge_failure_impacts({{0, 2, 5}}).at(0).added_length == 5 && finder.is_prepared() &&
        finder.second_shortest_path(0, 2)->length == 3 && second_unit() == 5 &&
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
