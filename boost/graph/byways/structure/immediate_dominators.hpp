// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_STRUCTURE_IMMEDIATE_DOMINATORS_HPP
#define BOOST_GRAPH_BYWAYS_STRUCTURE_IMMEDIATE_DOMINATORS_HPP

// BGL has lengauer_tarjan_dominator_tree, but in Boost 1.74 it is slower than these, since it keeps
// a deque for each vertex. It also recurses as deep as the graph.

#include <boost/graph/byways/structure/digraph.hpp>
#include <boost/graph/byways/support/index.hpp>

#include <algorithm>
#include <cstddef>

#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Lengauer and Tarjan's algorithm, without recursion.
class iterative_dominators {
public:
    std::vector<index> run(digraph_view g, index root) {
        number_depth_first(g.out, root);
        for (index w = next_index(m_nodes) - 1; w != 0; --w) {
            node& current = m_nodes[w];
            for (const index tail : g.in[current.vertex])
                if (m_numbers[tail] != none)
                    current.semi = (std::min)(
                        current.semi, m_nodes[least_semi_above(m_numbers[tail], w + 1)].semi);
            current.dominator = std::exchange(m_nodes[current.semi].bucket, w);
            for (index v = std::exchange(m_nodes[current.parent].bucket, none); v != none;) {
                const index least = least_semi_above(v, w);
                v = std::exchange(m_nodes[v].dominator,
                                  m_nodes[least].semi < m_nodes[v].semi ? least : current.parent);
            }
        }
        std::vector<index> result(g.out.size(), none);
        for (index w = 1; w < m_nodes.size(); ++w) {
            node& current = m_nodes[w];
            if (current.dominator != current.semi)
                current.dominator = m_nodes[current.dominator].dominator;
            result[current.vertex] = m_nodes[current.dominator].vertex;
        }
        return result;
    }

private:
    /// All but `vertex` are depth-first numbers.
    struct node {
        index vertex;
        index parent;
        index ancestor;
        index least;
        index semi;
        index bucket;
        index dominator; ///< While the node waits in a bucket, the next one there.
    };

    void number_depth_first(const adjacency& out, index root) {
        m_numbers.assign(out.size(), none);
        m_nodes.reserve(out.size());
        vertex_pairs pending = {{root, 0}};
        while (!pending.empty()) {
            const auto top = pending.back();
            pending.pop_back();
            if (m_numbers[top.first] != none)
                continue;
            const index number = m_numbers[top.first] = next_index(m_nodes);
            m_nodes.push_back({top.first, top.second, top.second, number, number, none, none});
            for (const index head : out[top.first])
                if (m_numbers[head] == none)
                    pending.emplace_back(head, number);
        }
    }

    /// The paper's EVAL, where the nodes from `first_linked` on hang from their ancestors.
    index least_semi_above(index v, index first_linked) {
        for (index u = v; m_nodes[u].ancestor >= first_linked; u = m_nodes[u].ancestor)
            m_trail.push_back(u);
        for (; !m_trail.empty(); m_trail.pop_back()) {
            node& below = m_nodes[m_trail.back()];
            const node& above = m_nodes[below.ancestor];
            if (m_nodes[above.least].semi < m_nodes[below.least].semi)
                below.least = above.least;
            below.ancestor = above.ancestor;
        }
        return m_nodes[v].least;
    }

    std::vector<index> m_numbers;
    std::vector<node> m_nodes;
    std::vector<index> m_trail;
};

/// Where the numbers are a topological order from the root, at either end, a vertex's dominator is
/// the common ancestor of its predecessors. That needs no depth-first search, whose jumps through
/// memory take most of the time above. Jump pointers keep each step logarithmic. Empty for any
/// other graph.
inline std::vector<index> immediate_dominators_in_order(const adjacency& in, index root) {
    struct node {
        index parent;
        index jump;
        index depth;
    };
    const index last = in.size() - 1;
    if (root != 0 && root != last)
        return {};
    std::vector<node> nodes(in.size(), {none, root, 0});
    const auto common_ancestor = [&](index u, index v) {
        if (nodes[u].depth < nodes[v].depth)
            std::swap(u, v);
        while (nodes[u].depth > nodes[v].depth)
            u = nodes[nodes[u].jump].depth >= nodes[v].depth ? nodes[u].jump : nodes[u].parent;
        while (u != v) {
            const bool is_jump_safe = nodes[u].jump != nodes[v].jump;
            u = is_jump_safe ? nodes[u].jump : nodes[u].parent;
            v = is_jump_safe ? nodes[v].jump : nodes[v].parent;
        }
        return u;
    };
    std::vector<index> parents(in.size(), none);
    for (index step = 1; step <= last; ++step) {
        const index v = root == 0 ? step : last - step;
        for (const index tail : in[v]) {
            if (tail != root && nodes[tail].parent == none)
                return {};
            parents[v] = parents[v] == none ? tail : common_ancestor(parents[v], tail);
        }
        if (parents[v] == none)
            return {};
        const node& parent = nodes[parents[v]];
        const node& leap = nodes[parent.jump];
        nodes[v] = {parents[v],
                    parent.depth - leap.depth == leap.depth - nodes[leap.jump].depth ? leap.jump
                                                                                     : parents[v],
                    parent.depth + 1};
    }
    return parents;
}

/// Each vertex's immediate dominator; `none` for the root and for what it does not reach.
inline std::vector<index> immediate_dominators(digraph_view g, index root) {
    std::vector<index> parents = immediate_dominators_in_order(g.in, root);
    if (parents.empty())
        parents = iterative_dominators().run(g, root);
    return parents;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
