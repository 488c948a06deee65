// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_ANSWER_HPP
#define BYWAYS_LIBS_PROGRAM_ANSWER_HPP

#include "libs/io/network.hpp"
#include "libs/solver/answer.hpp"
#include "libs/solver/request.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace byways_program {

using byways_io::number;
using byways_io::vertex_id;
using byways_solver::replacement;
using byways_solver::route;
using byways_solver::vertex_pair;

struct answer : byways_solver::answer {
    vertex_pair ends = {0, 0};
};

} // namespace byways_program

#endif
