// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_UNIT_FLOW_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_UNIT_FLOW_HPP

// A set of arcs that each carry one path, and the paths that they make.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class unit_flow {
public:
    /// Each is in a list at its tail and in one at its head.
    struct used_arc {
        Cost step;
        arc taken;
        index head;
        index next_out;
        index next_in;
    };

    void reset(index vertex_count, std::size_t expected_arcs) {
        m_nodes.reset(vertex_count);
        m_nodes.reserve(expected_arcs);
        m_arcs.clear();
        m_arcs.reserve(expected_arcs);
    }

    const used_arc& operator[](index id) const { return m_arcs[id]; }
    index first_in(index v) const { return m_nodes.contains(v) ? m_nodes.at(v).first_in : none; }
    index first_out(index v) const { return m_nodes.contains(v) ? m_nodes.at(v).first_out : none; }

    void add(const Cost& step, arc taken, index head) {
        const index id = next_index(m_arcs);
        const index next_out = std::exchange(m_nodes[taken.tail].first_out, id);
        m_arcs.push_back({step, taken, head, next_out, std::exchange(m_nodes[head].first_in, id)});
    }

    void remove(index id) {
        unlink(id, &m_nodes[m_arcs[id].taken.tail].first_out, &used_arc::next_out);
        unlink(id, &m_nodes[m_arcs[id].head].first_in, &used_arc::next_in);
    }

    /// Uses up the flow. Where weights are zero it may hold cycles, which are left out.
    std::vector<std::vector<arc>> take_paths(endpoints ends) {
        std::vector<std::vector<arc>> paths;
        while (first_out(ends.source) != none) {
            std::vector<arc> path;
            for (index v = ends.source; v != ends.target;) {
                node& here = m_nodes[v];
                if (here.position < path.size() && path[here.position].tail == v)
                    path.resize(here.position);
                here.position = next_index(path);
                const used_arc& next = m_arcs[here.first_out];
                here.first_out = next.next_out;
                path.push_back(next.taken);
                v = next.head;
            }
            paths.push_back(std::move(path));
        }
        return paths;
    }

private:
    struct node {
        index first_in = none;
        index first_out = none;
        index position = none; ///< On the latest path that came by.
    };

    void unlink(index id, index* link, index used_arc::*next) {
        while (*link != id)
            link = &(m_arcs[*link].*next);
        *link = m_arcs[id].*next;
    }

    sparse_map<node> m_nodes;
    std::vector<used_arc> m_arcs;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
