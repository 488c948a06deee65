// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/rows/number_style.hpp"

#include "libs/io/text/words.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace byways_io {

void number_style::note(const parsed_number& parsed, std::string_view text, std::size_t line) {
    const bool has_point = parsed.mark == decimal_mark::point;
    sighting& first = has_point ? m_point : parsed.may_be_thousands ? m_doubtful_comma : m_comma;
    if (first.line == 0)
        first = {line, std::string(text)};
    if (has_point && m_doubtful_point.line == 0 && text.find('.') == text.size() - 4 &&
        parse_number(text, decimal_mark::comma))
        m_doubtful_point = {line, std::string(text)};
}

void number_style::check(const text_input& in, bool has_semicolons, bool allows_both) const {
    const std::string remedy = "; settle it with --decimal point or --decimal comma";
    const sighting& comma = m_doubtful_comma.line != 0 && (allows_both || m_comma.line == 0)
                                ? m_doubtful_comma
                                : m_comma;
    const sighting& point = allows_both && m_doubtful_comma.line == 0 ? m_doubtful_point : m_point;
    if (comma.line != 0 && point.line != 0)
        in.fail(comma.line, cited(comma.text) + " has a comma where " + cited(point.text) +
                                " on line " + std::to_string(point.line) + " has a point" + remedy);
    if (comma.line != 0 && m_comma.line == 0 && !has_semicolons)
        in.fail(comma.line,
                "the comma in " + cited(comma.text) + " may mark decimals or thousands" + remedy);
}

} // namespace byways_io
