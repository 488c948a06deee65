// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_COLLECTION_EDGE_ATTRIBUTES_HPP
#define BYWAYS_LIBS_IO_COLLECTION_EDGE_ATTRIBUTES_HPP

#include "libs/io/collection/edge_collector.hpp"
#include "libs/io/network.hpp"
#include "libs/io/text/text_input.hpp"

#include <cstddef>
#include <map>
#include <string>
#include <vector>

namespace byways_io {

using attribute_map = std::map<std::string, std::string>;

/// Gathers those named attributes of edges that could be the weight, a resource, the label or the
/// risk groups, and chooses among them at the end.
class edge_attributes {
public:
    edge_attributes(const text_input& in, const read_options& options)
        : m_in(in), m_options(options) {}

    /// Returns the edge's number.
    std::size_t add_edge(std::size_t line);
    void set(std::size_t edge, const std::string& name, const std::string& value);

    /// Whether the attribute's values could change the answer.
    bool matters(const std::string& name) const;
    bool is_asked_for(const std::string& name) const;

    /// `defaults` stand in for missing values.
    void finish(const attribute_map& defaults, edge_collector& edges, network& into) const;

private:
    using column = std::vector<std::string>;

    bool could_be_weight(const std::string& name) const;
    std::string require(const std::string& wanted, const attribute_map& defaults) const;
    std::string choose_weight(const attribute_map& defaults) const;
    std::string_view value_of(const std::string& name, std::size_t edge,
                              const attribute_map& defaults) const;
    std::size_t count_numbers(const std::string& name, const attribute_map& defaults) const;
    std::vector<std::string> all_names(const attribute_map& defaults) const;

    const text_input& m_in;
    const read_options& m_options;
    std::vector<std::size_t> m_lines;
    std::map<std::string, column> m_columns;
    std::map<std::string, std::size_t> m_number_counts; ///< Of every attribute.
};

} // namespace byways_io

#endif
