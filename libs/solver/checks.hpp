// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_SOLVER_CHECKS_HPP
#define BYWAYS_LIBS_SOLVER_CHECKS_HPP

// These throw `std::invalid_argument`, and name the cause.

#include "libs/solver/network.hpp"
#include "libs/solver/request.hpp"

namespace byways_solver {

void check_network(const network& net);
void check_request(const network& net, const request& asked);
void check_vertex(const network& net, vertex_id v);
void check_ends(const network& net, const request& asked, const end_sets& ends);

} // namespace byways_solver

#endif
