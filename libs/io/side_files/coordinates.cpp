// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/readers.hpp"
#include "libs/io/rows/delimiter.hpp"
#include "libs/io/rows/rows.hpp"
#include "libs/io/side_files/coordinate_layout.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>
#include <cmath>

namespace byways_io {
namespace {

bool has_dimacs_vertices(std::string_view sample) {
    return sample.substr(0, 2) == "v " || sample.find("\nv ") != std::string_view::npos ||
           sample.find("\nv\t") != std::string_view::npos;
}

/// TNTP ends its rows with a semicolon, and some of its files pad them with blank cells.
bool has_tntp_rows(std::string_view sample) {
    sample = trimmed(sample);
    const std::string_view first_line = trimmed(take_line(sample));
    return first_line.find('\t') != std::string_view::npos &&
           first_line.find(';') == first_line.size() - 1;
}

/// The next row, without the marks of DIMACS and TNTP.
bool next_place(row_reader& rows, bool is_dimacs, numbered_row& entry) {
    while (rows.next(entry)) {
        row& fields = entry.fields;
        if (is_dimacs && fields[0] != "v")
            continue;
        if (fields.back().back() == ';')
            fields.back().pop_back();
        if (fields.back().empty())
            fields.pop_back();
        if (!fields.empty() && (is_dimacs || fields[0] == "~"))
            fields.erase(fields.begin());
        if (is_dimacs || !fields.empty())
            return true;
    }
    return false;
}

/// DIMACS gives degrees in millionths.
void scale_microdegrees(std::vector<std::optional<point>>& places) {
    const auto all_within = [&](double x, double y) {
        return std::all_of(places.begin(), places.end(), [&](const std::optional<point>& at) {
            return !at || (std::fabs(at->x) <= x && std::fabs(at->y) <= y);
        });
    };
    if (all_within(180, 90) || !all_within(180e6, 90e6))
        return;
    for (std::optional<point>& at : places)
        if (at)
            at = point{at->x / 1e6, at->y / 1e6};
}

} // namespace

void read_coordinates(text_input& in, const read_options& options, network& into) {
    into.coordinates.assign(into.names.size(), std::nullopt);
    const bool is_dimacs = has_dimacs_vertices(in.sample());
    const bool has_comments = options.has_comments != false;
    row_reader rows(
        in,
        is_dimacs || has_tntp_rows(in.sample()) ? ' ' : detect_delimiter(in.sample(), has_comments),
        has_comments);
    const auto next = [&](numbered_row& entry) { return next_place(rows, is_dimacs, entry); };
    table_sample sample = {{}, {}, rows.delimiter()};
    extend_sample(sample, sampled_rows, next);
    sample.top_comment = rows.top_comment();
    coordinate_layout layout;
    if (!is_dimacs && !sample.rows.empty()) {
        const table_head head = find_head(in, sample, {}, table_of_coordinates);
        if (sample.is_partial)
            extend_sample(sample, compared_rows, next);
        layout = find_coordinate_layout(in, sample, head, into.names, into.warnings);
    }

    bool has_match = false;
    const auto add = [&](numbered_row& entry) {
        row& fields = entry.fields;
        fields.resize(std::max({layout.vertex, layout.x, layout.y}) + 1);
        if (!is_dimacs &&
            (marks_a_missing_value(fields[layout.x]) || marks_a_missing_value(fields[layout.y])))
            return;
        const std::optional<double> x = parse_coordinate(fields[layout.x]);
        const std::optional<double> y = parse_coordinate(fields[layout.y]);
        if (!x || !y)
            in.fail(entry.line, table_of_coordinates.too_narrow);
        if (const std::optional<vertex_id> v = into.names.find_as_asked(fields[layout.vertex])) {
            into.coordinates[*v] = point{*x, *y};
            has_match = true;
        }
    };
    std::for_each(sample.rows.begin() + static_cast<std::ptrdiff_t>(layout.first_data_row),
                  sample.rows.end(), add);
    for (numbered_row entry; next(entry);)
        add(entry);
    if (!has_match)
        in.fail("the file has coordinates for no vertex of " + into.label);
    if (is_dimacs)
        scale_microdegrees(into.coordinates);
}

} // namespace byways_io
