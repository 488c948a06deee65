// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Calls that one more overload would make ambiguous. A vertex of a grid is an array, so its braces
// could also be a set of vertices. A pointer has a deduced type only if its template arguments fit
// a single overload. Every function that takes two ends belongs here.

#include <boost/graph/byways.hpp>
#include <boost/graph/grid_graph.hpp>

#include <cstddef>
#include <type_traits>
#include <vector>

namespace byways_overloads {

namespace bg = boost::graph;

using grid = boost::grid_graph<2>;
using cell = boost::graph_traits<grid>::vertex_descriptor;
using steps = boost::static_property_map<int, boost::graph_traits<grid>::edge_descriptor>;
using finder = bg::path_finder<grid, steps>;
using closure = decltype(bg::avoid_vertices(std::vector<cell>()));

// Only the choice of an overload matters, so nothing is called, and no search is compiled.
extern const grid g;
extern const steps weights;
extern const closure closed;
extern const std::vector<cell> cells;
extern finder kept;

template <class Pointer>
Pointer deduced(Pointer);
template <class Result, class... Rest>
std::true_type takes_cells(Result (finder::*)(cell, cell, Rest...));

#define COMPILES(...) static_assert(!std::is_void<decltype(__VA_ARGS__)>::value, "")

// NOLINTBEGIN(bugprone-macro-parentheses)
/// The arguments are those after the ends, each with a comma before it.
#define FOR_EACH_SPELLING(CHECK, name, ...)                                                        \
    CHECK(name, {{0, 0}}, {                                                                        \
        { 3, 3 }                                                                                   \
    } __VA_ARGS__);                                                                                \
    CHECK(name, {0, 0}, {3, 3} __VA_ARGS__);                                                       \
    CHECK(name, {}, {                                                                              \
        { 3, 3 }                                                                                   \
    } __VA_ARGS__);                                                                                \
    CHECK(name, {}, {} __VA_ARGS__);                                                               \
    CHECK(name, {cells[0]}, {cells[1]} __VA_ARGS__);                                               \
    CHECK(name, cells[0], {                                                                        \
        { 3, 3 }                                                                                   \
    } __VA_ARGS__)

#define CALL_MEMBER(name, ...)                                                                     \
    COMPILES(kept.name(__VA_ARGS__));                                                              \
    COMPILES(kept.name<>(__VA_ARGS__));                                                            \
    COMPILES(kept.name(__VA_ARGS__, closed))
#define CALL_FUNCTION(name, ...)                                                                   \
    COMPILES(bg::name(g, __VA_ARGS__, weights));                                                   \
    COMPILES(bg::name(g, __VA_ARGS__, weights, closed))

#define CHECK_MEMBER(name, ...)                                                                    \
    FOR_EACH_SPELLING(CALL_MEMBER, name, __VA_ARGS__);                                             \
    COMPILES(takes_cells(deduced(&finder::name<>)));                                               \
    COMPILES(takes_cells(deduced(&finder::name<closure>)))
#define CHECK_FUNCTION(name, ...) FOR_EACH_SPELLING(CALL_FUNCTION, name, __VA_ARGS__)
#define CHECK_BOTH(name, ...)                                                                      \
    CHECK_MEMBER(name, __VA_ARGS__);                                                               \
    CHECK_FUNCTION(name, __VA_ARGS__)
// NOLINTEND(bugprone-macro-parentheses)

CHECK_BOTH(k_shortest_simple_paths, , 2);
CHECK_BOTH(shortest_simple_paths, );
CHECK_BOTH(second_shortest_path, );
CHECK_BOTH(next_to_shortest_path, );
CHECK_BOTH(limited_overlap_paths, , 2, 0.5);
CHECK_BOTH(alternative_paths, , 2);
CHECK_BOTH(edge_disjoint_paths, , 2);
CHECK_BOTH(vertex_disjoint_paths, , 2);
CHECK_BOTH(edge_replacement_paths, );
CHECK_BOTH(vertex_replacement_paths, );
CHECK_BOTH(most_vital_edge, );
CHECK_BOTH(most_vital_vertex, );
// The free function deduces the type of its ends.
CHECK_MEMBER(vickrey_prices, );
CHECK_FUNCTION(bernstein_k_shortest_simple_paths, , 2, 0.1);
CHECK_FUNCTION(bernstein_second_shortest_path, , 0.1);
CHECK_FUNCTION(bernstein_edge_replacement_paths, , 0.1);
CHECK_FUNCTION(bernstein_vertex_replacement_paths, , 0.1);
CHECK_FUNCTION(chen_wein_zhang_next_to_shortest_path, );
CHECK_FUNCTION(wu_next_to_shortest_path, );
CHECK_FUNCTION(vassilevska_williams_k_shortest_simple_paths, , 2);
CHECK_FUNCTION(vassilevska_williams_replacement_paths, );

// Where one list cannot be a vertex, both are sets.
COMPILES(kept.k_shortest_simple_paths({{0, 0}, {0, 1}}, {{3, 3}}, 2));
COMPILES(kept.k_shortest_simple_paths({{0, 0}, {0, 1}}, {{3, 3}}, 2, closed));
COMPILES(kept.k_shortest_simple_paths(cells, {{3, 3}}, 2));
COMPILES(kept.shortest_simple_paths({{0, 0}}, {{3, 3}, {3, 2}}));
COMPILES(kept.shortest_simple_paths({{0, 0}}, {{3, 3}, {3, 2}}, closed));
COMPILES(kept.shortest_simple_paths({{0, 0}}, cells));

#undef CHECK_BOTH
#undef CHECK_FUNCTION
#undef CHECK_MEMBER
#undef CALL_FUNCTION
#undef CALL_MEMBER
#undef FOR_EACH_SPELLING
#undef COMPILES

} // namespace byways_overloads
