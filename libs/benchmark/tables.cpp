// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Whole tables: the paths of many pairs, and the impacts of failures.

#include "libs/benchmark/regions.hpp"
#include "test/support/generators.hpp"
#include "test/support/shapes.hpp"

#include <boost/graph/path_finder.hpp>

#include <numeric>

namespace byways_benchmark {
namespace {

namespace bg = boost::graph;
using path = bg::simple_path<real_csr_graph, double>;

/// From `count` seeded places, or from all if there are no more, to every place, in shuffled order.
std::vector<query> pairs_from(const region& area, std::size_t count) {
    byways_test::dice random(5);
    const vertex_list origins = some_places(area, count, random);
    std::vector<query> pairs;
    for (const std::size_t origin : origins)
        for (const std::size_t place : area.places) {
            pairs.emplace_back(origin, place);
            std::swap(pairs.back(), pairs[random.below(pairs.size())]);
        }
    return pairs;
}

template <class Sink>
int rank_all(const region& area, const std::vector<query>& pairs, std::size_t threads, Sink sink,
             std::size_t k = 10) {
    return with_options(area, threads, [&](const auto& options) {
        bg::many_pairs_k_shortest_simple_paths(
            area.g, pairs, k, std::function<void(std::size_t, std::vector<path>&)>(sink),
            get(&real_road::length, area.g), options);
        return 0;
    });
}

double ranking_seconds(row& state, const region& area, const std::vector<query>& pairs) {
    return compare_threads(state, [&](std::size_t threads) {
        return rank_all(area, pairs, threads, [](std::size_t, auto&) {});
    });
}

/// In the order of the table, as a caller would write it.
double loop_seconds(const region& area, const std::vector<query>& pairs) {
    return seconds(
        [&] {
            auto finder = bg::make_path_finder(area.g, get(&real_road::length, area.g));
            std::size_t count = 0;
            for (const query& ends : pairs)
                count += with_options(area, 1, [&](const auto& options) {
                    return finder.k_shortest_simple_paths(ends.first, ends.second, 10, options)
                        .size();
                });
            return count;
        },
        1);
}

void rank_shared(row& state, const region& area, std::size_t ends, bool is_swapped) {
    std::vector<query> pairs = pairs_from(area, ends);
    const double trees = static_cast<double>(ends) * mean_dijkstra_seconds(area, pairs);
    for (query& pair : pairs)
        pair = is_swapped ? query(pair.second, pair.first) : pair;
    const double one = ranking_seconds(state, area, pairs);
    state.counters["peak_MB"] =
        peak_megabytes([&] { rank_all(area, pairs, 1, [](std::size_t, auto&) {}); });
    std::vector<std::vector<path>> answers(pairs.size());
    rank_all(area, pairs, 1, [&](std::size_t i, auto& paths) { answers[i] = paths; });
    const double floor = trees + seconds([&] { return answers; });
    state.counters["F"] = one / floor;
    state.counters["D_per_end"] = one / trees;
    std::sort(pairs.begin(), pairs.end(), [&](const query& a, const query& b) {
        return is_swapped ? a.second < b.second : a.first < b.first;
    });
    state.counters["loop_F"] = loop_seconds(area, pairs) / floor;
}

void find_shortest_paths(row& state, const region& area) {
    constexpr std::size_t origins = 50;
    const std::vector<query> pairs = pairs_from(area, origins);
    state.counters["D_per_end"] = seconds([&] {
                                      return rank_all(
                                          area, pairs, 1, [](std::size_t, auto&) {}, 1);
                                  }) /
                                  origins / mean_dijkstra_seconds(area, pairs);
}

/// As many unrelated pairs as leaves, for two sizes.
void rank_on_stars(row& state) {
    const auto time_for = [](std::size_t size) {
        byways_test::dice random(7);
        instance star = {size + 1, true, 0, 0, {}};
        for (std::size_t leaf = 1; leaf <= size; ++leaf)
            star.edges.insert(star.edges.end(), {{0, leaf, random.between(1, 100)},
                                                 {leaf, 0, random.between(1, 100)}});
        const region area = {build<real_csr_graph>(star), {}, {}};
        const std::vector<query> pairs = seeded_queries(size + 1, size);
        return seconds([&] { return rank_all(area, pairs, 1, [](std::size_t, auto&) {}); });
    };
    state.counters["10000_to_1000"] = time_for(10000) / time_for(1000);
}

void rank_unrelated(row& state, const region& area, std::size_t count) {
    std::vector<query> pairs = seeded_queries(area.places.size(), count);
    for (query& ends : pairs)
        ends = {area.places[ends.first], area.places[ends.second]};
    const double one = ranking_seconds(state, area, pairs);
    state.counters["D_per_pair"] =
        one / static_cast<double>(count) / mean_dijkstra_seconds(area, pairs);
    state.counters["loop_to_ours"] = loop_seconds(area, pairs) / one;
}

/// Each origin keeps `targets` of its demands, or all with 0.
void weigh_failures(row& state, const region& area, std::size_t origins, std::size_t targets) {
    std::vector<query> pairs = pairs_from(area, origins);
    const double trees = static_cast<double>(origins) * mean_dijkstra_seconds(area, pairs);
    pairs.resize(targets == 0 ? pairs.size() : origins * targets);
    byways_test::dice random(6);
    std::vector<bg::demand<std::size_t>> demands;
    demands.reserve(pairs.size());
    for (const query& ends : pairs)
        demands.push_back({ends.first, ends.second, static_cast<double>(1 + random.below(100))});
    const auto weights = get(&real_road::length, area.g);
    const auto edges = [&](std::size_t threads) {
        return with_options(area, threads, [&](const auto& options) {
            return bg::edge_failure_impacts(area.g, demands, weights, options).size();
        });
    };
    const auto vertices = [&] {
        return with_options(area, 1, [&](const auto& options) {
            return bg::vertex_failure_impacts(area.g, demands, weights, options).size();
        });
    };
    state.counters["edges_D"] = compare_threads(state, edges) / trees;
    state.counters["vertices_D"] = seconds(vertices) / trees;
}

void add_shared(const std::string& name, const std::string& file, std::size_t ends) {
    for (const bool is_swapped : {false, true})
        add_table(
            "paths/" + name + (is_swapped ? "/to" : "/from"), file,
            [=](row& state, const region& area) { rank_shared(state, area, ends, is_swapped); });
}

void add_unrelated(const std::string& name, const std::string& file, std::size_t count) {
    add_table("unrelated/" + name + '/' + std::to_string(count), file,
              [=](row& state, const region& area) { rank_unrelated(state, area, count); });
}

void add_failures(const std::string& name, const std::string& file, std::size_t origins,
                  std::size_t targets = 0) {
    add_table(
        "failures/" + name + (targets == 0 ? "" : '/' + std::to_string(targets)), file,
        [=](row& state, const region& area) { weigh_failures(state, area, origins, targets); });
}

/// Shapes on which a failure has far more ways round, or far more distances to change.
void add_hard_failures(const std::string& name, instance (*make)(byways_test::dice&)) {
    add("tables/failures/" + name, [=](row& state) {
        byways_test::dice random(7);
        region area = {build<real_csr_graph>(make(random)), {}, {}};
        area.places.resize(num_vertices(area.g));
        std::iota(area.places.begin(), area.places.end(), 0);
        weigh_failures(state, area, 1, 0);
    });
}

const bool registered = [] {
    add_shared("chicago", "ChicagoRegional_net.tntp", 5);
    add_shared("sydney", "Sydney_net.tntp", 5);
    add_shared("flights", "flights.csv.gz", 5);
    add_shared("enron", "enron.txt.gz", 1);
    add_table("paths/cogentco", "Cogentco.graphml", [](row& state, const region& area) {
        rank_shared(state, area, area.places.size(), false);
    });
    add_table("shortest/chicago", "ChicagoRegional_net.tntp", find_shortest_paths);
    add_table("shortest/sydney", "Sydney_net.tntp", find_shortest_paths);
    add("tables/unrelated/star", rank_on_stars);
    add_unrelated("new_york", "new-york.gr.gz", 50);
    add_unrelated("new_york", "new-york.gr.gz", 2000);
    add_unrelated("chicago", "ChicagoRegional_net.tntp", 2000);
    add_unrelated("enron", "enron.txt.gz", 5000);
    add_failures("chicago", "ChicagoRegional_net.tntp", 20);
    add_failures("sydney", "Sydney_net.tntp", 20);
    add_failures("flights", "flights.csv.gz", 20);
    add_failures("enron", "enron.txt.gz", 10);
    add_failures("new_york", "new-york.gr.gz", 1);
    add_failures("florida", "florida.edges.gz", 1);
    add_failures("new_york", "new-york.gr.gz", 20, 1);
    add_failures("new_york", "new-york.gr.gz", 20, 20);
    add_hard_failures("unit_grid", [](byways_test::dice&) { return unit_grid(true, 400); });
    add_hard_failures("ring", [](byways_test::dice& random) {
        return byways_test::ring(random, 10000, {1, 100});
    });
    return true;
}();

} // namespace
} // namespace byways_benchmark
