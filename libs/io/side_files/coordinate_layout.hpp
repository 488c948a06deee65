// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_SIDE_FILES_COORDINATE_LAYOUT_HPP
#define BYWAYS_LIBS_IO_SIDE_FILES_COORDINATE_LAYOUT_HPP

// Where a table of coordinates has its vertices and its two axes.

#include "libs/io/collection/vertex_names.hpp"
#include "libs/io/table/table_head.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace byways_io {

struct coordinate_layout {
    std::size_t first_data_row = 0;
    std::size_t vertex = 0;
    std::size_t x = 1;
    std::size_t y = 2;
};

/// Its headers name the two axes.
extern const table_kind table_of_coordinates;

coordinate_layout find_coordinate_layout(const text_input& in, const table_sample& sample,
                                         const table_head& head, const vertex_names& names,
                                         std::vector<std::string>& warnings);

} // namespace byways_io

#endif
