// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_ROWS_COLUMNS_HPP
#define BYWAYS_LIBS_IO_ROWS_COLUMNS_HPP

// What the names of columns and attributes say about their contents.

#include "libs/io/text/text_input.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace byways_io {

using row = std::vector<std::string>;

/// The column with this name, in any case and punctuation, or else with this number from 1.
std::optional<std::size_t> find_column(const row& names, const std::string& wanted);

/// The same for the first of several names that is there.
std::optional<std::size_t> find_first_column(const row& names, const row& choices);

/// As `find_column`, or an error that lists the columns.
std::size_t require_column(const text_input& in, std::size_t line, const row& names,
                           const std::string& wanted);

struct end_columns {
    std::size_t source;
    std::size_t target;
    bool is_conclusive; ///< False for single letters, which are as likely to be vertices.
};

/// A pair such as source and target, or from_node and to_node.
std::optional<end_columns> find_end_columns(const row& names);

/// The pairs of names that differ only in a word for an end, such as "From Bus" and "To Bus", or in
/// a letter or number, such as bus0 and bus1. Only the first kind is conclusive.
std::vector<end_columns> find_twin_columns(const row& names);

bool names_an_identifier(std::string_view name);
/// Such as stop_id, which is no weight, but may be an end.
bool ends_in_id(std::string_view name);
/// A weight, a date or a coordinate, which is no end.
bool names_a_measure(std::string_view name);
/// Such as link_type, whose numbers are codes.
bool names_a_kind(std::string_view name);
bool names_a_direction(std::string_view name);
/// An attribute of Graphviz that only says how to draw an edge.
bool names_a_drawing_attribute(std::string_view name);
bool names_a_weight(std::string_view name);

[[noreturn]] void fail_on_several_weights(const text_input& in, std::size_t line,
                                          const row& candidates);

} // namespace byways_io

#endif
