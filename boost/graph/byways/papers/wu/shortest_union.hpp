// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_WU_SHORTEST_UNION_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_WU_SHORTEST_UNION_HPP

// The union of all shortest simple s-t paths: the paper's D (section 2.2).

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/edge_margin.hpp>
#include <boost/graph/byways/core/structure/digraph.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/papers/wu/source_tree.hpp>
#include <boost/graph/byways/papers/wu/tight_walks.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/biconnected_components.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The vertices that share a block with an added s-t edge. The paper's knobs miss those that hang
/// from a vertex which separates s from t. BGL's routine needs a graph without parallel edges.
template <class OnDemand = void>
std::vector<bool> on_simple_paths(const union_graph& walks) {
    adjacency_list<vecS, vecS, undirectedS, no_property, property<edge_index_t, std::size_t>> g(
        walks.size());
    const std::pair<index, index> closing = {0, walks.target};
    add_edge(closing.first, closing.second, 0, g);
    for (const vertex_pairs* list : {&walks.positive_edges, &walks.zero_edges})
        for (const auto& ends : *list)
            if (ends != closing)
                add_edge(ends.first, ends.second, num_edges(g), g);
    std::vector<std::size_t> blocks(num_edges(g));
    const auto block_map = boost::make_iterator_property_map(blocks.begin(), get(edge_index, g));
    boost::biconnected_components(g, block_map);
    std::vector<bool> kept(walks.size());
    for (const auto e : boost::make_iterator_range(edges(g)))
        if (block_map[e] == blocks[0])
            kept[source(e, g)] = kept[target(e, g)] = true;
    return kept;
}

inline union_graph restricted(const union_graph& whole, const std::vector<bool>& is_kept) {
    union_graph part;
    std::vector<index> numbers(whole.size(), none);
    for (index v = 0; v < whole.size(); ++v)
        if (is_kept[v]) {
            numbers[v] = part.size();
            part.originals.push_back(whole.originals[v]);
            part.tiers.push_back(whole.tiers[v]);
        }
    part.target = numbers[whole.target];
    for (const auto list : {&union_graph::positive_edges, &union_graph::zero_edges})
        for (const auto& ends : whole.*list)
            if (is_kept[ends.first] && is_kept[ends.second])
                (part.*list).emplace_back(numbers[ends.first], numbers[ends.second]);
    return part;
}

template <class Cost>
class shortest_union {
public:
    /// A path ties with the shortest if it is at most `margin` longer.

    shortest_union(const network<Cost>& net, const source_tree<Cost>& tree, index target,
                   const Cost& margin)
        : m_tree(tree), m_numbers(net.size(), none) {
        const tight_walks<Cost> walks =
            detail::build_with_safe_margin(margin, [&](const Cost& edge_margin) {
                return tight_walks<Cost>(net, tree, target, edge_margin);
            });
        m_edge_margin = walks.edge_margin();
        m_graph = walks.graph();
        if (!m_graph.zero_edges.empty())
            m_graph = restricted(m_graph, on_simple_paths(m_graph));
        for (index v = 0; v < m_graph.size(); ++v)
            m_numbers[original(v)] = v;
    }

    const union_graph& graph() const { return m_graph; }
    const Cost& level(index vertex) const { return m_tree.levels[vertex]; }
    index original(index v) const { return m_graph.originals[v]; }
    index number(index vertex) const { return m_numbers[vertex]; }

    /// Whether an edge leads to `head` as fast as anything does.
    bool is_tight(index tail, index head, const Cost& step) const {
        return !(m_edge_margin < (level(tail) + step) - level(head));
    }

private:
    const source_tree<Cost>& m_tree;
    Cost m_edge_margin;
    std::vector<index> m_numbers;
    union_graph m_graph;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
