// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/benchmark/jobs.hpp"

#include <boost/algorithm/string/predicate.hpp>
#include <boost/graph/alternative_paths.hpp>
#include <boost/graph/disjoint_paths.hpp>
#include <boost/graph/edge_replacement_paths.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>
#include <boost/graph/limited_overlap_paths.hpp>
#include <boost/graph/next_to_shortest_path.hpp>
#include <boost/graph/vertex_replacement_paths.hpp>

#include <cmath>

namespace byways_benchmark {
namespace {

/// A query that takes longer is not repeated. Noise matters little beside such a time.
constexpr double slow_seconds = 1;

std::vector<double> dijkstra_units(const real_csr_graph& g, const std::vector<query>& queries) {
    std::vector<double> distances(num_vertices(g));
    std::vector<std::size_t> predecessors(num_vertices(g));
    return seconds_in_turn(queries.size(), [&](std::size_t i) {
        return bgl_distance(g, get(&real_road::length, g), queries[i], distances, predecessors);
    });
}

bool has_negative_weights(const instance& network) {
    return std::any_of(network.edges.begin(), network.edges.end(),
                       [](const byways_test::edge_spec& e) { return e.weight < 0; });
}

instance with_magnitudes(instance network) {
    for (byways_test::edge_spec& e : network.edges)
        e.weight = std::abs(e.weight);
    return network;
}

struct timing {
    double call = 0;
    double copy = 0;
    bool has_stopped = false;
};

template <class Work>
timing time_once(Work work, query ends) {
    timing result;
    decltype(work(ends.first, ends.second)) answer;
    result.call = seconds(
        [&] {
            try {
                answer = work(ends.first, ends.second);
            } catch (const boost::graph::work_limit_exceeded&) {
                result.has_stopped = true;
            }
            return result.has_stopped;
        },
        1);
    result.copy = seconds([&answer] { return answer; });
    return result;
}

template <class Work>
std::vector<timing> time_queries(Work work, const std::vector<query>& queries) {
    std::vector<timing> timings;
    std::vector<std::size_t> quick;
    for (std::size_t i = 0; i < queries.size(); ++i) {
        timings.push_back(time_once(work, queries[i]));
        if (!timings[i].has_stopped && timings[i].call <= slow_seconds)
            quick.push_back(i);
    }
    const std::vector<double> least = seconds_in_turn(quick.size(), [&](std::size_t i) {
        return work(queries[quick[i]].first, queries[quick[i]].second);
    });
    for (std::size_t i = 0; i < quick.size(); ++i)
        timings[quick[i]].call = least[i];
    return timings;
}

void report_in_f(row& state, const std::string& job, const std::vector<timing>& timings,
                 const std::vector<double>& units) {
    std::vector<double> ratios;
    for (std::size_t i = 0; i < timings.size(); ++i) {
        ratios.push_back(timings[i].call / (units[i] + timings[i].copy));
        if (timings[i].has_stopped)
            ++state.counters[job + "_stopped"];
    }
    state.counters[job + "_F"] = median(ratios);
    if (ratios.size() > 1)
        state.counters[job + "_worst"] = *std::max_element(ratios.begin(), ratios.end());
}

} // namespace

void measure_jobs(row& state, const instance& network, const std::vector<query>& queries,
                  std::size_t k, job_set jobs) {
    const auto g = build<real_csr_graph>(network);
    const auto weights = get(&real_road::length, g);
    // Dijkstra's search refuses negative weights.
    const std::vector<double> units =
        has_negative_weights(network)
            ? dijkstra_units(build<real_csr_graph>(with_magnitudes(network)), queries)
            : dijkstra_units(g, queries);
    state.counters["D_ms"] = 1000 * median(units);
    const auto report = [&](const std::string& job, auto work) {
        try {
            report_in_f(state, job, time_queries(work, queries), units);
        } catch (const boost::negative_edge&) {
            state.label += (state.label.empty() ? "refused: " : ", ") + job;
        }
    };
    namespace bg = boost::graph;
    report("ranking",
           [&](auto s, auto t) { return bg::k_shortest_simple_paths(g, s, t, k, weights); });
    report("edges", [&](auto s, auto t) { return bg::edge_replacement_paths(g, s, t, weights); });
    report("vertices",
           [&](auto s, auto t) { return bg::vertex_replacement_paths(g, s, t, weights); });
    report("next", [&](auto s, auto t) { return bg::next_to_shortest_path(g, s, t, weights); });
    if (jobs == job_set::basic)
        return;
    report("overlap",
           [&](auto s, auto t) { return bg::limited_overlap_paths(g, s, t, 3, 0.5, weights); });
    report("via", [&](auto s, auto t) { return bg::alternative_paths(g, s, t, 3, weights); });
    report("disjoint",
           [&](auto s, auto t) { return bg::edge_disjoint_paths(g, s, t, 2, weights); });
}

void measure_mean(row& state, const std::vector<std::function<void(row&)>>& rows) {
    double logarithms = 0;
    double count = 0;
    for (const auto& body : rows) {
        row result;
        in_own_process(result, body);
        for (const auto& [name, value] : result.counters)
            if (boost::ends_with(name, "_F")) {
                logarithms += std::log(value);
                ++count;
            } else if (boost::ends_with(name, "_stopped")) {
                state.counters["stopped"] += value;
            }
    }
    state.counters["mean_F"] = std::exp(logarithms / count);
}

} // namespace byways_benchmark
