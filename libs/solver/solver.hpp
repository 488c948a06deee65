// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_SOLVER_SOLVER_HPP
#define BYWAYS_LIBS_SOLVER_SOLVER_HPP

// The library, compiled once for networks that are held as arrays. It knows no file and no name.

#include "libs/solver/answer.hpp"
#include "libs/solver/network.hpp"
#include "libs/solver/request.hpp"

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace byways_solver {

class engine;

/// What a client does with the rows of a table.
struct table_client {
    /// Gets a row's answer, keeps it in the client's own form, and returns how many bytes that
    /// takes. Several threads call this at once, and one row may come again until it is delivered.
    /// It may return nothing for an answer that is too large to keep. That row comes again by
    /// itself with `is_due`, once all before it are delivered, so that it can be written as it is
    /// found.
    std::function<std::optional<std::size_t>(std::size_t row, const answerer& ask, bool is_due)>
        digest;
    /// Called for one row after another, in their order.
    std::function<void(std::size_t row)> deliver;
    /// Hears how far the graph is prepared, if that pays.
    progress_report preparing;
};

/// Answers requests on one network, for one thread at a time. A network or a request that makes no
/// sense throws `std::invalid_argument`, and a query that has no answer throws `failure`.
class solver {
public:
    explicit solver(network net);
    /// A copy can serve another thread. It shares what the original has read and prepared by then.
    solver(const solver& other);
    /// A copy with other weights. It is prepared if the original is.
    solver(const solver& other, column weights);
    solver& operator=(const solver&) = delete;
    ~solver();

    const network& arrays() const { return *m_network; }

    /// Reads the weights now, and not at the first request that needs them.
    void open();
    /// As the library's `prepare`.
    bool prepare();
    bool is_prepared() const;

    /// The stream must not outlive the solver, which takes no other request while it is in use.
    std::unique_ptr<route_stream> rank_lazily(const request& asked, const end_sets& ends);

    answer solve(const request& asked, const end_sets& ends, const route_taker& take = nullptr);

    /// Answers each pair, in bounded memory, and in the same way on any number of threads. A large
    /// table may be given in parts of `pairs_at_once`.
    void solve_table(const request& asked, const std::vector<vertex_pair>& pairs,
                     const table_client& client);
    /// The library's own table of rankings or via routes, whose pairs come in any order.
    void rank_table(const request& asked, const std::vector<vertex_pair>& pairs,
                    const ranking_listener& listener, const progress_report& report = nullptr);

    /// A table between two thousand zones then has some sixty pairs for each, in any order.
    static constexpr std::size_t pairs_at_once = std::size_t(1) << 17U;

    /// The failures that have an impact, worst first. An edge with a way back goes by the first of
    /// the two. `report` counts the demands.
    std::vector<impact> weigh_failures(const request& asked, const std::vector<demand>& demands,
                                       const progress_report& report = nullptr);

    /// Where the demands go. It also takes a request for failures, to show what they are measured
    /// against.
    routed_demand find_loads(const request& asked, const std::vector<demand>& demands,
                             const progress_report& report = nullptr);

private:
    void check(const request& asked, const std::vector<demand>* demands = nullptr) const;

    void check(const request& asked, const std::vector<vertex_pair>& pairs) const;

    std::shared_ptr<const network> m_network;
    std::unique_ptr<engine> m_engine;
};

/// How many of the `wanted` threads the system lets a table work with.
std::size_t usable_threads(std::size_t wanted);

} // namespace byways_solver

#endif
