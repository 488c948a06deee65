// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_ROWS_ROWS_HPP
#define BYWAYS_LIBS_IO_ROWS_ROWS_HPP

#include "libs/io/rows/columns.hpp"
#include "libs/io/text/text_input.hpp"

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace byways_io {

/// Splits at `delimiter`, where a space stands for any run of blanks. Fields are trimmed and
/// unquoted, and empty ones at the end are dropped. False if a quote is left open.
bool split_fields(std::string_view line, char delimiter, row& fields, bool has_comments = true);

/// Excel's line "sep=;".
bool states_delimiter(std::string_view line);

/// What a database's console or Markdown puts around a table: a rule of dashes, or "(24 rows)".
bool is_decoration(std::string_view line);

/// The warning for a comment that has the shape of the data.
std::string describe_skipped_row(const text_input& in, std::size_t line);

/// How many rows are looked at to decide how a table is laid out.
constexpr std::size_t sampled_rows = 200;

struct numbered_row {
    row fields;
    std::size_t line = 0;
    bool starts_with_a_quote = false;
    bool ends_in_blanks = false; ///< Whether empty cells follow the fields.
};

using cell_list = std::vector<std::string_view>;

/// Blank beyond the end of the row.
template <class Cells>
std::string_view cell_at(const Cells& cells, std::size_t column) {
    return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
}

/// How the lines of a table are to be taken.
struct row_dialect {
    char delimiter = ' ';
    bool has_comments = true;
    /// If it is set, a line is no comment if one of its cells is a name that starts like one.
    std::function<bool(std::string_view cell)> is_name;
    /// If it is set, it may change a row, or drop it by returning false. `text` is the row's line,
    /// or empty if it has several.
    std::function<bool(cell_list& cells, std::string_view text)> keeps;
};

/// The rows of a table, without comments, decoration and empty ones.
class row_reader {
public:
    row_reader(text_input& in, row_dialect dialect) : m_in(in), m_dialect(std::move(dialect)) {}

    /// The cells hold until the next call.
    bool next(cell_list& cells);
    /// All that is known of that row but its fields.
    const numbered_row& place() const { return m_place; }
    const row_dialect& dialect() const { return m_dialect; }

    /// The last comment above the first row, without its mark. It may name the columns.
    const numbered_row& top_comment() const { return m_top_comment; }

    /// The first comments that would split into several fields.
    const std::vector<numbered_row>& comments() const { return m_comments; }

private:
    void split_quoted_row(std::string_view line);
    /// False if it is a row after all.
    bool take_comment(std::string_view line);

    text_input& m_in;
    row_dialect m_dialect;
    numbered_row m_top_comment;
    std::vector<numbered_row> m_comments;
    row m_unquoted;
    numbered_row m_place;
    bool m_started = false;
};

} // namespace byways_io

#endif
