// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/edge_attributes.hpp"

#include "libs/io/columns.hpp"
#include "libs/io/words.hpp"

#include <algorithm>

namespace byways_io {

std::size_t edge_attributes::add_edge(std::size_t line) {
    m_lines.push_back(line);
    return m_lines.size() - 1;
}

bool edge_attributes::could_be_weight(const std::string& name) const {
    if (!m_options.weight.empty())
        return key_of(name) == key_of(m_options.weight);
    return !m_options.unweighted && (names_a_weight(name) || name == "label");
}

void edge_attributes::set(std::size_t edge, const std::string& name, const std::string& value) {
    m_number_counts[name] += is_number(value) ? 1 : 0;
    if (m_columns.count(name) == 0 && (m_columns.size() >= 32 || !could_be_weight(name)))
        return;
    column& values = m_columns[name];
    values.resize(std::max(values.size(), edge + 1));
    values[edge] = value;
}

std::string edge_attributes::choose(const attribute_map& defaults) const {
    row all;
    row candidates;
    std::map<std::string, std::size_t> numbers = m_number_counts;
    for (const auto& [name, value] : defaults)
        numbers[name] += is_number(value) ? m_lines.size() : 0;
    for (const auto& [name, count] : numbers) {
        all.push_back(name);
        if (could_be_weight(name) && name != "label" && count != 0)
            candidates.push_back(name);
    }
    if (!m_options.weight.empty()) {
        const std::optional<std::size_t> named = find_column(all, m_options.weight);
        if (!named || !could_be_weight(all[*named]))
            m_in.fail(m_lines[0],
                      "the edges have no attribute " + cited(m_options.weight) +
                          (all.empty() ? ", nor any other" : "; they have " + cited_list(all)));
        return all[*named];
    }
    if (const std::optional<std::size_t> named = find_column(all, "weight"))
        return all[*named];
    if (candidates.size() > 1)
        fail_on_several_weights(m_in, m_lines[0], candidates);
    return !candidates.empty() ? candidates[0] : numbers["label"] >= m_lines.size() ? "label" : "";
}

void edge_attributes::finish(const attribute_map& defaults, edge_collector& edges,
                             network& into) const {
    const std::string name = m_options.unweighted || m_lines.empty() ? "" : choose(defaults);
    const column nothing;
    const column& values = m_columns.count(name) != 0 ? m_columns.at(name) : nothing;
    const std::string fallback = defaults.count(name) != 0 ? defaults.at(name) : "";
    for (std::size_t edge = 0; edge < m_lines.size() && !name.empty(); ++edge)
        edges.add_weight(edge < values.size() && !values[edge].empty() ? values[edge] : fallback,
                         m_lines[edge]);
    edges.finish(name);

    row unused;
    for (const auto& [other, count] : m_number_counts)
        if (count >= m_lines.size() && !names_an_identifier(other))
            unused.push_back(other);
    if (name.empty() && !m_options.unweighted && !unused.empty())
        into.warnings.push_back(m_in.label() + ": every edge counts 1; --weight can name " +
                                cited_list(unused));
}

} // namespace byways_io
