// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/rows.hpp"

#include "libs/io/limits.hpp"
#include "libs/io/numbers.hpp"
#include "libs/io/words.hpp"

#include <algorithm>
#include <map>
#include <vector>

namespace byways_io {
namespace {

bool is_comment(std::string_view line) {
    return !line.empty() && (line[0] == '#' || line[0] == '%');
}

/// Excel's line "sep=;".
bool states_delimiter(std::string_view line) {
    return line.size() == 5 && lowered(line.substr(0, 4)) == "sep=";
}

/// Moves a quoted field from the start of `line` to `field`. False if it is not closed.
bool take_quoted(std::string_view& line, std::string& field) {
    do {
        const std::size_t close = line.find('"', 1);
        if (close == std::string_view::npos)
            return false;
        field += line.substr(1, close);
        line.remove_prefix(close + 1);
    } while (!line.empty() && line[0] == '"');
    field.pop_back();
    return true;
}

/// How many rows a delimiter splits into the commonest number of fields, and what those look like.
struct evenness {
    std::size_t rows = 0;
    std::size_t width = 0;
    std::size_t numeric_rows = 0;
    std::size_t rows_ending_in_a_number = 0;
};

evenness measure_split(const std::vector<std::string_view>& lines, char delimiter) {
    std::map<std::size_t, evenness> by_width;
    evenness best;
    row fields;
    for (const std::string_view line : lines) {
        if (!split_fields(line, delimiter, fields) || fields.size() < 2)
            continue;
        // Empty cells make the wide rows of a spreadsheet uneven.
        const std::size_t width = delimiter == ' ' ? fields.size() : 2;
        evenness& tally = by_width[width];
        ++tally.rows;
        tally.width = std::max(tally.width, fields.size());
        tally.numeric_rows += std::all_of(fields.begin(), fields.end(),
                                          [](const std::string& field) { return is_number(field); })
                                  ? 1
                                  : 0;
        tally.rows_ending_in_a_number += is_number(fields.back()) ? 1 : 0;
        if (tally.rows >= best.rows)
            best = tally;
    }
    return best;
}

} // namespace

bool split_fields(std::string_view line, char delimiter, row& fields) {
    const auto is_delimiter = [delimiter](char c) {
        return c == delimiter || (delimiter == ' ' && is_blank(c));
    };
    fields.clear();
    while (!line.empty()) {
        while (!line.empty() && is_blank(line[0]) && (delimiter == ' ' || line[0] != delimiter))
            line.remove_prefix(1);
        if (delimiter == ' ' && fields.size() >= 2 && is_comment(line))
            break;
        std::string& field = fields.emplace_back();
        if (!line.empty() && line[0] == '"' && !take_quoted(line, field))
            return false;
        const auto length = static_cast<std::size_t>(
            std::find_if(line.begin(), line.end(), is_delimiter) - line.begin());
        field += trimmed(line.substr(0, length));
        line.remove_prefix(std::min(length + 1, line.size()));
    }
    while (!fields.empty() && fields.back().empty())
        fields.pop_back();
    return true;
}

char detect_delimiter(std::string_view sample) {
    std::vector<std::string_view> lines;
    while (!sample.empty() && lines.size() < 200) {
        const std::string_view line = sample.substr(0, sample.find('\n'));
        sample.remove_prefix(std::min(line.size() + 1, sample.size()));
        if (lines.empty() && states_delimiter(line))
            return line[4];
        if (!is_comment(trimmed(line)) &&
            line.find_first_not_of(" \t,;|") != std::string_view::npos)
            lines.push_back(line);
    }
    char best = ' ';
    evenness most;
    for (const char delimiter : {'\t', ';', '|', ','}) {
        const evenness split = measure_split(lines, delimiter);
        // A decimal comma in every row must not outvote the real delimiter by a title line.
        if (split.rows > most.rows + most.rows / 2) {
            best = delimiter;
            most = split;
        }
    }
    const evenness blanks = measure_split(lines, ' ');
    const bool splits_more = 2 * most.rows <= blanks.rows + 1 && blanks.rows > most.rows;
    // Rows such as "1 2<tab>3" and "a b 3,5" only seem to have two fields.
    const bool is_better =
        blanks.rows >= most.rows && blanks.width > most.width &&
        (2 * blanks.numeric_rows > blanks.rows ||
         (best == ',' && 2 * blanks.rows_ending_in_a_number > blanks.rows && most.width == 2));
    return splits_more || is_better ||
                   (best == '\t' && blanks.rows == most.rows && blanks.numeric_rows == blanks.rows)
               ? ' '
               : best;
}

bool row_reader::next(numbered_row& result) {
    for (std::string_view line; m_in.next_line(line);) {
        result.line = m_in.line_number();
        if (is_comment(trimmed(line)) || (!m_started && states_delimiter(line))) {
            if (!m_started) {
                m_top_comment.line = result.line;
                split_fields(trimmed(trimmed(line).substr(1)), m_delimiter, m_top_comment.fields);
            }
            continue;
        }
        if (!split_fields(line, m_delimiter, result.fields)) {
            std::string joined(line);
            for (bool is_open = true; is_open;) {
                if (!m_in.next_line(line) || joined.size() > max_token_bytes ||
                    m_in.line_number() - result.line > 1000)
                    m_in.fail(result.line, "a quote is opened here and not closed");
                (joined += '\n') += line;
                is_open = !split_fields(joined, m_delimiter, result.fields);
            }
        }
        if (!result.fields.empty())
            return m_started = true;
    }
    return false;
}

} // namespace byways_io
