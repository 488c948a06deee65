// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/side_files/node_layout.hpp"

#include "libs/io/table/end_choice.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace byways_io {

namespace {

/// The first column with such a name, or else with such a word in its name.
std::optional<std::size_t> find_axis(const row& names,
                                     std::initializer_list<std::string_view> choices) {
    auto found = std::find_if(names.begin(), names.end(), [&](const std::string& name) {
        return is_one_of(key_of(name), choices);
    });
    if (found == names.end())
        found = std::find_if(names.begin(), names.end(),
                             [&](const std::string& name) { return has_word(name, choices); });
    return found == names.end() ? std::nullopt
                                : std::optional(static_cast<std::size_t>(found - names.begin()));
}

struct named_axes {
    std::optional<std::size_t> x;
    std::optional<std::size_t> y;
};

/// Degrees come before other units, because maps need them.
named_axes find_axes(const row& names) {
    const named_axes degrees = {find_axis(names, {"lon", "lng", "long", "longitude"}),
                                find_axis(names, {"lat", "latitude"})};
    const named_axes plane = {find_axis(names, {"x", "xcoord", "easting"}),
                              find_axis(names, {"y", "ycoord", "northing"})};
    for (const named_axes& axes : {degrees, plane})
        if (axes.x && axes.y && axes.x != axes.y)
            return axes;
    const named_axes mixed = {degrees.x ? degrees.x : plane.x, degrees.y ? degrees.y : plane.y};
    return mixed.x == mixed.y ? named_axes() : mixed;
}

node_layout find_zone_columns(const row& names) {
    node_layout layout;
    layout.zone = find_first_column(names, {"zone_id", "zone", "taz", "taz_id"});
    layout.centroid = find_first_column(names, {"is_centroid", "centroid", "node_type"});
    return layout;
}

/// How much a match with a vertex counts. The numbers of the rows match many by accident.
std::size_t trust_in(const std::string& name) {
    const std::string key = key_of(name);
    if (is_one_of(key, {"", "index", "unnamed0", "fid", "gid", "objectid"}))
        return 10;
    if (is_one_of(key, {"node", "nodeid", "vertex", "vertexid", "stopid", "osmid"}))
        return 30;
    return ends_in_id(name) || key == "name" ? 20 : 11;
}

class node_layout_finder {
public:
    node_layout_finder(const table_input& table, bool has_zones, const vertex_names& names)
        : m_sample(table.sample), m_head(table.head), m_names(names),
          m_axes(find_axes(m_head.names)),
          m_layout(has_zones ? find_zone_columns(m_head.names) : node_layout()) {}

    node_layout find(const text_input& in, std::vector<std::string>& warnings) {
        const std::size_t unnamed = (m_axes.x ? 0 : 1) + (m_axes.y ? 0 : 1);
        const bool has_no_axes = unnamed != 0 && (m_layout.zone || m_layout.centroid);
        m_layout.vertex = find_vertex_column(unnamed == 0 || has_no_axes ? 0 : 2);
        m_layout.axes.clear();
        if (has_no_axes)
            return m_layout;
        std::vector<std::size_t> rest;
        for (std::size_t column = m_layout.vertex + 1; column < m_head.names.size(); ++column)
            if (!has_a_role(column) && (m_head.header_line == 0 || holds_coordinates(column)))
                rest.push_back(column);
        if (rest.size() < unnamed)
            in.fail(m_head.line, std::string(table_of_nodes(false).too_narrow) +
                                     "; name their columns x and y, or lon and lat");
        m_layout.axes = {m_axes.x ? *m_axes.x : rest[0], m_axes.y ? *m_axes.y : rest[unnamed - 1]};
        if (unnamed != 0 && rest.size() > unnamed && m_head.header_line != 0)
            warnings.push_back(in.label() + ": the coordinates are taken from the " +
                               describe_ends(m_head, {m_layout.axes[0], m_layout.axes[1], false}) +
                               "; if that is wrong, name two columns x and y");
        return m_layout;
    }

private:
    bool has_a_role(std::size_t column) const {
        return column == m_axes.x || column == m_axes.y || column == m_layout.zone ||
               column == m_layout.centroid;
    }

    /// Calls `visit` with the cells of a column that are not blank.
    template <class Visit>
    void for_each_cell(std::size_t column, Visit visit) const {
        for (std::size_t i = m_head.first_data_row; i < m_sample.rows.size(); ++i) {
            const row& fields = m_sample.rows[i].fields;
            if (column < fields.size() && !marks_a_missing_value(fields[column]))
                visit(fields[column]);
        }
    }

    bool holds_coordinates(std::size_t column) const {
        bool any = false;
        for_each_cell(column,
                      [&](const std::string& cell) { any = any || parse_coordinate(cell); });
        return any;
    }

    /// The column that names the most vertices. It leaves `room` after it for axes without names.
    std::size_t find_vertex_column(std::size_t room) const {
        std::optional<std::size_t> best;
        std::size_t best_score = 0;
        for (std::size_t column = 0; column + room < m_head.names.size(); ++column) {
            std::set<vertex_id> matches;
            bool is_empty = true;
            for_each_cell(column, [&](const std::string& cell) {
                is_empty = false;
                if (const std::optional<vertex_id> v = m_names.find_in_cell(cell))
                    matches.insert(*v);
            });
            const std::size_t score = matches.size() * trust_in(m_head.names[column]);
            if (has_a_role(column) || is_empty || (best && score <= best_score))
                continue;
            best = column;
            best_score = score;
            if (m_head.header_line == 0 && score != 0)
                break;
        }
        return best.value_or(0);
    }

    const table_sample& m_sample;
    const table_head& m_head;
    const vertex_names& m_names;
    named_axes m_axes;
    node_layout m_layout;
};

} // namespace

table_kind table_of_nodes(bool has_zones) {
    const auto hint_of = [has_zones](const row& fields) {
        const named_axes axes = find_axes(fields);
        const node_layout zones = has_zones ? find_zone_columns(fields) : node_layout();
        return (axes.x && axes.y) || zones.zone || zones.centroid ? header_hint::strong
                                                                  : header_hint::none;
    };
    const auto is_data = [](const row& fields) {
        return is_number(cell_at(fields, 1)) && is_number(cell_at(fields, 2));
    };
    return {hint_of, has_zones ? 2U : 3U, "expected a vertex and its two coordinates", is_data};
}

node_layout find_node_layout(const text_input& in, const table_input& table, bool has_zones,
                             network& net) {
    return node_layout_finder(table, has_zones, net.names).find(in, net.warnings);
}

} // namespace byways_io
