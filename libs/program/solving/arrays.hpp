// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_SOLVING_ARRAYS_HPP
#define BYWAYS_LIBS_PROGRAM_SOLVING_ARRAYS_HPP

#include "libs/io/network.hpp"
#include "libs/solver/network.hpp"

namespace byways_program {

byways_solver::column column_of(const byways_io::weight_list& list);

/// A file's network as the solver takes it, with the same numbers for its vertices and edges.
byways_solver::network arrays_of(const byways_io::network& net);

} // namespace byways_program

#endif
