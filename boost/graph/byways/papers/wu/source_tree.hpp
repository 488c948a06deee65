// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_WU_SOURCE_TREE_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_WU_SOURCE_TREE_HPP

// The shortest paths from the source, which is all that Wu, Guo and Wang's method needs to run in
// linear time (Theorem 1 and Corollary 34).

#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/support/index.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
struct source_tree {
    source_tree(index vertex_count, index source)
        : levels(vertex_count, Cost::infinity()), parents(vertex_count, none) {
        order.reserve(vertex_count);
        add(source, none, Cost());
    }

    bool contains(index v) const { return !levels[v].is_infinite(); }

    void add(index v, index parent, const Cost& level) {
        levels[v] = level;
        parents[v] = parent;
        order.push_back(v);
    }

    std::vector<Cost> levels; ///< The distance of each vertex from the source.
    std::vector<index> parents;
    std::vector<index> order; ///< Each vertex comes after its parent.
};

/// Breadth-first search. It gives up at the first edge that weighs more than the lightest.
template <class Cost>
bool grow_if_weights_are_equal(network<Cost>& net, source_tree<Cost>& tree) {
    using cost = Cost;
    bool are_equal = true;
    for (std::size_t i = 0; i < tree.order.size() && are_equal; ++i) {
        const index tail = tree.order[i];
        net.examine(tail);
        net.for_each_out(tail, [&](index head, const cost& step, index) {
            are_equal = are_equal && step == net.least_cost();
            if (!tree.contains(head))
                tree.add(head, tail, tree.levels[tail] + step);
        });
    }
    return are_equal;
}

template <class Cost>
source_tree<Cost> search_from_source(network<Cost>& net, index source) {
    using cost = Cost;
    source_tree<cost> tree(net.size(), source);
    if (detail::grow_if_weights_are_equal(net, tree))
        return tree;
    for (; tree.order.size() > 1; tree.order.pop_back())
        tree.levels[tree.order.back()] = cost::infinity();
    dijkstra_search<cost> search;
    search.reset(net.size(), net.least_cost());
    search.add_root(source);
    for (index v = none; (v = search.settle_next(net, forwards())) != none;)
        if (v != source)
            tree.add(v, search.at(v).parent, search.at(v).distance);
    return tree;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
