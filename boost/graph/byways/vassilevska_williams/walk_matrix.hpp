// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_VASSILEVSKA_WILLIAMS_WALK_MATRIX_HPP
#define BOOST_GRAPH_BYWAYS_VASSILEVSKA_WILLIAMS_WALK_MATRIX_HPP

// Matrices of walk lengths that remember their walks. Each improvement stores an immutable record
// that joins its two halves, since an entry that a walk was built from may later change.

#include <boost/graph/byways/core/exceptions.hpp>
#include <boost/graph/byways/core/index.hpp>
#include <boost/graph/byways/distance_product/matrix.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <unordered_set>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

using weight_matrix = distance_matrix<std::int64_t>;
using node_list = std::vector<index>;

constexpr std::int64_t no_walk = weight_matrix::infinity();

struct walk {
    std::int64_t length;
    index record;
};

/// A record is a join, an edge's cell in the first matrix, or `none` for a stretch of the shortest
/// path.
class walk_records {
public:
    explicit walk_records(std::size_t byte_limit)
        : m_limit((std::min<std::size_t>)(byte_limit / sizeof(m_joins[0]), edge_flag)) {}

    static index edge(std::size_t cell) { return static_cast<index>(cell) | edge_flag; }

    index join(index first, index second) {
        if (m_joins.size() == m_limit)
            boost::throw_exception(memory_limit_exceeded(
                "the witnesses have passed memory_limit; raise it, or use edge_replacement_paths"));
        m_joins.emplace_back(first, second);
        return next_index(m_joins) - 1;
    }

    std::size_t size() const { return m_joins.size(); }
    void forget_since(std::size_t count) { m_joins.resize(count); }

    /// The distinct edges of a walk, which zero-weight cycles can make very long.
    std::vector<index> cells_of(index record) const {
        std::vector<index> cells;
        std::unordered_set<index> seen = {none};
        for (std::vector<index> pending = {record}; !pending.empty();) {
            const index id = pending.back();
            pending.pop_back();
            if (!seen.insert(id).second)
                continue;
            if (id >= edge_flag)
                cells.push_back(id - edge_flag);
            else
                pending.insert(pending.end(), {m_joins[id].first, m_joins[id].second});
        }
        return cells;
    }

private:
    enum : index { edge_flag = 0x80000000U };

    std::size_t m_limit;
    std::vector<std::pair<index, index>> m_joins;
};

class walk_matrix {
public:
    walk_matrix(std::size_t row_count, std::size_t column_count)
        : m_lengths(row_count, column_count), m_records(row_count * column_count, none) {}

    const weight_matrix& lengths() const { return m_lengths; }
    index rows() const { return static_cast<index>(m_lengths.rows()); }
    index columns() const { return static_cast<index>(m_lengths.columns()); }

    walk operator()(std::size_t i, std::size_t j) const {
        return {m_lengths(i, j), m_records[i * m_lengths.columns() + j]};
    }

    void set(std::size_t i, std::size_t j, walk value) {
        m_lengths(i, j) = value.length;
        m_records[i * m_lengths.columns() + j] = value.record;
    }

    /// Lowers an entry to `value` lengthened by `extra`.
    void lower(std::size_t i, std::size_t j, walk value, std::int64_t extra = 0) {
        if (value.length != no_walk && value.length + extra < m_lengths(i, j))
            set(i, j, {value.length + extra, value.record});
    }

    /// A copy of some rows and columns, without the entries of magnitude above `cap`.
    walk_matrix part(const node_list& from, const node_list& to, std::int64_t cap) const {
        walk_matrix result(from.size(), to.size());
        for (std::size_t i = 0; i < from.size(); ++i)
            for (std::size_t j = 0; j < to.size(); ++j) {
                const walk value = (*this)(from[i], to[j]);
                result.set(i, j,
                           {value.length > cap || value.length < -cap ? no_walk : value.length,
                            value.record});
            }
        return result;
    }

private:
    weight_matrix m_lengths;
    std::vector<index> m_records;
};

/// The numbers from `first` up to, but not including, `last`.
inline node_list nodes_between(index first, index last) {
    node_list nodes(last - first);
    for (index& node : nodes)
        node = first++;
    return nodes;
}

/// The paper's G', in which a vertex of the shortest path has an out-copy and an in-copy. Here
/// those are the row and the column of one terminal, and no walk passes through it because only the
/// inner nodes, which come first, are ever pivots.
struct split_graph {
    split_graph(node_list inner, index first, index terminal_count)
        : inner_vertices(std::move(inner)), first_position(first),
          walks(inner_count() + terminal_count, inner_count() + terminal_count) {
        for (index v = 0; v < inner_count(); ++v)
            walks.set(v, v, {0, none});
    }

    index inner_count() const { return next_index(inner_vertices); }
    node_list inner_nodes() const { return nodes_between(0, inner_count()); }
    node_list terminals() const { return nodes_between(inner_count(), walks.rows()); }
    index terminal_count() const { return walks.rows() - inner_count(); }

    node_list inner_vertices; ///< The caller's vertex for each inner node.
    index first_position;     ///< Of the first terminal, on the shortest path.
    walk_matrix walks;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
