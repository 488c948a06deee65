// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/demands/demand_report.hpp"

#include "libs/program/output/report.hpp"
#include "libs/program/output/text_table.hpp"

#include <boost/algorithm/string/join.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace byways_program {
namespace {

/// Without the middle, if there are more than `most`.
std::string abridged(std::vector<std::string> items, const char* separator, std::size_t most) {
    if (items.size() > most) {
        items.erase(items.begin() + static_cast<std::ptrdiff_t>(most) - 1, items.end() - 1);
        items[most - 2] = "...";
    }
    return boost::join(items, separator);
}

std::string write_findings_table(const demand_report& out) {
    std::string text = write_table_heading(out.net, out.asked) + out.describe_demand() + '\n' +
                       out.describe_unrouted() + '\n';
    std::size_t others = 0;
    for (const finding_list& list : out.found.lists) {
        others += list.count - list.shown.size();
        if (list.shown.empty())
            continue;
        std::vector<std::string> titles = out.figure_titles();
        titles.insert(titles.begin(),
                      {"#", (out.has_loads() ? "" : "without ") + out.kind_of_part() + ' '});
        text_table table(std::move(titles));
        for (std::size_t i = 0; i < list.shown.size(); ++i) {
            std::vector<std::string> cells = out.figures(list.shown[i]);
            cells.insert(cells.begin(), {std::to_string(i + 1), out.describe(list.shown[i])});
            table.add(std::move(cells), "");
        }
        text += '\n' + list.title + ":\n" + table.text();
    }
    if (const std::string nothing = out.describe_nothing(); !nothing.empty())
        text += '\n' + nothing + '\n';
    return others == 0 ? text
                       : text + '\n' + counted(others, "more is", "more are") +
                             " not shown. --top N shows N in each list, and --full all.\n";
}

} // namespace

std::string demand_report::kind_of_part() const {
    return asked.avoids_vertices                ? "vertex"
           : !asked.reading.risk_groups.empty() ? "group"
           : asked.closes_both_ways             ? "road"
                                                : "edge";
}

std::vector<std::string> demand_report::figure_titles() const {
    using titles = std::vector<std::string>;
    return !has_loads()           ? titles{"lost amount", "added length"}
           : asked.has_closures() ? titles{"load", "change"}
                                  : titles{"load"};
}

std::vector<std::string> demand_report::figures(const finding& own) const {
    std::vector<std::string> texts = {plain_text(own.amount),
                                      (has_loads() && own.effect > 0 ? "+" : "") +
                                          plain_text(own.effect)};
    texts.resize(figure_titles().size());
    return texts;
}

std::string demand_report::describe(const finding& own) const {
    const std::size_t most = asked.shows_all && asked.output == output_format::table ? SIZE_MAX : 4;
    std::vector<std::string> names;
    names.reserve(own.vertices.size());
    for (const vertex_id v : own.vertices)
        names.push_back(as_one_word(net.names.shown(v)));
    std::vector<std::string> numbers;
    std::vector<std::string> labels;
    for (const std::uint32_t edge : own.edges) {
        numbers.push_back(std::to_string(edge_number(edge)));
        if (has_labels() && (labels.empty() || labels.back() != as_one_word(net.edge_label(edge))))
            labels.push_back(as_one_word(net.edge_label(edge)));
    }
    const std::string series =
        own.series == 1 ? "" : " (" + std::to_string(own.series) + " in series)";
    if (own.edges.empty())
        return abridged(names, ", ", most) + series;
    const std::string edges = abridged(numbers, ", ", most) +
                              (labels.empty() ? "" : " (" + abridged(labels, ", ", most - 1) + ')');
    if (own.is_a_line())
        return edges + ": " + abridged(names, own.is_two_way ? " -- " : " -> ", most) + series;
    return as_one_word(own.group) + ": " +
           (numbers.size() == 1     ? "edge "
            : numbers.size() > most ? std::to_string(numbers.size()) + " edges, "
                                    : "edges ") +
           edges;
}

std::string demand_report::describe_demand() const {
    const demand_summary& all = found.demand;
    const bool has_zones = asked.pairs_file.empty() && !net.zones.empty();
    return "Demand: " + counted(all.pair_count, "pair", "pairs") + (has_zones ? " of zones" : "") +
           (all.amount_name.empty() ? ", each of which counts 1"
                                    : ", with a total of " + plain_text(all.total_amount) + " in " +
                                          byways_io::printable(all.amount_name));
}

std::string demand_report::describe_unrouted() const {
    const demand_summary& all = found.demand;
    if (all.unrouted_count == 0)
        return "Without a path: none";
    std::vector<std::string> examples;
    examples.reserve(all.unrouted_examples.size());
    for (const vertex_pair ends : all.unrouted_examples)
        examples.push_back(as_one_word(net.names.shown(ends.source)) + " -> " +
                           as_one_word(net.names.shown(ends.target)));
    return "Without a path, and left out: " + counted(all.unrouted_count, "pair", "pairs") +
           (all.amount_name.empty() ? "" : ", with a total of " + plain_text(all.unrouted_amount)) +
           (found.newly_unrouted.value_or(0) > 0
                ? ", of which the closures cut off " + plain_text(*found.newly_unrouted)
                : "") +
           " (" + boost::join(examples, ", ") +
           (all.unrouted_count > examples.size() ? ", ...)" : ")");
}

std::string demand_report::describe_nothing() const {
    if (std::any_of(found.lists.begin(), found.lists.end(),
                    [](const finding_list& list) { return list.count != 0; }))
        return "";
    return !has_loads()           ? "No " + kind_of_part() + "'s failure has any impact."
           : asked.has_closures() ? "No edge's load changes."
                                  : "No edge carries any load.";
}

std::string write_findings(const demand_report& out) {
    const std::array writers = {&write_findings_table, &write_findings_json, &write_findings_csv,
                                &write_findings_map, &write_findings_features};
    return writers.at(static_cast<std::size_t>(out.asked.output))(out);
}

} // namespace byways_program
