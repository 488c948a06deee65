// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/collection/edge_attributes.hpp"

#include "libs/io/rows/columns.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>

namespace byways_io {

std::size_t edge_attributes::add_edge(std::size_t line) {
    m_lines.push_back(line);
    return m_lines.size() - 1;
}

bool edge_attributes::could_be_weight(const std::string& name) const {
    if (!m_options.weight.empty())
        return key_of(name) == key_of(m_options.weight);
    return !m_options.unweighted &&
           (m_options.risk_groups.empty() || key_of(name) != key_of(m_options.risk_groups)) &&
           (names_a_weight(name) || name == "label");
}

bool edge_attributes::matters(const std::string& name) const {
    return could_be_weight(name) || is_asked_for(name);
}

bool edge_attributes::is_asked_for(const std::string& name) const {
    const auto is_it = [&](const std::string& asked) {
        return !asked.empty() && key_of(name) == key_of(asked);
    };
    return is_it(m_options.weight) || is_it(m_options.label) || is_it(m_options.risk_groups) ||
           std::any_of(m_options.resources.begin(), m_options.resources.end(), is_it);
}

void edge_attributes::set(std::size_t edge, const std::string& name, const std::string& value) {
    m_number_counts[name] += is_number(value) ? 1 : 0;
    if (m_columns.count(name) == 0 && !matters(name))
        return;
    column& values = m_columns[name];
    if (m_columns.size() > 32 + m_options.resources.size())
        m_in.fail(m_lines[edge],
                  "more than 32 attributes could be the weight; choose one with --weight");
    values.resize(std::max(values.size(), edge + 1));
    values[edge] = value;
}

std::string_view edge_attributes::value_of(const std::string& name, std::size_t edge,
                                           const attribute_map& defaults) const {
    const auto values = m_columns.find(name);
    if (values != m_columns.end() && edge < values->second.size() && !values->second[edge].empty())
        return values->second[edge];
    return defaults.count(name) != 0 ? std::string_view(defaults.at(name)) : std::string_view();
}

std::size_t edge_attributes::count_numbers(const std::string& name,
                                           const attribute_map& defaults) const {
    std::size_t count = 0;
    for (std::size_t edge = 0; edge < m_lines.size(); ++edge)
        count += is_number(value_of(name, edge, defaults)) ? 1 : 0;
    return count;
}

row edge_attributes::all_names(const attribute_map& defaults) const {
    row names;
    for (const auto& entry : m_number_counts)
        names.push_back(entry.first);
    for (const auto& entry : defaults)
        if (m_number_counts.count(entry.first) == 0)
            names.push_back(entry.first);
    return names;
}

std::string edge_attributes::require(const std::string& wanted,
                                     const attribute_map& defaults) const {
    const row names = all_names(defaults);
    const std::optional<std::size_t> named = find_column(names, wanted);
    if (!named || key_of(names[*named]) != key_of(wanted))
        m_in.fail(m_lines[0],
                  "the edges have no attribute " + cited(wanted) +
                      (names.empty() ? ", nor any other" : "; they have " + cited_list(names)));
    return names[*named];
}

std::string edge_attributes::choose_weight(const attribute_map& defaults) const {
    if (!m_options.weight.empty())
        return require(m_options.weight, defaults);
    const row names = all_names(defaults);
    if (const std::optional<std::size_t> named = find_column(names, "weight"))
        return names[*named];
    row candidates;
    std::copy_if(
        names.begin(), names.end(), std::back_inserter(candidates), [&](const std::string& name) {
            return could_be_weight(name) && name != "label" && count_numbers(name, defaults) != 0;
        });
    if (candidates.size() > 1)
        fail_on_several_weights(m_in, m_lines[0], candidates);
    if (!candidates.empty())
        return candidates[0];
    // Labels that are asked for as text are no weights. With --missing-weight, some may be blank.
    const std::size_t numbers =
        is_one_of("label", {key_of(m_options.label), key_of(m_options.risk_groups)})
            ? 0
            : count_numbers("label", defaults);
    std::size_t blanks = 0;
    for (std::size_t edge = 0; edge < m_lines.size() && m_options.missing_weight; ++edge)
        blanks += value_of("label", edge, defaults).empty() ? 1 : 0;
    return numbers != 0 && numbers + blanks == m_lines.size() ? "label" : "";
}

void edge_attributes::finish(const attribute_map& defaults, edge_collector& edges,
                             network& into) const {
    if (m_lines.empty())
        return edges.finish();
    const std::string label = m_options.label.empty() ? "" : require(m_options.label, defaults);
    const std::string groups =
        m_options.risk_groups.empty() ? "" : require(m_options.risk_groups, defaults);
    into.weight_name = m_options.unweighted ? "" : choose_weight(defaults);
    for (resource_column& own : into.resources)
        own.name = require(own.name, defaults);
    for (std::size_t edge = 0; edge < m_lines.size(); ++edge) {
        for (std::size_t i = 0; i < into.resources.size(); ++i)
            edges.add_value(i, value_of(into.resources[i].name, edge, defaults), m_lines[edge]);
        if (!into.weight_name.empty())
            edges.add_weight(value_of(into.weight_name, edge, defaults), m_lines[edge]);
        if (!label.empty())
            edges.add_label(value_of(label, edge, defaults));
        if (!groups.empty())
            edges.add_groups(value_of(groups, edge, defaults));
    }
    edges.finish();

    row unused;
    for (const auto& [other, count] : m_number_counts)
        if ((other == "label" ? 2 * count : count) >= m_lines.size() &&
            !names_an_identifier(other) && !names_a_drawing_attribute(other) && other != label &&
            other != groups)
            unused.push_back(other);
    if (into.weight_name.empty() && !m_options.unweighted && !unused.empty())
        into.warnings.push_back(m_in.label() + ": every edge counts 1; --weight can name " +
                                cited_list(unused));
}

} // namespace byways_io
