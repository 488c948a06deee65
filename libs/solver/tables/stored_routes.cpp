// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/solver/tables/stored_routes.hpp"

#include <algorithm>
#include <utility>

namespace byways_solver {

void stored_routes::begin_pair(std::size_t pair) {
    m_pair = pair;
    m_pairs[pair] = {true, 0, m_paths.size(), m_edges.size()};
    m_first.clear();
}

void stored_routes::add(number length, const std::vector<edge_id>& edges) {
    const auto [first, first_rest] =
        std::mismatch(edges.begin(), edges.end(), m_first.cbegin(), m_first.cend());
    const auto end = std::mismatch(edges.rbegin(), std::make_reverse_iterator(first),
                                   m_first.crbegin(), std::make_reverse_iterator(first_rest))
                         .first.base();
    m_paths.push_back({length, static_cast<std::uint32_t>(first - edges.begin()),
                       static_cast<std::uint32_t>(end - first),
                       static_cast<std::uint32_t>(edges.end() - end)});
    m_edges.insert(m_edges.end(), first, end);
    if (m_pairs[m_pair].path_count++ == 0)
        m_first = edges;
}

void stored_routes::replay(std::size_t pair, const network& net, vertex_id source,
                           const route_taker& take) const {
    const pair_data& own = m_pairs[pair];
    const auto first = m_edges.begin() + static_cast<std::ptrdiff_t>(own.first_edge);
    auto next = first;
    for (std::size_t i = 0; i < own.path_count; ++i) {
        const path_data& path = m_paths[own.first_path + i];
        const auto first_end = first + m_paths[own.first_path].middle;
        route found = {path.length, {}, {}};
        found.edges.reserve(path.front + path.middle + path.back);
        found.edges.insert(found.edges.end(), first, first + path.front);
        found.edges.insert(found.edges.end(), next, next + path.middle);
        found.edges.insert(found.edges.end(), first_end - path.back, first_end);
        next += path.middle;
        follow_edges(net, source, found);
        take(std::move(found));
    }
}

} // namespace byways_solver
