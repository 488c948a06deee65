// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/output/failure_report.hpp"

#include "libs/program/output/json_text.hpp"
#include "libs/program/output/report.hpp"
#include "libs/program/output/text_table.hpp"

#include <boost/algorithm/string/join.hpp>

#include <array>
#include <cmath>
#include <utility>

namespace byways_program {
namespace {

std::string write_failure_table(const failure_report& out) {
    const std::string element = out.asked.avoids_vertices ? "vertex" : "edge";
    const std::string opening =
        write_table_heading(out.net, out.asked) + out.describe_demand() + "\n\n";
    if (out.found.harmful_count == 0)
        return opening + "No " + element + "'s failure has any impact.\n";
    text_table table({"#", "without " + element + ' ', "lost amount", "added length"});
    std::size_t last_rank = 0;
    for (const impact& own : out.found.worst) {
        if (std::exchange(last_rank, own.rank) + 1 != own.rank)
            table.add({"...", "", "", ""}, "");
        table.add({std::to_string(own.rank), out.describe(own), plain_text(own.lost_amount),
                   plain_text(own.added_length)},
                  "");
    }
    const std::size_t others = out.found.harmful_count - out.found.worst.size();
    return opening + table.text() +
           (others == 0 ? ""
                        : '\n' + counted(others, "more has", "more have") +
                              " an impact. --top N shows the worst N, and --full all.\n");
}

std::string write_failure_csv(const failure_report& out) {
    const std::vector<std::string> notes = caveats(out.net, out.asked);
    std::string text =
        std::string(out.asked.avoids_vertices ? "rank,vertex" : "rank,edge,tail,head") +
        ",lost_amount,added_length" + (out.has_labels() ? ",label" : "") +
        (notes.empty() ? "\n" : ",note\n");
    for (const impact& own : out.found.worst) {
        std::vector<std::string> cells = {std::to_string(own.rank)};
        if (!out.asked.avoids_vertices)
            cells.push_back(std::to_string(out.net.file_edge(own.element) + 1));
        for (const vertex_id v : out.vertices_of(own))
            cells.push_back(text_cell(out.net.names[v]));
        cells.insert(cells.end(), {plain_text(own.lost_amount), plain_text(own.added_length)});
        if (out.has_labels())
            cells.push_back(text_cell(out.net.edge_label(own.element)));
        if (!notes.empty())
            cells.push_back(text_cell(boost::join(notes, " ")));
        text += boost::join(cells, ",") + '\n';
    }
    return text;
}

json json_amount(double value) {
    constexpr double largest_exact = 9e15;
    return value < largest_exact && value == std::floor(value)
               ? json(static_cast<std::int64_t>(value))
               : json(value);
}

json impact_object(const failure_report& out, const impact& own) {
    json object;
    const std::vector<vertex_id> ends = out.vertices_of(own);
    if (out.asked.avoids_vertices) {
        object["vertex"] = out.net.names[ends[0]];
    } else {
        object["edge"] = out.net.file_edge(own.element) + 1;
        object["tail"] = out.net.names[ends[0]];
        object["head"] = out.net.names[ends[1]];
    }
    if (out.has_labels())
        object["label"] = out.net.edge_label(own.element);
    object["lost_amount"] = json_amount(own.lost_amount);
    object["added_length"] = json_amount(own.added_length);
    return object;
}

json demand_members(const failure_report& out) {
    json object;
    if (out.net.weight_name.empty())
        object["unweighted"] = true;
    object["pairs"] = out.found.pair_count;
    object["total_amount"] = json_amount(out.found.total_amount);
    return object;
}

std::string write_failure_json(const failure_report& out) {
    return with_list(demand_members(out), "failures", out.found.worst.size(),
                     [&](std::size_t i) { return impact_object(out, out.found.worst[i]); });
}

std::string write_failure_features(const failure_report& out) {
    json object = demand_members(out);
    object["type"] = "FeatureCollection";
    const bool is_in_degrees = are_degrees(out.net);
    return with_list(object, "features", out.found.worst.size(), [&](std::size_t i) {
        json properties = impact_object(out, out.found.worst[i]);
        properties["rank"] = out.found.worst[i].rank;
        return feature(out.net, is_in_degrees, out.vertices_of(out.found.worst[i]),
                       std::move(properties));
    });
}

} // namespace

std::vector<vertex_id> failure_report::vertices_of(const impact& own) const {
    if (asked.avoids_vertices)
        return {own.element};
    return {net.edges[own.element].tail, net.edges[own.element].head};
}

std::string failure_report::describe(const impact& own) const {
    const std::vector<vertex_id> ends = vertices_of(own);
    const auto shown = [&](vertex_id v) { return as_one_word(net.names.shown(v)); };
    if (asked.avoids_vertices)
        return shown(ends[0]);
    return std::to_string(net.file_edge(own.element) + 1) +
           (has_labels() ? " (" + as_one_word(net.edge_label(own.element)) + "): " : ": ") +
           shown(ends[0]) + (net.goes_both_ways(own.element) ? " -- " : " -> ") + shown(ends[1]);
}

std::string failure_report::describe_demand() const {
    const bool has_zones = asked.pairs_file.empty() && !net.zones.empty();
    return "Demand: " + counted(found.pair_count, "pair", "pairs") +
           (has_zones ? " of zones" : "") +
           (found.amount_name.empty() ? ", each of which counts 1"
                                      : ", with a total of " + plain_text(found.total_amount) +
                                            " in " + byways_io::printable(found.amount_name));
}

std::string write_failures(const failure_report& out) {
    const std::array writers = {&write_failure_table, &write_failure_json, &write_failure_csv,
                                &write_failure_map, &write_failure_features};
    return writers.at(static_cast<std::size_t>(out.asked.output))(out);
}

} // namespace byways_program
