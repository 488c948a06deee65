// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_IO_PAIRS_PAIR_LAYOUT_HPP
#define BYWAYS_IO_PAIRS_PAIR_LAYOUT_HPP

// Where a table of pairs has its ends and its amounts.

#include "libs/io/pairs/pair_source.hpp"
#include "libs/io/table/table_input.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace byways_io {

struct pair_layout {
    std::size_t source = 0;
    std::size_t target = 1;
    std::optional<std::size_t> amount;
    /// Of a matrix, by column. It is blank where a column has no amounts.
    row destinations;
};

/// Whether it is the name of a vertex or of a zone.
bool is_place(const network& net, std::string_view name);

/// As for edges, and also such as o_zone_id and d_zone_id.
std::optional<end_columns> find_pair_columns(row names);

/// The margins of a pivot table have such a name.
bool names_a_total(const network& net, std::string_view name);

/// Each of these two finds the head of the table too. The first gives nothing unless it is a
/// matrix.
std::optional<pair_layout> find_matrix_layout(table_input& table, const network& net,
                                              pair_source& source);
pair_layout find_pair_layout(const text_input& in, table_input& table, const pair_options& options,
                             const network& net, std::vector<std::string>& warnings);

} // namespace byways_io

#endif
