// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_BENCHMARK_WORKLOADS_HPP
#define BYWAYS_LIBS_BENCHMARK_WORKLOADS_HPP

#include "libs/benchmark/measure.hpp"
#include "test/support/instance.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/byways/core/length/path_length.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/filtered_graph.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace byways_benchmark {

using byways_test::instance;
using query = std::pair<std::size_t, std::size_t>;

struct road {
    int length;
};

using csr_graph =
    boost::compressed_sparse_row_graph<boost::bidirectionalS, boost::no_property, road>;
using list_graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, road>;
using undirected_graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, road>;

struct long_road {
    std::int64_t length;
};
using long_csr_graph =
    boost::compressed_sparse_row_graph<boost::bidirectionalS, boost::no_property, long_road>;

struct real_road {
    double length;
};
using real_csr_graph =
    boost::compressed_sparse_row_graph<boost::bidirectionalS, boost::no_property, real_road>;

template <class Graph>
Graph build(const instance& network) {
    using edge_data = typename Graph::edge_bundled;
    std::vector<query> ends;
    std::vector<edge_data> data;
    for (const byways_test::edge_spec& e : network.edges) {
        ends.emplace_back(e.from, e.to);
        using weight = decltype(edge_data::length);
        data.push_back({static_cast<weight>(e.weight) / static_cast<weight>(network.scale)});
    }
    if constexpr (std::is_same_v<Graph, csr_graph> || std::is_same_v<Graph, long_csr_graph> ||
                  std::is_same_v<Graph, real_csr_graph>)
        return Graph(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), data.begin(),
                     network.vertex_count);
    else
        return Graph(ends.begin(), ends.end(), data.begin(), network.vertex_count);
}

template <class Graph>
auto lengths(const Graph& g) {
    return boost::weight_map(get(&Graph::edge_bundled::length, g));
}

template <class Graph, class Weights, class Distance>
Distance bgl_distance(const Graph& g, Weights weights, query ends, std::vector<Distance>& distances,
                      std::vector<std::size_t>& predecessors) {
    boost::dijkstra_shortest_paths(g, ends.first,
                                   boost::weight_map(weights)
                                       .distance_map(boost::make_iterator_property_map(
                                           distances.begin(), get(boost::vertex_index, g)))
                                       .predecessor_map(boost::make_iterator_property_map(
                                           predecessors.begin(), get(boost::vertex_index, g))));
    return distances[ends.second];
}

/// D: one whole run of BGL's Dijkstra, into maps that exist already.
template <class Graph>
double dijkstra_seconds(const Graph& g, query ends, int repeats = 5) {
    std::vector<boost::path_length_t<decltype(Graph::edge_bundled::length)>> distances(
        num_vertices(g));
    std::vector<std::size_t> predecessors(num_vertices(g));
    return seconds(
        [&] {
            return bgl_distance(g, get(&Graph::edge_bundled::length, g), ends, distances,
                                predecessors);
        },
        repeats);
}

/// Replacement paths the plain way: a search per edge of `path`, with that edge's weight raised out
/// of reach.
template <class Graph, class Path>
double dijkstra_per_edge_seconds(Graph& g, const Path& path) {
    std::vector<std::int64_t> distances(num_vertices(g));
    std::vector<std::size_t> predecessors(num_vertices(g));
    return seconds(
        [&] {
            std::int64_t checksum = 0;
            for (const auto& e : path.edges) {
                const auto length = std::exchange(
                    g[e].length, std::numeric_limits<decltype(g[e].length)>::max() / 2);
                checksum ^= bgl_distance(g, get(&Graph::edge_bundled::length, g),
                                         {path.vertices.front(), path.vertices.back()}, distances,
                                         predecessors);
                g[e].length = length;
            }
            return checksum;
        },
        1);
}

/// Reports the median and the worst of `work(source, target)` over the queries, in D.
template <class Graph, class Work>
void report_in_d(row& state, const Graph& g, const std::vector<query>& queries, Work work,
                 int repeats = 5) {
    std::vector<double> units;
    std::vector<double> ratios;
    for (const query& ends : queries) {
        units.push_back(dijkstra_seconds(g, ends));
        ratios.push_back(seconds([&] { return work(ends.first, ends.second); }, repeats) /
                         units.back());
    }
    state.counters["D_ms"] = 1000 * median(units);
    state.counters["median_D"] = median(ratios);
    state.counters["worst_D"] = *std::max_element(ratios.begin(), ratios.end());
}

std::string shared_file(const std::string& name);

/// A network of the shared folder, if it is there.
std::optional<instance> shared_network(const std::string& name);

std::string new_york_file();
const instance& new_york();
/// With one undirected edge for each pair of arcs.
instance undirected_new_york();
/// Ten copies in a row, each joined to the next at 200 places.
instance ten_new_yorks();

/// Registers `body` for the ten queries with known answers, and for thirty seeded ones. They are
/// skipped where the network is absent.
bool add_for_new_york(const std::string& name,
                      const std::function<void(row&, const std::vector<query>&)>& body,
                      bool with_seeded = true);

std::vector<query> seeded_queries(std::size_t vertex_count, std::size_t count);

instance unit_grid(bool directed, std::size_t width);

/// How far the process's resident memory rises during `work`, in MB. Linux only.
double peak_megabytes(const std::function<void()>& work);

} // namespace byways_benchmark

#endif
