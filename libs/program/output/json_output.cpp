// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/output/json_text.hpp"
#include "libs/program/output/report.hpp"

#include <algorithm>
#include <utility>

namespace byways_program {
namespace {

json json_number(const report& out, const std::optional<number>& value) {
    return value ? std::visit([](auto x) { return json(x); }, out.rounded(*value)) : json();
}

json vertex_list(const report& out, const route& path) {
    json list = json::array();
    for (const vertex_id v : path.vertices)
        list.push_back(out.name(v));
    return list;
}

json edge_list(const report& out, const route& path) {
    json list = json::array();
    for (const std::uint32_t edge : path.edges)
        list.push_back(out.edge_number(edge));
    return list;
}

json label_list(const report& out, const route& path) {
    json list = json::array();
    for (const std::uint32_t edge : path.edges)
        list.push_back(out.net.edge_label(edge));
    return list;
}

json totals_object(const report& out, const route& path) {
    json object;
    for (const auto& [name, total] : out.totals(path))
        object[name] = std::visit([](auto x) { return json(x); }, total);
    return object;
}

void add_steps(const report& out, const std::optional<route>& path, json& object) {
    object["vertices"] = path ? vertex_list(out, *path) : json();
    object["edges"] = path ? edge_list(out, *path) : json();
    if (out.has_labels())
        object["labels"] = path ? label_list(out, *path) : json();
    if (!out.net.resources.empty())
        object["totals"] = path ? totals_object(out, *path) : json();
}

json path_object(const report& out, const route& path) {
    json object;
    object["length"] = json_number(out, path.length);
    add_steps(out, path, object);
    return object;
}

json replacement_object(const report& out, std::size_t i) {
    json object;
    const bool is_auction = out.asked.task == command::prices;
    object[is_auction ? "edge" : "avoid"] = out.asked.avoids_vertices
                                                ? json(out.name(out.avoided_vertex(i)))
                                                : json(out.avoided_edge(i));
    if (out.has_labels() && !out.asked.avoids_vertices)
        object["label"] = out.avoided_label(i);
    if (is_auction) {
        object["price"] = json_number(out, out.found.replacements[i].price);
        return object;
    }
    object["length"] = json_number(out, out.found.replacements[i].length);
    if (out.asked.with_paths)
        add_steps(out, out.found.replacements[i].path, object);
    return object;
}

/// The members that come before an answer's own.
json opening_members(const report& out) {
    json object = json::object();
    if (out.asked.is_batch()) {
        object["from"] = out.name(out.found.ends.source);
        object["to"] = out.name(out.found.ends.target);
    }
    if (out.net.weight_name.empty())
        object["unweighted"] = true;
    if (out.asked.is_approximate()) {
        object["approximate"] = true;
        object["epsilon"] = out.asked.epsilon;
    }
    return object;
}

/// Without a way round, or for a price, the feature is the element itself.
json replacement_feature(const report& out, std::size_t i) {
    if (const std::optional<route>& path = out.found.replacements[i].path)
        return feature(out.net, out.is_in_degrees, path->vertices, replacement_object(out, i));
    const auto first = out.found.shortest->vertices.begin() + static_cast<std::ptrdiff_t>(i);
    return feature(out.net, out.is_in_degrees,
                   {first + (out.asked.avoids_vertices ? 1 : 0), first + 2},
                   replacement_object(out, i));
}

} // namespace

// These two write most of a long ranking, so they leave only the escaping to the JSON library.
std::string json_vertices(const report& out, const route& path) {
    const auto needs_escape = [](unsigned char byte) {
        return byte < ' ' || byte == '"' || byte == '\\';
    };
    std::string text = "[";
    for (const vertex_id v : path.vertices) {
        const std::string name = out.name(v);
        if (text.size() > 1)
            text += ',';
        if (std::any_of(name.begin(), name.end(), needs_escape))
            text += json(name).dump();
        else
            ((text += '"') += name) += '"';
    }
    return text += ']';
}

std::string json_labels(const report& out, const route& path) {
    return label_list(out, path).dump();
}

std::string json_edges(const report& out, const route& path) {
    std::string text = "[";
    for (const std::uint32_t edge : path.edges) {
        if (text.size() > 1)
            text += ',';
        text += std::to_string(out.edge_number(edge));
    }
    return text += ']';
}

std::string open_json_paths(const report& out) {
    return open_list(opening_members(out), "paths");
}

std::string json_path_item(const report& out, const route& path, std::size_t position) {
    return (position == 0 ? "{\"length\":" : ",{\"length\":") +
           json_number(out, path.length).dump() + ",\"vertices\":" + json_vertices(out, path) +
           ",\"edges\":" + json_edges(out, path) +
           (out.has_labels() ? ",\"labels\":" + json_labels(out, path) : "") +
           (out.net.resources.empty() ? "" : ",\"totals\":" + totals_object(out, path).dump()) +
           '}';
}

std::string close_json_list() {
    return "]}\n";
}

std::string write_json(const report& out) {
    json object = opening_members(out);
    if (out.asked.lists_paths())
        return with_list(object, "paths", out.found.paths.size(),
                         [&](std::size_t i) { return path_object(out, out.found.paths[i]); });
    object["shortest"] = out.found.shortest ? path_object(out, *out.found.shortest) : json();
    return with_list(object, out.asked.task == command::prices ? "prices" : "replacements",
                     out.found.replacements.size(),
                     [&](std::size_t i) { return replacement_object(out, i); });
}

std::string write_geojson(const report& out) {
    json object = opening_members(out);
    object["type"] = "FeatureCollection";
    const bool is_list = out.asked.lists_paths();
    const std::size_t count = is_list              ? out.found.paths.size()
                              : out.found.shortest ? out.found.replacements.size() + 1
                                                   : 0;
    return with_list(object, "features", count, [&](std::size_t i) {
        if (!is_list && i != 0)
            return replacement_feature(out, i - 1);
        const route& path = is_list ? out.found.paths[i] : *out.found.shortest;
        json properties = path_object(out, path);
        properties["rank"] = i + 1;
        return feature(out.net, out.is_in_degrees, path.vertices, std::move(properties));
    });
}

} // namespace byways_program
