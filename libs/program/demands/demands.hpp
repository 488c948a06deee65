// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_PROGRAM_DEMANDS_DEMANDS_HPP
#define BYWAYS_PROGRAM_DEMANDS_DEMANDS_HPP

#include "libs/io/network.hpp"
#include "libs/program/command_line/request.hpp"
#include "libs/program/demands/findings.hpp"
#include "libs/solver/solver.hpp"

namespace byways_program {

/// Reads the request's demands, and finds the failures or the loads. Throws `input_error` at the
/// first bad row, since every total would be wrong without it.
findings answer_demands(const byways_io::network& net, const request& asked,
                        byways_solver::solver& engine);

} // namespace byways_program

#endif
