// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_WALK_MATRIX_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_WALK_MATRIX_HPP

// Matrices of walk lengths that remember their walks. Each improvement stores an immutable record
// that joins its two halves, since an entry that a walk was built from may later change.

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/limit_errors.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/distance_product/matrix.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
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
        : m_limit((std::min<std::size_t>)(byte_limit / (2 * sizeof(index)), edge_flag)) {}

    static index edge(std::size_t cell) { return static_cast<index>(cell) | edge_flag; }

    static bool is_edge(index record) { return record >= edge_flag; }
    static index cell_of(index record) { return record - edge_flag; }

    const std::array<index, 2>& halves(index id) const {
        return (*m_blocks[id / block_size])[id % block_size];
    }

    index last_cell(index record) const {
        while (!is_edge(record))
            record = halves(record)[1];
        return cell_of(record);
    }

    index join(index first, index second) {
        if (m_size == m_blocks.size() * block_size)
            add_block();
        (*m_blocks[m_size / block_size])[m_size % block_size] = {first, second};
        return static_cast<index>(m_size++);
    }

    std::size_t size() const { return m_size; }
    std::size_t spare_bytes() const {
        return (m_limit - (std::min)(m_limit, m_size)) * 2 * sizeof(index);
    }
    void forget_since(std::size_t count) { m_size = count; }

    /// The distinct edges of a walk, which zero-weight cycles can make very long.
    std::vector<index> cells_of(index record) const {
        std::vector<index> cells;
        std::unordered_set<index> seen = {none};
        for (std::vector<index> pending = {record}; !pending.empty();) {
            const index id = pending.back();
            pending.pop_back();
            if (!seen.insert(id).second)
                continue;
            if (is_edge(id))
                cells.push_back(cell_of(id));
            else
                pending.insert(pending.end(), halves(id).begin(), halves(id).end());
        }
        return cells;
    }

private:
    enum : index { edge_flag = 0x80000000U, block_size = 1024 };
    using block = std::array<std::array<index, 2>, block_size>;

    BOOST_NOINLINE void add_block() {
        if (m_size >= m_limit)
            detail::throw_error(memory_limit_exceeded(
                "the witnesses have passed memory_limit; raise it, or use edge_replacement_paths"));
        m_blocks.push_back(std::make_unique<block>());
    }

    std::size_t m_limit;
    std::size_t m_size = 0;
    std::vector<std::unique_ptr<block>> m_blocks;
};

using record_list = std::vector<index, noinit_adaptor<std::allocator<index>>>;

template <class Entry>
struct walk_operand {
    distance_matrix<Entry> lengths;
    record_list records;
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

    /// A copy of some rows and columns, without the entries of magnitude above `cap`. The others
    /// must fit `Entry`.
    template <class Entry>
    walk_operand<Entry> operand(const node_list& from, const node_list& to,
                                std::int64_t cap) const {
        walk_operand<Entry> result = {matrix_maker::unfilled<Entry>(from.size(), to.size()),
                                      record_list(from.size() * to.size())};
        const std::int64_t largest =
            (std::min<std::int64_t>)(cap, distance_matrix<Entry>::infinity() - 1);
        Entry* length = result.lengths.data();
        index* record = result.records.data();
        for (const index i : from) {
            const std::int64_t* const row = m_lengths.data() + i * m_lengths.columns();
            const index* const row_records = m_records.data() + i * m_lengths.columns();
            for (const index j : to) {
                const bool is_within =
                    static_cast<std::uint64_t>(row[j]) + static_cast<std::uint64_t>(largest) <=
                    2 * static_cast<std::uint64_t>(largest);
                *length++ =
                    is_within ? static_cast<Entry>(row[j]) : distance_matrix<Entry>::infinity();
                *record++ = row_records[j];
            }
        }
        return result;
    }

    walk_matrix part(const node_list& from, const node_list& to, std::int64_t cap) const {
        return walk_matrix(operand<std::int64_t>(from, to, cap));
    }

private:
    explicit walk_matrix(walk_operand<std::int64_t> copy)
        : m_lengths(std::move(copy.lengths)), m_records(std::move(copy.records)) {}

    weight_matrix m_lengths;
    record_list m_records;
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
