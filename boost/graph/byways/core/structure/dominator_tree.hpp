// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_STRUCTURE_DOMINATOR_TREE_HPP
#define BOOST_GRAPH_BYWAYS_CORE_STRUCTURE_DOMINATOR_TREE_HPP

#include <boost/graph/byways/core/support/index.hpp>

#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Answers "does u dominate v?" in constant time, for a graph whose root reaches every vertex.
class dominator_tree {
public:
    dominator_tree(std::vector<index> immediate_dominators, index root)
        : m_parents(std::move(immediate_dominators)), m_first(m_parents.size()),
          m_sizes(m_parents.size(), 1) {
        std::vector<index> first_child(m_parents.size(), none);
        std::vector<index> sibling(m_parents.size(), none);
        for (index v = 0; v < m_parents.size(); ++v)
            if (v != root)
                sibling[v] = std::exchange(first_child[m_parents[v]], v);
        m_preorder.reserve(m_parents.size());
        for (index v = root; v != none;) {
            m_first[v] = next_index(m_preorder);
            m_preorder.push_back(v);
            index next = first_child[v];
            for (; next == none && v != root; v = m_parents[v]) {
                m_sizes[m_parents[v]] += m_sizes[v];
                next = sibling[v];
            }
            v = next;
        }
    }

    index parent(index v) const { return m_parents[v]; }
    const std::vector<index>& preorder() const { return m_preorder; }

    /// Every vertex dominates itself.
    bool dominates(index u, index v) const { return m_first[v] - m_first[u] < m_sizes[u]; }

private:
    std::vector<index> m_parents;
    std::vector<index> m_first;
    std::vector<index> m_sizes;
    std::vector<index> m_preorder;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
