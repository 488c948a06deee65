// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Ranking under a limit that lies halfway between the least that any path uses, and what the
// shortest path uses.

#include "libs/benchmark/workloads.hpp"
#include "libs/io/network.hpp"
#include "test/support/generators.hpp"

#include <boost/graph/k_shortest_simple_paths.hpp>

#include <boost/graph/r_c_shortest_paths.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <filesystem>
#include <tuple>

namespace byways_benchmark {
namespace {

struct limited_query {
    query ends;
    double limit;
};

/// `uses` goes by the index of an edge.
struct two_weights {
    auto use_map() const {
        return boost::make_iterator_property_map(uses.data(), get(boost::edge_index, graph));
    }

    real_csr_graph graph;
    std::vector<double> uses;
};

struct two_weight_edge {
    query ends;
    double length;
    double use;
};

two_weights with_two_weights(std::vector<two_weight_edge> edges, std::size_t vertex_count) {
    std::stable_sort(edges.begin(), edges.end(),
                     [](const auto& a, const auto& b) { return a.ends.first < b.ends.first; });
    std::vector<query> ends;
    std::vector<real_road> roads;
    std::vector<double> uses;
    for (const two_weight_edge& e : edges) {
        ends.push_back(e.ends);
        roads.push_back({e.length});
        uses.push_back(e.use);
    }
    return {real_csr_graph(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(),
                           roads.begin(), vertex_count),
            uses};
}

/// The pairs on which the limit binds.
std::vector<limited_query> limited_queries(const two_weights& net, std::size_t count) {
    std::vector<limited_query> queries;
    for (const query& ends : seeded_queries(num_vertices(net.graph), 4 * count)) {
        const auto shortest = boost::k_shortest_simple_paths(net.graph, ends.first, ends.second, 1,
                                                             lengths(net.graph));
        if (shortest.empty())
            continue;
        double own = 0;
        for (const auto& e : shortest[0].edges)
            own += get(net.use_map(), e);
        const double least =
            boost::k_shortest_simple_paths(net.graph, ends.first, ends.second, 1, net.use_map())[0]
                .length;
        if (own > least * (1 + 1e-9))
            queries.push_back({ends, (own + least) / 2});
        if (queries.size() == count)
            break;
    }
    return queries;
}

/// A label of `r_c_shortest_paths`, which takes the least `bound` first.
struct consumption {
    friend bool operator==(const consumption& a, const consumption& b) {
        return a.bound == b.bound && a.use == b.use;
    }
    friend bool operator<(const consumption& a, const consumption& b) {
        return std::tie(a.bound, a.use) < std::tie(b.bound, b.use);
    }

    double bound = 0;
    double use = 0;
};

/// With `has_bounds`, two searches from the target first give it the least time and use from each
/// vertex.
double by_bgl(const two_weights& net, const limited_query& asked, bool has_bounds) {
    const real_csr_graph& g = net.graph;
    std::vector<double> least_time(num_vertices(g));
    std::vector<double> least_use(num_vertices(g));
    const auto back = boost::make_reverse_graph(g);
    const auto search = [&](auto map, std::vector<double>& distances) {
        const auto weights = boost::make_function_property_map<
            boost::graph_traits<std::remove_const_t<decltype(back)>>::edge_descriptor>(
            [&](const auto& e) { return get(map, e.underlying_descx); });
        boost::dijkstra_shortest_paths(
            back, asked.ends.second,
            boost::weight_map(weights).distance_map(
                boost::make_iterator_property_map(distances.begin(), get(boost::vertex_index, g))));
    };
    if (has_bounds) {
        search(get(&real_road::length, g), least_time);
        search(net.use_map(), least_use);
    }
    const auto extend = [&](const real_csr_graph&, consumption& after, const consumption& before,
                            const auto& e) {
        after = {before.bound - least_time[source(e, g)] + g[e].length + least_time[target(e, g)],
                 before.use + get(net.use_map(), e)};
        return after.use + least_use[target(e, g)] <= asked.limit;
    };
    const auto dominates = [](const consumption& a, const consumption& b) {
        return a.bound <= b.bound && a.use <= b.use;
    };
    std::vector<real_csr_graph::edge_descriptor> path;
    consumption best;
    boost::r_c_shortest_paths(g, get(boost::vertex_index, g), get(boost::edge_index, g),
                              asked.ends.first, asked.ends.second, path, best,
                              consumption{least_time[asked.ends.first], 0}, extend, dominates);
    return best.bound;
}

void rank_under_a_limit(row& state, const two_weights& net, bool has_rival) {
    const real_csr_graph& g = net.graph;
    std::map<std::string, std::vector<double>> ratios;
    for (const limited_query& asked : limited_queries(net, 20)) {
        const auto rank = [&](std::size_t k) {
            return boost::k_shortest_simple_paths(
                g, asked.ends.first, asked.ends.second, k, get(&real_road::length, g),
                boost::graph::max_resource(net.use_map(), asked.limit));
        };
        const double unit = dijkstra_seconds(g, asked.ends, 3);
        const double ours = seconds([&] { return rank(1); }, 3);
        ratios["k=1_D"].push_back(ours / unit);
        ratios["k=100_D"].push_back(seconds([&] { return rank(100); }, 3) / unit);
        if (!has_rival)
            continue;
        ratios["bgl/ours"].push_back(seconds([&] { return by_bgl(net, asked, false); }, 1) / ours);
        ratios["bounded_bgl/ours"].push_back(seconds([&] { return by_bgl(net, asked, true); }, 3) /
                                             ours);
        if (by_bgl(net, asked, true) < rank(1).at(0).length * (1 - 1e-9))
            state.label = "BGL's path is shorter";
    }
    for (const auto& [name, values] : ratios) {
        const auto [least, most] = std::minmax_element(values.begin(), values.end());
        state.counters[name] = median(values);
        state.counters["worst_" + name] = name.back() == 'D' ? *most : *least;
    }
}

/// The least time under a limit on the length.
void add_city(const std::string& name, const std::string& file) {
    add("resources/" + name, [file](row& state) {
        const std::string path = shared_file("networks/" + file);
        if (!std::filesystem::exists(path))
            return state.skip(file + " is absent");
        byways_io::read_options options;
        options.resources = {"length"};
        const byways_io::network net = byways_io::read_network(path, options);
        std::vector<two_weight_edge> edges;
        for (std::size_t i = 0; i < net.edges.size(); ++i)
            edges.push_back({{net.edges[i].tail, net.edges[i].head},
                             byways_io::as_double(net.weights[i]),
                             byways_io::as_double(net.resources[0].values[i])});
        rank_under_a_limit(state, with_two_weights(edges, net.names.size()), true);
    });
}

void add_made_up_resource(const std::string& name, double (*use)(byways_test::dice&, double)) {
    add_for_new_york(
        "resources/new_york/" + name,
        [use](row& state, const auto&) {
            byways_test::dice random(4);
            std::vector<two_weight_edge> edges;
            for (const byways_test::edge_spec& e : new_york().edges)
                edges.push_back({{e.from, e.to},
                                 static_cast<double>(e.weight),
                                 use(random, static_cast<double>(e.weight))});
            rank_under_a_limit(state, with_two_weights(edges, new_york().vertex_count), false);
        },
        false);
}

/// A skip saves an edge, but costs more than the two that it replaces.
void rank_along_a_line(row& state) {
    byways_test::dice random(5);
    instance line = {20000, true, 0, 19999, {}};
    for (std::size_t v = 0; v < line.target; ++v) {
        line.edges.push_back({v, v + 1, random.between(1, 1000)});
        if (v + 2 <= line.target)
            line.edges.push_back({v, v + 2, random.between(2001, 3000)});
    }
    const auto g = build<csr_graph>(line);
    const auto rank = [&] {
        return boost::k_shortest_simple_paths(g, 0, line.target, 1, get(&road::length, g),
                                              boost::max_edges(18000));
    };
    state.counters["MB"] = peak_megabytes([&] { rank(); });
    state.counters["ms"] = 1000 * seconds(rank);
}

const bool has_resources = [] {
    add_city("sydney", "Sydney_net.tntp");
    add_city("chicago", "ChicagoRegional_net.tntp");
    add_made_up_resource("times", [](byways_test::dice& random, double length) {
        return length * static_cast<double>(random.between(100, 300)) / 100;
    });
    add_made_up_resource("tolls", [](byways_test::dice& random, double) {
        return random.below(20) == 0 ? static_cast<double>(random.between(1, 9)) : 0;
    });
    return add("resources/line", rank_along_a_line);
}();

} // namespace
} // namespace byways_benchmark
