// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_PROGRAM_DEMANDS_SERIES_HPP
#define BYWAYS_PROGRAM_DEMANDS_SERIES_HPP

#include "libs/io/network.hpp"
#include "libs/program/demands/findings.hpp"

#include <vector>

namespace byways_program {

/// Makes one finding of those that have the same figures and lie in series, with no junction
/// between them at which another finding branches off. Each takes the place of its first.
std::vector<finding> join_series(const byways_io::network& net, std::vector<finding> all);

} // namespace byways_program

#endif
