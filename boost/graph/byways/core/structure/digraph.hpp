// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_STRUCTURE_DIGRAPH_HPP
#define BOOST_GRAPH_BYWAYS_CORE_STRUCTURE_DIGRAPH_HPP

#include <boost/graph/byways/core/structure/compact_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

using vertex_pairs = std::vector<std::pair<index, index>>;
using vertex_sequence = std::vector<index>;

/// One direction of a `digraph`.
class adjacency : public compact_rows<index> {
public:
    adjacency() = default;

    adjacency(index vertex_count, const vertex_pairs& arcs)
        : compact_rows(vertex_count, [&](auto add) {
              for (const auto& ends : arcs)
                  add(ends.first, ends.second);
          }) {}
};

/// A `digraph` as seen from the source, or in the mirror, from the target.
struct digraph_view {
    const adjacency& out;
    const adjacency& in;
};

/// An unweighted graph that a method derives from the caller's.
class digraph {
public:
    digraph(index vertex_count, vertex_pairs arcs) : m_out(vertex_count, arcs) {
        for (auto& ends : arcs)
            std::swap(ends.first, ends.second);
        m_in = adjacency(vertex_count, arcs);
    }

    index size() const { return m_out.size(); }
    const adjacency& out() const { return m_out; }
    const adjacency& in() const { return m_in; }
    digraph_view view() const { return {m_out, m_in}; }
    digraph_view mirror() const { return {m_in, m_out}; }

private:
    adjacency m_out;
    adjacency m_in;
};

/// A path of fewest arcs from `start` to a vertex that `is_goal`, by inner vertices that `is_open`.
/// Empty if there is none.
template <class IsGoal, class IsOpen>
vertex_sequence breadth_first_path(const adjacency& out, index start, IsGoal is_goal,
                                   IsOpen is_open) {
    std::vector<index> parent(out.size(), none);
    vertex_sequence queue = {start};
    parent[start] = start;
    index goal = is_goal(start) ? start : none;
    for (std::size_t i = 0; i < queue.size() && goal == none; ++i)
        for (const index next : out[queue[i]]) {
            if (parent[next] != none || goal != none)
                continue;
            parent[next] = queue[i];
            if (is_goal(next))
                goal = next;
            else if (is_open(next))
                queue.push_back(next);
        }
    vertex_sequence path;
    for (index v = goal; v != none; v = v == start ? none : parent[v])
        path.push_back(v);
    std::reverse(path.begin(), path.end());
    return path;
}

/// The vertices in an order in which every arc points forward, if there is no cycle.
inline vertex_sequence topological_order(const adjacency& out) {
    std::vector<index> waiting(out.size());
    for (index v = 0; v < out.size(); ++v)
        for (const index head : out[v])
            ++waiting[head];
    vertex_sequence order;
    order.reserve(out.size());
    for (index v = 0; v < out.size(); ++v)
        if (waiting[v] == 0)
            order.push_back(v);
    for (std::size_t i = 0; i < order.size(); ++i)
        for (const index head : out[order[i]])
            if (--waiting[head] == 0)
                order.push_back(head);
    return order;
}

inline auto is_vertex(index goal) {
    return [goal](index v) { return v == goal; };
}

inline bool anywhere(index) {
    return true;
}

/// Appends a path that starts where `path` ends.
inline void append(vertex_sequence& path, const vertex_sequence& rest) {
    path.insert(path.end(), rest.begin() + 1, rest.end());
}

inline vertex_sequence reversed(vertex_sequence path) {
    std::reverse(path.begin(), path.end());
    return path;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
