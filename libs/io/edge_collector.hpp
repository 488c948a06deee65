// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_EDGE_COLLECTOR_HPP
#define BYWAYS_LIBS_IO_EDGE_COLLECTOR_HPP

#include "libs/io/network.hpp"
#include "libs/io/text_input.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace byways_io {

/// Adds edges and weights to a network for every reader, under the limits, and makes sure that a
/// column's numbers agree on their decimal mark.
class edge_collector {
public:
    edge_collector(const text_input& in, const read_options& options, network& into)
        : m_in(in), m_mark(options.decimal), m_network(into) {}

    void add_edge(vertex_id tail, vertex_id head, std::size_t line);

    /// Weights come in the order of their edges.
    void add_weight(std::string_view text, std::size_t line);

    /// With no `weight_name`, every edge counts 1. In a file of semicolons, commas are decimal.
    void finish(const std::string& weight_name, bool has_semicolons = false);

private:
    struct sighting {
        std::size_t line = 0;
        std::string text;
    };

    void store(number value, std::size_t line);

    const text_input& m_in;
    decimal_mark m_mark;
    network& m_network;
    sighting m_point;
    sighting m_comma;
    sighting m_doubtful_comma;
};

} // namespace byways_io

#endif
