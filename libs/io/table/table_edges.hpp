// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_TABLE_TABLE_EDGES_HPP
#define BYWAYS_LIBS_IO_TABLE_TABLE_EDGES_HPP

#include "libs/io/collection/edge_collector.hpp"
#include "libs/io/collection/name_queue.hpp"
#include "libs/io/network.hpp"
#include "libs/io/rows/rows.hpp"
#include "libs/io/table/table_layout.hpp"
#include "libs/io/text/text_input.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace byways_io {

/// Turns the data rows of a table into edges.
class table_edges {
public:
    /// With `negates_reverse`, each row also gives an edge back, of the opposite weight.
    table_edges(const text_input& in, const read_options& options, const table_layout& layout,
                char delimiter, bool negates_reverse, network& into);

    void add(const cell_list& cells, std::size_t line);
    void finish();

private:
    void add_edge(const cell_list& cells, std::size_t target, std::size_t line);
    bool repeats_the_header(const cell_list& cells) const;
    void check_shape(const cell_list& cells, std::size_t line) const;
    edge_direction direction_of(const cell_list& cells, std::size_t line) const;
    void add_with_values_back(link ends, const cell_list& cells, std::size_t line);
    void add_with_reverse_cost(link ends, const cell_list& cells, std::size_t line);
    void add_numbers(const cell_list& cells, bool is_back, std::size_t line);

    const text_input& m_in;
    const read_options& m_options;
    const table_layout& m_layout;
    char m_delimiter;
    bool m_negates_reverse;
    network& m_network;
    name_queue m_names;
    edge_collector m_edges;
};

} // namespace byways_io

#endif
