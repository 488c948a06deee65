// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/solvers/directed_model.hpp"
#include "libs/program/solvers/failure_search.hpp"
#include "libs/program/solvers/graph_solver.hpp"

namespace byways_program {

std::unique_ptr<solver> make_directed_solver(const byways_io::network& net, const request& asked) {
    return net.weights.is_integral()
               ? make_graph_solver<directed_model<std::int64_t>>(net, asked, asked)
               : make_graph_solver<directed_model<double>>(net, asked, asked);
}

std::unique_ptr<failure_solver> make_failure_solver(const byways_io::network& net,
                                                    const request& asked) {
    if (net.weights.is_integral())
        return std::make_unique<failure_search<std::int64_t>>(net, asked);
    return std::make_unique<failure_search<double>>(net, asked);
}

} // namespace byways_program
