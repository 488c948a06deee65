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

inline double median(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

/// Registers `body` to run once. Returns true, so that it can initialize a constant.
inline bool add(const std::string& name, const std::function<void(benchmark::State&)>& body) {
    const auto once = [body](benchmark::State& state) {
        while (state.KeepRunning())
            body(state);
    };
    benchmark::RegisterBenchmark(name.c_str(), once)->Iterations(1)->Unit(benchmark::kSecond);
    return true;
}

} // namespace byways_benchmark

#endif
