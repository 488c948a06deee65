// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_IO_SIDE_FILES_NODES_HPP
#define BYWAYS_IO_SIDE_FILES_NODES_HPP

#include "libs/io/network.hpp"
#include "libs/io/text/text_input.hpp"

namespace byways_io {

/// Reads the coordinates from a table, a node file of TNTP or DIMACS, or GeoJSON's points. With
/// `has_zones`, it reads the zones and the centroids too.
void read_nodes(text_input& in, const read_options& options, bool has_zones, network& into);

} // namespace byways_io

#endif
