// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_IO_ROWS_NUMBER_STYLE_HPP
#define BYWAYS_IO_ROWS_NUMBER_STYLE_HPP

#include "libs/io/text/numbers.hpp"
#include "libs/io/text/text_input.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace byways_io {

/// Parses numbers that belong together, and makes sure that they agree on their decimal mark.
class number_style {
public:
    explicit number_style(decimal_mark stated) : m_stated(stated) {}

    std::optional<parsed_number> parse(std::string_view text, std::size_t line) {
        std::optional<parsed_number> parsed = parse_number(text, m_stated);
        if (parsed && parsed->mark != decimal_mark::unknown && m_stated == decimal_mark::unknown)
            note(*parsed, text, line);
        return parsed;
    }

    /// Call it after the last number. In a file of semicolons, commas are decimal. With
    /// `allows_both`, two marks may stand side by side where neither could mark thousands.
    void check(const text_input& in, bool has_semicolons, bool allows_both) const;

private:
    struct sighting {
        std::size_t line = 0;
        std::string text;
    };

    void note(const parsed_number& parsed, std::string_view text, std::size_t line);

    decimal_mark m_stated;
    /// The first of each kind. A doubtful one, such as 1.200, may mark thousands.
    sighting m_point;
    sighting m_comma;
    sighting m_doubtful_point;
    sighting m_doubtful_comma;
};

} // namespace byways_io

#endif
