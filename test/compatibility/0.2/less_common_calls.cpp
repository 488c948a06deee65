// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Ways of using the second release that its examples do not show. Nothing that is printed depends
// on the order of tied paths.

#include "town.hpp"

#include <boost/graph/byways.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>

#include <algorithm>
#include <cstdint>
#include <iostream>
#include <type_traits>
#include <utility>
#include <vector>

namespace bg = boost::graph;

using minutes_map = boost::property_map<town, double road::*>::const_type;
using town_path = bg::result_path_t<town, minutes_map>;
using town_finder = bg::path_finder<town, minutes_map>;

struct lane {
    int minutes;
    int road_id;
};

using lanes =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, lane>;
using lane_map = boost::property_map<lanes, int lane::*>::const_type;

template <class A, class B>
constexpr bool are_same = std::is_same<A, B>::value;

static_assert(are_same<bg::result_length_t<town, minutes_map>, double>, "");
static_assert(are_same<bg::result_length_t<lanes, lane_map>, std::int64_t>, "");
static_assert(are_same<town_path, bg::simple_path<town, double>>, "");
static_assert(are_same<town_finder::vertex_descriptor, town::vertex_descriptor>, "");
static_assert(are_same<town_finder::edge_descriptor, town::edge_descriptor>, "");
static_assert(are_same<town_finder::length_type, double>, "");
static_assert(are_same<town_finder::path_type, town_path>, "");
static_assert(are_same<town_finder::range_type, bg::simple_path_range<town, double>>, "");
static_assert(are_same<town_finder::replacements_type, bg::replacement_paths<town, double>>, "");
static_assert(are_same<town_finder::prices_type, bg::path_prices<town, double>>, "");
static_assert(std::is_nothrow_move_constructible<town_finder>::value, "");
static_assert(std::is_nothrow_move_assignable<town_finder>::value, "");

template <class Paths>
void show(const char* call, const Paths& paths) {
    std::cout << call << ':';
    for (const auto& path : paths)
        std::cout << ' ' << path.length;
    std::cout << '\n';
}

void show_values(const char* call, const std::vector<boost::optional<double>>& values) {
    std::cout << call << ':';
    for (const auto& value : values)
        std::cout << ' ' << value.value_or(-1);
    std::cout << '\n';
}

void pass_maps_by_position(const town& g, minutes_map minutes) {
    const auto index = get(boost::vertex_index, g);
    show("weight", bg::k_shortest_simple_paths(g, harbour, station, 2, minutes));
    show("index", bg::k_shortest_simple_paths(g, harbour, station, 2, minutes, index));
    show("options",
         bg::k_shortest_simple_paths(g, harbour, station, 9, minutes, index, bg::max_length(18)));
    show("named", bg::k_shortest_simple_paths(g, harbour, station, 2,
                                              bg::weight_map(minutes).vertex_index_map(index)));
    show_values("vertices",
                bg::vertex_replacement_paths(g, harbour, station, minutes, index).lengths);
}

void rank_between_sets(const town& g, minutes_map minutes) {
    const std::vector<town::vertex_descriptor> sources = {harbour, market};
    const std::vector<town::vertex_descriptor> targets = {orchard, bridge};
    show("sets", bg::k_shortest_simple_paths(g, sources, targets, 4, minutes));
    show("lazy sets", bg::shortest_simple_paths(g, sources, targets, minutes, bg::max_length(10)));
}

void tell_edges_apart() {
    lanes built;
    add_edge(0, 1, lane{1, 0}, built);
    add_edge(1, 2, lane{10, 1}, built);
    add_edge(2, 1, lane{10, 1}, built);
    add_edge(2, 3, lane{1, 2}, built);
    add_edge(0, 2, lane{12, 3}, built);
    add_edge(1, 3, lane{13, 4}, built);
    const lanes& g = built;
    const lane_map minutes = get(&lane::minutes, g);
    show("lanes", bg::limited_overlap_paths(g, 0, 3, 2, 0.0, minutes));
    show("roads", bg::limited_overlap_paths(g, 0, 3, 2, 0.0, minutes,
                                            bg::edge_id_map(get(&lane::road_id, g))));

    add_edge(0, 1, lane{4, 5}, built);
    for (const bool merges : {false, true})
        show(merges ? "merged" : "parallel",
             bg::k_shortest_simple_paths(g, 0, 3, 9, minutes, bg::merge_parallel_edges(merges)));
}

void find_next_to_shortest(const town& g, minutes_map minutes) {
    std::vector<double> distances(num_vertices(g));
    boost::dijkstra_shortest_paths(g, mill, boost::weight_map(minutes).distance_map(&distances[0]));
    const auto given = bg::source_distances(distances.data());
    const auto limit = bg::work_limit(1000000);
    std::cout << "next: " << bg::wu_next_to_shortest_path(g, mill, station, minutes, given)->length
              << ' ' << bg::next_to_shortest_path(g, mill, station, minutes, limit)->length << '\n';
}

// How far a limit reaches may change. What was found by then must start the whole answer.
void stop_at_the_work_limit(const town& g, minutes_map minutes) {
    const std::vector<town_path> all =
        bg::limited_overlap_paths(g, harbour, station, 3, 0.5, minutes);
    std::vector<town_path> found;
    try {
        found = bg::limited_overlap_paths(g, harbour, station, 3, 0.5, minutes, bg::work_limit(1));
    } catch (const bg::work_limit_exceeded_after<town_path>& error) {
        static_assert(
            std::is_base_of<bg::work_limit_exceeded, std::decay_t<decltype(error)>>::value, "");
        found = error.paths();
    }
    const auto is_as_long = [](const town_path& a, const town_path& b) {
        return a.length == b.length;
    };
    const bool is_start = found.size() <= all.size() &&
                          std::equal(found.begin(), found.end(), all.begin(), is_as_long);
    std::cout << "limited: " << (is_start ? "the first paths" : "other paths") << '\n';
}

void find_routes_that_differ(const town& g, minutes_map minutes) {
    show("exact", bg::limited_overlap_paths(g, harbour, station, 3, 0.7, minutes,
                                            bg::max_stretch(1.05).merge_parallel_edges(true)));
    show("via", bg::alternative_paths(g, harbour, station, 2, minutes));
    show("via with options", bg::alternative_paths(g, harbour, station, 2, minutes,
                                                   bg::local_optimality(0.1)
                                                       .max_overlap(0.5)
                                                       .max_stretch(1.5)
                                                       .max_length(20)
                                                       .merge_parallel_edges(true)));
    show("edge disjoint", bg::edge_disjoint_paths(g, harbour, bridge, SIZE_MAX, minutes));
    show("vertex disjoint", bg::vertex_disjoint_paths(g, harbour, bridge, 2, minutes));
}

void ask_a_finder(const town& g, town_finder& finder) {
    show("ranking", finder.k_shortest_simple_paths(harbour, station, 3));
    show("within limits", finder.k_shortest_simple_paths(harbour, station, 9, bg::max_edges(4)));
    const town_finder::range_type range = finder.shortest_simple_paths(harbour, station);
    show("lazy", finder.shortest_simple_paths(harbour, station, bg::max_length(17.5)));
    std::cout << "single paths: " << range.begin()->length << ' '
              << finder.second_shortest_path(harbour, station)->length << ' '
              << finder.second_shortest_path(harbour, station, bg::max_edges(4))->length << ' '
              << finder.next_to_shortest_path(mill, station)->length << '\n';

    show("exact", finder.limited_overlap_paths(harbour, station, 2, 0.5));
    show("exact within limits",
         finder.limited_overlap_paths(harbour, station, 2, 0.5, bg::max_length(17.5)));
    show("via", finder.alternative_paths(harbour, station, 2));
    show("via within limits", finder.alternative_paths(harbour, station, 2, bg::max_overlap(0.5)));
    show("edge disjoint", finder.edge_disjoint_paths(harbour, bridge, 2));
    show("vertex disjoint", finder.vertex_disjoint_paths(harbour, bridge, 2));

    show_values("edges", finder.edge_replacement_paths(harbour, station).lengths);
    show_values("vertices", finder.vertex_replacement_paths(harbour, station).lengths);
    show_values("prices", finder.vickrey_prices(harbour, station).prices);
    const auto vital_edge = finder.most_vital_edge(harbour, station);
    std::cout << "vital: " << g[vital_edge->element].minutes << " at " << vital_edge->position
              << ", " << g[finder.most_vital_vertex(harbour, station)->element].name << '\n';
}

void pass_a_finder_on(const town& g, minutes_map minutes) {
    town_finder first(g, minutes);
    town_finder copy = first;
    town_finder moved = std::move(first);
    show("copy", copy.k_shortest_simple_paths(harbour, station, 1));
    show("moved", moved.k_shortest_simple_paths(market, station, 1));
    first = copy;
    copy = std::move(moved);
    show("assigned", first.k_shortest_simple_paths(mill, station, 1));
    show("move-assigned", copy.k_shortest_simple_paths(orchard, station, 1));

    auto limited =
        bg::make_path_finder(g, minutes, get(boost::vertex_index, g), bg::work_limit(1000000));
    show("with options", limited.k_shortest_simple_paths(harbour, station, 1));
}

int main() {
    const town g = make_town();
    const minutes_map minutes = get(&road::minutes, g);
    pass_maps_by_position(g, minutes);
    rank_between_sets(g, minutes);
    tell_edges_apart();
    find_next_to_shortest(g, minutes);
    stop_at_the_work_limit(g, minutes);
    find_routes_that_differ(g, minutes);

    std::cout << "A finder\n";
    town_finder finder = bg::make_path_finder(g, minutes);
    ask_a_finder(g, finder);
    pass_a_finder_on(g, minutes);
}
