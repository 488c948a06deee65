// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/graphml/graphml_nodes.hpp"

#include "libs/io/text/words.hpp"

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <utility>

namespace byways_io {

void graphml_nodes::add(vertex_id v, const attribute_map& data, std::size_t line) {
    m_declarations.resize(m_network.names.size());
    const declaration first = m_declarations[v];
    const std::size_t data_hash = boost::hash_range(data.begin(), data.end());
    if (first.line == 0) {
        m_declarations[v] = {line, data_hash};
        return describe(v, data);
    }
    const std::string repeat = "the node id " + cited(m_network.names[v]) + " is also on line " +
                               std::to_string(first.line);
    if (data_hash != first.data_hash && data_hash != 0 && first.data_hash != 0)
        m_in.fail(line, repeat + ", with other data; give each node an id of its own");
    if (!std::exchange(m_has_warned, true))
        m_network.warnings.push_back(m_in.label() + ": line " + std::to_string(line) + ": " +
                                     repeat + ", and the two are taken for one vertex");
    m_declarations[v].data_hash = std::max(first.data_hash, data_hash);
    describe(v, data);
}

void graphml_nodes::describe(vertex_id v, const attribute_map& data) {
    const auto value_of = [&](const char* key) { return data.count(key) != 0 ? data.at(key) : ""; };
    for (const char* const key : {"name", "label", "nodelabel"})
        if (!value_of(key).empty())
            m_network.names.set_caption(v, value_of(key));
    for (const auto& [x_key, y_key] : {std::pair("longitude", "latitude"),
                                       {"lon", "lat"},
                                       {"lng", "lat"},
                                       {"long", "lat"},
                                       {"x", "y"}}) {
        const std::optional<double> x = parse_coordinate(value_of(x_key));
        const std::optional<double> y = parse_coordinate(value_of(y_key));
        if (x && y) {
            m_network.coordinates.resize(m_network.names.size());
            m_network.coordinates[v] = point{*x, *y};
            return;
        }
    }
}

} // namespace byways_io
