// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_TABLES_ASKED_PAIRS_HPP
#define BYWAYS_LIBS_PROGRAM_TABLES_ASKED_PAIRS_HPP

#include "libs/io/pairs/pair_source.hpp"
#include "libs/program/command_line/request.hpp"

#include <cstddef>
#include <memory>

namespace byways_program {

/// The pairs of the request's file, or else those that its other options stand for.
std::unique_ptr<byways_io::pair_source> open_asked_pairs(const byways_io::network& net,
                                                         const request& asked);

/// For a progress bar. It is 0 where none is shown, or the file cannot be read twice.
std::size_t count_asked_pairs(const byways_io::network& net, const request& asked);

/// Prints the warnings that have come up since the last call.
void show_new_warnings(byways_io::pair_source& pairs);

} // namespace byways_program

#endif
