// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/side_files/pair_reader.hpp"

#include "libs/io/text/words.hpp"

#include <utility>

namespace byways_io {

bool pair_reader::looks_like_dimacs(std::string_view sample) {
    while (!sample.empty()) {
        std::string_view line = take_line(sample);
        const std::string_view kind = take_word(line);
        if (!kind.empty() && kind != "c")
            return (kind == "p" && take_word(line) == "aux") ||
                   (kind == "q" && parse_count(take_word(line)) && parse_count(take_word(line)));
    }
    return false;
}

bool pair_reader::next(query_line& result) {
    for (std::string_view line; m_in.next_line(line);) {
        line = trimmed(line);
        if (std::string_view rest = line; m_is_dimacs) {
            const std::string_view kind = take_word(rest);
            line = kind == "c" || kind == "p" ? "" : kind == "q" ? trimmed(rest) : line;
        }
        if (line.find_first_not_of(" \t,;") == std::string_view::npos)
            continue;
        // A line that starts like a comment is a pair if it names two vertices.
        const bool was_first = m_is_first;
        if (read_pair(line, result) && (!is_comment(line) || result.fault.empty()))
            return true;
        m_is_first = is_comment(line) ? was_first : m_is_first;
    }
    return false;
}

bool pair_reader::read_pair(std::string_view line, query_line& result) {
    const bool is_first = std::exchange(m_is_first, false);
    result = {m_in.line_number(), {0, 0}, ""};
    // Each line may have its own delimiter: the right one gives two names that exist.
    for (const char delimiter : {'\t', ',', ';', ' '}) {
        if (!split_fields(line, delimiter, m_fields) || m_fields.size() != 2)
            continue;
        const std::optional<vertex_id> first = m_names.find_as_asked(m_fields[0]);
        const std::optional<vertex_id> second = m_names.find_as_asked(m_fields[1]);
        if (first && second) {
            result = {result.line, m_is_swapped ? link{*second, *first} : link{*first, *second},
                      ""};
            return true;
        }
        if (const std::optional<end_columns> header =
                is_first && !is_comment(line) && !first && !second ? find_end_columns(m_fields)
                                                                   : std::nullopt) {
            m_is_swapped = header->source == 1;
            return false;
        }
        if (result.fault.empty())
            result.fault = m_names.explain_unknown(m_fields[first ? 1 : 0]);
    }
    if (result.fault.empty())
        result.fault = "expected a source and a target, not " + cited(line);
    return true;
}

} // namespace byways_io
