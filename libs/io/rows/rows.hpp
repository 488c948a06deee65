// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_ROWS_ROWS_HPP
#define BYWAYS_LIBS_IO_ROWS_ROWS_HPP

#include "libs/io/rows/columns.hpp"
#include "libs/io/text/text_input.hpp"

#include <cstddef>
#include <string>
#include <string_view>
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
};

using cell_list = std::vector<std::string_view>;

/// The rows of a table, without comments, decoration and empty ones.
class row_reader {
public:
    row_reader(text_input& in, char delimiter, bool has_comments)
        : m_in(in), m_delimiter(delimiter), m_has_comments(has_comments) {}

    bool next(numbered_row& result);

    /// The same without copies. The cells hold until the next call.
    bool next(cell_list& cells);
    std::size_t line() const { return m_line; }
    /// The row as the file has it, or nothing if it took several lines. It holds as the cells do.
    std::string_view text() const { return m_in.line_number() == m_line ? m_text : ""; }

    char delimiter() const { return m_delimiter; }

    /// The last comment above the first row, without its mark. It may name the columns.
    const numbered_row& top_comment() const { return m_top_comment; }

    /// The first comments that would split into several fields.
    const std::vector<numbered_row>& comments() const { return m_comments; }

private:
    void split_quoted_row(std::string_view line);
    void note_comment(std::string_view line);

    text_input& m_in;
    char m_delimiter;
    bool m_has_comments;
    numbered_row m_top_comment;
    std::vector<numbered_row> m_comments;
    row m_unquoted;
    std::string_view m_text;
    std::size_t m_line = 0;
    bool m_starts_with_a_quote = false;
    bool m_started = false;
};

} // namespace byways_io

#endif
