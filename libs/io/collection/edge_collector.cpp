// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/collection/edge_collector.hpp"

#include "libs/io/limits.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>
#include <cmath>

namespace byways_io {

void edge_collector::add_edge(vertex_id tail, vertex_id head, std::size_t line) {
    if (m_network.edges.size() == max_edge_count || m_network.names.size() > max_vertex_count)
        m_in.fail(line, "the network passes the limit of " + std::to_string(max_vertex_count) +
                            " vertices or " + std::to_string(max_edge_count) + " edges");
    m_network.edges.push_back({tail, head});
    if (!m_network.file_edges.empty())
        m_network.file_edges.push_back(m_network.file_edges.back() + 1);
}

void edge_collector::add_way_back(std::size_t line) {
    std::vector<std::uint32_t>& numbers = m_network.file_edges;
    while (numbers.size() < m_network.edges.size())
        numbers.push_back(static_cast<std::uint32_t>(numbers.size()));
    add_edge(m_network.edges.back().head, m_network.edges.back().tail, line);
    --numbers.back();
}

void edge_collector::close_edge() {
    count_one_up_to(m_network.edges.size() - 1);
    store(HUGE_VAL, 0);
}

void edge_collector::add_missing_weight(std::string_view text, std::size_t line) {
    if (!m_options.missing_weight)
        m_in.fail(
            line,
            "the edge has no weight in " + cited(m_network.weight_name) +
                (trimmed(text).empty() ? "" : ", only " + cited(text)) +
                "; add --missing-weight skip to leave such edges out, or --missing-weight N to "
                "give them a weight, or choose another with --weight, or none with --unweighted");
    m_network.weights.decimals =
        std::max(m_network.weights.decimals, m_options.missing_weight->decimals);
    store(m_options.missing_weight->value, line);
}

void edge_collector::count_one_up_to(std::size_t edge_count) {
    if (!m_network.weight_name.empty())
        return;
    m_network.weights.integers.resize(edge_count, 1);
    m_network.weights.is_infinite.resize(edge_count, false);
}

void edge_collector::add_weight(std::string_view text, std::size_t line) {
    const std::optional<parsed_number> parsed = parse_number(text, m_options.decimal);
    if (!parsed && marks_a_missing_value(text))
        return add_missing_weight(text, line);
    if (!parsed)
        m_in.fail(line, "the weight " + cited(text) + " is not a 64-bit integer, a decimal or inf" +
                            (m_network.weights.is_infinite.empty()
                                 ? "; if the file has no weights, add --unweighted"
                                 : ""));
    if (parsed->mark != decimal_mark::unknown) {
        sighting& first = parsed->mark == decimal_mark::point ? m_point
                          : parsed->may_be_thousands          ? m_doubtful_comma
                                                              : m_comma;
        if (first.line == 0)
            first = {line, std::string(text)};
    }
    m_network.weights.decimals = std::max(m_network.weights.decimals, parsed->decimals);
    store(parsed->value, line);
}

void edge_collector::store(number value, std::size_t line) {
    weight_list& weights = m_network.weights;
    weights.is_infinite.push_back(std::isinf(as_double(value)));
    if (weights.is_infinite.back())
        value = std::int64_t(0);
    if (as_double(value) < 0 && weights.first_negative_line == 0)
        weights.first_negative_line = line;
    if (weights.is_integral() && std::holds_alternative<std::int64_t>(value))
        return weights.integers.push_back(std::get<std::int64_t>(value));
    weights.make_real(line);
    weights.reals.push_back(as_double(value));
}

void edge_collector::finish(bool has_semicolons) {
    const std::string remedy = "; settle it with --decimal point or --decimal comma";
    const sighting& comma = m_comma.line != 0 ? m_comma : m_doubtful_comma;
    if (comma.line != 0 && m_point.line != 0)
        m_in.fail(comma.line, cited(comma.text) + " has a comma where " + cited(m_point.text) +
                                  " on line " + std::to_string(m_point.line) + " has a point" +
                                  remedy);
    if (comma.line != 0 && m_comma.line == 0 && !has_semicolons)
        m_in.fail(comma.line,
                  "the comma in " + cited(comma.text) + " may mark decimals or thousands" + remedy);
    count_one_up_to(m_network.edges.size());
}

} // namespace byways_io
