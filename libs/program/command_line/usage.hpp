// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_COMMAND_LINE_USAGE_HPP
#define BYWAYS_LIBS_PROGRAM_COMMAND_LINE_USAGE_HPP

#include <boost/program_options/options_description.hpp>

#include <string>

namespace byways_program {

/// Every option takes its value as text, which `option_values` then checks.
boost::program_options::options_description describe_options();

/// What --help prints.
std::string usage_text();

} // namespace byways_program

#endif
