// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_IO_COLLECTION_RISK_GROUPS_HPP
#define BYWAYS_IO_COLLECTION_RISK_GROUPS_HPP

#include "libs/io/network.hpp"

#include <cstdint>
#include <string>
#include <vector>

namespace byways_io {

/// Edges that fail together.
struct risk_group {
    std::string name; ///< Empty for a road.
    std::vector<std::uint32_t>
        edges; ///< In order. Of an edge and its way back, only the first is listed.
};

/// The groups that the network's cells name, in the order in which they come. It may add a warning.
std::vector<risk_group> list_risk_groups(network& net);

/// A road is a pair of opposite one-way edges, or else a single edge.
std::vector<risk_group> list_roads(const network& net);

} // namespace byways_io

#endif
