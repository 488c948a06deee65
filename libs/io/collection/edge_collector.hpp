// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_COLLECTION_EDGE_COLLECTOR_HPP
#define BYWAYS_LIBS_IO_COLLECTION_EDGE_COLLECTOR_HPP

#include "libs/io/collection/number_collector.hpp"
#include "libs/io/network.hpp"
#include "libs/io/text/text_input.hpp"

#include <cstddef>
#include <string_view>
#include <vector>

namespace byways_io {

/// Adds edges and their numbers to a network for every reader, under the limits. The network's
/// `weight_name` must be set before the first weight is added. Without one, every edge counts 1.
class edge_collector {
public:
    edge_collector(const text_input& in, const read_options& options, network& into);

    void add_edge(vertex_id tail, vertex_id head, std::size_t line);

    /// The last edge in the other direction, under the same number but with a weight of its own.
    void add_way_back(std::size_t line);

    /// Weights come in the order of their edges, and labels in that of the edges' numbers.
    void add_weight(std::string_view text, std::size_t line) { m_weights.add(text, line); }
    /// Likewise for a resource, by its place among those of the options.
    void add_value(std::size_t resource, std::string_view text, std::size_t line) {
        m_resources[resource].add(text, line);
    }
    void add_label(std::string_view text) {
        m_network.label_numbers.push_back(m_network.labels.intern(text));
    }

    void add_groups(std::string_view text) { m_network.group_cells.emplace_back(text); }

    /// Takes the place of the last edge's numbers. The edge keeps its number, but no path uses it.
    void close_edge();

    /// In a file of semicolons, commas are decimal.
    void finish(bool has_semicolons = false);

private:
    void count_one_up_to(std::size_t edge_count);

    const text_input& m_in;
    network& m_network;
    number_collector m_weights;
    std::vector<number_collector> m_resources;
};

} // namespace byways_io

#endif
