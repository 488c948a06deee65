// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_SOLVER_HPP
#define BYWAYS_LIBS_PROGRAM_SOLVER_HPP

#include "libs/io/network.hpp"
#include "libs/program/answer.hpp"
#include "libs/program/request.hpp"

#include <functional>
#include <memory>

namespace byways_program {

/// Answers queries on one network, which must outlive it, as must the request.
class solver {
public:
    virtual ~solver() = default;

    /// Throws `input_error` for what the network or the method cannot answer.
    virtual answer solve(vertex_pair ends) = 0;

    /// Answers `paths`, and shows each path as soon as the method has it. Returns the
    /// `stop_reason`.
    virtual std::string rank(vertex_pair ends, const std::function<void(route)>& take) = 0;

    /// Makes later queries quicker, if it can. `report` hears what percentage is done.
    virtual void prepare(const std::function<void(std::size_t)>& report) = 0;

    /// One for another thread, on the same graph.
    virtual std::unique_ptr<solver> clone() const = 0;
};

/// Refuses a method that does not suit the network.
std::unique_ptr<solver> make_solver(const byways_io::network& net, const request& asked);

/// These two are compiled apart, each for integer and for real weights. The first takes an edge of
/// an undirected network as two arcs.
std::unique_ptr<solver> make_directed_solver(const byways_io::network& net, const request& asked);
std::unique_ptr<solver> make_undirected_solver(const byways_io::network& net, const request& asked);

} // namespace byways_program

#endif
