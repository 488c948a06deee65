// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_SOLVERS_DIRECTED_MODEL_HPP
#define BYWAYS_LIBS_PROGRAM_SOLVERS_DIRECTED_MODEL_HPP

// A network as a directed graph, with its zones, turns and sets of ends built in. Every method then
// honours them, and all are one type of graph, which is compiled once.

#include "libs/io/network.hpp"
#include "libs/program/answer.hpp"
#include "libs/program/command_line/request.hpp"
#include "libs/program/solvers/file_edge.hpp"

#include <boost/graph/turn_graph.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/range/iterator_range.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <tuple>
#include <vector>

namespace byways_program {

template <class Weight>
class directed_model {
public:
    using graph_type = boost::compressed_sparse_row_graph<boost::bidirectionalS, boost::no_property,
                                                          file_edge<Weight>, boost::no_property,
                                                          vertex_id, std::uint32_t>;
    static constexpr bool can_have_turns = true;

    directed_model(const byways_io::network& net, const request& asked)
        : m_network(net), m_asked(asked), m_file_vertices(net.names.size()),
          m_sources(asked.rules.sources.begin(), asked.rules.sources.end()),
          m_targets(asked.rules.targets.begin(), asked.rules.targets.end()) {
        std::iota(m_file_vertices.begin(), m_file_vertices.end(), 0);
        m_departures = m_arrivals = m_file_vertices;
        split_zones();
        add_edges();
        if (asked.has_turns())
            add_turns();
        if (asked.has_sets() && !merges_ends())
            add_terminals();
        graph = take_graph();
    }

    /// With sets of ends, these are the same for every pair.
    std::pair<vertex_id, vertex_id> ends_of(vertex_pair ends) const {
        if (m_origin != no_edge)
            return {m_origin, m_origin + 1};
        return {m_departures[ends.source],
                ends.source == ends.target ? m_departures[ends.source] : m_arrivals[ends.target]};
    }

    /// Of a vertex between two edges, the junction where they meet.
    vertex_id file_vertex(vertex_id v) const { return m_file_vertices[v]; }

    /// Where a path starts that leaves `v` by an edge of the file.
    vertex_id first_vertex(vertex_id v, std::uint32_t position) const {
        const byways_io::link ends = m_network.edges[position];
        return !merges_ends()                    ? file_vertex(v)
               : m_sources.count(ends.tail) != 0 ? ends.tail
                                                 : ends.head;
    }

    /// How many edges of each ranked path are not the file's.
    std::size_t added_edges() const {
        return (m_origin != no_edge ? 2 : 0) + (m_asked.has_turns() ? 1 : 0);
    }

    /// A zone that is both a source and a target cannot be split, or a path could start and end at
    /// it. Paths that draw at most 1 by this leave such a zone only at their start.
    bool has_shared_zones() const {
        return std::any_of(m_sources.begin(), m_sources.end(),
                           [&](vertex_id v) { return is_shared_zone(v); });
    }
    std::int64_t zone_draw(vertex_id tail, vertex_id head) const {
        return (tail == m_origin ? !is_shared_zone(head)
                                 : head != m_origin + 1 && is_shared_zone(tail))
                   ? 1
                   : 0;
    }

    graph_type graph;

private:
    using edge = typename boost::graph_traits<graph_type>::edge_descriptor;

    /// Disjoint paths may have their ends in common, so there each set becomes one vertex.
    bool merges_ends() const { return m_asked.has_sets() && m_asked.task == command::disjoint; }

    bool is_shared_zone(vertex_id v) const {
        return m_asked.has_sets() && !m_asked.has_turns() && v < m_network.is_zone.size() &&
               m_network.is_zone[v] && m_sources.count(v) != 0 && m_targets.count(v) != 0;
    }

    vertex_id add_vertex(vertex_id file_vertex) {
        m_file_vertices.push_back(file_vertex);
        return static_cast<vertex_id>(m_file_vertices.size() - 1);
    }

    void add_arc(vertex_id tail, vertex_id head, file_edge<Weight> data) {
        m_arcs.emplace_back(tail, head);
        m_data.push_back(data);
    }

    graph_type take_graph() {
        const auto arcs = std::exchange(m_arcs, {});
        const auto data = std::exchange(m_data, {});
        return graph_type(boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(),
                          data.begin(), static_cast<vertex_id>(m_file_vertices.size()));
    }

    /// A zone keeps its out-edges, and a copy of it takes its in-edges, so that no path passes
    /// through.
    void split_zones() {
        for (vertex_id v = 0; v < m_network.is_zone.size(); ++v)
            if (m_network.is_zone[v] && !is_shared_zone(v))
                m_arrivals[v] = add_vertex(v);
    }

    void add_edges() {
        m_arcs.reserve(m_network.edges.size());
        m_data.reserve(m_network.edges.size());
        for (std::uint32_t i = 0; i < m_network.edges.size(); ++i)
            m_network.for_each_way(i, [&](byways_io::link way) {
                if (m_network.weights.is_infinite[i] ||
                    (merges_ends() &&
                     (m_sources.count(way.head) != 0 || m_targets.count(way.tail) != 0)))
                    return;
                if (merges_ends())
                    way = {m_sources.count(way.tail) != 0 ? m_asked.rules.sources[0] : way.tail,
                           m_targets.count(way.head) != 0 ? m_asked.rules.targets[0] : way.head};
                add_arc(way.tail, m_arrivals[way.head], {weight_of<Weight>(m_network, i), i});
            });
    }

    /// Parallel edges are different vertices of a turn graph, so they have to be merged before it
    /// is made.
    void drop_dearer_parallels() {
        std::vector<std::tuple<std::pair<vertex_id, vertex_id>, Weight, std::uint32_t>> sorted;
        for (std::size_t i = 0; i < m_arcs.size(); ++i)
            sorted.emplace_back(m_arcs[i], m_data[i].weight, m_data[i].position);
        std::sort(sorted.begin(), sorted.end());
        m_arcs.clear();
        m_data.clear();
        for (const auto& [ends, weight, position] : sorted)
            if (m_arcs.empty() || m_arcs.back() != ends)
                add_arc(ends.first, ends.second, {weight, position});
    }

    std::optional<Weight> turn_cost(const graph_type& roads, const edge& from,
                                    const edge& to) const {
        const bool is_loop = source(to, roads) == target(to, roads);
        if (m_asked.bans_u_turns && !is_loop &&
            file_vertex(source(from, roads)) == file_vertex(target(to, roads)))
            return std::nullopt;
        const auto turn = m_asked.rules.turns.find({roads[from].position, roads[to].position});
        if (turn == m_asked.rules.turns.end())
            return 0;
        if (std::isinf(byways_io::as_double(turn->second)))
            return std::nullopt;
        return std::visit([](auto cost) { return static_cast<Weight>(cost); }, turn->second);
    }

    /// A turn stands for the edge that it enters too. But where routes are compared by the edges
    /// that they share, that has to be an arc of its own, whatever turn leads to it.
    void add_turns() {
        if (m_asked.merges_parallel_edges)
            drop_dearer_parallels();
        const graph_type roads = take_graph();
        const auto turns = boost::graph::make_turn_graph(
            roads, [&](const edge& from, const edge& to) { return turn_cost(roads, from, to); },
            get(&file_edge<Weight>::weight, roads));
        const std::vector<vertex_id> junctions =
            std::exchange(m_file_vertices, std::vector<vertex_id>(num_vertices(turns)));
        for (vertex_id v = 0; v < junctions.size(); ++v)
            m_file_vertices[turns.departure(v)] = m_file_vertices[turns.arrival(v)] = junctions[v];
        for (vertex_id v = 0; v < m_departures.size(); ++v) {
            m_departures[v] = turns.departure(v);
            m_arrivals[v] = turns.arrival(m_arrivals[v]);
        }
        for (const vertex_id v : boost::make_iterator_range(vertices(turns))) {
            const auto road = turns.original_edge(v);
            file_edge<Weight> entered = road ? roads[*road] : file_edge<Weight>{0, no_edge};
            vertex_id entry = v;
            if (road)
                m_file_vertices[v] = junctions[target(*road, roads)];
            if (road && m_asked.wants_different_routes())
                add_arc(entry = add_vertex(junctions[source(*road, roads)]), v, entered);
            for (const auto turn : boost::make_iterator_range(in_edges(v, turns))) {
                const Weight weight = get(boost::edge_weight, turns, turn);
                add_arc(source(turn, turns), entry,
                        entry == v ? file_edge<Weight>{weight, entered.position}
                                   : file_edge<Weight>{weight - entered.weight, no_edge});
            }
        }
    }

    void add_terminals() {
        m_origin = add_vertex(0);
        const vertex_id sink = add_vertex(0);
        for (const vertex_id v : m_asked.rules.sources)
            if (!m_asked.rules.avoids(v))
                add_arc(m_origin, m_departures[v], {0, no_edge});
        for (const vertex_id v : m_asked.rules.targets)
            add_arc(m_arrivals[v], sink, {0, no_edge});
        // A zone that is split has no arc from its departure to its arrival.
        for (const vertex_id v : m_asked.rules.targets)
            if (m_asked.has_turns() && v < m_network.is_zone.size() && m_network.is_zone[v] &&
                m_sources.count(v) != 0)
                add_arc(m_departures[v], m_arrivals[v], {0, no_edge});
    }

    const byways_io::network& m_network;
    const request& m_asked;
    std::vector<vertex_id> m_file_vertices;
    /// By the file's vertex, where its paths start and end.
    std::vector<vertex_id> m_departures;
    std::vector<vertex_id> m_arrivals;
    std::set<vertex_id> m_sources;
    std::set<vertex_id> m_targets;
    vertex_id m_origin = no_edge; ///< The sink comes next.

    std::vector<std::pair<vertex_id, vertex_id>> m_arcs;
    std::vector<file_edge<Weight>> m_data;
};

} // namespace byways_program

#endif
