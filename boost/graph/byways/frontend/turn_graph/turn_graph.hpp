// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_TURN_GRAPH_TURN_GRAPH_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_TURN_GRAPH_TURN_GRAPH_HPP

#include <boost/graph/byways/core/length/number.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/graph/graph_kinds.hpp>
#include <boost/graph/byways/frontend/graph/weight_survey.hpp>
#include <boost/graph/byways/frontend/interface/simple_path.hpp>
#include <boost/graph/byways/frontend/turn_graph/turn_arrays.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/optional/optional.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost {

namespace byways {
namespace detail {
struct turn_graph_access;
} // namespace detail
} // namespace byways

namespace detail {
/// Lets argument-dependent lookup search the namespaces that it does for BGL's own graphs. BGL's
/// interface is in boost, and `r_c_shortest_paths` counts on finding its helper in boost::detail.
struct byways_graph_base : directed_tag {};
} // namespace detail

namespace graph {

/// The turns of a graph, as a directed graph of their own. A vertex is one way along an edge, or
/// the departure from a junction, or the arrival at one. An edge is a turn, and weighs as much as
/// the turn and the edge that it enters together.
///
/// It is a BidirectionalGraph, a VertexListGraph, an EdgeListGraph and an AdjacencyGraph, with the
/// properties `vertex_index`, `edge_index` and `edge_weight`. Nothing changes it, and its copies
/// share their memory. `Graph` must outlive it.
template <class Graph, class Weight>
class turn_graph : boost::detail::byways_graph_base {
    using original_vertex = typename graph_traits<Graph>::vertex_descriptor;
    using original_edge_type = typename graph_traits<Graph>::edge_descriptor;

public:
    using weight_type = Weight;
    using vertex_descriptor = std::uint32_t;
    using edge_descriptor = byways::detail::turn_edge;
    using directed_category = boost::directed_tag;
    using edge_parallel_category = disallow_parallel_edge_tag;
    struct traversal_category : bidirectional_graph_tag,
                                vertex_list_graph_tag,
                                edge_list_graph_tag,
                                adjacency_graph_tag {};
    using vertex_iterator = counting_iterator<vertex_descriptor>;
    using out_edge_iterator = byways::detail::turn_edge_iterator;
    using in_edge_iterator = const edge_descriptor*;
    using edge_iterator = const edge_descriptor*;
    using adjacency_iterator = const vertex_descriptor*;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::size_t;
    using degree_size_type = std::size_t;

    static vertex_descriptor null_vertex() { return byways::detail::none; }

    /// Where the routes from `v` start, and where those to `v` end.
    vertex_descriptor departure(const original_vertex& v) const {
        return m_rows->departure(m_rows->locate(v, "junction of a departure"));
    }
    vertex_descriptor arrival(const original_vertex& v) const {
        return m_rows->arrival(m_rows->locate(v, "junction of an arrival"));
    }

    /// The edge that `v` stands for, in the direction of travel. None for a departure or an
    /// arrival.
    optional<original_edge_type> original_edge(vertex_descriptor v) const {
        return v < m_rows->way_count() ? optional<original_edge_type>(m_rows->ways[v])
                                       : boost::none;
    }

    /// A path from a departure to an arrival, in the descriptors of the original graph. Its length
    /// includes its turns, and it may pass a vertex twice.
    template <class Length>
    simple_path<Graph, Length> route(const simple_path<turn_graph, Length>& path) const {
        if (path.vertices.empty() || path.vertices.front() < m_rows->departure(0) ||
            path.vertices.front() >= m_rows->arrival(0))
            byways::detail::throw_error(
                std::invalid_argument("a route must start at a departure of its turn graph"));
        simple_path<Graph, Length> result;
        result.length = path.length;
        result.vertices.push_back(m_rows->junctions[path.vertices.front() - m_rows->departure(0)]);
        for (const vertex_descriptor v : path.vertices)
            if (v < m_rows->way_count()) {
                result.edges.push_back(m_rows->ways[v]);
                result.vertices.push_back(target(result.edges.back(), *m_graph));
            }
        return result;
    }

    /// Gives each turn the value that a map of the original graph has for the edge which it enters.
    /// An edge into an arrival gets zero.
    template <class Map>
    class entered_edge_map {
    public:
        using key_type = edge_descriptor;
        using value_type = std::remove_cv_t<typename property_traits<Map>::value_type>;
        using reference = value_type;
        using category = readable_property_map_tag;

        entered_edge_map(turn_graph turns, Map map)
            : m_turns(std::move(turns)), m_map(std::move(map)) {}

        value_type operator[](edge_descriptor e) const {
            const auto entered = m_turns.original_edge(m_turns.m_rows->heads.entry(e.idx));
            return entered ? value_type(get(m_map, *entered))
                           : byways::detail::zero_of<value_type>();
        }
        friend value_type get(const entered_edge_map& map, edge_descriptor e) { return map[e]; }

    private:
        turn_graph m_turns;
        Map m_map;
    };

    template <class Map>
    entered_edge_map<Map> edge_map(Map map) const {
        return {*this, std::move(map)};
    }

private:
    friend struct byways::detail::turn_graph_access;
    using rows = byways::detail::turn_arrays<original_vertex, original_edge_type, Weight>;

    turn_graph(const Graph& g, std::shared_ptr<const rows> built)
        : m_graph(&g), m_rows(std::move(built)) {}

    const Graph* m_graph;
    std::shared_ptr<const rows> m_rows;
};

} // namespace graph

namespace byways {
namespace detail {

struct turn_graph_access {
    template <class Graph, class Weight>
    static const auto& rows(const graph::turn_graph<Graph, Weight>& g) {
        return *g.m_rows;
    }

    template <class Turns, class Graph, class Rows>
    static Turns make(const Graph& g, std::shared_ptr<Rows> built) {
        return Turns(g, std::move(built));
    }
};

template <class Graph, class Weight>
struct has_stable_edges<graph::turn_graph<Graph, Weight>> : std::true_type {};

template <class Graph, class Weight>
struct numbers_its_edges<graph::turn_graph<Graph, Weight>> : std::true_type {};

template <class Iterator, class T, class Reference>
struct reads_edge_number<iterator_property_map<Iterator, turn_edge_numbers, T, Reference>>
    : std::true_type {};

} // namespace detail
} // namespace byways

} // namespace boost

#endif
