// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Graphs from the fields that rank paths.

#include "test/support/fields.hpp"

#include "libs/benchmark/jobs.hpp"

#include <array>

namespace byways_benchmark {
namespace {

using byways_test::dice;
using byways_test::timing_weights;

struct field {
    const char* name;
    std::size_t k;
    std::size_t seeded_pairs; ///< Beside its own ends. None where random ends mean nothing.
    instance (*make)(dice&);
};

const std::array<field, 10> fields = {{
    {"timetable", 1000, 0, [](dice& r) { return timetable(r, 20, 100); }},
    {"edit_graph", 1000, 0, [](dice& r) { return edit_graph(r, 450); }},
    {"timing_graph", 1000, 0,
     [](dice& r) { return timing_graph(r, 60, 2500, timing_weights::negated_delays); }},
    {"fat_tree", 1000, 4, [](dice& r) { return fat_tree(r, 48); }},
    {"payment_channels", 1000, 4, [](dice& r) { return payment_channels(r, 20000); }},
    {"interactome", 20000, 4, [](dice& r) { return interactome(r, 20000); }},
    {"sensor_network", 1000, 4, [](dice& r) { return sensor_network(r, 150000); }},
    {"game_map", 1000, 4, [](dice& r) { return game_map(r, 512, 32); }},
    {"genome", 1000, 0, [](dice& r) { return genome_graph(r, 8000); }},
    {"towns", 1000, 4, [](dice& r) { return towns(r, 5, 80); }},
}};

void measure_field(row& state, const field& kind) {
    dice random(1);
    const instance network = kind.make(random);
    std::vector<query> queries = seeded_queries(network.vertex_count, kind.seeded_pairs);
    queries.emplace_back(network.source, network.target);
    measure_jobs(state, network, queries, kind.k, job_set::all);
}

const bool has_fields = [] {
    std::vector<std::function<void(row&)>> rows;
    for (const field& kind : fields) {
        rows.emplace_back([&kind](row& state) { measure_field(state, kind); });
        add(std::string("fields/") + kind.name, rows.back());
    }
    return add("mean_of_fields", [rows](row& state) { measure_mean(state, rows); });
}();

} // namespace
} // namespace byways_benchmark
