// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Graphs that are not roads. F is one Dijkstra search plus one copy of the answer.

#include "test/support/shapes.hpp"

#include "libs/benchmark/jobs.hpp"
#include "test/support/fields.hpp"

#include <array>

namespace byways_benchmark {
namespace {

using byways_test::dice;
using byways_test::weight_range;

constexpr weight_range unit = {1, 1};
constexpr weight_range whole = {1, 1000};
constexpr weight_range real = {1000000, 2000000, 1000000};

struct shape {
    const char* name;
    std::size_t k;
    std::size_t seeded_pairs; ///< With none, the query is the shape's own.
    instance (*make)(dice&, weight_range);
    weight_range weights;
};

const std::array<shape, 12> shapes = {{
    {"attachment/unit", 1000, 5,
     [](dice& r, weight_range w) { return preferential_attachment(r, 200000, 8, w); }, unit},
    {"attachment", 1000, 5,
     [](dice& r, weight_range w) { return preferential_attachment(r, 200000, 8, w); }, whole},
    {"complete",
     1000,
     5,
     [](dice& r, weight_range w) { return complete_graph(r, 1500, w); },
     {1, 1000000, 1000}},
    {"complete/unit", 10000, 0, [](dice& r, weight_range w) { return complete_graph(r, 1500, w); },
     unit},
    {"hub", 10000, 0, [](dice& r, weight_range w) { return hub_with_spokes(r, 200000, w); }, whole},
    {"parallel_edges", 10000, 0,
     [](dice& r, weight_range w) { return parallel_hops(r, 100000, w); }, whole},
    {"deep_tree", 100, 5, [](dice& r, weight_range w) { return deep_tree(r, 300000, 50, 30, w); },
     whole},
    {"trellis", 1000, 0, [](dice& r, weight_range w) { return trellis(r, 1000, 40, w); }, whole},
    {"grid", 1000, 0, [](dice& r, weight_range w) { return random_grid(r, true, 600, 600, w); },
     real},
    {"ladder", 10, 0, [](dice& r, weight_range w) { return random_grid(r, true, 2, 100000, w); },
     whole},
    {"ring", 1000, 0, [](dice& r, weight_range w) { return ring(r, 200000, w); }, whole},
    {"backbone", 10, 200, [](dice& r, weight_range w) { return backbone(r, 50, w); }, whole},
}};

/// An edge from each vertex to each later one, with the square of the gap added to its weight. A
/// search then improves nearly every label at nearly every step.
instance convex_dag(dice& random, std::size_t size, weight_range weights) {
    instance query = {size, true, 0, size - 1, {}};
    for (std::size_t from = 0; from < size; ++from)
        for (std::size_t to = from + 1; to < size; ++to) {
            const auto gap = static_cast<std::int64_t>(to - from);
            query.edges.push_back(
                {from, to, gap * gap + random.between(weights.low, weights.high)});
        }
    return query;
}

/// A line with a dead end of 60 light edges at each vertex, and a second edge for every tenth step.
/// The query needs only the start of it, so a pass over the whole graph is a waste.
instance comb(dice& random, weight_range weights) {
    constexpr std::size_t teeth = 3000;
    constexpr std::size_t tooth = 60;
    instance query = {teeth * (tooth + 1), true, 0, 200, {}};
    for (std::size_t v = 1; v < query.vertex_count; ++v) {
        const std::size_t parent = v < teeth                  ? v - 1
                                   : (v - teeth) % tooth == 0 ? (v - teeth) / tooth
                                                              : v - 1;
        const std::int64_t weight = v < teeth ? random.between(weights.low, weights.high) : 1;
        query.edges.insert(query.edges.end(), {{parent, v, weight}, {v, parent, weight}});
        if (v < teeth && v % 10 == 1)
            query.edges.push_back({parent, v, random.between(weights.low, weights.high)});
    }
    return query;
}

/// Shapes on which the tree's bounds are poor, or Dijkstra's search is unusually cheap.
const std::array<shape, 10> hard_shapes = {{
    {"comb", 10, 0, comb, whole},
    {"long_chains", 100, 5, [](dice& r, weight_range w) { return deep_tree(r, 300000, 3, 30, w); },
     whole},
    {"wheel", 1000, 0, [](dice& r, weight_range w) { return wheel(r, 200000, w); }, whole},
    {"wheel/unit", 1000, 0, [](dice& r, weight_range w) { return wheel(r, 200000, w); }, unit},
    {"behind_a_gate", 1000, 0,
     [](dice& r, weight_range w) { return grid_behind_gates(r, 400, 1, w); }, whole},
    {"convex", 1000, 0, [](dice& r, weight_range w) { return convex_dag(r, 2000, w); }, whole},
    {"back_edges", 10, 0,
     [](dice& r, weight_range w) { return line_with_back_edges(r, 200000, 0, w); }, whole},
    {"two_hubs", 1000, 0, [](dice& r, weight_range w) { return two_hubs(r, 200000, w); }, whole},
    {"autonomous_systems", 1000, 5,
     [](dice& r, weight_range) { return autonomous_systems(r, 25000); }, unit},
    {"line_before_a_region", 15, 0,
     [](dice& r, weight_range w) { return line_before_a_region(r, 14, 4000, 5000, w); }, whole},
}};

void measure_shape(row& state, const shape& kind, weight_range weights) {
    dice random(1);
    const instance network = kind.make(random, weights);
    measure_jobs(state, network,
                 kind.seeded_pairs == 0 ? std::vector<query>{{network.source, network.target}}
                                        : seeded_queries(network.vertex_count, kind.seeded_pairs),
                 kind.k, job_set::basic);
}

/// Returns the row's body.
std::function<void(row&)> add_shape(const std::string& name, const shape& kind,
                                    weight_range weights) {
    const auto body = [&kind, weights](row& state) { measure_shape(state, kind, weights); };
    add(name, body);
    return body;
}

std::function<void(row&)> add_shape(const shape& kind) {
    return add_shape(std::string("shapes/") + kind.name, kind, kind.weights);
}

void add_real_network(const std::string& name, const std::string& file) {
    add("shapes/" + name, [file](row& state) {
        const std::optional<instance> network = shared_network(file);
        if (!network)
            return state.skip(file + " is absent");
        measure_jobs(state, *network, seeded_queries(network->vertex_count, 30), 1000,
                     job_set::basic);
    });
}

const bool has_shapes = [] {
    std::vector<std::function<void(row&)>> rows;
    for (const shape& kind : shapes) {
        rows.push_back(add_shape(kind));
        if (kind.weights.low == kind.weights.high)
            continue;
        // Ties change the work, so each shape is also run with none, with many and with all.
        for (const auto& other : {std::pair("real", real), {"1_or_2", {1, 2}}, {"1", unit}})
            add_shape(std::string("reweighted/") + kind.name + '/' + other.first, kind,
                      other.second);
    }
    for (const shape& kind : hard_shapes)
        add_shape(kind);
    add_real_network("flights", "flights.csv.gz");
    add_real_network("enron", "enron.txt.gz");
    return add("mean_of_shapes", [rows](row& state) { measure_mean(state, rows); });
}();

} // namespace
} // namespace byways_benchmark
