// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/collection/risk_groups.hpp"

#include "libs/io/text/numbers.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <tuple>
#include <vector>

namespace byways_io {
namespace {

std::string_view without_marks(std::string_view text,
                               std::initializer_list<std::string_view> pairs) {
    text = trimmed(text);
    const bool is_enclosed =
        text.size() >= 2 && is_one_of(std::string{text.front(), text.back()}, pairs);
    return is_enclosed ? trimmed(text.substr(1, text.size() - 2)) : text;
}

/// The cell may be a list as Python or PostgreSQL writes one. pandas writes 3 as 3.0 in a column
/// with blanks.
std::vector<std::string_view> groups_in(std::string_view cell) {
    std::vector<std::string_view> names;
    const std::string_view inside = without_marks(cell, {"()"});
    const bool is_tuple = inside.empty() || inside.find(',') != std::string_view::npos;
    for (cell = without_marks(
             is_tuple && inside.find('(') == std::string_view::npos ? inside : cell, {"[]", "{}"});
         !cell.empty();) {
        const std::size_t end = std::min(cell.find_first_of(";|,"), cell.size());
        const std::string_view name =
            without_point_zero(without_marks(cell.substr(0, end), {"''", "\"\""}));
        cell.remove_prefix(std::min(end + 1, cell.size()));
        if (!marks_a_missing_value(name))
            names.push_back(name);
    }
    return names;
}

/// Empty if nothing suggests that the names were meant in another way.
std::string doubt_about(const std::vector<risk_group>& groups) {
    std::map<std::string, const std::string*> spellings;
    for (const risk_group& group : groups) {
        const std::string& other =
            *spellings.emplace(lowered(group.name), &group.name).first->second;
        if (other != group.name)
            return "the risk groups " + cited(other) + " and " + cited(group.name) +
                   " differ only in case, and are two groups";
        if (group.name.find(' ') != std::string::npos &&
            group.name.find_first_not_of("0123456789 ") == std::string::npos)
            return cited(group.name) +
                   " is taken for one risk group; separate several by semicolons, bars or commas";
    }
    return "";
}

} // namespace

std::vector<risk_group> list_risk_groups(network& net) {
    std::vector<risk_group> groups;
    name_table numbers;
    for (std::uint32_t edge = 0; !net.group_cells.empty() && edge < net.edges.size(); ++edge) {
        if (net.first_way(edge) != edge)
            continue;
        for (const std::string_view name : groups_in(net.group_cells[net.file_edge(edge)])) {
            const name_table::id place = numbers.intern(name);
            if (place == groups.size())
                groups.push_back({std::string(name), {edge}});
            else if (groups[place].edges.back() != edge)
                groups[place].edges.push_back(edge);
        }
    }
    const std::string doubt = groups.empty() && !net.group_cells.empty()
                                  ? "no edge is in a risk group"
                                  : doubt_about(groups);
    if (!doubt.empty())
        net.warnings.push_back(net.label + ": " + doubt);
    return groups;
}

std::vector<risk_group> list_roads(const network& net) {
    constexpr std::uint32_t alone = UINT32_MAX;
    std::vector<std::uint32_t> opposites(net.edges.size(), alone);
    // Among parallel edges, those of equal weight are paired first, and then the rest in their
    // order.
    for (const bool by_weight : {true, false}) {
        std::multimap<std::tuple<vertex_id, vertex_id, double>, std::uint32_t> waiting;
        for (std::uint32_t edge = 0; edge < net.edges.size(); ++edge) {
            if (opposites[edge] != alone || net.first_way(edge) != edge || net.goes_both_ways(edge))
                continue;
            const link ends = net.edges[edge];
            const double weight = by_weight ? as_double(net.weights[edge]) : 0;
            const auto back = waiting.equal_range({ends.head, ends.tail, weight});
            if (back.first == back.second || ends.tail == ends.head) {
                waiting.insert({{ends.tail, ends.head, weight}, edge});
                continue;
            }
            opposites[edge] = back.first->second;
            opposites[back.first->second] = edge;
            waiting.erase(back.first);
        }
    }
    std::vector<risk_group> roads;
    for (std::uint32_t edge = 0; edge < net.edges.size(); ++edge)
        if (opposites[edge] == alone && net.first_way(edge) == edge)
            roads.push_back({"", {edge}});
        else if (opposites[edge] != alone && edge < opposites[edge])
            roads.push_back({"", {edge, opposites[edge]}});
    return roads;
}

} // namespace byways_io
