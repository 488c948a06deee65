// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/collection/edge_collector.hpp"

#include "libs/io/limits.hpp"

#include <cmath>

namespace byways_io {

edge_collector::edge_collector(const text_input& in, const read_options& options, network& into)
    : m_in(in), m_network(into),
      m_weights(in, options, number_collector::role::weight, into.weight_name, into.weights) {
    for (const std::string& name : options.resources)
        into.resources.push_back({name, {}});
    for (resource_column& own : into.resources)
        m_resources.emplace_back(in, options, number_collector::role::resource, own.name,
                                 own.values);
}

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
    m_weights.store(HUGE_VAL, 0);
    for (number_collector& values : m_resources)
        values.store(HUGE_VAL, 0);
}

void edge_collector::count_one_up_to(std::size_t edge_count) {
    if (!m_network.weight_name.empty())
        return;
    m_network.weights.integers.resize(edge_count, 1);
    m_network.weights.is_infinite.resize(edge_count, false);
}

void edge_collector::finish(bool has_semicolons) {
    m_weights.finish(has_semicolons);
    for (const number_collector& values : m_resources)
        values.finish(has_semicolons);
    count_one_up_to(m_network.edges.size());
}

} // namespace byways_io
