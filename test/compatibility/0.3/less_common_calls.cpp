// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Ways of using the third release that its examples do not show. Nothing that is printed depends
// on the order of tied paths.

#include "town.hpp"

#include <boost/graph/byways.hpp>
#include <boost/graph/byways/version.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>

#include <array>
#include <cstddef>
#include <functional>
#include <initializer_list>
#include <iostream>
#include <set>
#include <type_traits>
#include <utility>
#include <vector>

namespace bg = boost::graph;

namespace third_release {

using vertex = town::vertex_descriptor;
using link = town::edge_descriptor;
using vertex_set = std::vector<vertex>;
using time_map = boost::property_map<town, double road::*>::const_type;
using route = bg::simple_path<town, double>;
using routes = std::vector<route>;
using finder_type = bg::path_finder<town, time_map>;
using pair_table = std::vector<std::pair<vertex, vertex>>;
using trip_table = std::vector<bg::demand<vertex>>;
using closure = decltype(bg::avoid_vertices(vertex_set()));

struct half_a_minute {
    boost::optional<double> operator()(link from, link to) const {
        return boost::make_optional(from != to, 0.5);
    }
};
using turns_type = bg::turn_graph<town, double>;

template <class A, class B>
constexpr bool is_just = std::is_same<A, B>::value;

static_assert(BOOST_BYWAYS_VERSION >= 300, "");
static_assert(is_just<bg::result_turn_graph_t<town, half_a_minute, time_map>, turns_type>, "");
static_assert(is_just<turns_type::weight_type, double>, "");
static_assert(is_just<decltype(bg::prefer_widest()), bg::widest_options<>>, "");
static_assert(is_just<decltype(bg::prefer_most_reliable()), bg::most_reliable_options<>>, "");
static_assert(is_just<closure, bg::path_named_params<vertex_set, bg::avoid_vertices_t>>, "");
static_assert(is_just<decltype(bg::no_transit({1, 2})),
                      bg::path_named_params<std::vector<int>, bg::no_transit_t>>,
              "");
static_assert(is_just<decltype(bg::avoid_edges({link()})),
                      bg::path_named_params<std::vector<link>, bg::avoid_edges_t>>,
              "");
static_assert(
    is_just<decltype(bg::allow_sharing(true)), bg::path_named_params<bool, bg::allow_sharing_t>>,
    "");
static_assert(is_just<decltype(bg::max_resource(std::declval<time_map>(), 1)),
                      bg::path_named_params<bg::resource_limit<time_map, int>, bg::max_resource_t>>,
              "");

template <class Paths>
void print(const char* call, Paths&& paths) {
    std::cout << call << ':';
    for (const auto& path : paths)
        std::cout << ' ' << path.length;
    std::cout << '\n';
}

void print_values(const char* call, const std::vector<boost::optional<double>>& values) {
    std::cout << call << ':';
    for (const auto& value : values)
        std::cout << ' ' << value.value_or(-1);
    std::cout << '\n';
}

void print_total(const char* call, const routes& paths) {
    double total = 0;
    for (const route& path : paths)
        total += path.length;
    std::cout << call << ": " << paths.size() << " paths of " << total << '\n';
}

template <class Element>
void print_impacts(const char* call, const std::vector<bg::failure_impact<Element>>& impacts) {
    std::cout << call << ':';
    for (const auto& impact : impacts)
        std::cout << ' ' << impact.lost_amount << '/' << impact.added_length;
    std::cout << '\n';
}

void close_parts(const town& g, time_map minutes) {
    const auto rank = [&](const char* call, const auto& rules) {
        print(call, bg::k_shortest_simple_paths(g, harbour, station, 3, minutes, rules));
    };
    const link flooded = edge(library, market, g).first;
    const closure closed = bg::avoid_vertices(vertex_set{orchard});
    rank("a list of vertices", closed);
    rank("a list of edges", bg::avoid_edges(std::vector<link>{flooded}));
    rank("a set and predicates", bg::no_transit(std::set<vertex>{harbour})
                                     .avoid_vertices([](vertex v) { return v == orchard; })
                                     .avoid_edges([&](link e) { return e == flooded; }));
    rank("braces", bg::avoid_edges({flooded}).no_transit({station}).avoid_vertices({orchard}));
    rank("resources", bg::max_resource(minutes, 30).max_resource(minutes, 17.5).work_limit(9999));

    print_values("edges", bg::edge_replacement_paths(g, harbour, station, minutes, closed).lengths);
    print_values("vertices",
                 bg::vertex_replacement_paths(g, harbour, station, minutes, closed).lengths);
    print_values("prices", bg::vickrey_prices(g, harbour, station, minutes, closed).prices);
    std::cout << "next: " << bg::next_to_shortest_path(g, harbour, station, minutes, closed)->length
              << '\n';
    print_total("sharing", bg::vertex_disjoint_paths(g, harbour, station, 2, minutes,
                                                     bg::allow_sharing(true)));
}

void ask_with_rules(finder_type& finder, time_map minutes) {
    const closure closed = bg::avoid_vertices(vertex_set{orchard});
    print("ranking", finder.k_shortest_simple_paths(harbour, station, 3, closed));
    print("range", finder.shortest_simple_paths(harbour, station, closed));
    print("resource",
          finder.k_shortest_simple_paths(harbour, station, 9, bg::max_resource(minutes, 18)));
    print("overlap", finder.limited_overlap_paths(harbour, station, 2, 0.5, closed));
    print("via", finder.alternative_paths(harbour, station, 1, closed));
    print_total("edge disjoint", finder.edge_disjoint_paths(harbour, library, 2, closed));
    print_total("vertex disjoint", finder.vertex_disjoint_paths(harbour, library, 2, closed));
    print_total("shared", finder.edge_disjoint_paths(harbour, station, 2, bg::allow_sharing(true)));
    print_values("edges", finder.edge_replacement_paths(harbour, station, closed).lengths);
    print_values("vertices", finder.vertex_replacement_paths(harbour, station, closed).lengths);
    print_values("prices", finder.vickrey_prices(harbour, station, closed).prices);
    std::cout << "single answers: " << finder.second_shortest_path(harbour, station, closed)->length
              << ' ' << finder.next_to_shortest_path(harbour, station, closed)->length << ' '
              << *finder.most_vital_edge(harbour, library, closed)->length << ' '
              << finder.most_vital_vertex(harbour, library, closed)->element << '\n';
}

void ask_for_sets(finder_type& finder) {
    const vertex_set from = {harbour, market};
    const vertex_set to = {orchard};
    const closure closed = bg::avoid_vertices(vertex_set{library});
    const vertex one = market;
    const std::initializer_list<vertex> listed = {harbour, market};
    print("vectors", finder.k_shortest_simple_paths(from, to, 3));
    print("vectors and rules", finder.k_shortest_simple_paths(from, to, 3, closed));
    print("vectors and no rules", finder.k_shortest_simple_paths(from, to, 3, {}));
    print("vectors and <>", finder.k_shortest_simple_paths<>(from, to, 3));
    print("braces", finder.k_shortest_simple_paths({0, 1}, {4}, 3));
    print("braces and rules", finder.k_shortest_simple_paths({0, 1}, {4}, 3, closed));
    print("braces and no rules", finder.k_shortest_simple_paths({0, 1}, {4}, 3, {}));
    print("braces and named rules",
          finder.k_shortest_simple_paths<closure>({0, 1}, {4}, 3, closed));
    print("mixed types", finder.k_shortest_simple_paths({0, one}, {orchard, 5}, 3));
    print("vector and braces", finder.k_shortest_simple_paths(from, {4}, 3));
    print("braces and vector", finder.k_shortest_simple_paths({0, 1}, to, 3));
    print("iterators", finder.k_shortest_simple_paths({from.begin(), from.end()}, {4}, 3));
    print("conversions", finder.k_shortest_simple_paths(listed, std::cref(to), 3));
    print("one in each", finder.k_shortest_simple_paths({0}, {4}, 3));
    print("no sources", finder.k_shortest_simple_paths({}, to, 3));
    print("no targets", finder.k_shortest_simple_paths({0, 1}, {}, 3));
    // Where both lists can be vertices they are, and empty braces are vertex 0.
    print("empty braces and one", finder.k_shortest_simple_paths({}, {4}, 3));
    print("empty braces twice", finder.k_shortest_simple_paths({}, {}, 3));

    print("range of vectors", finder.shortest_simple_paths(from, to, closed));
    print("range of braces", finder.shortest_simple_paths({0, 1}, {4}, closed));
    print("range of vector and braces", finder.shortest_simple_paths(from, {4}, closed));
    std::cout << "ranges without rules: " << finder.shortest_simple_paths(from, to).begin()->length
              << ' ' << finder.shortest_simple_paths({0, 1}, {4}).begin()->length << ' '
              << finder.shortest_simple_paths({0}, {4}).begin()->length << '\n';
}

void point_to_members(finder_type& finder) {
    using none = const bg::no_options&;
    using ends = const vertex_set&;
    using range = finder_type::range_type;
    using replacements = finder_type::replacements_type;
    const closure closed = bg::avoid_vertices(vertex_set{library});

    routes (finder_type::*pair)(vertex, vertex, std::size_t, none) =
        &finder_type::k_shortest_simple_paths;
    routes (finder_type::*sets)(ends, ends, std::size_t, none) =
        &finder_type::k_shortest_simple_paths;
    routes (finder_type::*by_default)(ends, ends, std::size_t, none) =
        &finder_type::k_shortest_simple_paths<>;
    routes (finder_type::*ruled)(ends, ends, std::size_t, const closure&) =
        &finder_type::k_shortest_simple_paths<closure>;
    range (finder_type::*lazy)(ends, ends, const closure&) = &finder_type::shortest_simple_paths;
    replacements (finder_type::*plain)(vertex, vertex) = &finder_type::edge_replacement_paths;
    replacements (finder_type::*closing)(vertex, vertex, const closure&) =
        &finder_type::edge_replacement_paths;
    print("pointer for a pair", (finder.*pair)(0, 4, 2, {}));
    print("pointer for sets", (finder.*sets)({0, 1}, {4}, 2, {}));
    print("pointer with <>", (finder.*by_default)({0, 1}, {4}, 2, {}));
    print("pointer with rules", (finder.*ruled)({0, 1}, {4}, 2, closed));
    print("pointer for a range", (finder.*lazy)({0, 1}, {4}, closed));
    print_values("pointer for replacements", (finder.*plain)(0, 4).lengths);
    print_values("the same with rules", (finder.*closing)(0, 4, closed).lengths);

    bool (finder_type::*prepare)() = &finder_type::prepare;
    bool (finder_type::*prepare_in_order)(ends) = &finder_type::prepare;
    void (finder_type::*update)() = &finder_type::update_weights;
    const auto is_prepared = &finder_type::is_prepared;
    finder_type copy = finder;
    (copy.*update)();
    (copy.*prepare_in_order)({6, 0, 1, 5, 4, 2, 3});
    std::cout << "prepared: " << ((copy.*prepare)() == (copy.*is_prepared)()) << '\n';
}

void change_weights() {
    town changing = make_town();
    const town& g = changing;
    finder_type finder(g, get(&road::minutes, g));
    std::cout << "at first: " << finder.is_prepared() << '\n';
    finder.prepare(vertex_set{6, 0, 1, 5, 4, 2, 3});
    const link jammed = edge(bridge, station, g).first;
    changing[jammed].minutes = 3;
    finder.update_weights();
    print("all weights", finder.k_shortest_simple_paths(harbour, station, 2));
    changing[jammed].minutes = 4;
    finder.update_weights(std::vector<link>{jammed});
    print("a list of weights", finder.k_shortest_simple_paths(harbour, station, 2));
    changing[jammed].minutes = 5;
    finder.update_weights({jammed});
    finder.update_weights({});
    print("weights in braces", finder.k_shortest_simple_paths(harbour, station, 2));
}

void fill_tables(const town& g, time_map minutes, const finder_type& finder) {
    const closure closed = bg::avoid_vertices(vertex_set{orchard});
    std::array<routes, 2> rows;
    const auto sink = [&](std::size_t i, routes paths) { rows.at(i) = std::move(paths); };
    const auto print_rows = [&](const char* call) {
        for (routes& row : rows)
            print(call, std::exchange(row, {}));
    };
    const pair_table pairs = {{harbour, station}, {mill, bridge}};
    bg::many_pairs_k_shortest_simple_paths(g, {{0, 6}, {2, 5}}, 2, sink, minutes,
                                           bg::thread_count(2));
    print_rows("table");
    finder.many_pairs_k_shortest_simple_paths(pairs, 2, sink, closed);
    print_rows("finder's table");
    finder.many_pairs_k_shortest_simple_paths({{0, 6}, {2, 5}}, 1, sink);
    print_rows("finder's table in braces");

    const trip_table trips = {{harbour, station, 10}, {market, library}};
    std::cout << "demand: " << trips[1].source << ' ' << trips[1].target << ' ' << trips[1].amount
              << '\n';
    print_impacts("edge impacts", bg::edge_failure_impacts(g, {{0, 6, 10}}, minutes));
    print_impacts("vertex impacts", bg::vertex_failure_impacts(g, trips, minutes));
    print_impacts("finder's edge impacts", finder.edge_failure_impacts(trips, closed));
    print_impacts("finder's vertex impacts", finder.vertex_failure_impacts({{0, 6, 10}}));
    const bg::failure_impact<link> third = finder.edge_failure_impacts(trips, closed).at(2);
    std::cout << "third: " << g[third.element].minutes << '\n';
}

void take_turns(const town& g, time_map minutes) {
    const turns_type turns = bg::make_turn_graph(g, half_a_minute(), minutes);
    const turns_type::vertex_descriptor start = turns.departure(harbour);
    const turns_type::vertex_descriptor end = turns.arrival(library);
    const auto paths = bg::k_shortest_simple_paths(turns, start, end, 2);
    const route best = turns.route(paths.at(0));
    std::cout << "turns: " << best.length << ' ' << names(g, best) << '\n';

    const turns_type::entered_edge_map<time_map> driving = turns.edge_map(minutes);
    for (const turns_type::edge_descriptor e : paths[0].edges) {
        const boost::optional<link> entered = turns.original_edge(target(e, turns));
        std::cout << "a turn of " << get(boost::edge_weight, turns, e) << " into "
                  << get(driving, e) << ' ' << (entered ? g[*entered].minutes : -1) << '\n';
    }
    print("turns and a resource",
          bg::k_shortest_simple_paths(turns, start, end, 9, bg::max_resource(driving, 10)));

    std::vector<double> distances(boost::num_vertices(turns));
    boost::dijkstra_shortest_paths(turns, start, boost::distance_map(distances.data()));
    std::cout << "Dijkstra: " << distances[end] << ' ' << boost::out_degree(start, turns) << ' '
              << boost::in_degree(start, turns) << ' '
              << boost::source(*boost::out_edges(start, turns).first, turns) - start << '\n';
}

void prefer_other_lengths(const town& g, time_map minutes) {
    print("widest", bg::k_shortest_simple_paths(g, harbour, library, 3,
                                                bg::weight_map(minutes).prefer_widest()));
}

} // namespace third_release

int main() {
    namespace calls = third_release;
    const town g = make_town();
    const calls::time_map minutes = get(&road::minutes, g);
    calls::finder_type finder(g, minutes);
    calls::close_parts(g, minutes);
    calls::ask_with_rules(finder, minutes);
    calls::ask_for_sets(finder);
    calls::point_to_members(finder);
    calls::change_weights();
    calls::fill_tables(g, minutes, finder);
    calls::take_turns(g, minutes);
    calls::prefer_other_lengths(g, minutes);
}
