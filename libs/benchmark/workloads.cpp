// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/benchmark/workloads.hpp"

#include "test/support/generators.hpp"
#include "test/support/real_network.hpp"

#include <malloc.h>
#include <nlohmann/json.hpp>

#include <cstdlib>
#include <filesystem>
#include <fstream>

namespace byways_benchmark {

std::string shared_file(const std::string& name) {
    const char* const folder = std::getenv("BYWAYS_SHARED_DIR");
    return (folder != nullptr ? folder : BYWAYS_SHARED_DIR) + ('/' + name);
}

namespace {

std::vector<query> known_queries() {
    std::vector<query> queries;
    std::ifstream file(shared_file("expected/new-york.jsonl"));
    for (std::string line; std::getline(file, line);) {
        const auto entry = nlohmann::json::parse(line);
        queries.emplace_back(entry["source"].get<std::size_t>() - 1,
                             entry["target"].get<std::size_t>() - 1);
    }
    return queries;
}

double status_megabytes(const std::string& key) {
    std::ifstream status("/proc/self/status");
    for (std::string word; status >> word;)
        if (double kibibytes = 0; word == key && status >> kibibytes)
            return kibibytes * 1024 / 1e6;
    return std::numeric_limits<double>::quiet_NaN();
}

} // namespace

std::optional<instance> shared_network(const std::string& name) {
    const std::string file = shared_file("networks/" + name);
    return std::filesystem::exists(file) ? std::optional(byways_test::read_real_network(file))
                                         : std::nullopt;
}

std::string new_york_file() {
    return shared_file("networks/new-york.gr.gz");
}

const instance& new_york() {
    static const instance network = byways_test::read_real_network(new_york_file());
    return network;
}

instance undirected_new_york() {
    instance result = new_york();
    result.edges.erase(
        std::remove_if(result.edges.begin(), result.edges.end(),
                       [](const byways_test::edge_spec& e) { return e.from > e.to; }),
        result.edges.end());
    return result;
}

instance ten_new_yorks() {
    const std::size_t n = new_york().vertex_count;
    instance result = {10 * n, true, 0, 0, {}};
    byways_test::dice random(1);
    for (std::size_t offset = 0; offset < result.vertex_count; offset += n) {
        for (const byways_test::edge_spec& e : new_york().edges)
            result.edges.push_back({e.from + offset, e.to + offset, e.weight});
        for (int i = 0; i < 200 && offset != 0; ++i) {
            const std::size_t v = offset + random.below(n);
            result.edges.insert(result.edges.end(), {{v, v - n, 500000}, {v - n, v, 500000}});
        }
    }
    return result;
}

std::vector<query> seeded_queries(std::size_t vertex_count, std::size_t count) {
    byways_test::dice random(2);
    std::vector<query> queries(count);
    for (query& ends : queries)
        ends = {random.below(vertex_count), random.below(vertex_count)};
    return queries;
}

bool add_for_new_york(const std::string& name,
                      const std::function<void(row&, const std::vector<query>&)>& body,
                      bool with_seeded) {
    const auto with_queries = [body](bool seeded) {
        return [body, seeded](row& state) {
            if (!std::filesystem::exists(new_york_file()) || known_queries().empty())
                return state.skip(new_york_file() + " or its queries are absent");
            body(state, seeded ? seeded_queries(new_york().vertex_count, 30) : known_queries());
        };
    };
    return add(name, with_queries(false)) &&
           (!with_seeded || add(name + "/seeded", with_queries(true)));
}

instance unit_grid(bool directed, std::size_t width) {
    byways_test::dice random(0);
    return byways_test::random_grid(random, directed, width, width, {1, 1});
}

double peak_megabytes(const std::function<void()>& work) {
    malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << "5"; // Resets the high-water mark.
    const double before = status_megabytes("VmRSS:");
    work();
    return status_megabytes("VmHWM:") - before;
}

} // namespace byways_benchmark
