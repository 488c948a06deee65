// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_SOLVER_ENGINE_ARC_GRAPH_HPP
#define BYWAYS_LIBS_SOLVER_ENGINE_ARC_GRAPH_HPP

// The one type of graph for which the library is compiled. BGL takes it for undirected, but it
// lists a one-way edge only at its tail. So it serves directed, undirected and mixed networks, and
// the library finds out at run time whether the methods for undirected graphs apply.

#include "libs/solver/network.hpp"

#include <boost/graph/byways/frontend/graph/mirror_arc.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace byways_solver {

/// An edge in one direction. The ends have the names that let the library turn it round.
struct arc {
    static arc along(const network& net, edge_id e, vertex_id tail, vertex_id head) {
        return {tail, head, 2 * e + (is_set(net.is_way_back, e) ? 1 : 0)};
    }

    edge_id edge() const { return code / 2; }
    /// The same for both directions, even where each has an entry in the network.
    edge_id identity() const { return code / 2 - code % 2; }

    friend bool operator==(const arc& a, const arc& b) { return a.identity() == b.identity(); }
    friend bool operator!=(const arc& a, const arc& b) { return !(a == b); }

    vertex_id m_source;
    vertex_id m_target;
    std::uint32_t code;
};

class arc_graph {
public:
    using vertex_descriptor = vertex_id;
    using edge_descriptor = arc;
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    struct traversal_category : boost::incidence_graph_tag, boost::vertex_list_graph_tag {};
    using vertex_iterator = boost::counting_iterator<vertex_id>;
    using out_edge_iterator = const arc*;
    using vertices_size_type = std::size_t;
    using degree_size_type = std::size_t;

    explicit arc_graph(const network& net)
        : m_starts(net.vertex_count + 2), m_has_two_way_edges(net.has_two_way_edges()) {
        for_each_arc(net, [&](edge_id, vertex_id tail, vertex_id) { ++m_starts[tail + 2]; });
        std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
        m_arcs.resize(m_starts.back());
        for_each_arc(net, [&](edge_id e, vertex_id tail, vertex_id head) {
            m_arcs[m_starts[tail + 1]++] = arc::along(net, e, tail, head);
        });
        m_starts.pop_back();
    }

    static vertex_id null_vertex() { return UINT32_MAX; }
    bool has_two_way_edges() const { return m_has_two_way_edges; }

    friend std::size_t num_vertices(const arc_graph& g) { return g.m_starts.size() - 1; }
    friend std::pair<vertex_iterator, vertex_iterator> vertices(const arc_graph& g) {
        return {vertex_iterator(0), vertex_iterator(static_cast<vertex_id>(num_vertices(g)))};
    }
    friend std::pair<const arc*, const arc*> out_edges(vertex_id v, const arc_graph& g) {
        return {g.m_arcs.data() + g.m_starts[v], g.m_arcs.data() + g.m_starts[v + 1]};
    }
    friend std::size_t out_degree(vertex_id v, const arc_graph& g) {
        return g.m_starts[v + 1] - g.m_starts[v];
    }
    friend vertex_id source(const arc& a, const arc_graph&) { return a.m_source; }
    friend vertex_id target(const arc& a, const arc_graph&) { return a.m_target; }

private:
    std::vector<std::uint32_t> m_starts;
    std::vector<arc> m_arcs;
    bool m_has_two_way_edges;
};

/// A column of the network as a property map. Its owner may point it to another.
template <class Value>
struct column_map {
    using key_type = arc;
    using value_type = Value;
    using reference = Value;
    using category = boost::readable_property_map_tag;

    friend Value get(const column_map& map, const arc& a) { return (*map.values)[a.edge()]; }

    const Value* const* values;
};

struct identity_map {
    using key_type = arc;
    using value_type = edge_id;
    using reference = edge_id;
    using category = boost::readable_property_map_tag;

    friend edge_id get(identity_map, const arc& a) { return a.identity(); }
};

} // namespace byways_solver

template <>
struct boost::byways::detail::may_be_one_way<byways_solver::arc> : std::true_type {};

#endif
