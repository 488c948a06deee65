// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_VERTEX_CUT_HPP
#define BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_VERTEX_CUT_HPP

// The fewest vertices that part two sets of vertices, by a flow in which each vertex carries one
// path.
//
// A vertex has an entrance and an exit. Each phase measures how far every exit is from the sinks,
// and then sends paths from all the sources, downhill where they can.

#include <boost/graph/byways/core/hierarchy/topology.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>

#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// It can be run again on its storage.
class vertex_cut {
public:
    enum side : unsigned char { neither, at_source, at_sink };

    /// `sides` goes by vertex. False if the cut has more than `most` vertices.
    bool run(const topology& g, const pool<side>& sides, index most) {
        m_rows = &g.neighbours;
        m_sides = &sides;
        m_nodes.clear();
        m_nodes.resize(g.size());
        for (index paths = 0; measure();) {
            for (index v = 0; v < g.size() && paths <= most; ++v)
                paths += sides[v] == at_source && send_from(v) ? 1 : 0;
            if (paths > most)
                return false;
        }
        return true;
    }

    /// Of all the least cuts, this is the one nearest the sinks.
    bool is_in_cut(index v) const { return m_nodes[v].level != none && !is_with_sinks(v); }
    bool is_with_sinks(index v) const { return level_of_entrance(v) != none; }

private:
    /// Stands for the vertex before a source, and for that after a sink.
    static constexpr index outside = none - 1;

    struct node {
        index before = none; ///< On the path that passes it, if one does.
        index after = none;
        index level = none; ///< Of its exit. A search sets it to `none` once it has been there.
    };

    /// The entrance of a free vertex leads to its own exit, and any other back along its path.
    index exit_beyond(index entrance) const {
        return m_nodes[entrance].before == none ? entrance : m_nodes[entrance].before;
    }

    index level_of_entrance(index v) const {
        return exit_beyond(v) == outside ? none : m_nodes[exit_beyond(v)].level;
    }

    /// False if no source can reach a sink any more.
    bool measure() {
        m_pending.clear();
        for (index v = 0; v < m_nodes.size(); ++v) {
            m_nodes[v].level = (*m_sides)[v] == at_sink ? 0 : none;
            if ((*m_sides)[v] == at_sink)
                m_pending.push_back(v);
        }
        bool has_way = false;
        for (std::size_t i = 0; i < m_pending.size(); ++i) {
            const node here = m_nodes[m_pending[i]];
            const index entrance = here.after == none ? m_pending[i] : here.after;
            if (entrance == outside)
                continue;
            if ((*m_sides)[entrance] == at_source) {
                has_way = true;
                continue;
            }
            const auto reach = [&](index v) {
                if (m_nodes[v].level == none) {
                    m_nodes[v].level = here.level + 1;
                    m_pending.push_back(v);
                }
            };
            reach(entrance);
            for (const index other : (*m_rows)[entrance])
                reach(other);
        }
        return has_way;
    }

    /// A search in depth. `m_pending` holds the entrances that it has taken.
    bool send_from(index start) {
        m_pending.clear();
        for (index entrance = level_of_entrance(start) == none ? none : start;;) {
            if (entrance != none) {
                m_pending.push_back(entrance);
                m_nodes[exit_beyond(entrance)].level = none;
            } else if (m_pending.size() > 1) {
                m_pending.pop_back();
            } else {
                return false;
            }
            const index exit = exit_beyond(m_pending.back());
            if ((*m_sides)[exit] == at_sink) {
                reroute();
                return true;
            }
            entrance = lowest_entrance_from(exit);
        }
    }

    index lowest_entrance_from(index exit) const {
        index best = none;
        index lowest = none;
        const auto consider = [&](index entrance) {
            if (level_of_entrance(entrance) < lowest && (*m_sides)[entrance] != at_source) {
                lowest = level_of_entrance(entrance);
                best = entrance;
            }
        };
        for (const index other : (*m_rows)[exit])
            consider(other);
        consider(exit);
        return best;
    }

    /// A step from an exit to its own entrance frees the vertex.
    void reroute() {
        index exit = outside;
        for (const index entrance : m_pending) {
            const index next_exit = exit_beyond(entrance);
            m_nodes[entrance].before = entrance == exit ? none : exit;
            if (exit != outside)
                m_nodes[exit].after = entrance == exit ? none : entrance;
            exit = next_exit;
        }
        m_nodes[exit].after = outside;
    }

    const compact_rows<index>* m_rows = nullptr;
    const pool<side>* m_sides = nullptr;
    pool<node> m_nodes;
    pool<index> m_pending;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
