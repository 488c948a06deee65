// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_TABLE_END_CHOICE_HPP
#define BYWAYS_LIBS_IO_TABLE_END_CHOICE_HPP

// Which two columns of a table are the ends of its edges.

#include "libs/io/rows/columns.hpp"
#include "libs/io/table/table_head.hpp"
#include "libs/io/text/text_input.hpp"

#include <cstddef>
#include <optional>
#include <string>

namespace byways_io {

struct end_choice {
    end_columns ends;
    std::optional<std::size_t> id; ///< A column before the ends that only tells the rows apart.
    std::string warning;
};

/// By the header alone: columns such as source and target, or else the first two but for an id.
end_columns usual_ends(const table_head& head);

/// The ends of which the user has named one or both.
end_columns complete_ends(const table_head& head, std::optional<std::size_t> source,
                          std::optional<std::size_t> target);

/// Such as: columns "from" and "to".
std::string describe_ends(const table_head& head, end_columns ends);

/// Checks a guess against the data, and fails where that leaves doubt. `weight` is the column that
/// the user has named.
end_choice find_ends(const text_input& in, const table_sample& sample, const table_head& head,
                     std::optional<std::size_t> weight, const read_options& options);

} // namespace byways_io

#endif
