// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_TOPOLOGY_HPP
#define BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_TOPOLOGY_HPP

// The shape of a graph, without directions, weights, loops or parallel edges.

#include <boost/graph/byways/core/structure/compact_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// Some vertices of a graph, under numbers of their own.
struct topology {
    index size() const { return neighbours.size(); }

    compact_rows<index> neighbours;
    pool<index> names;
};

/// Fills the rows of a topology in turn, and drops what would repeat.
class topology_writer {
public:
    topology_writer(index vertex_count, std::size_t arc_count) {
        m_last_row.resize(vertex_count, none);
        m_result.neighbours.reserve(vertex_count, arc_count);
        m_result.names.reserve(vertex_count);
    }

    void add(index neighbour) {
        const index row = m_result.size();
        if (std::exchange(m_last_row[neighbour], row) != row && neighbour != row)
            m_result.neighbours.add(neighbour);
    }

    void end_row(index name) {
        m_result.neighbours.end_row();
        m_result.names.push_back(name);
    }

    topology finish() { return std::move(m_result); }

private:
    topology m_result;
    pool<index> m_last_row;
};

/// `list(add)` is called twice, and calls `add(tail, head)` for each edge.
template <class List>
topology topology_of(index vertex_count, List list) {
    const compact_rows<index> both_ways(vertex_count, [&](auto add) {
        list([&](index tail, index head) {
            add(tail, head);
            add(head, tail);
        });
    });
    topology_writer writer(vertex_count, both_ways.arc_count());
    for (index v = 0; v < vertex_count; ++v) {
        for (const index other : both_ways[v])
            writer.add(other);
        writer.end_row(v);
    }
    return writer.finish();
}

/// Takes out vertices of at most `most_neighbours`, and joins the neighbours of each. No two of
/// them are neighbours, so a chain halves each time, and its hierarchy stays low. Their names go to
/// `order`.
inline topology without_light_vertices(const topology& g, std::size_t most_neighbours,
                                       pool<index>& order) {
    pool<index> numbers;
    numbers.resize(g.size(), 0);
    index kept = 0;
    for (index v = 0; v < g.size(); ++v) {
        bool is_light = g.neighbours[v].size() <= most_neighbours;
        for (std::size_t i = 0; is_light && i < g.neighbours[v].size(); ++i)
            is_light = numbers[g.neighbours[v][i]] != none;
        numbers[v] = is_light ? none : kept++;
        if (is_light)
            order.push_back(g.names[v]);
    }
    topology_writer writer(kept, g.neighbours.arc_count());
    for (index v = 0; v < g.size(); ++v) {
        if (numbers[v] == none)
            continue;
        for (const index other : g.neighbours[v])
            if (numbers[other] != none)
                writer.add(numbers[other]);
            else
                for (const index beyond : g.neighbours[other])
                    writer.add(numbers[beyond]);
        writer.end_row(g.names[v]);
    }
    return writer.finish();
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
