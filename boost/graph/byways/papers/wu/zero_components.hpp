// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_WU_ZERO_COMPONENTS_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_WU_ZERO_COMPONENTS_HPP

// Zero-components (section 2.4), and the two graphs in which zigzags are sought.

#include <boost/graph/byways/core/structure/digraph.hpp>
#include <boost/graph/byways/core/structure/dominator_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/papers/wu/dominators.hpp>
#include <boost/graph/byways/papers/wu/shortest_union.hpp>

#include <cstddef>
#include <memory>
#include <numeric>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// A graph with its dominators from the source and from the target.
struct dominated_graph {
    template <class OnDemand = void>
    dominated_graph(index vertex_count, vertex_pairs arcs, index target)
        : graph(vertex_count, std::move(arcs)),
          from_source(wu_dominators<OnDemand>(graph.view(), 0), 0),
          from_target(wu_dominators<OnDemand>(graph.mirror(), target), target) {}

    digraph graph;
    dominator_tree from_source;
    dominator_tree from_target;
};

class zero_components {
public:
    template <class OnDemand = void>
    explicit zero_components(const union_graph& d) : m_components(d.size()) {
        if (d.zero_edges.empty()) {
            std::iota(m_components.begin(), m_components.end(), index(0));
            m_representatives = m_components;
            m_oriented = m_contracted =
                std::make_shared<dominated_graph>(d.size(), d.positive_edges, d.target);
            return;
        }
        vertex_pairs between = d.positive_edges;
        vertex_pairs within = split_zero_edges(d, between);
        label_components(adjacency(d.size(), within));
        number_topologically(contract(between));
        m_contracted = std::make_shared<dominated_graph>(count(), contract(between), of(d.target));
        within.insert(within.end(), between.begin(), between.end());
        m_oriented = std::make_shared<dominated_graph>(d.size(), std::move(within), d.target);
    }

    /// Components are numbered in topological order.
    index count() const { return next_index(m_representatives); }
    index of(index v) const { return m_components[v]; }
    index representative(index component) const { return m_representatives[component]; }

    std::vector<index> members(index component) const {
        std::vector<index> result;
        for (index v = 0; v < m_components.size(); ++v)
            if (of(v) == component)
                result.push_back(v);
        return result;
    }

    /// D+ with the zero edges between components pointing towards the target. The paper searches D+
    /// itself, whose dominators count routes that come back from a vertex nearer the target.
    const dominated_graph& oriented() const { return *m_oriented; }

    /// The paper's Z: the same with each component as one vertex.
    const dominated_graph& contracted() const { return *m_contracted; }

private:
    /// Lemma 5: a zero edge joins two components just where it is an edge of a dominator tree. Adds
    /// those to `between`, and returns the others, both ways.
    template <class OnDemand = void>
    static vertex_pairs split_zero_edges(const union_graph& d, vertex_pairs& between) {
        const digraph relaxed(d.size(), d.relaxed_arcs());
        const std::vector<index> before = wu_dominators<OnDemand>(relaxed.view(), 0);
        const std::vector<index> after = wu_dominators<OnDemand>(relaxed.mirror(), d.target);
        vertex_pairs within;
        for (const auto& ends : d.zero_edges) {
            const index u = ends.first;
            const index v = ends.second;
            if (before[v] == u || after[u] == v)
                between.emplace_back(u, v);
            else if (before[u] == v || after[v] == u)
                between.emplace_back(v, u);
            else
                within.insert(within.end(), {{u, v}, {v, u}});
        }
        return within;
    }

    void label_components(const adjacency& within) {
        m_components.assign(within.size(), none);
        std::vector<index> pending;
        for (index first = 0; first < within.size(); ++first) {
            if (of(first) != none)
                continue;
            for (pending.assign(1, first); !pending.empty();) {
                const index v = pending.back();
                pending.pop_back();
                if (std::exchange(m_components[v], count()) == none)
                    pending.insert(pending.end(), within[v].begin(), within[v].end());
            }
            m_representatives.push_back(first);
        }
    }

    vertex_pairs contract(vertex_pairs arcs) const {
        for (auto& ends : arcs)
            ends = {of(ends.first), of(ends.second)};
        return arcs;
    }

    void number_topologically(const vertex_pairs& arcs) {
        const vertex_sequence order = topological_order(adjacency(count(), arcs));
        std::vector<index> numbers(count());
        for (index i = 0; i < count(); ++i)
            numbers[order[i]] = i;
        for (index v = 0; v < m_components.size(); ++v)
            m_representatives[m_components[v] = numbers[m_components[v]]] = v;
    }

    std::vector<index> m_components;
    std::vector<index> m_representatives;
    std::shared_ptr<const dominated_graph> m_oriented;
    std::shared_ptr<const dominated_graph> m_contracted;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
