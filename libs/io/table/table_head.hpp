// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_TABLE_TABLE_HEAD_HPP
#define BYWAYS_LIBS_IO_TABLE_TABLE_HEAD_HPP

// Where the data of a table starts, and what its columns are called.

#include "libs/io/network.hpp"
#include "libs/io/rows/rows.hpp"
#include "libs/io/text/text_input.hpp"

#include <cstddef>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace byways_io {

/// The first rows of a table, of which there is at least one.
struct table_sample {
    std::vector<numbered_row> rows;
    numbered_row top_comment;
    char delimiter = ' ';
    bool is_partial = false; ///< Whether more rows may follow.
};

/// The head is found in `sampled_rows`. It takes more to see which columns have values in common.
constexpr std::size_t compared_rows = 5000;

struct table_head {
    std::size_t first_data_row = 0;
    std::size_t header_line = 0; ///< 0 if there is no header.
    std::size_t line = 0;        ///< For messages: of the header, or else of the first data.
    bool has_row_names = false;  ///< R writes them, and leaves their column out of the header.
    bool is_guessed = false;     ///< Only the look of its words sets the header apart.
    row names;                   ///< From the header, or else the numbers from 1.
};

/// How much a row's words alone say that it is a header.
enum class header_hint { none, weak, strong, certain };

struct table_kind {
    std::function<header_hint(const row& fields)> hint_of;
    std::size_t least_width;
    const char* too_narrow; ///< The message if no row has that many fields.
                            /// If it is set, a row that passes it is no title and no header.
    std::function<bool(const row& fields)> is_data;
};

/// Its headers name the two ends.
table_kind table_of_edges();

table_head find_head(const text_input& in, const table_sample& sample, const read_options& options,
                     const table_kind& kind);

/// For a format that has no header.
table_head numbered_head(const text_input& in, const table_sample& sample,
                         const read_options& options);

/// Whether most of the values in a column are numbers, from a row to the end of the first
/// `sampled_rows`.
bool is_numeric(const table_sample& sample, std::size_t column, std::size_t first_row);

} // namespace byways_io

#endif
