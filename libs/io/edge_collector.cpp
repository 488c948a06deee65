// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/edge_collector.hpp"

#include "libs/io/limits.hpp"
#include "libs/io/words.hpp"

#include <algorithm>
#include <cmath>

namespace byways_io {

void edge_collector::add_edge(vertex_id tail, vertex_id head, std::size_t line) {
    if (m_network.edges.size() == max_edge_count || m_network.names.size() > max_vertex_count)
        m_in.fail(line, "the network passes the limit of " + std::to_string(max_vertex_count) +
                            " vertices or " + std::to_string(max_edge_count) + " edges");
    m_network.edges.push_back({tail, head});
}

void edge_collector::add_weight(std::string_view text, std::size_t line) {
    const std::optional<parsed_number> parsed = parse_number(text, m_mark);
    if (!parsed && trimmed(text).empty())
        m_in.fail(
            line,
            "the edge has no weight; choose another with --weight, or none with --unweighted");
    if (!parsed)
        m_in.fail(line, "the weight " + cited(text) + " is not a 64-bit integer, a decimal or inf");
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
    if (weights.is_integral()) {
        weights.first_fraction_line = line;
        weights.reals.assign(weights.integers.begin(), weights.integers.end());
        weights.integers = std::vector<std::int64_t>();
    }
    weights.reals.push_back(as_double(value));
}

void edge_collector::finish(const std::string& weight_name, bool has_semicolons) {
    const std::string remedy = "; settle it with --decimal point or --decimal comma";
    const sighting& comma = m_comma.line != 0 ? m_comma : m_doubtful_comma;
    if (comma.line != 0 && m_point.line != 0)
        m_in.fail(comma.line, cited(comma.text) + " has a comma where " + cited(m_point.text) +
                                  " on line " + std::to_string(m_point.line) + " has a point" +
                                  remedy);
    if (comma.line != 0 && m_comma.line == 0 && !has_semicolons)
        m_in.fail(comma.line,
                  "the comma in " + cited(comma.text) + " may mark decimals or thousands" + remedy);
    m_network.weight_name = weight_name;
    if (weight_name.empty()) {
        m_network.weights.integers.assign(m_network.edges.size(), 1);
        m_network.weights.is_infinite.assign(m_network.edges.size(), false);
    }
}

} // namespace byways_io
