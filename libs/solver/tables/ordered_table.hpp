// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_SOLVER_TABLES_ORDERED_TABLE_HPP
#define BYWAYS_LIBS_SOLVER_TABLES_ORDERED_TABLE_HPP

#include "libs/solver/engine/engine.hpp"
#include "libs/solver/solver.hpp"

#include <vector>

namespace byways_solver {

/// Does the work of `solver::solve_table`.
void solve_in_order(const network& net, engine& serving, const request& asked,
                    const std::vector<vertex_pair>& pairs, const table_client& client);

} // namespace byways_solver

#endif
