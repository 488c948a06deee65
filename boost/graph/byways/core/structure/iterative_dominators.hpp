// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_STRUCTURE_ITERATIVE_DOMINATORS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_STRUCTURE_ITERATIVE_DOMINATORS_HPP

// Lengauer and Tarjan's algorithm without recursion, for graphs of any depth.

#include <boost/graph/byways/core/structure/digraph.hpp>
#include <boost/graph/byways/core/support/index.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

class dominator_search {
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

/// Each vertex's immediate dominator; `none` for the root and for what it does not reach.
inline std::vector<index> iterative_dominators(digraph_view g, index root) {
    return dominator_search().run(g, root);
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
