// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_TABLE_TABLE_LAYOUT_HPP
#define BYWAYS_LIBS_IO_TABLE_TABLE_LAYOUT_HPP

#include "libs/io/network.hpp"
#include "libs/io/rows/rows.hpp"
#include "libs/io/table/direction_column.hpp"
#include "libs/io/text/text_input.hpp"

#include <cstddef>
#include <optional>
#include <vector>

namespace byways_io {

/// Where a table's data starts, and what its columns are.
struct table_layout {
    std::size_t first_data_row = 0;
    std::size_t header_line = 0; ///< 0 if there is no header.
    bool has_row_names = false;  ///< R writes them, and leaves their column out of the header.

    row names; ///< From the header, or else the numbers from 1.
    std::size_t source = 0;
    std::size_t target = 1;
    std::optional<std::size_t> weight;
    std::optional<std::size_t> label;
    std::optional<std::size_t> direction;
    /// pgRouting's pair of columns. Either both are there, or neither.
    std::optional<std::size_t> cost;
    std::optional<std::size_t> reverse_cost;
};

/// Decides from the first rows, of which there is at least one. With `has_fixed_columns`, the
/// format has no header, and any weight is in the third column.
table_layout find_layout(const text_input& in, const std::vector<numbered_row>& rows,
                         const numbered_row& top_comment, const read_options& options,
                         bool has_fixed_columns);

} // namespace byways_io

#endif
