// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_OUTPUT_JSON_TEXT_HPP
#define BYWAYS_LIBS_PROGRAM_OUTPUT_JSON_TEXT_HPP

// What the writers of JSON and GeoJSON share.

#include "libs/program/output/geometry.hpp"
#include "libs/program/output/report.hpp"

#include <nlohmann/json.hpp>

#include <string>
#include <utility>
#include <vector>

namespace byways_program {

using json = nlohmann::ordered_json;

inline std::string open_list(json object, const char* key) {
    object[key] = json::array();
    std::string text = object.dump();
    text.resize(text.size() - 2);
    return text;
}

/// `object` with one more member, a list whose items are written one by one, since a tree of them
/// all would take ten times the memory.
template <class Item>
std::string with_list(const json& object, const char* key, std::size_t count, Item item) {
    std::string text = open_list(object, key);
    for (std::size_t i = 0; i < count; ++i)
        (text += i == 0 ? "" : ",") += item(i).dump();
    return text += close_json_list();
}

inline json geometry_of(const polyline& points, bool is_in_degrees) {
    json parts = json::array();
    for (const polyline& part :
         is_in_degrees ? cut_at_antimeridian(points) : std::vector<polyline>{points}) {
        parts.push_back(json::array());
        for (const byways_io::point& at : part)
            parts.back().push_back(json::array({at.x, at.y}));
    }
    json geometry;
    geometry["type"] = points.size() == 1  ? "Point"
                       : parts.size() == 1 ? "LineString"
                                           : "MultiLineString";
    geometry["coordinates"] = points.size() == 1  ? parts[0][0]
                              : parts.size() == 1 ? parts[0]
                                                  : parts;
    return geometry;
}

/// A line through those of the vertices that have coordinates, or a point if there is just one.
inline json feature(const byways_io::network& net, bool is_in_degrees,
                    const std::vector<vertex_id>& vertices, json properties) {
    polyline points;
    for (const vertex_id v : vertices)
        if (v < net.coordinates.size() && net.coordinates[v])
            points.push_back(*net.coordinates[v]);
        else
            properties["without_coordinates"].push_back(net.names[v]);
    json object;
    object["type"] = "Feature";
    object["properties"] = std::move(properties);
    object["geometry"] = points.empty() ? json() : geometry_of(points, is_in_degrees);
    return object;
}

} // namespace byways_program

#endif
