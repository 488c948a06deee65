// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_PAIRS_PAIR_LAYOUT_HPP
#define BYWAYS_LIBS_IO_PAIRS_PAIR_LAYOUT_HPP

// Where a table of pairs has its ends and its amounts. It is laid out like a table of edges, but
// here the vertices are known, and a row that names two is a pair whatever it looks like.

#include "libs/io/pairs/pair_source.hpp"
#include "libs/io/rows/rows.hpp"
#include "libs/io/table/table_layout.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace byways_io {

struct pair_row {
    numbered_row cells;
    std::string text;
};

/// The fields of a line that is nothing but two vertices. Each such line may have its own
/// delimiter.
std::optional<row> split_bare_pair(std::string_view line, const vertex_names& names);

/// The delimiter of the rows, which may be asked before any is read.
char delimiter_of_pairs(std::string_view sample, const vertex_names& names);

/// Decides from the first rows, comments included. The layout's `weight` is the amount.
table_layout find_pair_layout(const text_input& in, const std::vector<pair_row>& rows,
                              char delimiter, const pair_options& options,
                              const vertex_names& names, std::vector<std::string>& warnings);

} // namespace byways_io

#endif
