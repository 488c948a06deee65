// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// What preparing a finder costs, and what its queries gain.

#include "libs/benchmark/workloads.hpp"
#include "libs/io/readers.hpp"
#include "test/support/generators.hpp"
#include "test/support/shapes.hpp"

#include <boost/graph/path_finder.hpp>
#include <boost/graph/turn_graph.hpp>

#ifdef BYWAYS_HAS_METIS
#include <metis.h>
#endif

#include <filesystem>
#include <numeric>
#include <set>

namespace byways_benchmark {
namespace {

namespace bg = boost::graph;

using road_finder = decltype(bg::make_path_finder(std::declval<const real_csr_graph&>(),
                                                  lengths(std::declval<const real_csr_graph&>())));

/// A graph with a finder of each kind.
struct contest {
    explicit contest(const instance& network)
        : g(build<real_csr_graph>(network)), plain(g, lengths(g)), prepared(plain),
          pairs(seeded_queries(num_vertices(g), 100)), unit(dijkstra_seconds(g, pairs[0])) {}

    real_csr_graph g;
    road_finder plain;
    road_finder prepared;
    std::vector<query> pairs;
    double unit;
};

/// Each query is timed once, after a different one, as a service would meet it.
template <class Finder, class Ask>
std::vector<double> times_of(const contest& on, Finder& finder, const Ask& ask) {
    std::vector<double> ratios;
    ratios.reserve(on.pairs.size());
    for (const query& ends : on.pairs)
        ratios.push_back(seconds([&] { return ask(finder, ends.first, ends.second); }, 1) /
                         on.unit);
    return ratios;
}

template <class Finder, class Ask>
void compare(row& state, const contest& on, Finder& plain, Finder& prepared, const Ask& ask) {
    const double preparing = seconds([&] { return prepared.prepare(); }, 1) / on.unit;
    const std::vector<double> before = times_of(on, plain, ask);
    const std::vector<double> after = times_of(on, prepared, ask);
    const double saved = std::accumulate(before.begin(), before.end(), 0.0) -
                         std::accumulate(after.begin(), after.end(), 0.0);
    state.counters["prepare_D"] = preparing;
    state.counters["median_D"] = median(after);
    state.counters["worst_D"] = *std::max_element(after.begin(), after.end());
    state.counters["unprepared_D"] = median(before);
    state.counters["pays_after"] = preparing / saved * static_cast<double>(on.pairs.size());
    state.label = prepared.is_prepared() ? "" : "not prepared";
}

using job = std::function<std::size_t(road_finder&, std::size_t, std::size_t)>;

job ranking_of(std::size_t k) {
    return [k](road_finder& finder, std::size_t s, std::size_t t) {
        return finder.k_shortest_simple_paths(s, t, k).size();
    };
}

std::size_t replace_edges(road_finder& finder, std::size_t s, std::size_t t) {
    return finder.edge_replacement_paths(s, t).lengths.size();
}

void add_job(const std::string& name, const job& ask) {
    add_for_new_york(
        "prepared/" + name,
        [ask](row& state, const auto&) {
            contest on(new_york());
            compare(state, on, on.plain, on.prepared, ask);
        },
        false);
}

void measure_costs(row& state, const instance& network) {
    contest on(network);
    state.counters["MB"] = peak_megabytes([&] { on.prepared.prepare(); });
    state.counters["prepare_D"] =
        seconds([&] { return road_finder(on.plain).prepare(); }, 2) / on.unit;
    if (!on.prepared.is_prepared()) {
        state.label = "gives up";
        return;
    }
    state.counters["k=10_D"] = median(times_of(on, on.prepared, ranking_of(10)));
    state.counters["unprepared_k=10_D"] = median(times_of(on, on.plain, ranking_of(10)));
    state.counters["edges_D"] = median(times_of(on, on.prepared, replace_edges));

    byways_test::dice random(6);
    const std::vector<real_csr_graph::edge_descriptor> all(edges(on.g).first, edges(on.g).second);
    for (const std::size_t count :
         {std::size_t(1), std::size_t(10), std::size_t(100), all.size()}) {
        std::vector<double> ratios;
        while (ratios.size() < (count == all.size() ? 5 : 21)) {
            std::vector<real_csr_graph::edge_descriptor> changed;
            while (changed.size() < count) {
                changed.push_back(
                    all[count == all.size() ? changed.size() : random.below(all.size())]);
                on.g[changed.back()].length *= static_cast<double>(random.between(50, 200)) / 100;
            }
            const auto update = [&] {
                count == all.size() ? on.prepared.update_weights()
                                    : on.prepared.update_weights(changed);
                return 0;
            };
            ratios.push_back(seconds(update, 1) / on.unit);
        }
        state.counters["update_" + (count == all.size() ? "all" : std::to_string(count)) + "_D"] =
            median(ratios);
    }
}

/// The weights are the decimal times, in millionths.
void add_city_costs(const std::string& name, const std::string& file) {
    add("prepared/costs/" + name, [file](row& state) {
        const std::string path = shared_file("networks/" + file);
        if (!std::filesystem::exists(path))
            return state.skip(file + " is absent");
        const byways_io::network net = byways_io::read_network(path);
        instance city = {net.names.size(), true, 0, 0, {}};
        city.scale = 1000000;
        for (std::size_t i = 0; i < net.edges.size(); ++i)
            city.edges.push_back({net.edges[i].tail, net.edges[i].head,
                                  std::llround(byways_io::as_double(net.weights[i]) * 1e6)});
        measure_costs(state, city);
    });
}

void rank_with_turns(row& state, const std::vector<query>&) {
    const contest on(new_york());
    const auto turn_cost = [&](const auto& from, const auto& to) {
        return boost::make_optional(source(from, on.g) != target(to, on.g), 0);
    };
    const auto turns = bg::make_turn_graph(on.g, turn_cost, lengths(on.g));
    auto plain = bg::make_path_finder(turns);
    auto prepared = plain;
    compare(state, on, plain, prepared, [&](auto& finder, std::size_t s, std::size_t t) {
        return finder.k_shortest_simple_paths(turns.departure(s), turns.arrival(t), 10);
    });
}

/// At most nineteen twentieths of the shortest path's edges.
void rank_under_a_limit(row& state, const std::vector<query>&) {
    contest on(new_york());
    std::map<query, std::size_t> limits;
    for (const query& ends : on.pairs)
        limits[ends] =
            on.plain.k_shortest_simple_paths(ends.first, ends.second, 1).at(0).edges.size() * 19 /
            20;
    compare(state, on, on.plain, on.prepared,
            [&](road_finder& finder, std::size_t s, std::size_t t) {
                return finder.k_shortest_simple_paths(s, t, 10, bg::max_edges(limits.at({s, t})));
            });
}

#ifdef BYWAYS_HAS_METIS
std::vector<idx_t> order_by_metis(const instance& network) {
    std::vector<std::set<idx_t>> neighbours(network.vertex_count);
    for (const byways_test::edge_spec& e : network.edges)
        if (e.from != e.to) {
            neighbours[e.from].insert(static_cast<idx_t>(e.to));
            neighbours[e.to].insert(static_cast<idx_t>(e.from));
        }
    std::vector<idx_t> starts = {0};
    std::vector<idx_t> heads;
    for (const std::set<idx_t>& own : neighbours) {
        heads.insert(heads.end(), own.begin(), own.end());
        starts.push_back(static_cast<idx_t>(heads.size()));
    }
    auto count = static_cast<idx_t>(network.vertex_count);
    std::vector<idx_t> by_place(network.vertex_count);
    std::vector<idx_t> places(network.vertex_count);
    METIS_NodeND(&count, starts.data(), heads.data(), nullptr, nullptr, by_place.data(),
                 places.data());
    return by_place;
}

void compare_with_metis(row& state, const std::vector<query>&) {
    contest on(new_york());
    road_finder theirs = on.plain;
    const auto update = [](road_finder& finder) {
        return seconds([&] {
            finder.update_weights();
            return 0;
        });
    };
    state.counters["prepare_metis/ours"] =
        seconds([&] { return theirs.prepare(order_by_metis(new_york())); }, 1) /
        seconds([&] { return on.prepared.prepare(); }, 1);
    state.counters["update_metis/ours"] = update(theirs) / update(on.prepared);
    state.counters["k=10_metis/ours"] = median(times_of(on, theirs, ranking_of(10))) /
                                        median(times_of(on, on.prepared, ranking_of(10)));
}
#else
void compare_with_metis(row& state, const std::vector<query>&) {
    state.skip("built without METIS");
}
#endif

const bool has_prepared = [] {
    add_job("k=10", ranking_of(10));
    add_job("k=1000", ranking_of(1000));
    add_job("edge_replacement", replace_edges);
    add_job("vertex_replacement", [](road_finder& finder, std::size_t s, std::size_t t) {
        return finder.vertex_replacement_paths(s, t).lengths.size();
    });
    add_job("next", [](road_finder& finder, std::size_t s, std::size_t t) {
        return std::size_t(finder.next_to_shortest_path(s, t).has_value());
    });
    add_job("disjoint", [](road_finder& finder, std::size_t s, std::size_t t) {
        return finder.edge_disjoint_paths(s, t, 2, bg::allow_sharing(true)).size();
    });
    add_job("overlap", [](road_finder& finder, std::size_t s, std::size_t t) {
        return finder.limited_overlap_paths(s, t, 3, 0.5).size();
    });
    add_job("via", [](road_finder& finder, std::size_t s, std::size_t t) {
        return finder.alternative_paths(s, t, 3).size();
    });
    add_job("closed", [](road_finder& finder, std::size_t s, std::size_t t) {
        return finder
            .k_shortest_simple_paths(s, t, 10,
                                     bg::no_transit([](std::size_t v) { return v % 100 == 0; }))
            .size();
    });
    add_for_new_york("prepared/max_edges", rank_under_a_limit, false);
    add_for_new_york("prepared/turns", rank_with_turns, false);
    add_for_new_york("prepared/metis", compare_with_metis, false);
    add_for_new_york(
        "prepared/costs/new_york",
        [](row& state, const auto&) { measure_costs(state, new_york()); }, false);
    add_city_costs("chicago", "ChicagoRegional_net.tntp");
    add_city_costs("sydney", "Sydney_net.tntp");
    add("prepared/costs/grid", [](row& state) {
        byways_test::dice random(7);
        measure_costs(state, byways_test::random_grid(random, true, 300, 300, {1, 1000}));
    });
    add("prepared/costs/complete", [](row& state) {
        byways_test::dice random(8);
        measure_costs(state, byways_test::complete_graph(random, 1500, {1, 1000}));
    });
    return add("prepared/costs/attachment", [](row& state) {
        byways_test::dice random(9);
        measure_costs(state, byways_test::preferential_attachment(random, 200000, 8, {1, 1000}));
    });
}();

} // namespace
} // namespace byways_benchmark
