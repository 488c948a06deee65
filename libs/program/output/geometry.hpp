// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_OUTPUT_GEOMETRY_HPP
#define BYWAYS_LIBS_PROGRAM_OUTPUT_GEOMETRY_HPP

#include "libs/io/network.hpp"

#include <vector>

namespace byways_program {

using polyline = std::vector<byways_io::point>;

/// Whether every place could be a longitude and a latitude.
bool are_degrees(const byways_io::network& net);

/// GeoJSON joins points by straight lines on the map. So a step that is shorter across the
/// antimeridian is cut there, as RFC 7946 asks.
std::vector<polyline> cut_at_antimeridian(const polyline& points);

} // namespace byways_program

#endif
