// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_BENCHMARK_JOBS_HPP
#define BYWAYS_LIBS_BENCHMARK_JOBS_HPP

// The same jobs on any graph, in F: one Dijkstra search plus one copy of the answer.

#include "libs/benchmark/workloads.hpp"

namespace byways_benchmark {

/// The basic jobs are a ranking, both kinds of replacement, and the next-to-shortest path. The
/// others are exact alternatives, via routes and disjoint paths.
enum class job_set { basic, all };

/// Reports each job's median as JOB_F, and its worst as JOB_worst. JOB_stopped counts the queries
/// that reached a work limit, and were timed up to there. A job that refuses the graph is left out.
void measure_jobs(row& state, const instance& network, const std::vector<query>& queries,
                  std::size_t k, job_set jobs);

/// Reports the geometric mean of the medians of all the jobs of these rows.
void measure_mean(row& state, const std::vector<std::function<void(row&)>>& rows);

} // namespace byways_benchmark

#endif
