// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/pair_reader.hpp"

#include "libs/io/words.hpp"

#include <utility>

namespace byways_io {

bool pair_reader::next(query_line& result) {
    for (std::string_view line; m_in.next_line(line);) {
        line = trimmed(line);
        if (line.find_first_not_of(" \t,;") != std::string_view::npos && line[0] != '#' &&
            line[0] != '%' && read_pair(line, result))
            return true;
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
        const std::optional<vertex_id> first = m_names.find(m_fields[0]);
        const std::optional<vertex_id> second = m_names.find(m_fields[1]);
        if (first && second) {
            result = {result.line, m_is_swapped ? link{*second, *first} : link{*first, *second},
                      ""};
            return true;
        }
        if (const std::optional<end_columns> header =
                is_first && !first && !second ? find_end_columns(m_fields) : std::nullopt) {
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
