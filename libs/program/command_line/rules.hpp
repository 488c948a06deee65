// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_COMMAND_LINE_RULES_HPP
#define BYWAYS_LIBS_PROGRAM_COMMAND_LINE_RULES_HPP

#include "libs/io/network.hpp"
#include "libs/program/command_line/request.hpp"

namespace byways_program {

/// Finds what the request names in the network, and fills in its `rules`. What it avoids holds for
/// the whole run, so those edges get an infinite weight, which every method honours.
void apply_rules(byways_io::network& net, request& asked);

} // namespace byways_program

#endif
