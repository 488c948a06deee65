// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_ROWS_HPP
#define BYWAYS_LIBS_IO_ROWS_HPP

#include "libs/io/columns.hpp"
#include "libs/io/text_input.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace byways_io {

/// Splits at `delimiter`, where a space stands for any run of blanks. Fields are trimmed and
/// unquoted, and empty ones at the end are dropped. False if a quote is left open.
bool split_fields(std::string_view line, char delimiter, row& fields);

/// The delimiter that splits the rows of `sample` most evenly.
char detect_delimiter(std::string_view sample);

struct numbered_row {
    row fields;
    std::size_t line = 0;
};

/// The rows of a table, without comments and empty ones.
class row_reader {
public:
    /// With no delimiter, it is detected.
    row_reader(text_input& in, char delimiter)
        : m_in(in), m_delimiter(delimiter != 0 ? delimiter : detect_delimiter(in.sample())) {}

    bool next(numbered_row& result);

    char delimiter() const { return m_delimiter; }

    /// The last comment above the first row, which may name the columns.
    const numbered_row& top_comment() const { return m_top_comment; }

private:
    text_input& m_in;
    char m_delimiter;
    numbered_row m_top_comment;
    bool m_started = false;
};

} // namespace byways_io

#endif
