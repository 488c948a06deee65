// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_DAG_DOMINATORS_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_DAG_DOMINATORS_HPP

// In a topological order, a vertex's dominator is the common ancestor of its predecessors. That
// needs no depth-first search, whose jumps through memory take most of the time of the general
// routine. Jump pointers keep each step logarithmic.

#include <boost/graph/byways/core/structure/digraph.hpp>
#include <boost/graph/byways/core/support/index.hpp>

#include <boost/assert.hpp>

#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The numbers are a topological order from the root, which is at either end and reaches every
/// vertex.
inline std::vector<index> dag_dominators(const adjacency& in, index root) {
    struct node {
        index parent;
        index jump;
        index depth;
    };
    const index last = in.size() - 1;
    BOOST_ASSERT(root == 0 || root == last);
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
            BOOST_ASSERT(tail == root || nodes[tail].parent != none);
            parents[v] = parents[v] == none ? tail : common_ancestor(parents[v], tail);
        }
        BOOST_ASSERT(parents[v] != none);
        const node& parent = nodes[parents[v]];
        const node& leap = nodes[parent.jump];
        nodes[v] = {parents[v],
                    parent.depth - leap.depth == leap.depth - nodes[leap.jump].depth ? leap.jump
                                                                                     : parents[v],
                    parent.depth + 1};
    }
    return parents;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
