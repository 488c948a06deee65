// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_COMMAND_LINE_SUITABILITY_HPP
#define BYWAYS_LIBS_PROGRAM_COMMAND_LINE_SUITABILITY_HPP

#include "libs/io/network.hpp"
#include "libs/program/command_line/request.hpp"

namespace byways_program {

/// Refuses a request that does not suit the network, and names the line or the option at fault.
void check_suitability(const byways_io::network& net, const request& asked);

} // namespace byways_program

#endif
