// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/graphml/graphml_nodes.hpp"

#include <utility>

namespace byways_io {

void describe_node(vertex_id v, const attribute_map& data, network& into) {
    const auto value_of = [&](const char* key) { return data.count(key) != 0 ? data.at(key) : ""; };
    for (const char* const key : {"name", "label", "nodelabel"})
        if (!value_of(key).empty())
            into.names.set_caption(v, value_of(key));
    for (const auto& [x_key, y_key] : {std::pair("longitude", "latitude"),
                                       {"lon", "lat"},
                                       {"lng", "lat"},
                                       {"long", "lat"},
                                       {"x", "y"}}) {
        const std::optional<double> x = parse_coordinate(value_of(x_key));
        const std::optional<double> y = parse_coordinate(value_of(y_key));
        if (x && y) {
            into.coordinates.resize(into.names.size());
            into.coordinates[v] = point{*x, *y};
            return;
        }
    }
}

} // namespace byways_io
