// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_WU_DOMINATORS_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_WU_DOMINATORS_HPP

// Wu, Guo and Wang's method takes its dominators from BGL. That routine compresses paths of its
// depth-first tree by recursion, so a graph whose tree is deep goes to the iterative one instead.

#include <boost/graph/byways/core/structure/digraph.hpp>
#include <boost/graph/byways/core/structure/iterative_dominators.hpp>
#include <boost/graph/byways/core/support/index.hpp>

#include <boost/graph/dominator_tree.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// A `digraph_view` as a BidirectionalGraph, which spares a copy. Its functions are friends, so
/// that they hide none of the same name.
class bgl_digraph {
public:
    using vertex_descriptor = index;
    struct edge_descriptor : std::pair<index, index> {
        using pair::pair;
    };

    struct edge_at {
        edge_descriptor operator()(index other) const {
            return is_out ? edge_descriptor(own, other) : edge_descriptor(other, own);
        }

        index own;
        bool is_out;
    };

    using out_edge_iterator = transform_iterator<edge_at, const index*, edge_descriptor>;
    using in_edge_iterator = out_edge_iterator;
    using edge_range = std::pair<out_edge_iterator, out_edge_iterator>;
    using directed_category = bidirectional_tag;
    using edge_parallel_category = allow_parallel_edge_tag;
    using traversal_category = bidirectional_graph_tag;
    using vertices_size_type = index;
    using degree_size_type = std::size_t;

    explicit bgl_digraph(digraph_view g) : m_out(&g.out), m_in(&g.in) {}

    static index null_vertex() { return none; }

    friend index num_vertices(const bgl_digraph& g) { return g.m_out->size(); }
    friend index source(edge_descriptor e, const bgl_digraph&) { return e.first; }
    friend index target(edge_descriptor e, const bgl_digraph&) { return e.second; }
    friend edge_range out_edges(index v, const bgl_digraph& g) { return row(*g.m_out, {v, true}); }
    friend edge_range in_edges(index v, const bgl_digraph& g) { return row(*g.m_in, {v, false}); }
    friend std::size_t out_degree(index v, const bgl_digraph& g) { return (*g.m_out)[v].size(); }
    friend std::size_t in_degree(index v, const bgl_digraph& g) { return (*g.m_in)[v].size(); }
    friend std::size_t degree(index v, const bgl_digraph& g) {
        return out_degree(v, g) + in_degree(v, g);
    }

private:
    static edge_range row(const adjacency& side, edge_at at) {
        return {{side[at.own].begin(), at}, {side[at.own].end(), at}};
    }

    const adjacency* m_out;
    const adjacency* m_in;
};

/// Only the long form of BGL's routine is right where some vertices are unreachable, and only if
/// their numbers start as the largest value.
template <class OnDemand = void>
std::vector<index> bgl_dominators(digraph_view g, index root) {
    std::vector<index> numbers(g.out.size(), none);
    std::vector<index> parents = numbers;
    std::vector<index> by_number = numbers;
    std::vector<index> dominators = numbers;
    const typed_identity_property_map<index> ids;
    boost::lengauer_tarjan_dominator_tree(
        bgl_digraph(g), root, ids, boost::make_iterator_property_map(numbers.begin(), ids),
        boost::make_iterator_property_map(parents.begin(), ids), by_number,
        boost::make_iterator_property_map(dominators.begin(), ids));
    return dominators;
}

/// The most arcs on a path of the depth-first tree that BGL's routine is given. More would let it
/// serve more graphs, and take more stack. Without optimization a level takes about 100 bytes, and
/// up to 600 under the address sanitizer. So this fits a stack of 128 KiB, or 512 KiB with that.
constexpr std::size_t deepest_bgl_tree = 512;

/// Takes the arcs in the order in which BGL's search does, so it walks the same tree.
inline bool is_shallow_enough_for_bgl(const adjacency& out, index root) {
    std::vector<bool> is_seen(out.size());
    is_seen[root] = true;
    for (std::vector<adjacency::row> untried = {out[root]}; !untried.empty();) {
        if (untried.back().empty()) {
            untried.pop_back();
            continue;
        }
        const index head = *untried.back().first++;
        if (is_seen[head])
            continue;
        if (untried.size() > deepest_bgl_tree)
            return false;
        is_seen[head] = true;
        untried.push_back(out[head]);
    }
    return true;
}

/// Each vertex's immediate dominator; `none` for the root and for what it does not reach.
template <class OnDemand = void>
std::vector<index> wu_dominators(digraph_view g, index root) {
    return is_shallow_enough_for_bgl(g.out, root) ? bgl_dominators<OnDemand>(g, root)
                                                  : iterative_dominators(g, root);
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
