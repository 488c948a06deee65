// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_SOLVER_ENGINE_ENGINE_HPP
#define BYWAYS_LIBS_SOLVER_ENGINE_ENGINE_HPP

#include "libs/solver/answer.hpp"
#include "libs/solver/network.hpp"
#include "libs/solver/request.hpp"

#include <cstddef>
#include <functional>
#include <memory>
#include <vector>

namespace byways_solver {

/// One run of the library's driver for tables.
struct table_run {
    std::vector<vertex_pair> pairs;
    std::function<void(std::size_t, const answerer&)> work; ///< On any thread.
    std::function<void(std::size_t)> done;                  ///< On one at a time.
    progress_report preparing; ///< If this is empty, the graph is not prepared.
};

/// Hears of one pair after another, by its number, and then of each of its paths.
struct ranking_listener {
    std::function<void(std::size_t)> begin_pair;
    std::function<void(number, const std::vector<edge_id>&)> add_path;
};

/// Carries requests that have been checked into the library. Its network must outlive it.
class engine {
public:
    virtual ~engine() = default;

    virtual answer solve(const request& asked, const end_sets& ends, const route_taker& take) = 0;
    virtual void solve_many(const request& asked, const table_run& run) = 0;

    /// Finds the k shortest paths or the via routes, where pairs with an end in common share a
    /// search.
    virtual void rank_many(const request& asked, const std::vector<vertex_pair>& pairs,
                           const ranking_listener& listener) = 0;

    virtual std::vector<impact> weigh_failures(const request& asked,
                                               const std::vector<demand>& demands,
                                               const progress_report& report) = 0;
    virtual routed_demand find_loads(const request& asked, const std::vector<demand>& demands,
                                     const progress_report& report) = 0;
};

/// By the type of the weights. These two are all that compiles the library.
std::unique_ptr<engine> make_integer_engine(const network& net);
std::unique_ptr<engine> make_real_engine(const network& net);

} // namespace byways_solver

#endif
