// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/side_files/nodes.hpp"

#include "libs/io/formats/unread_formats.hpp"
#include "libs/io/rows/delimiter.hpp"
#include "libs/io/rows/number_style.hpp"
#include "libs/io/side_files/geojson_points.hpp"
#include "libs/io/side_files/node_layout.hpp"
#include "libs/io/side_files/zones.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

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

row_dialect dialect_of_nodes(const text_input& in, const read_options& options, bool is_dimacs,
                             const vertex_names& names) {
    const auto drop_marks = [is_dimacs](cell_list& cells, std::string_view) {
        if (is_dimacs && cells[0] != "v")
            return false;
        if (cells.back().back() == ';')
            cells.back().remove_suffix(1);
        if (cells.back().empty())
            cells.pop_back();
        if (!cells.empty() && (is_dimacs || cells[0] == "~"))
            cells.erase(cells.begin());
        return is_dimacs || !cells.empty();
    };
    const auto is_name = [&names](std::string_view cell) { return names.find(cell).has_value(); };
    const bool has_comments = options.has_comments != false;
    return {is_dimacs || has_tntp_rows(in.sample())
                ? ' '
                : detect_delimiter(in.sample(), has_comments, is_name),
            has_comments, is_name, drop_marks};
}

/// --decimal may be meant for the network alone, so it gives way to coordinates that contradict it.
decimal_mark stated_mark(const table_input& table, const node_layout& layout, decimal_mark option) {
    for (const numbered_row& own : table.sample.rows)
        for (const std::size_t axis : layout.axes)
            if (is_number(cell_at(own.fields, axis)) &&
                !parse_number(cell_at(own.fields, axis), option))
                return decimal_mark::unknown;
    return option;
}

bool marks_a_centroid(const std::string& column, std::string_view cell) {
    return names_a_kind(column)
               ? has_word(cell, {"centroid"}) && !has_word(cell, {"non", "not"})
               : is_one_of(lowered(without_point_zero(cell)), {"1", "true", "t", "yes", "y"});
}

/// Empty unless the text looks like GeoJSON.
std::string take_geojson(text_input& in) {
    std::string json;
    if (trimmed(in.sample()).substr(0, 1) == "{" &&
        in.sample().find("\"type\"") != std::string_view::npos)
        for (std::string_view block; !(block = in.next_block()).empty();)
            json += block;
    return json;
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

void read_nodes(text_input& in, const read_options& options, bool has_zones, network& into) {
    const std::string json = take_geojson(in);
    if (json.empty())
        refuse_markup(in);
    const bool is_dimacs = json.empty() && has_dimacs_vertices(in.sample());
    table_input table(in, dialect_of_nodes(in, options, is_dimacs, into.names));
    if (!json.empty())
        read_geojson_points(in, json, table);
    else if (!is_dimacs && !table.sample.rows.empty())
        table.find_head({}, table_of_nodes(has_zones), into.warnings);
    table.extend_sample(compared_rows);
    const node_layout layout = is_dimacs || table.sample.rows.empty()
                                   ? node_layout()
                                   : find_node_layout(in, table, has_zones, into);
    if (!layout.axes.empty())
        into.coordinates.assign(into.names.size(), std::nullopt);

    number_style style(json.empty() ? stated_mark(table, layout, options.decimal)
                                    : decimal_mark::point);
    const auto coordinate = [&](std::string_view text) {
        const std::optional<parsed_number> parsed = style.parse(text, table.place().line);
        if (!parsed || std::isinf(as_double(parsed->value)))
            table.fail(table_of_nodes(false).too_narrow);
        return as_double(parsed->value);
    };
    std::vector<zone_entry> entries;
    bool has_match = false;
    for (cell_list cells; table.next(cells);) {
        const auto cell = [&](std::optional<std::size_t> column) {
            return column && !marks_a_missing_value(cell_at(cells, *column)) ? cells[*column]
                                                                             : std::string_view();
        };
        std::optional<point> at;
        if (!layout.axes.empty() &&
            (is_dimacs || !(cell(layout.axes[0]).empty() || cell(layout.axes[1]).empty())))
            at = point{coordinate(cell(layout.axes[0])), coordinate(cell(layout.axes[1]))};
        const std::optional<vertex_id> v = into.names.find_in_cell(cell_at(cells, layout.vertex));
        has_match = has_match || (v && (at || layout.zone || layout.centroid));
        if (v && at)
            into.coordinates[*v] = at;
        if (v && (layout.zone || layout.centroid))
            entries.push_back(
                {*v, std::string(without_point_zero(cell(layout.zone))),
                 layout.centroid &&
                     marks_a_centroid(table.head.names[*layout.centroid], cell(layout.centroid))});
    }
    style.check(in, table.sample.delimiter == ';', true);
    if (!has_match)
        in.fail(0, (has_zones ? "the file describes no vertex of "
                              : "the file has coordinates for no vertex of ") +
                       into.label);
    if (is_dimacs)
        scale_microdegrees(into.coordinates);
    if (has_zones)
        set_zones(std::move(entries), in.label(), into);
}

} // namespace byways_io
