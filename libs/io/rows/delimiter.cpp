// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/rows/delimiter.hpp"

#include "libs/io/rows/rows.hpp"
#include "libs/io/text/numbers.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <vector>

namespace byways_io {
namespace {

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

/// A header that names the ends shows its delimiter, whatever the cells below it hold.
char delimiter_of_header(const std::vector<std::string_view>& lines) {
    row fields;
    for (std::size_t i = 0; i < std::min<std::size_t>(lines.size(), 5); ++i)
        for (const char delimiter : {'\t', ',', ';', '|'}) {
            const auto ends =
                split_fields(lines[i], delimiter, fields) ? find_end_columns(fields) : std::nullopt;
            if (ends && (ends->is_conclusive || fields.size() > 2) &&
                2 * measure_split(lines, delimiter).rows > lines.size())
                return delimiter;
        }
    return 0;
}

/// Whether commas split nearly every row alike, into fields of which the first two are free of
/// `rival`. Then that is only part of a cell, as in a list.
bool holds_cells_with(const std::vector<std::string_view>& lines, char rival) {
    std::map<std::size_t, std::size_t> counts;
    std::size_t most = 0;
    row fields;
    for (const std::string_view line : lines)
        if (split_fields(line, ',', fields) && fields.size() >= 3 &&
            (fields[0] + fields[1]).find(rival) == std::string::npos)
            most = std::max(most, ++counts[fields.size()]);
    return 4 * most >= 3 * lines.size();
}

/// Whether some name is in both of the first two columns.
bool links_up(const std::vector<std::string_view>& lines, char delimiter) {
    std::set<std::string> tails;
    std::set<std::string> heads;
    row fields;
    for (const std::string_view line : lines)
        if (split_fields(line, delimiter, fields) && fields.size() >= 2) {
            tails.insert(fields[0]);
            heads.insert(fields[1]);
        }
    return std::any_of(tails.begin(), tails.end(),
                       [&](const std::string& name) { return heads.count(name) != 0; });
}

} // namespace

char detect_delimiter(std::string_view sample, bool has_comments,
                      const std::function<bool(std::string_view)>& is_name) {
    std::vector<std::string_view> lines;
    while (!sample.empty() && lines.size() < sampled_rows) {
        const std::string_view line = take_line(sample);
        if (lines.empty() && states_delimiter(line))
            return line[4];
        const bool is_remark = has_comments && is_comment(trimmed(line)) &&
                               !(is_name && is_name(line.substr(0, line.find_first_of(" \t,;|"))));
        if (!is_remark && !is_decoration(line) &&
            line.find_first_not_of(" \t,;|") != std::string_view::npos)
            lines.push_back(line);
    }
    if (const char named = delimiter_of_header(lines))
        return named;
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
    if ((best == ';' || best == '|') && holds_cells_with(lines, best))
        return ',';
    const evenness blanks = measure_split(lines, ' ');
    const bool splits_more = 2 * most.rows <= blanks.rows + 1 && blanks.rows > most.rows;
    // Rows such as "1 2<tab>3" and "a b 3,5" only seem to have two fields.
    const bool is_better =
        blanks.rows >= most.rows && blanks.width > most.width &&
        (2 * blanks.numeric_rows > blanks.rows ||
         (best == ',' && 2 * blanks.rows_ending_in_a_number > blanks.rows && most.width == 2));
    const bool is_part_of_names =
        best != '\t' && blanks.rows >= most.rows && !links_up(lines, best) && links_up(lines, ' ');
    return splits_more || is_better || is_part_of_names ||
                   (best == '\t' && blanks.rows == most.rows && blanks.numeric_rows == blanks.rows)
               ? ' '
               : best;
}

} // namespace byways_io
