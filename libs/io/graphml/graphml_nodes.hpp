// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_GRAPHML_GRAPHML_NODES_HPP
#define BYWAYS_LIBS_IO_GRAPHML_GRAPHML_NODES_HPP

// What the data of a GraphML node says about its place and its name.

#include "libs/io/collection/edge_attributes.hpp"
#include "libs/io/network.hpp"
#include "libs/io/text/text_input.hpp"

#include <cstddef>
#include <vector>

namespace byways_io {

class graphml_nodes {
public:
    graphml_nodes(const text_input& in, network& into) : m_in(in), m_network(into) {}

    /// The keys of `data` are as `key_of` gives them. Two nodes with one id and different data are
    /// refused, because an edge could mean either.
    void add(vertex_id v, const attribute_map& data, std::size_t line);

private:
    struct declaration {
        std::size_t line = 0;
        std::size_t data_hash = 0;
    };

    void describe(vertex_id v, const attribute_map& data);

    const text_input& m_in;
    network& m_network;
    std::vector<declaration> m_declarations; ///< By vertex.
    bool m_has_warned = false;
};

} // namespace byways_io

#endif
