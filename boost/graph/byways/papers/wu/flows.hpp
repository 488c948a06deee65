// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_WU_FLOWS_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_WU_FLOWS_HPP

// The small flows of Wu, Guo and Wang's proofs. None is above three, which bounds Edmonds and
// Karp's method to that many breadth-first searches.

#include <boost/graph/byways/core/structure/digraph.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/edmonds_karp_max_flow.hpp>

#include <array>
#include <cstddef>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Nodes are numbered as they are added, and each has a capacity.
template <class OnDemand = void>
class flow_network {
public:
    explicit flow_network(int limit) : m_graph(3) { connect(root, supply, limit); }

    index add_node(int capacity) {
        const std::size_t entry = add_vertex(m_graph);
        connect(entry, add_vertex(m_graph), capacity);
        return m_node_count++;
    }
    void add_arc(index from, index to) { connect(exit_of(from), entry_of(to), 1); }
    void add_source(index node, int capacity) { connect(supply, entry_of(node), capacity); }
    void add_sink(index node, int capacity) { connect(exit_of(node), drain, capacity); }

    /// A maximum flow, as paths of nodes in the order in which their sources were added.
    std::vector<vertex_sequence> paths() {
        std::vector<default_color_type> colors(num_vertices(m_graph));
        std::vector<edge_type> parents(num_vertices(m_graph));
        const auto ids = get(vertex_index, m_graph);
        const int value = boost::edmonds_karp_max_flow(
            m_graph, root, drain, get(&pipe::capacity, m_graph), get(&pipe::residual, m_graph),
            get(&pipe::reverse, m_graph), boost::make_iterator_property_map(colors.begin(), ids),
            boost::make_iterator_property_map(parents.begin(), ids));
        std::vector<vertex_sequence> result(static_cast<std::size_t>(value));
        for (vertex_sequence& path : result)
            for (std::size_t v = take_unit(supply); v != drain; v = take_unit(take_unit(v)))
                path.push_back(static_cast<index>((v - 3) / 2));
        return result;
    }

private:
    using edge_type = adjacency_list_traits<vecS, vecS, directedS>::edge_descriptor;
    struct pipe {
        int capacity;
        int residual;
        edge_type reverse;
    };
    enum terminal : std::size_t { root, supply, drain };

    static std::size_t entry_of(index node) { return 3 + 2 * std::size_t(node); }
    static std::size_t exit_of(index node) { return entry_of(node) + 1; }

    void connect(std::size_t from, std::size_t to, int capacity) {
        const edge_type along = add_edge(from, to, pipe{capacity, 0, {}}, m_graph).first;
        m_graph[along].reverse = add_edge(to, from, pipe{0, 0, along}, m_graph).first;
    }

    /// Removes one unit of the flow that leaves `v`, and returns where it went.
    std::size_t take_unit(std::size_t v) {
        auto out = out_edges(v, m_graph).first;
        while (m_graph[*out].residual >= m_graph[*out].capacity)
            ++out;
        ++m_graph[*out].residual;
        return target(*out, m_graph);
    }

    adjacency_list<vecS, vecS, directedS, no_property, pipe> m_graph;
    index m_node_count = 0;
};

/// Two paths from `starts`, in that order, each to the first of `ends` that it meets. They share no
/// vertex, except that one start given twice lets them share an end too.
template <class OnDemand = void>
std::vector<vertex_sequence> two_disjoint_paths(const adjacency& in, std::array<index, 2> starts,
                                                const std::vector<index>& ends) {
    const int end_capacity = starts[0] == starts[1] ? 2 : 1;
    const auto is_start = [&](index v) { return v == starts[0] || v == starts[1]; };
    flow_network<OnDemand> flow(2);
    sparse_map<bool> nodes;
    nodes.reset(in.size());
    for (const index v : ends) {
        nodes.insert(v, true);
        flow.add_sink(flow.add_node(end_capacity), end_capacity);
    }
    for (index id = 0; id < nodes.size(); ++id) {
        if (is_start(nodes.vertex(id)))
            continue;
        for (const index tail : in[nodes.vertex(id)]) {
            if (!nodes.contains(tail)) {
                nodes.insert(tail, true);
                flow.add_node(is_start(tail) ? end_capacity : 1);
            }
            if (nodes.find(tail) >= ends.size())
                flow.add_arc(nodes.find(tail), id);
        }
    }
    for (const index v : starts)
        flow.add_source(nodes.find(v), 1);
    std::vector<vertex_sequence> paths = flow.paths();
    for (vertex_sequence& path : paths)
        for (index& v : path)
            v = nodes.vertex(v);
    return paths;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
