// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_IO_SIDE_FILES_GEOJSON_POINTS_HPP
#define BYWAYS_IO_SIDE_FILES_GEOJSON_POINTS_HPP

#include "libs/io/table/table_input.hpp"

#include <string>

namespace byways_io {

/// Makes a table of the text's points, with their coordinates, ids and properties as its columns.
void read_geojson_points(const text_input& in, const std::string& text, table_input& table);

} // namespace byways_io

#endif
