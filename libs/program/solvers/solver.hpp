// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_SOLVERS_SOLVER_HPP
#define BYWAYS_LIBS_PROGRAM_SOLVERS_SOLVER_HPP

#include "libs/io/network.hpp"
#include "libs/program/answer.hpp"
#include "libs/program/command_line/request.hpp"

#include <boost/graph/byways/frontend/interface/failure_impact.hpp>

#include <functional>
#include <memory>
#include <vector>

namespace byways_program {

/// Takes how many steps are done, and how many there are.
using progress_report = std::function<void(std::size_t, std::size_t)>;

/// Hears of one pair after another, by its number, and then of each of its paths.
struct ranking_listener {
    std::function<void(std::size_t)> begin_pair;
    std::function<void(number, const std::vector<std::uint32_t>&)> add_path;
};

/// Answers queries on one network, which must outlive it, as must the request.
class solver {
public:
    virtual ~solver() = default;

    /// Throws `input_error` for what the network or the method cannot answer.
    virtual answer solve(vertex_pair ends) = 0;

    /// Answers `paths`, and shows each path as soon as the method has it. Returns the
    /// `stop_reason`.
    virtual std::string rank(vertex_pair ends, const std::function<void(route)>& take) = 0;

    /// Answers `paths` for many pairs at once, by the exact method and without --limit. It passes
    /// on the library's errors as they are.
    virtual void rank_many(const std::vector<vertex_pair>& pairs, std::size_t threads,
                           const ranking_listener& listener) = 0;

    /// Makes later queries quicker, if it can.
    virtual void prepare(const progress_report& report) = 0;

    /// One for another thread, on the same graph.
    virtual std::unique_ptr<solver> clone() const = 0;
};

using demand_list = std::vector<boost::graph::demand<vertex_id>>;

class failure_solver {
public:
    virtual ~failure_solver() = default;

    /// `totals` has an entry for each edge of the network, or for each vertex.
    virtual void add_impacts(demand_list demands, std::size_t threads,
                             const progress_report& report, std::vector<impact>& totals) const = 0;
};

/// Refuses a request that does not suit the network.
void check_request(const byways_io::network& net, const request& asked);

std::unique_ptr<failure_solver> make_failure_solver(const byways_io::network& net,
                                                    const request& asked);
std::unique_ptr<solver> make_solver(const byways_io::network& net, const request& asked);

/// These two are compiled apart, each for integer and for real weights. The first takes an edge of
/// an undirected network as two arcs.
std::unique_ptr<solver> make_directed_solver(const byways_io::network& net, const request& asked);
std::unique_ptr<solver> make_undirected_solver(const byways_io::network& net, const request& asked);

} // namespace byways_program

#endif
