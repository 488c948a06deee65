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

/// Carries requests that have been checked into the library.
class engine {
public:
    virtual ~engine() = default;

    /// It shares what this has read and prepared.
    virtual std::unique_ptr<engine> copy() const = 0;
    /// The same for a network that differs in its weights alone, which are of the same type.
    virtual std::unique_ptr<engine> with_weights_of(std::shared_ptr<const network> net) const = 0;
    virtual void open() = 0;
    virtual bool prepare() = 0;
    virtual bool is_prepared() const = 0;

    virtual std::unique_ptr<route_stream> rank_lazily(const request& asked,
                                                      const end_sets& ends) = 0;
    virtual answer solve(const request& asked, const end_sets& ends, const route_taker& take) = 0;
    virtual void solve_many(const request& asked, const table_run& run) = 0;

    /// Finds the k shortest paths or the via routes, where pairs with an end in common share a
    /// search.
    virtual void rank_many(const request& asked, const std::vector<vertex_pair>& pairs,
                           const ranking_listener& listener, const progress_report& report) = 0;

    virtual std::vector<impact> weigh_failures(const request& asked,
                                               const std::vector<demand>& demands,
                                               const progress_report& report) = 0;
    virtual routed_demand find_loads(const request& asked, const std::vector<demand>& demands,
                                     const progress_report& report) = 0;
};

/// By the type of the weights. These two are all that compiles the library.
std::unique_ptr<engine> make_integer_engine(std::shared_ptr<const network> net);
std::unique_ptr<engine> make_real_engine(std::shared_ptr<const network> net);

} // namespace byways_solver

#endif
