// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_TABLES_BATCH_HPP
#define BYWAYS_LIBS_PROGRAM_TABLES_BATCH_HPP

#include "libs/io/network.hpp"
#include "libs/program/command_line/request.hpp"
#include "libs/solver/solver.hpp"

namespace byways_program {

/// Answers the request's pairs in order. False if any pair was bad.
bool answer_batch(const byways_io::network& net, const request& asked,
                  byways_solver::solver& engine);

} // namespace byways_program

#endif
