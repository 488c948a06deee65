// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/benchmark/regions.hpp"

#include "libs/io/network.hpp"

#include <filesystem>
#include <numeric>

namespace byways_benchmark {
namespace {

/// With `has_random_weights`, each edge weighs from 1 to 100.
std::optional<region> read_region(const std::string& name, bool has_random_weights) {
    const std::string file = shared_file("networks/" + name);
    if (!std::filesystem::exists(file))
        return std::nullopt;
    byways_io::read_options options;
    options.undirected = name == "florida.edges.gz";
    const byways_io::network read = byways_io::read_network(file, options);
    byways_test::dice random(4);
    std::vector<query> ends;
    std::vector<real_road> roads;
    for (std::uint32_t i = 0; i < read.edges.size(); ++i) {
        const double own = read.weights.is_integral()
                               ? static_cast<double>(read.weights.integers.at(i))
                               : read.weights.reals[i];
        const double length = has_random_weights ? static_cast<double>(1 + random.below(100)) : own;
        read.for_each_way(i, [&](byways_io::link way) {
            ends.emplace_back(way.tail, way.head);
            roads.push_back({length});
        });
    }
    region result = {real_csr_graph(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(),
                                    roads.begin(), read.names.size()),
                     {},
                     {}};
    for (std::size_t v = 0; v < read.is_zone.size(); ++v)
        if (read.is_zone[v])
            result.zones.push_back(v);
    result.places = result.zones;
    for (std::size_t v = 0; result.zones.empty() && v < read.names.size(); ++v)
        result.places.push_back(v);
    return result;
}

} // namespace

vertex_list some_places(const region& area, std::size_t count, byways_test::dice& random) {
    vertex_list places = area.places;
    for (std::size_t i = 0; i + 1 < places.size(); ++i)
        std::swap(places[i], places[i + random.below(places.size() - i)]);
    places.resize(std::min(count, places.size()));
    return places;
}

double mean_dijkstra_seconds(const region& area, const std::vector<query>& pairs) {
    const std::vector<double> each = seconds_in_turn(
        8, [&, distances = std::vector<double>(num_vertices(area.g)),
            predecessors = vertex_list(num_vertices(area.g))](std::size_t i) mutable {
            return bgl_distance(area.g, get(&real_road::length, area.g), pairs[i], distances,
                                predecessors);
        });
    return std::accumulate(each.begin(), each.end(), 0.0) / static_cast<double>(each.size());
}

void add_table(const std::string& name, const std::string& file,
               const std::function<void(row&, const region&)>& body) {
    add("tables/" + name, [=](row& state) {
        const auto area = read_region(file, file == "Cogentco.graphml");
        area ? body(state, *area) : state.skip(file + " is absent");
    });
}

} // namespace byways_benchmark
