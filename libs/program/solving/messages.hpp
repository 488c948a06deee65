// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_SOLVING_MESSAGES_HPP
#define BYWAYS_LIBS_PROGRAM_SOLVING_MESSAGES_HPP

// What the program says when the solver has no answer, or only a part of one.

#include "libs/io/network.hpp"
#include "libs/program/command_line/request.hpp"
#include "libs/solver/answer.hpp"

#include <cstddef>
#include <string>

namespace byways_program {

std::string explain(const byways_io::network& net, const request& asked,
                    const byways_solver::failure& error);

/// For a search that has reached its work limit after `found` paths.
std::string explain_stop(const byways_io::network& net, const request& asked, std::size_t limit,
                         std::size_t found);

} // namespace byways_program

#endif
