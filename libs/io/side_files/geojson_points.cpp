// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/side_files/geojson_points.hpp"

#include "libs/io/text/words.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <string>
#include <string_view>

namespace byways_io {

void read_geojson_points(const text_input& in, const std::string& text, table_input& table) try {
    const nlohmann::json all = nlohmann::json::parse(text);
    table.head = {0, 1, 0, false, false, {"lon", "lat", "feature"}};
    std::map<std::string, std::size_t> columns;
    for (const nlohmann::json& feature : all.at("features")) {
        const nlohmann::json& geometry = feature.at("geometry");
        if (geometry.is_null() || geometry.at("type") != "Point")
            continue;
        row& fields = table.sample.rows.emplace_back().fields;
        const auto put = [&](std::size_t column, const nlohmann::json& value) {
            fields.resize(std::max(fields.size(), column + 1));
            fields[column] = value.is_string()      ? value.get<std::string>()
                             : value.is_primitive() ? value.dump()
                                                    : "";
        };
        put(0, geometry.at("coordinates").at(0));
        put(1, geometry.at("coordinates").at(1));
        if (feature.contains("id"))
            put(2, feature["id"]);
        if (feature.contains("properties"))
            for (const auto& property : feature["properties"].items()) {
                const auto [column, is_new] =
                    columns.emplace(property.key(), table.head.names.size());
                if (is_new)
                    table.head.names.push_back(property.key());
                put(column->second, property.value());
            }
    }
} catch (const nlohmann::json::exception& error) {
    const std::string_view cause = error.what();
    in.fail(0, "this is no GeoJSON FeatureCollection: " +
                   printable(cause.substr(cause.find(' ') + 1, 200)));
}

} // namespace byways_io
