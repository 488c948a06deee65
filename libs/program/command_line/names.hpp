// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_COMMAND_LINE_NAMES_HPP
#define BYWAYS_LIBS_PROGRAM_COMMAND_LINE_NAMES_HPP

#include "libs/io/network.hpp"
#include "libs/program/command_line/request.hpp"

namespace byways_program {

/// Finds what the request names in the network, and fills in its ends and rules, with the file's
/// own zones. What it avoids holds for the whole run and is not drawn, so those edges get an
/// infinite weight.
void find_names(byways_io::network& net, request& asked);

} // namespace byways_program

#endif
