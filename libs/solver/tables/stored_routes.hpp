// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_SOLVER_TABLES_STORED_ROUTES_HPP
#define BYWAYS_LIBS_SOLVER_TABLES_STORED_ROUTES_HPP

#include "libs/solver/answer.hpp"

#include <cstddef>
#include <cstdint>
#include <deque>
#include <vector>

namespace byways_solver {

/// The rankings of many pairs, until their turn comes to be written. A path is kept as what it
/// changes in its pair's first, which takes a small part of the memory that its text would.
class stored_routes {
public:
    explicit stored_routes(std::size_t pair_count = 0) : m_pairs(pair_count) {}

    /// The paths of one pair must come in a row, and after this.
    void begin_pair(std::size_t pair);
    void add(number length, const std::vector<edge_id>& edges);

    std::size_t bytes() const {
        return m_paths.size() * sizeof(path_data) + m_edges.size() * sizeof(std::uint32_t);
    }

    bool has(std::size_t pair) const { return pair < m_pairs.size() && m_pairs[pair].is_stored; }

    /// Threads may call this at once.
    void replay(std::size_t pair, const network& net, vertex_id source,
                const route_taker& take) const;

private:
    struct pair_data {
        bool is_stored = false;
        std::uint32_t path_count = 0;
        std::size_t first_path = 0;
        std::size_t first_edge = 0;
    };

    /// How many edges it has from the start of the first path, of its own, and from the end.
    struct path_data {
        number length;
        std::uint32_t front;
        std::uint32_t middle;
        std::uint32_t back;
    };

    std::vector<pair_data> m_pairs;
    std::deque<path_data> m_paths;
    std::deque<std::uint32_t> m_edges;
    std::size_t m_pair = 0;       ///< The one that is being added,
    std::vector<edge_id> m_first; ///< and its first path.
};

} // namespace byways_solver

#endif
