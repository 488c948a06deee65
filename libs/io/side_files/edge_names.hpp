// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_SIDE_FILES_EDGE_NAMES_HPP
#define BYWAYS_LIBS_IO_SIDE_FILES_EDGE_NAMES_HPP

#include "libs/io/network.hpp"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace byways_io {

/// Finds the edges that a user names. A label comes first, and stands for all the edges that have
/// it. Anything else must be an edge's number in the file, from 1.
class edge_names {
public:
    explicit edge_names(const network& net);

    /// Positions in the network's `edges`. Empty if there is no such edge.
    std::vector<std::uint32_t> find(std::string_view name) const;
    /// The same by the labels alone, where 7 and 7.0 may stand for each other.
    std::vector<std::uint32_t> find_by_id(std::string_view id) const;

    std::string explain_unknown(std::string_view name) const;

private:
    std::vector<std::uint32_t> with_label(std::string_view name) const;
    const network& m_network;
    std::vector<std::uint32_t> m_by_label; ///< All positions, sorted by the number of their label.
};

} // namespace byways_io

#endif
