// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_TABLE_COLUMN_VALUES_HPP
#define BYWAYS_LIBS_IO_TABLE_COLUMN_VALUES_HPP

// What the values in a table's first rows say about its columns, whatever they are called.

#include "libs/io/rows/columns.hpp"
#include "libs/io/table/table_head.hpp"

#include <cstddef>
#include <cstdint>
#include <vector>

namespace byways_io {

/// The network that two columns would give, if they were the ends.
struct trial_network {
    std::size_t rows = 0;
    std::size_t different_rows = 0;
    std::size_t loops = 0;
    std::size_t vertices = 0;
    std::size_t shared = 0; ///< The vertices that are in both columns.

    double share() const {
        return shared == 0 ? 0 : static_cast<double>(shared) / static_cast<double>(vertices);
    }
};

class column_values {
public:
    /// Looks at the first `width` columns.
    column_values(const table_sample& sample, std::size_t first_row, std::size_t width);

    /// Whether it is nearly full, and has no fractions.
    bool may_hold_names(std::size_t column) const;
    bool holds_words(std::size_t column) const { return 2 * m_columns[column].numbers < m_rows; }
    bool is_ascending(std::size_t column) const { return m_columns[column].is_ascending; }
    bool is_all_new(std::size_t column) const;

    trial_network as_ends(end_columns ends) const;

private:
    struct profile {
        std::vector<std::uint32_t> values; ///< By row. Equal cells have equal values; 0 is a blank.
        std::size_t blanks = 0;
        std::size_t numbers = 0;
        std::size_t fractions = 0;
        double last_number = 0;
        bool is_ascending = true;
    };

    std::size_t m_rows;
    std::size_t m_value_count = 1;
    std::vector<profile> m_columns;
};

} // namespace byways_io

#endif
