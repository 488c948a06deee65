// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_HIERARCHY_HPP
#define BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_HIERARCHY_HPP

// The shape of a customizable contraction hierarchy (Dibbelt, Strasser and Wagner). The vertices
// are taken out in order of rank, and the neighbours that each has left are joined by shortcuts.
// That needs no weights, so it serves them all.
//
// The lowest of a rank's higher neighbours is its parent, and all the others are its ancestors.

#include <boost/graph/byways/core/hierarchy/topology.hpp>
#include <boost/graph/byways/core/structure/compact_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// How large a hierarchy is, or may become. Its memory goes by its shortcuts, and the time for new
/// weights by its triangles.
struct hierarchy_size {
    std::uint64_t shortcuts;
    std::uint64_t triangles;
};

/// Here every edge of the graph counts as a shortcut too. Nothing changes it once it is built.
template <class OnDemand = void>
class hierarchy {
public:
    struct from_below {
        index rank;
        index shortcut;
    };

    /// `order` has each vertex once, least important first. False if it would pass `most`.
    bool build(const topology& g, const pool<index>& order, hierarchy_size most) {
        number_by_subtrees(g, order);
        if (!add_shortcuts(g, most))
            return false;
        m_below = compact_rows<from_below>(size(), [this](auto add) {
            for (index rank = 0; rank < size(); ++rank)
                for (index id = m_above.start(rank); id != m_above.start(rank + 1); ++id)
                    add(m_above.entry(id), {rank, id});
        });
        return true;
    }

    index size() const { return next_index(m_ranks); }
    hierarchy_size extent() const { return {m_above.arc_count(), m_triangles}; }
    index rank_of(index v) const { return m_ranks[v]; }
    index vertex_at(index rank) const { return m_vertices[rank]; }
    index parent(index rank) const { return m_above[rank].empty() ? none : m_above[rank].front(); }

    /// For each rank, its neighbours in rising order. A shortcut's number is its place in `above`.
    const compact_rows<index>& above() const { return m_above; }
    const compact_rows<from_below>& below() const { return m_below; }

    /// The shortcut between two ranks, or `none`.
    index find(index lower, index higher) const {
        const auto row = m_above[lower];
        const index* const found = std::lower_bound(row.begin(), row.end(), higher);
        return found != row.end() && *found == higher
                   ? m_above.start(lower) + static_cast<index>(found - row.begin())
                   : none;
    }

    /// The same between two vertices, in either order.
    index between(index u, index v) const {
        return find((std::min)(m_ranks[u], m_ranks[v]), (std::max)(m_ranks[u], m_ranks[v]));
    }

private:
    /// Any order in which children come before their parents gives the same shortcuts. This one
    /// keeps each subtree together, and so each neighbourhood together in memory.
    void number_by_subtrees(const topology& g, const pool<index>& order) {
        const pool<index> parents = parents_by(g, order);
        // First the size of a subtree, and then the end of its ranks that are free.
        pool<index> room;
        room.resize(g.size(), 1);
        for (const index v : order)
            if (parents[v] != none)
                room[parents[v]] += room[v];
        m_ranks.resize(g.size());
        m_vertices.resize(g.size());
        index free_end = g.size();
        for (index i = g.size(); i-- != 0;) {
            const index v = order[i];
            index& end = parents[v] == none ? free_end : room[parents[v]];
            m_ranks[v] = end - 1;
            m_vertices[end - 1] = v;
            end -= std::exchange(room[v], m_ranks[v]);
        }
    }

    /// By Liu's method, which needs no shortcuts.
    static pool<index> parents_by(const topology& g, const pool<index>& order) {
        pool<index> parents;
        // The highest known ancestor, or the vertex itself once it has had its turn.
        pool<index> highest;
        parents.resize(g.size(), none);
        highest.resize(g.size(), none);
        for (const index v : order) {
            highest[v] = v;
            for (index u : g.neighbours[v])
                while (highest[u] != none && highest[u] != v) {
                    if (highest[u] == u)
                        parents[u] = v;
                    u = std::exchange(highest[u], v);
                }
        }
        return parents;
    }

    /// A rank has its own higher neighbours, and those of its children.
    bool add_shortcuts(const topology& g, hierarchy_size most) {
        pool<index> orphans; // The ranks whose parents are still to come.
        pool<index> last_row;
        last_row.resize(size(), none);
        pool<index> row;
        m_above.reserve(size(), 2 * g.neighbours.arc_count());
        for (index rank = 0; rank < size(); ++rank) {
            row.clear();
            const auto join = [&](index other) {
                if (other > rank && std::exchange(last_row[other], rank) != rank)
                    row.push_back(other);
            };
            for (; !orphans.empty() && parent(orphans.back()) == rank; orphans.pop_back())
                for (const index other : m_above[orphans.back()])
                    join(other);
            for (const index v : g.neighbours[m_vertices[rank]])
                join(m_ranks[v]);
            m_triangles += std::uint64_t(row.size()) * (row.size() - 1) / 2;
            if (m_above.arc_count() + row.size() > most.shortcuts || m_triangles > most.triangles)
                return false;
            if (!std::is_sorted(row.begin(), row.end()))
                std::sort(row.data(), row.data() + row.size());
            for (const index other : row)
                m_above.add(other);
            m_above.end_row();
            if (!row.empty())
                orphans.push_back(rank);
        }
        BOOST_ASSERT(orphans.empty());
        return true;
    }

    pool<index> m_ranks;
    pool<index> m_vertices;
    compact_rows<index> m_above;
    compact_rows<from_below> m_below;
    std::uint64_t m_triangles = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
