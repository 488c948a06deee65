// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Failures and loads as JSON, CSV and GeoJSON, which have the same members.

#include "libs/program/demands/demand_report.hpp"
#include "libs/program/output/geometry.hpp"
#include "libs/program/output/json_text.hpp"
#include "libs/program/output/report.hpp"

#include <boost/algorithm/string/join.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace byways_program {
namespace {

json json_amount(double value) {
    constexpr double largest_exact = 9e15;
    return std::fabs(value) < largest_exact && value == std::floor(value)
               ? json(static_cast<std::int64_t>(value))
               : json(value);
}

/// The members that name the part.
json part_members(const demand_report& out, const finding& own) {
    const auto name = [&](std::size_t i) { return out.net.names[own.vertices[i]]; };
    if (out.asked.avoids_vertices)
        return {{"vertex", name(0)}};
    json object;
    if (!out.asked.risk_groups) {
        object = {{"edge", out.edge_number(own.edges[0])}, {"tail", name(0)}, {"head", name(1)}};
        if (out.has_labels())
            object["label"] = out.net.edge_label(own.edges[0]);
        return object;
    }
    object["group"] =
        own.is_a_line() ? name(0) + (own.is_two_way ? " -- " : " -> ") + name(1) : own.group;
    for (const std::uint32_t edge : own.edges) {
        object["edges"].push_back(out.edge_number(edge));
        if (out.has_labels())
            object["labels"].push_back(out.net.edge_label(edge));
    }
    return object;
}

/// A figure's key is its title, with an underscore for each blank.
std::vector<std::string> figure_keys(const demand_report& out) {
    std::vector<std::string> keys = out.figure_titles();
    for (std::string& key : keys)
        std::replace(key.begin(), key.end(), ' ', '_');
    return keys;
}

json record_of(const demand_report& out, const std::vector<std::string>& figures,
               const finding& own) {
    json object = part_members(out, own);
    for (std::size_t i = 0; i < figures.size(); ++i)
        object[figures[i]] = json_amount(i == 0 ? own.amount : own.effect);
    return object;
}

json demand_members(const demand_report& out) {
    json object;
    if (out.net.weight_name.empty())
        object["unweighted"] = true;
    if (!out.has_loads())
        object["pairs"] = out.found.demand.pair_count;
    object["total_amount"] = json_amount(out.found.demand.total_amount);
    object["unrouted_amount"] = json_amount(out.found.demand.unrouted_amount);
    if (out.found.newly_unrouted)
        object["unrouted_change"] = json_amount(*out.found.newly_unrouted);
    return object;
}

/// A line for each edge.
json group_feature(const demand_report& out, bool is_in_degrees, const finding& own,
                   json properties) {
    json lines = json::array();
    for (const std::uint32_t edge : own.edges) {
        json part = feature(out.net, is_in_degrees,
                            {out.net.edges[edge].tail, out.net.edges[edge].head}, json::object());
        for (const json& name : part["properties"].value("without_coordinates", json::array()))
            properties["without_coordinates"].push_back(name);
        json& geometry = part["geometry"];
        if (!geometry.is_null() && geometry["type"] == "LineString")
            lines.push_back(geometry["coordinates"]);
        else if (!geometry.is_null() && geometry["type"] == "MultiLineString")
            lines.insert(lines.end(), geometry["coordinates"].begin(),
                         geometry["coordinates"].end());
    }
    json object = feature(out.net, is_in_degrees, {}, std::move(properties));
    if (!lines.empty())
        object["geometry"] = {{"type", "MultiLineString"}, {"coordinates", lines}};
    return object;
}

} // namespace

std::string write_findings_json(const demand_report& out) {
    const std::vector<finding>& all = out.found.lists.front().shown;
    const std::vector<std::string> figures = figure_keys(out);
    return with_list(demand_members(out), out.has_loads() ? "loads" : "failures", all.size(),
                     [&](std::size_t i) { return record_of(out, figures, all[i]); });
}

std::string write_findings_csv(const demand_report& out) {
    using key_list = std::vector<std::string>;
    const key_list notes = caveats(out.net, out.asked);
    const key_list figures = figure_keys(out);
    key_list keys = out.asked.avoids_vertices ? key_list{"vertex"}
                    : out.asked.risk_groups   ? key_list{"group", "edges"}
                                              : key_list{"edge", "tail", "head"};
    keys.insert(keys.end(), figures.begin(), figures.end());
    if (out.has_labels())
        keys.emplace_back(out.asked.risk_groups ? "labels" : "label");
    std::string text = (out.has_loads() ? "" : "rank,") + boost::join(keys, ",") +
                       (notes.empty() ? "\n" : ",note\n");
    std::size_t rank = 0;
    for (const finding& own : out.found.lists.front().shown) {
        const json part = part_members(out, own);
        key_list cells = out.has_loads() ? key_list() : key_list{std::to_string(++rank)};
        for (const std::string& key : keys)
            if (const auto member = part.find(key); member == part.end())
                cells.push_back(plain_text(key == figures[0] ? own.amount : own.effect));
            else
                cells.push_back(member->is_number()
                                    ? member->dump()
                                    : text_cell(member->is_string() ? member->get<std::string>()
                                                                    : member->dump()));
        if (!notes.empty())
            cells.push_back(text_cell(boost::join(notes, " ")));
        text += boost::join(cells, ",") + '\n';
    }
    return text;
}

std::string write_findings_features(const demand_report& out) {
    const std::vector<finding>& all = out.found.lists.front().shown;
    const std::vector<std::string> figures = figure_keys(out);
    json object = demand_members(out);
    object["type"] = "FeatureCollection";
    const bool is_in_degrees = are_degrees(out.net);
    return with_list(object, "features", all.size(), [&](std::size_t i) {
        json properties = record_of(out, figures, all[i]);
        if (!out.has_loads())
            properties["rank"] = i + 1;
        return all[i].vertices.empty()
                   ? group_feature(out, is_in_degrees, all[i], std::move(properties))
                   : feature(out.net, is_in_degrees, all[i].vertices, std::move(properties));
    });
}

} // namespace byways_program
