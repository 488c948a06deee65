// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_TABLE_DIRECTION_COLUMN_HPP
#define BYWAYS_LIBS_IO_TABLE_DIRECTION_COLUMN_HPP

// A column that says which way each edge goes: Gephi's Type, GMNS's directed and dir_flag,
// AequilibraE's direction and GTFS's is_bidirectional.

#include <optional>
#include <string_view>

namespace byways_io {

enum class direction_column { gephi_type, directed, dir_flag, aequilibrae, bidirectional };
enum class edge_direction { forwards, backwards, both };

std::optional<direction_column> direction_column_named(std::string_view name);

/// Empty for a value that such a column does not have. A blank cell means forwards.
std::optional<edge_direction> read_direction(direction_column kind, std::string_view value);

} // namespace byways_io

#endif
