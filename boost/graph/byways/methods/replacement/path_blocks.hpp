// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_REPLACEMENT_PATH_BLOCKS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_REPLACEMENT_PATH_BLOCKS_HPP

#include <boost/graph/byways/core/search/detour_sink.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>

#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The shortest path, and for each vertex of the target's tree its block: the position at which
/// its tree path joins the shortest path.
template <class Cost>
class path_blocks {
public:
    using cost = Cost;

    explicit path_blocks(const target_tree<Cost>& tree) : m_tree(tree) {}

    void reset(const network<Cost>& net, endpoints ends) {
        m_arcs = m_tree.path_from(ends.source);
        m_target = ends.target;
        m_total = m_tree.distance(ends.source);
        m_nodes.reset(net.size());
        m_nodes.reserve(net.size());
        for (index position = 0; position <= m_arcs.size(); ++position)
            m_nodes.insert(vertex_at(position), {position, none});
    }

    const std::vector<arc>& arcs() const { return m_arcs; }
    index vertex_at(index position) const {
        return position == m_arcs.size() ? m_target : m_arcs[position].tail;
    }
    cost cost_to(index position) const { return m_total - m_tree.distance(vertex_at(position)); }

    /// The position of `v` on the shortest path, or `none`.
    index position_of(index v) const {
        return m_nodes.find(v) <= m_arcs.size() ? m_nodes.find(v) : none;
    }

    index block_of(index v) {
        index known = v;
        while (!m_nodes.contains(known))
            known = m_tree.next(known);
        const index block = m_nodes.at(known).block;
        for (; v != known; v = m_tree.next(v))
            m_nodes.insert(v, {block, none});
        return block;
    }

    /// Stores the tree path from `v` to the shortest path, and returns its first step.
    index store_inbound(index v, detour_sink<Cost>& out) {
        return out.add_chain(
            v, [&](index u) { return position_of(u) != none; },
            [&](index u) -> index& { return m_nodes[u].step; },
            [&](index u) { return std::make_pair(m_tree.next_arc(u), m_tree.next(u)); });
    }

private:
    struct node {
        index block;
        index step;
    };

    const target_tree<Cost>& m_tree;
    std::vector<arc> m_arcs;
    index m_target = none;
    cost m_total;
    sparse_map<node> m_nodes;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
