// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_WEIGHTED_GRAPH_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_WEIGHTED_GRAPH_HPP

// The caller's graph and maps as one thing that is read by indices, with no absent edges.

#include <boost/graph/byways/core/network/row_source.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/frontend/graph/graph_kinds.hpp>
#include <boost/graph/byways/frontend/graph/vertex_table.hpp>
#include <boost/graph/byways/frontend/interface/simple_path.hpp>

#include <boost/config.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

template <class Graph, class WeightMap, class IndexMap, class Lengths>
class weighted_graph {
public:
    using graph_type = Graph;
    using weight_map_type = WeightMap;
    using index_map_type = IndexMap;
    using lengths_type = Lengths;
    using vertex_type = vertex_t<Graph>;
    using edge_type = edge_t<Graph>;
    /// A weight as the searches read it: for sums, the bare number.
    using weight_value = typename Lengths::value_type;
    using term_type = typename Lengths::term_type;
    using length_type = typename Lengths::length_type;
    using cost = typename Lengths::cost;
    using path_type = simple_path<Graph, length_type>;

    weighted_graph(const Graph& g, WeightMap edge_weights, IndexMap indices, Lengths rules)
        : m_graph(&g), m_weights(edge_weights), m_vertices(g, indices),
          m_lengths(std::move(rules)) {}

    /// The same graph and maps, whose vertices are read anew.
    weighted_graph reopened() const {
        return {*m_graph, m_weights, m_vertices.indices(), m_lengths};
    }

    const Graph& graph() const { return *m_graph; }
    const WeightMap& weights() const { return m_weights; }
    const Lengths& lengths() const { return m_lengths; }
    double tolerance() const { return m_lengths.tolerance(); }

    index size() const { return m_vertices.size(); }
    bool contains(index v) const { return m_vertices.contains(v); }
    vertex_type descriptor(index v) const { return m_vertices.descriptor(v); }
    index find(const vertex_type& v) const { return m_vertices.find(v); }
    index locate(const vertex_type& v, const char* role) const {
        const index found = find(v);
        if (found == none)
            throw_not_a_vertex(role);
        return found;
    }

    index tail_of(const edge_type& e) const { return m_vertices.index_of(source(e, *m_graph)); }
    index head_of(const edge_type& e) const { return m_vertices.index_of(target(e, *m_graph)); }

    weight_value weight_of(const edge_type& e) const {
        return m_lengths.value_of(get(m_weights, e));
    }

    term_type term_of(const edge_type& e) const { return Lengths::term_of(get(m_weights, e)); }

    /// Calls `visit(edge, weight, ordinal)` for each out-edge that is present, self-loops included.
    template <class Visit>
    BOOST_FORCEINLINE void for_each_edge(index tail, Visit&& visit) const {
        for_each_edge(tail, visit, [](const edge_type&) {});
    }

    /// The same, and `pass_over(edge)` for each of the others.
    template <class Visit, class PassOver>
    BOOST_FORCEINLINE void for_each_edge(index tail, Visit&& visit, PassOver pass_over) const {
        if (!contains(tail))
            return;
        index ordinal = 0;
        for (auto out = out_edges(descriptor(tail), *m_graph); out.first != out.second;
             ++out.first, ++ordinal) {
            const edge_type e = *out.first;
            const weight_value weight = weight_of(e);
            if (!m_lengths.is_absent(weight))
                visit(e, weight, ordinal);
            else
                pass_over(e);
        }
    }

    BOOST_FORCEINLINE bool is_dearer(const weight_value& weight, const cost& limit) const {
        return limit < m_lengths.cost_of(weight) && !m_lengths.is_gain(weight);
    }

    /// Writes the link for an edge between `v` and `other`. False if no row may have it.
    BOOST_FORCEINLINE bool write_link(link<cost>& result, index v, index other,
                                      const weight_value& weight, index ordinal) const {
        if (BOOST_UNLIKELY(m_lengths.is_gain(weight))) {
            result = {m_lengths.cost_of_gain(weight), other, ordinal | negative_mark};
            return true;
        }
        result = {m_lengths.cost_of(weight), other, ordinal};
        return other != v;
    }

    /// An undirected graph may list a self-loop twice, although there is only one way round it.
    /// `known` are the loops of one vertex that have come so far.
    static bool is_new_loop(const edge_type& e, pool<edge_type>& known) {
        if (!is_undirected<Graph>::value)
            return true;
        for (std::size_t i = known.size(); i-- != 0;)
            if (known[i] == e)
                return false;
        known.push_back(e);
        return true;
    }

    BOOST_NOINLINE std::size_t count_edges() const {
        std::size_t count = 0;
        for (index v = 0; v < size(); ++v)
            count +=
                contains(v) ? static_cast<std::size_t>(out_degree(descriptor(v), *m_graph)) : 0;
        return count;
    }

private:
    const Graph* m_graph;
    WeightMap m_weights;
    vertex_table<Graph, IndexMap> m_vertices;
    Lengths m_lengths;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
