// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/readers.hpp"
#include "libs/io/rows/delimiter.hpp"
#include "libs/io/rows/rows.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>
#include <cmath>

namespace byways_io {
namespace {

/// The places of x and y in a row, which a header may swap or move.
struct axis_columns {
    std::size_t x = 1;
    std::size_t y = 2;

    void read_header(const row& names) {
        for (std::size_t column = 1; column < names.size(); ++column) {
            const std::string key = key_of(names[column]);
            if (is_one_of(key, {"x", "xcoord", "lon", "lng", "long", "longitude"}))
                x = column;
            if (is_one_of(key, {"y", "ycoord", "lat", "latitude"}))
                y = column;
        }
    }
};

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
    const bool is_dimacs = in.sample().substr(0, 2) == "v " ||
                           in.sample().find("\nv ") != std::string_view::npos ||
                           in.sample().find("\nv\t") != std::string_view::npos;
    // TNTP ends its rows with a semicolon, and some of its files pad them with blank cells.
    std::string_view sample = trimmed(in.sample());
    const std::string_view first_line = trimmed(take_line(sample));
    const bool is_tntp = first_line.find('\t') != std::string_view::npos &&
                         first_line.find(';') == first_line.size() - 1;
    const bool has_comments = options.has_comments != false;
    row_reader rows(in, is_dimacs || is_tntp ? ' ' : detect_delimiter(in.sample(), has_comments),
                    has_comments);
    axis_columns axes;
    bool has_data = false;
    bool has_match = false;
    for (numbered_row entry; rows.next(entry);) {
        row& fields = entry.fields;
        if (is_dimacs && fields[0] != "v")
            continue;
        if (is_dimacs || fields[0].empty() || fields[0] == "~")
            fields.erase(fields.begin());
        if (!fields.empty() && !fields.back().empty() && fields.back().back() == ';')
            fields.back().pop_back();
        fields.resize(std::max({fields.size(), axes.x + 1, axes.y + 1}));
        const std::optional<double> x = parse_coordinate(fields[axes.x]);
        const std::optional<double> y = parse_coordinate(fields[axes.y]);
        if (!is_dimacs &&
            (marks_a_missing_value(fields[axes.x]) || marks_a_missing_value(fields[axes.y])) &&
            (has_data || into.names.find(fields[0])))
            continue;
        if ((!x || !y) && (has_data || is_dimacs || x || y))
            in.fail(entry.line, "expected a vertex and its two coordinates");
        if (!x || !y) {
            axes.read_header(fields);
            continue;
        }
        has_data = true;
        if (const std::optional<vertex_id> v = into.names.find_as_asked(fields[0])) {
            into.coordinates[*v] = point{*x, *y};
            has_match = true;
        }
    }
    if (!has_match)
        in.fail("the file has coordinates for no vertex of " + into.label);
    if (is_dimacs)
        scale_microdegrees(into.coordinates);
}

} // namespace byways_io
