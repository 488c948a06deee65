// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_IO_SIDE_FILES_ZONES_HPP
#define BYWAYS_IO_SIDE_FILES_ZONES_HPP

#include "libs/io/network.hpp"

#include <string>
#include <vector>

namespace byways_io {

/// What a table says of one node.
struct zone_entry {
    vertex_id node;
    std::string zone; ///< Empty if it has none.
    bool is_centroid;
};

/// Sets the network's zones and centroids. A zone's node is its centroid, or else the one that has
/// the zone's name, or else its only one. `label` names the table in warnings.
void set_zones(std::vector<zone_entry> entries, const std::string& label, network& into);

} // namespace byways_io

#endif
