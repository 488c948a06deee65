// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_SOLVER_ENGINE_LIBRARY_ERRORS_HPP
#define BYWAYS_LIBS_SOLVER_ENGINE_LIBRARY_ERRORS_HPP

// Turns the library's exceptions into `failure`s.

#include "libs/solver/answer.hpp"
#include "libs/solver/engine/arc_graph.hpp"
#include "libs/solver/request.hpp"

#include <boost/graph/byways/frontend/interface/exceptions.hpp>

#include <optional>
#include <stdexcept>
#include <utility>

namespace byways_solver {

[[noreturn]] inline void throw_failure(const request& asked) {
    namespace bg = boost::graph;
    try {
        throw;
    } catch (const bg::negative_cycle_in<arc_graph>& error) {
        route cycle = {{}, {error.edges().front().m_source}, {}};
        for (const arc& a : error.edges()) {
            cycle.vertices.push_back(a.m_target);
            cycle.edges.push_back(a.edge());
        }
        throw failure(fault::negative_cycle, error.what(), std::move(cycle));
    } catch (const boost::negative_edge& error) {
        throw failure(fault::negative_weight, error.what());
    } catch (const bg::zero_weight_cycle& error) {
        throw failure(fault::zero_weight_cycle, error.what());
    } catch (const bg::work_limit_exceeded& error) {
        throw failure(fault::work_limit, error.what(), {}, error.limit.value_or(0));
    } catch (const bg::memory_limit_exceeded& error) {
        throw failure(fault::memory_limit, error.what());
    } catch (const std::length_error& error) {
        throw failure(fault::too_many_records, error.what());
    } catch (const std::overflow_error& error) {
        // No sum of the weights that the matrix methods accept can overflow.
        throw failure(asked.uses_matrices() ? fault::heavy_weight : fault::length_overflow,
                      error.what());
    }
}

/// Call it in a handler. An exception that is not about the query passes as it is.
[[noreturn]] inline void rethrow_as_failure(const request& asked) {
    std::optional<std::size_t> row;
    try {
        throw;
    } catch (const boost::graph::error_details& details) {
        row = details.row ? std::optional(*details.row) : std::nullopt;
    } catch (...) { // NOLINT(bugprone-empty-catch): it has no row.
    }
    try {
        throw_failure(asked);
    } catch (failure& error) {
        error.row = row ? row : error.row;
        throw;
    }
}

} // namespace byways_solver

#endif
