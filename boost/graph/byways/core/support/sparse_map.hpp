// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SUPPORT_SPARSE_MAP_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SUPPORT_SPARSE_MAP_HPP

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/core/support/vertex_numbers.hpp>

#include <boost/config.hpp>

#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// Data for the vertices that a search touches. Records lie together in order of discovery, so the
/// frontier stays in cache, and clearing costs what was used rather than the size of the graph.
template <class Record>
class sparse_map {
public:
    /// Empties the map, and makes room for vertices below `vertex_count`.
    void reset(index vertex_count) {
        for (const entry& used : m_entries)
            m_ids.set(used.vertex, none);
        m_entries.clear();
        m_ids.cover(vertex_count);
    }

    void reserve(std::size_t count) { m_entries.reserve(count); }
    index size() const { return next_index(m_entries); }

    /// The record number of `v`, or `none`.
    index find(index v) const { return m_ids[v]; }
    bool contains(index v) const { return find(v) != none; }

    /// Adds the first record for `v`. This may move all records.
    BOOST_FORCEINLINE index insert(index v, const Record& value) {
        BOOST_BYWAYS_SLOW_ASSERT(!contains(v));
        const index id = size();
        m_entries.push_back({value, v});
        m_ids.set(v, id);
        return id;
    }

    /// The record of `v`, which is created if need be.
    Record& operator[](index v) { return record(contains(v) ? find(v) : insert(v, Record())); }

    Record& record(index id) { return m_entries[id].value; }
    const Record& record(index id) const { return m_entries[id].value; }
    const Record& at(index v) const { return record(find(v)); }
    index vertex(index id) const { return m_entries[id].vertex; }

private:
    struct entry {
        Record value;
        index vertex;
    };

    vertex_numbers m_ids;
    pool<entry> m_entries;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
