// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_IO_TABLE_TABLE_INPUT_HPP
#define BYWAYS_IO_TABLE_TABLE_INPUT_HPP

// The one reader of tables. It finds the rows, the titles and the header. Each kind of table, be it
// of edges, pairs, turns or nodes, then gives the columns their roles.

#include "libs/io/table/table_head.hpp"

#include <cstddef>
#include <exception>
#include <string>
#include <vector>

namespace byways_io {

class table_input {
public:
    /// Reads the sample.
    table_input(text_input& in, row_dialect dialect);

    /// It may be empty. A reader may change its rows before the head is found.
    table_sample sample;
    table_head head;

    /// Reads on until the sample has `row_count` rows, or a few megabytes.
    void extend_sample(std::size_t row_count);

    /// Sets `head`, and warns of the titles that could have been data.
    void find_head(const read_options& options, const table_kind& kind,
                   std::vector<std::string>& warnings);

    /// The next row from `head.first_data_row` on. The cells hold until the next call.
    bool next(cell_list& cells) {
        return m_next < sample.rows.size() || m_failure ? next_sampled(cells) : next_read(cells);
    }
    /// All that is known of that row but its fields.
    const numbered_row& place() const { return *m_place; }
    [[noreturn]] void fail(const std::string& cause) const { m_in.fail(place().line, cause); }

    const std::vector<numbered_row>& comments() const { return m_rows.comments(); }

private:
    bool next_sampled(cell_list& cells);
    bool next_read(cell_list& cells) {
        m_place = &m_rows.place();
        return m_rows.next(cells);
    }

    text_input& m_in;
    row_reader m_rows;
    std::size_t m_next = 0;
    const numbered_row* m_place = nullptr;
    std::exception_ptr m_failure; ///< What has ended the sample, if the input defers its failures.
};

} // namespace byways_io

#endif
