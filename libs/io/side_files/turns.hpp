// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_SIDE_FILES_TURNS_HPP
#define BYWAYS_LIBS_IO_SIDE_FILES_TURNS_HPP

#include "libs/io/network.hpp"
#include "libs/io/text/text_input.hpp"

#include <cstdint>
#include <map>
#include <tuple>

namespace byways_io {

/// The costs of turns, by the edge that is left, the junction, and the edge that is entered.
/// Infinity bans one.
using turn_costs = std::map<std::tuple<std::uint32_t, vertex_id, std::uint32_t>, number>;

/// If a cost has a fraction, the weights of `net` become real numbers too.
turn_costs read_turns(text_input& in, const read_options& options, network& net);

} // namespace byways_io

#endif
