// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_SOLVERS_PROGRESS_RELAY_HPP
#define BYWAYS_LIBS_PROGRAM_SOLVERS_PROGRESS_RELAY_HPP

#include "libs/program/solvers/solver.hpp"

#include <boost/graph/byways/frontend/interface/visitor.hpp>

namespace byways_program {

/// Passes on the library's progress, while there is a function to hear it.
struct progress_relay : boost::default_path_visitor {
    template <class Graph>
    void progress(boost::search_progress state, const Graph&) const {
        if (*report)
            (*report)(state.done, state.total);
    }

    const progress_report* report;
};

} // namespace byways_program

#endif
