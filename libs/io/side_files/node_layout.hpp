// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_IO_SIDE_FILES_NODE_LAYOUT_HPP
#define BYWAYS_IO_SIDE_FILES_NODE_LAYOUT_HPP

// What the columns of a table of nodes hold.

#include "libs/io/table/table_input.hpp"

#include <cstddef>
#include <optional>
#include <vector>

namespace byways_io {

struct node_layout {
    std::size_t vertex = 0;
    std::vector<std::size_t> axes = {1, 2}; ///< x and y, or none.
    std::optional<std::size_t> zone;
    std::optional<std::size_t> centroid;
};

/// Its headers name the two axes, or with `has_zones` the zones or the centroids.
table_kind table_of_nodes(bool has_zones);

/// The table's head must have been found.
node_layout find_node_layout(const text_input& in, const table_input& table, bool has_zones,
                             network& net);

} // namespace byways_io

#endif
