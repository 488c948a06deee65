// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_GRAPHML_GRAPHML_NODES_HPP
#define BYWAYS_LIBS_IO_GRAPHML_GRAPHML_NODES_HPP

// What the data of a GraphML node says about its place and its name.

#include "libs/io/collection/edge_attributes.hpp"
#include "libs/io/network.hpp"

namespace byways_io {

/// The keys of `data` are as `key_of` gives them.
void describe_node(vertex_id v, const attribute_map& data, network& into);

} // namespace byways_io

#endif
