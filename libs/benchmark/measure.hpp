// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_BENCHMARK_MEASURE_HPP
#define BYWAYS_LIBS_BENCHMARK_MEASURE_HPP

// Each benchmark times its rivals itself, in one run, and reports ratios as counters.

#include <benchmark/benchmark.h>

#include <algorithm>
#include <chrono>
#include <functional>
#include <limits>
#include <map>
#include <string>
#include <vector>

namespace byways_benchmark {

/// The least wall time of `repeats` calls. The result's destruction is counted.
template <class Work>
double seconds(Work work, int repeats = 5) {
    double best = std::numeric_limits<double>::infinity();
    for (int i = 0; i < repeats; ++i) {
        const auto start = std::chrono::steady_clock::now();
        {
            auto result = work();
            benchmark::DoNotOptimize(result);
        }
        best = std::min(
            best, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    return best;
}

/// The least time of `work(i)` for each query. The queries take turns, since on a tiny graph the
/// processor would learn every branch of one that was repeated.
template <class Work>
std::vector<double> seconds_in_turn(std::size_t count, Work work) {
    std::vector<double> least(count, std::numeric_limits<double>::infinity());
    for (int round = 0; round < 5; ++round)
        for (std::size_t i = 0; i < count; ++i)
            least[i] = std::min(least[i], seconds([&] { return work(i); }, 1));
    return least;
}

inline double median(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

/// What one benchmark reports.
struct row {
    std::map<std::string, double> counters;
    std::string label;

    void skip(const std::string& reason) { label = "skipped: " + reason; }
};

/// Runs `work` in a copy of this process, whose heap holds no freed pages.
std::string output_of_child(const std::function<std::string()>& work);

/// The allocator keeps more of what is freed once it has seen large blocks. So a row that ran after
/// others in one process would save page faults that a user's program has to pay.
void in_own_process(row& result, const std::function<void(row&)>& body);

/// Registers `body` to run once, in its own process. Returns true, to initialize a constant with.
bool add(const std::string& name, const std::function<void(row&)>& body);

} // namespace byways_benchmark

#endif
