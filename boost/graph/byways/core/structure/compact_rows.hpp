// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_STRUCTURE_COMPACT_ROWS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_STRUCTURE_COMPACT_ROWS_HPP

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>

#include <boost/assert.hpp>

#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// A row of entries for each vertex, all in one array. Every graph that a method derives from the
/// caller's is stored so.
///
/// This is not a compressed_sparse_row_graph, whose header declares a `get` in `boost::detail`.
/// That hides the `get` of pointers from a later `#include` of Dijkstra.
template <class Entry>
class compact_rows {
public:
    struct row {
        const Entry* first;
        const Entry* last;

        const Entry* begin() const { return first; }
        const Entry* end() const { return last; }
        bool empty() const { return first == last; }
        std::size_t size() const { return static_cast<std::size_t>(last - first); }
        const Entry& front() const { return *first; }
        const Entry& operator[](std::size_t i) const { return first[i]; }
    };

    compact_rows() { m_starts.push_back(0); }

    /// Sorts entries into their rows, where they keep their order. `list(add)` is called twice, and
    /// calls `add(vertex, entry)` for each.
    template <class List>
    compact_rows(index vertex_count, List list) {
        m_starts.resize(vertex_count + std::size_t(2), 0);
        list([&](index v, const Entry&) { ++m_starts[v + std::size_t(2)]; });
        for (std::size_t i = 1; i < m_starts.size(); ++i)
            m_starts[i] += m_starts[i - 1];
        m_entries.resize(m_starts.back());
        list([&](index v, const Entry& entry) {
            m_entries[m_starts[v + std::size_t(1)]++] = entry;
        });
        m_starts.pop_back();
    }

    /// Copying takes a pass over the graph, so it has to be asked for.
    compact_rows copy() const {
        compact_rows twin;
        twin.m_starts = detail::copy_of(m_starts);
        twin.m_entries = detail::copy_of(m_entries);
        return twin;
    }

    /// The other way to fill it: the entries of vertex 0, then `end_row`, and so on.
    void add(const Entry& entry) { m_entries.push_back(entry); }
    void end_row() { m_starts.push_back(next_index(m_entries)); }

    void clear() {
        m_starts.resize(1);
        m_entries.clear();
    }

    void reserve(std::size_t vertices, std::size_t entries) {
        m_starts.reserve(vertices + 1);
        m_entries.reserve(entries);
    }

    index size() const { return next_index(m_starts) - 1; }
    std::size_t arc_count() const { return m_entries.size(); }

    row operator[](index v) const { return rows(v, v + 1); }
    row rows(index first, index end) const {
        return {m_entries.data() + start(first), m_entries.data() + start(end)};
    }

    /// The entries are numbered row by row. A row ends where the next one starts.
    index start(index v) const { return m_starts[v]; }
    Entry& entry(index id) { return m_entries[id]; }
    const Entry& entry(index id) const { return m_entries[id]; }

private:
    pool<index> m_starts;
    pool<Entry> m_entries;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
