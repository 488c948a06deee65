// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_WU_DETOUR_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_WU_DETOUR_HPP

// The shortest detour (section 4): a path that leaves D once. Each vertex hangs, in the source's
// tree, from a root in D, and a detour is one edge outside D between the trees of two roots.

#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/structure/digraph.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/papers/wu/flows.hpp>
#include <boost/graph/byways/papers/wu/shortest_union.hpp>
#include <boost/graph/byways/papers/wu/source_tree.hpp>

#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class shortest_detour {
public:
    using cost = Cost;

    /// Joining the lower root to the source and the higher to the target gives the minimum of the
    /// paper's f, without Lemma 32's cases.
    shortest_detour(const network<Cost>& net, const source_tree<cost>& tree,
                    const shortest_union<cost>& d)
        : m_net(net), m_tree(tree), m_union(d), m_roots(net.size(), none) {
        for (const index v : tree.order)
            m_roots[v] = d.number(v) != none ? d.number(v) : m_roots[tree.parents[v]];
        for (index tail = 0; tail < net.size(); ++tail)
            if (m_roots[tail] != none)
                net.for_each_out(tail, [&](index head, const cost& step, index ordinal) {
                    if (m_roots[tail] != m_roots[head] &&
                        height(m_roots[tail]) < height(m_roots[head]))
                        consider({tail, ordinal}, head, step);
                });
    }

    /// Infinite if there is no detour.
    const cost& excess() const { return m_excess; }

    std::vector<arc> arcs() const {
        const index head = m_net.head_of(m_edge);
        const std::vector<vertex_sequence> joins = join_roots(m_roots[m_edge.tail], m_roots[head]);
        const bool is_forward = joins.at(0).back() == m_roots[m_edge.tail];
        const vertex_sequence first = with_tree_path(joins[0], is_forward ? m_edge.tail : head);
        const vertex_sequence second =
            reversed(with_tree_path(joins.at(1), is_forward ? head : m_edge.tail));
        std::vector<arc> result;
        detail::append_cheapest_arcs(m_net, first, result);
        result.push_back(is_forward ? m_edge : opposite(m_edge, head));
        detail::append_cheapest_arcs(m_net, second, result);
        return result;
    }

private:
    std::pair<cost, index> height(index root) const {
        return {m_union.level(m_union.original(root)), root};
    }

    void consider(arc edge, index head, const cost& step) {
        const index root = m_union.original(m_roots[head]);
        const bool is_in_union = root == head && m_union.number(edge.tail) != none &&
                                 m_union.is_tight(edge.tail, head, step);
        const cost candidate =
            (m_union.level(edge.tail) + step + (m_union.level(head) - m_union.level(root))) -
            m_union.level(root);
        if (!is_in_union && candidate < m_excess) {
            m_excess = candidate;
            m_edge = edge;
        }
    }

    /// Disjoint paths in D from the source and from the target to the two roots. For roots at one
    /// tier, a flow in Lemma 2's graph D'' chooses the pairing.
    std::vector<vertex_sequence> join_roots(index lower, index higher) const {
        const union_graph& d = m_union.graph();
        const index tier = d.tiers[lower];
        if (tier != d.tiers[higher]) {
            const digraph relaxed(d.size(), d.relaxed_arcs());
            // Within the tolerance, a path can lead from the higher root to the lower.
            if (tier > d.tiers[higher] &&
                !breadth_first_path(relaxed.out(), higher, is_vertex(lower), anywhere).empty())
                std::swap(lower, higher);
            return {breadth_first_path(relaxed.out(), 0, is_vertex(lower), anywhere),
                    breadth_first_path(relaxed.in(), d.target, is_vertex(higher), anywhere)};
        }
        vertex_pairs outwards;
        for (const auto& ends : d.relaxed_arcs()) {
            if (d.tiers[ends.second] <= tier)
                outwards.emplace_back(ends.second, ends.first);
            else if (d.tiers[ends.first] >= tier)
                outwards.push_back(ends);
        }
        return two_disjoint_paths(adjacency(d.size(), outwards), {0, d.target}, {lower, higher});
    }

    /// A path in D, in the caller's numbers, and the tree path from its end down to `leaf`.
    vertex_sequence with_tree_path(vertex_sequence path, index leaf) const {
        for (index& v : path)
            v = m_union.original(v);
        vertex_sequence climb = {leaf};
        while (climb.back() != path.back())
            climb.push_back(m_tree.parents[climb.back()]);
        append(path, reversed(climb));
        return path;
    }

    /// The edge travelled from `head`, or a twin of equal weight.
    arc opposite(arc edge, index head) const {
        arc result = {head, none};
        const cost own = m_net.cost_of(edge);
        m_net.for_each_out(head, [&](index other, const cost& step, index ordinal) {
            if (other == edge.tail && step == own)
                result.ordinal = ordinal;
        });
        return result;
    }

    const network<Cost>& m_net;
    const source_tree<cost>& m_tree;
    const shortest_union<cost>& m_union;
    std::vector<index> m_roots;
    cost m_excess = cost::infinity();
    arc m_edge = {none, none};
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
