// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_TABLE_TABLE_LAYOUT_HPP
#define BYWAYS_LIBS_IO_TABLE_TABLE_LAYOUT_HPP

#include "libs/io/network.hpp"
#include "libs/io/table/table_head.hpp"
#include "libs/io/text/text_input.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace byways_io {

/// What the columns of a table of edges hold.
struct table_layout : table_head {
    std::size_t source = 0;
    std::size_t target = 1;
    std::optional<std::size_t> weight;
    std::optional<std::size_t> label;
    std::optional<std::size_t> risk_groups;
    std::optional<std::size_t> direction;
    /// The weight from the target to the source, if the table has any values for that way.
    std::optional<std::size_t> weight_back;
    bool has_values_back = false;
    /// The columns of each resource: from the source to the target, and back.
    std::vector<std::pair<std::size_t, std::size_t>> resources;
    bool lists_targets = false; ///< Whether the cells after the target are targets too.
    /// pgRouting's pair of columns. Either both are there, or neither.
    std::optional<std::size_t> cost;
    std::optional<std::size_t> reverse_cost;
};

/// With `has_fixed_columns`, the format puts the ends first, and any weight in the third column.
table_layout find_layout(const text_input& in, const table_sample& sample, const table_head& head,
                         const read_options& options, bool has_fixed_columns,
                         std::vector<std::string>& warnings);

} // namespace byways_io

#endif
