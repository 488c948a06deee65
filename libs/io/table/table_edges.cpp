// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/table/table_edges.hpp"

#include "libs/io/text/words.hpp"

#include <algorithm>
#include <utility>

namespace byways_io {
namespace {

std::string negated(std::string_view text) {
    return text.substr(0, 1) == "-"
               ? std::string(text.substr(1))
               : '-' + std::string(text.substr(text.substr(0, 1) == "+" ? 1 : 0));
}

} // namespace

table_edges::table_edges(const text_input& in, const read_options& options,
                         const table_layout& layout, char delimiter, bool negates_reverse,
                         network& into)
    : m_in(in), m_options(options), m_layout(layout), m_delimiter(delimiter),
      m_negates_reverse(negates_reverse && !options.overrides_direction()), m_network(into),
      m_names(into), m_edges(in, options, into) {
    const auto name_of = [&](std::size_t column) {
        const std::string& name = layout.names[column];
        return parse_count(name) || name.empty() ? "column " + std::to_string(column + 1) : name;
    };
    if (layout.weight)
        into.weight_name = name_of(*layout.weight);
    for (std::size_t i = 0; i < layout.resources.size(); ++i)
        into.resources[i].name = name_of(layout.resources[i].first);
}

void table_edges::add(const cell_list& cells, std::size_t line) {
    if (repeats_the_header(cells))
        return;
    check_shape(cells, line);
    add_edge(cells, m_layout.target, line);
    for (std::size_t next = m_layout.target + 1; m_layout.lists_targets && next < cells.size();
         ++next)
        if (!cells[next].empty())
            add_edge(cells, next, line);
}

void table_edges::add_edge(const cell_list& cells, std::size_t target, std::size_t line) {
    link ends = m_names.ends_of(cells[m_layout.source], cells[target]);
    if (m_layout.label)
        m_edges.add_label(cell_at(cells, *m_layout.label));
    if (m_layout.risk_groups)
        m_edges.add_groups(cell_at(cells, *m_layout.risk_groups));
    if (m_layout.reverse_cost)
        return add_with_reverse_cost(ends, cells, line);
    if (m_layout.has_values_back && !m_options.overrides_direction())
        return add_with_values_back(ends, cells, line);
    if (m_layout.direction && !m_options.overrides_direction()) {
        const edge_direction way = direction_of(cells, line);
        m_network.is_two_way.push_back(way == edge_direction::both);
        if (way == edge_direction::backwards)
            std::swap(ends.tail, ends.head);
    }
    m_edges.add_edge(ends.tail, ends.head, line);
    add_numbers(cells, false, line);
    if (!m_negates_reverse)
        return;
    m_edges.add_way_back(line);
    if (m_layout.weight)
        m_edges.add_weight(negated(cell_at(cells, *m_layout.weight)), line);
    for (std::size_t i = 0; i < m_layout.resources.size(); ++i)
        m_edges.add_value(i, negated(cell_at(cells, m_layout.resources[i].first)), line);
}

void table_edges::finish() {
    m_names.settle();
    m_edges.finish(m_delimiter == ';');
    const std::optional<std::size_t> column =
        m_layout.reverse_cost ? m_layout.reverse_cost : m_layout.direction;
    if (column && !m_options.overrides_direction() && m_network.two_way_count() != 0)
        m_network.direction_source = "its column " + cited(m_layout.names[*column]);
}

/// Files that were joined do.
bool table_edges::repeats_the_header(const cell_list& cells) const {
    const auto names = m_layout.names.begin() + (m_layout.has_row_names ? 1 : 0);
    return m_layout.header_line != 0 &&
           std::equal(cells.begin(), cells.end(), names, m_layout.names.end()) &&
           !parse_count(cells[0]);
}

void table_edges::check_shape(const cell_list& cells, std::size_t line) const {
    if (cells.size() > m_layout.names.size() && !m_layout.lists_targets)
        m_in.fail(line,
                  "the row has " + std::to_string(cells.size()) +
                      " fields, where the others have " + std::to_string(m_layout.names.size()) +
                      (cells.size() == 3 ? "; if they lack a weight, add --missing-weight" : ""));
    if (cell_at(cells, m_layout.source).empty() || cell_at(cells, m_layout.target).empty())
        m_in.fail(line, "the row lacks its source or its target");
    // A last column of risk groups may be blank.
    const std::size_t least =
        m_layout.names.size() - (m_layout.risk_groups == m_layout.names.size() - 1 ? 1 : 0);
    if (m_delimiter == ' ' && cells.size() < least &&
        ((m_layout.weight && *m_layout.weight < cells.size()) ||
         std::any_of(m_layout.resources.begin(), m_layout.resources.end(),
                     [&](const auto& own) { return own.first < cells.size(); })))
        m_in.fail(line,
                  "the row has fewer fields than the others, and does not show which is missing");
}

edge_direction table_edges::direction_of(const cell_list& cells, std::size_t line) const {
    const std::string& name = m_layout.names[*m_layout.direction];
    const std::string_view value = cell_at(cells, *m_layout.direction);
    const std::optional<edge_direction> way = read_direction(*direction_column_named(name), value);
    if (!way)
        m_in.fail(line, cited(value) + " in the column " + cited(name) +
                            " does not say which way the edge goes; --directed or --undirected "
                            "settles it for all edges");
    return *way;
}

void table_edges::add_with_values_back(link ends, const cell_list& cells, std::size_t line) {
    const edge_direction way = direction_of(cells, line);
    if (way == edge_direction::backwards)
        std::swap(ends.tail, ends.head);
    m_edges.add_edge(ends.tail, ends.head, line);
    add_numbers(cells, way == edge_direction::backwards, line);
    if (way == edge_direction::both) {
        m_edges.add_way_back(line);
        add_numbers(cells, true, line);
    }
}

/// To pgRouting, a negative cost means that there is no edge that way. That holds even if another
/// column is the weight.
void table_edges::add_with_reverse_cost(link ends, const cell_list& cells, std::size_t line) {
    const auto is_negative = [&](std::size_t column) {
        const std::optional<parsed_number> cost =
            parse_number(cell_at(cells, column), m_options.decimal);
        return cost && as_double(cost->value) < 0;
    };
    const bool goes_forwards = !is_negative(*m_layout.cost);
    const bool goes_back = !m_options.directed && !is_negative(*m_layout.reverse_cost) &&
                           !marks_a_missing_value(cell_at(cells, *m_layout.reverse_cost));
    if (!goes_forwards && goes_back)
        std::swap(ends.tail, ends.head);
    m_edges.add_edge(ends.tail, ends.head, line);
    if (!goes_forwards && !goes_back)
        return m_edges.close_edge();
    add_numbers(cells, !goes_forwards, line);
    if (goes_forwards && goes_back && !m_options.undirected) {
        m_edges.add_way_back(line);
        add_numbers(cells, true, line);
    }
}

void table_edges::add_numbers(const cell_list& cells, bool is_back, std::size_t line) {
    if (m_layout.weight)
        m_edges.add_weight(cell_at(cells, is_back ? *m_layout.weight_back : *m_layout.weight),
                           line);
    for (std::size_t i = 0; i < m_layout.resources.size(); ++i) {
        const auto [forwards, back] = m_layout.resources[i];
        m_edges.add_value(i, cell_at(cells, is_back ? back : forwards), line);
    }
}

} // namespace byways_io
