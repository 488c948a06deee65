// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_BENCHMARK_REGIONS_HPP
#define BYWAYS_LIBS_BENCHMARK_REGIONS_HPP

// What the benchmarks of whole tables share.

#include "libs/benchmark/workloads.hpp"
#include "test/support/generators.hpp"

#include <boost/graph/byways/frontend/interface/options.hpp>

namespace byways_benchmark {

using vertex_list = std::vector<std::size_t>;

/// A network with the vertices that demands start and end at: its zones, or else all.
struct region {
    real_csr_graph g;
    vertex_list places;
    vertex_list zones;
};

/// `count` seeded places, or all if there are no more.
vertex_list some_places(const region& area, std::size_t count, byways_test::dice& random);

double mean_dijkstra_seconds(const region& area, const std::vector<query>& pairs);

/// Calls `use` without `no_transit` where there are no zones, as a caller would.
template <class Use>
auto with_options(const region& area, std::size_t threads, Use use) {
    return area.zones.empty() ? use(boost::graph::thread_count(threads))
                              : use(boost::graph::no_transit(area.zones).thread_count(threads));
}

/// Returns the time of `work(1)`, and reports how much faster `work(2)` is. The two take turns, so
/// that a busy spell of the machine hits both.
template <class Work>
double compare_threads(row& state, Work work) {
    const std::vector<double> times =
        seconds_in_turn(2, [&](std::size_t i) { return work(i + 1); });
    state.counters["one_to_two_threads"] = times[0] / times[1];
    return times[0];
}

/// Registers `body` for a network of the shared folder. It is skipped where that is absent.
void add_table(const std::string& name, const std::string& file,
               const std::function<void(row&, const region&)>& body);

} // namespace byways_benchmark

#endif
