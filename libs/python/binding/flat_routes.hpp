// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_PYTHON_BINDING_FLAT_ROUTES_HPP
#define BYWAYS_PYTHON_BINDING_FLAT_ROUTES_HPP

#include "libs/python/binding/arrays.hpp"
#include "libs/solver/answer.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <utility>
#include <vector>

namespace byways_python {

/// The routes of a table in a few arrays. The rows may come in any order, but each only once.
class flat_routes {
public:
    flat_routes(const byways_solver::network& net, std::size_t row_count)
        : m_rows(row_count), m_lengths(empty_column(net.weights)) {}

    void begin_row(std::size_t row) {
        m_row = row;
        m_rows[row] = {m_routes.size(), 0};
    }

    void add(byways_solver::number length, const std::vector<byways_solver::edge_id>& edges) {
        // Blocks never move, so no edge is copied while the table grows.
        constexpr std::size_t block_size = std::size_t(1) << 18U;
        if (m_blocks.empty() || m_blocks.back().capacity() - m_blocks.back().size() < edges.size())
            m_blocks.emplace_back().reserve(std::max(block_size, edges.size()));
        std::vector<byways_solver::edge_id>& block = m_blocks.back();
        m_routes.push_back({length, block.data() + block.size(), edges.size()});
        block.insert(block.end(), edges.begin(), edges.end());
        m_edge_count += edges.size();
        ++m_rows[m_row].count;
    }

    /// Puts the routes in the order of their rows.
    void finish() {
        m_edges.reserve(m_edge_count);
        m_first_edges.reserve(m_routes.size() + 1);
        m_first_routes.reserve(m_rows.size() + 1);
        for (const row_data& row : m_rows) {
            for (std::size_t i = row.first; i != row.first + row.count; ++i) {
                append(m_lengths, m_routes[i].length);
                m_edges.insert(m_edges.end(), m_routes[i].edges,
                               m_routes[i].edges + m_routes[i].size);
                m_first_edges.push_back(static_cast<std::int64_t>(m_edges.size()));
            }
            m_first_routes.push_back(static_cast<std::int64_t>(m_first_edges.size() - 1));
        }
        m_blocks = {};
    }

    nb::tuple take_arrays() {
        return nb::make_tuple(to_array(std::move(m_first_routes)),
                              column_to_array(std::move(m_lengths)),
                              to_array(std::move(m_first_edges)), to_array(std::move(m_edges)));
    }

private:
    struct row_data {
        std::size_t first = 0;
        std::size_t count = 0;
    };

    struct route_data {
        byways_solver::number length;
        const byways_solver::edge_id* edges;
        std::size_t size;
    };

    std::vector<row_data> m_rows;
    std::size_t m_row = 0;
    std::deque<route_data> m_routes;
    std::vector<std::vector<byways_solver::edge_id>> m_blocks;
    std::size_t m_edge_count = 0;

    std::vector<std::int64_t> m_first_routes = {0};
    byways_solver::column m_lengths;
    std::vector<std::int64_t> m_first_edges = {0};
    std::vector<byways_solver::edge_id> m_edges;
};

} // namespace byways_python

#endif
