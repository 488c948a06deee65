// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SEARCH_DIJKSTRA_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SEARCH_DIJKSTRA_SEARCH_HPP

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/network/search_labels.hpp>
#include <boost/graph/byways/core/queue/monotone_queue.hpp>
#include <boost/graph/byways/core/queue/radix_queue.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/inlined.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/testing.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Directions for a search. Any other is a function of a graph, a vertex and `visit(next, cost)`.
/// A search on reduced costs may pass `visit` a reduced number of edges too.
struct forwards {};
struct backwards {};

struct no_potential {
    template <class Cost>
    const Cost& operator()(index, const Cost& distance) const {
        return distance;
    }
};

/// Dijkstra's search, one vertex at a time, at a cost that depends only on what it reaches. Of the
/// shortest ways to a vertex it finds one with the fewest edges.
template <class Cost>
class dijkstra_search {
public:
    using label = search_label<Cost>;

    /// No arc costs less than `least_cost`, before any potential reduces it.
    BOOST_NOINLINE void reset(index vertex_count, const Cost& least_cost = Cost()) {
        for (const label& used : m_labels.records)
            m_labels.ids.set(used.vertex, none);
        m_labels.records.clear();
        m_labels.ids.cover(vertex_count);
        // This saves a search that covers the graph from copying its records as they grow.
        m_labels.records.reserve(vertex_count);
        m_order.clear();
        m_order.reserve(vertex_count);
        m_queue.clear();
        m_plateau.clear();
        m_is_on_plateau = false;
        m_least_cost = least_cost;
        m_work = 0;
    }

    void add_root(index v, const Cost& distance = Cost()) {
        queue(add_label({distance, 0, none, none, v}), distance);
    }

    /// Keeps the search off `v`, by a label that nothing improves and that is never queued.
    void close(index v) { add_label({Cost(), 0, none, none, v}); }

    /// Settles the nearest open vertex and returns it, or `none` if there is none.
    /// `key(v, distance)` may add a consistent potential, which makes this A*.
    template <class Graph, class Direction, class Key = no_potential>
    BOOST_FORCEINLINE index settle_next(Graph& g, Direction&& direction, Key key = Key()) {
        const index id = take_nearest(g, direction);
        return id == none ? none : settle(id, g, direction, [&](const label& next, index next_id) {
            queue(next_id, key(next.vertex, next.distance));
        });
    }

    /// The steps of `settle_next`, for a caller that steers. They go by the number of a label.
    template <class Graph, class Direction>
    BOOST_FORCEINLINE index take_nearest(const Graph& g, const Direction& direction) {
        for (;;) {
            if (m_plateau.empty() && m_queue.refill())
                fetch_ahead(g, direction);
            const index id = pop();
            if (id == none || is_open(id))
                return id;
        }
    }

    /// Calls `improved(label, id)` for each label that must be queued anew, and returns the vertex.
    template <class Graph, class Direction, class Improved>
    BOOST_FORCEINLINE index settle(index id, Graph& g, Direction&& direction, Improved improved) {
        BOOST_ASSERT(is_open(id));
        m_labels.records[id].rank = next_index(m_order);
        const index v = m_labels.records[id].vertex;
        const Cost distance = m_labels.records[id].distance;
        const index edges_here = m_labels.records[id].edges;
        m_order.push_back(v);
        g.examine(v);
        const work_meter::units before = g.meter().reading();
        scan(g, direction, v, distance, edges_here,
             [&](index next, const Cost& candidate, index edges) BOOST_BYWAYS_INLINED {
                 index next_id = m_labels.ids[next];
                 if (next_id == none) {
                     next_id = add_label({candidate, edges, v, none, next});
                 } else {
                     label& old = m_labels.records[next_id];
                     if (!m_labels.loses(old, candidate, edges, v, distance))
                         return;
                     const bool moves_up =
                         candidate < old.distance || (edges < old.edges && is_flat(candidate));
                     old = {candidate, edges, v, none, next};
                     if (!moves_up)
                         return;
                 }
                 improved(m_labels.records[next_id], next_id);
             });
        m_work += static_cast<std::size_t>(g.meter().reading() - before);
        return v;
    }

    BOOST_FORCEINLINE void queue(index id, const Cost& key) {
        if (BOOST_UNLIKELY(m_is_on_plateau) && !(m_level < key))
            m_plateau.push(record(id).edges, id);
        else
            m_queue.push(key, id);
    }

    /// For a caller that has kept the open labels to itself from the start, and steers no longer.
    void queue_open_labels() {
        for (index id = 0; id < m_labels.records.size(); ++id)
            if (is_open(id))
                queue(id, record(id).distance);
    }

    /// The key of the nearest open vertex. Nothing may be queued below it afterwards.
    BOOST_NOINLINE Cost radius() {
        while (!m_plateau.empty() && !is_open(m_plateau.top().second))
            m_plateau.pop();
        if (!m_plateau.empty())
            return m_level;
        while (!m_queue.empty() && !is_open(m_queue.top().second))
            m_queue.pop();
        return m_queue.empty() ? Cost::infinity() : m_queue.top().first;
    }

    index find(index v) const { return m_labels.ids[v]; }
    const label& record(index id) const { return m_labels.records[id]; }
    bool is_open(index id) const { return record(id).rank == none; }

    bool reached(index v) const { return find(v) != none; }
    index rank(index v) const { return reached(v) ? at(v).rank : none; }
    const label& at(index v) const { return record(find(v)); }
    const pool<index>& settled() const { return m_order; }
    std::size_t frontier_size() const { return m_queue.size() + m_plateau.size(); }

    /// In the units of the meter.
    std::size_t work() const { return m_work; }

    /// The vertices from a root to `v`.
    std::vector<index> path_to(index v) const {
        std::vector<index> path(at(v).edges + std::size_t(1));
        for (std::size_t i = path.size(); i-- != 0; v = at(v).parent)
            path[i] = v;
        return path;
    }

private:
    BOOST_FORCEINLINE index add_label(const label& first) {
        BOOST_BYWAYS_SLOW_ASSERT(!reached(first.vertex));
        const index id = next_index(m_labels.records);
        m_labels.records.push_back(first);
        m_labels.ids.set(first.vertex, id);
        return id;
    }

    /// Whether an arc may add nothing to `key`.
    bool is_flat(const Cost& key) const { return !(key < m_least_cost + key); }

    /// The vertices of one key form a plateau if arcs may join them at no cost. They are taken by
    /// their numbers of edges, as in a breadth-first search.
    BOOST_FORCEINLINE index pop() {
        if (BOOST_UNLIKELY(!m_plateau.empty()))
            return m_plateau.pop().second;
        if (m_queue.empty())
            return none;
        const auto top = m_queue.pop();
        m_is_on_plateau = is_flat(top.first);
        return BOOST_UNLIKELY(m_is_on_plateau) ? enter_plateau(top.first, top.second) : top.second;
    }

    BOOST_NOINLINE index enter_plateau(const Cost& level, index first) {
        m_level = level;
        m_plateau.clear();
        if (!m_queue.has_tie(level))
            return first;
        for (queue(first, level); m_queue.has_tie(level);)
            queue(m_queue.pop().second, level);
        return m_plateau.pop().second;
    }

    template <class Graph, class Direction>
    static void fetch_ahead(const Graph&, const Direction&) {}

    template <class Graph>
    void fetch_ahead(const Graph& net, forwards) const {
        fetch_rows(*net.view().rows, row_side::out);
    }

    template <class Graph>
    void fetch_ahead(const Graph& net, backwards) const {
        fetch_rows(*net.view().rows, row_side::in);
    }

    BOOST_NOINLINE void fetch_rows(const row_source<Cost>& rows, row_side side) const {
        index vertices[radix_queue::front_capacity];
        std::size_t count = 0;
        for (const radix_queue::item& next : m_queue)
            vertices[count++] = record(next.second).vertex;
        rows.fetch(side, vertices, count);
    }

    /// Each calls `relax(next, cost, edges)`. Costs are combined in travel order, which a caller's
    /// combine may care about.
    template <class Graph, class Direction, class Relax>
    BOOST_FORCEINLINE static void scan(Graph& g, Direction& neighbours, index v,
                                       const Cost& distance, index edges, Relax relax) {
        neighbours(g, v,
                   [&](index next, const Cost& step, index added_edges = 1)
                       BOOST_BYWAYS_INLINED { relax(next, distance + step, edges + added_edges); });
    }

    template <class Graph, class Relax>
    BOOST_FORCEINLINE static void scan(Graph& net, forwards&, index v, const Cost& distance,
                                       index edges, Relax relax) {
        net.for_each_out(v, [&](index head, const Cost& step, index)
                                BOOST_BYWAYS_INLINED { relax(head, distance + step, edges + 1); });
    }

    template <class Graph, class Relax>
    BOOST_FORCEINLINE void scan(Graph& net, backwards&, index v, const Cost& distance, index edges,
                                Relax relax) const {
        const best_offer<Cost> offer = {m_labels, m_least_cost + distance};
        net.for_each_in(
            v,
            [&](index tail, const Cost& step)
                BOOST_BYWAYS_INLINED { relax(tail, step + distance, edges + 1); },
            &offer);
    }

    search_labels<Cost> m_labels;
    pool<index> m_order;
    Cost m_least_cost;
    Cost m_level;
    bool m_is_on_plateau = false;
    std::size_t m_work = 0;
    monotone_queue<Cost> m_queue;
    radix_queue m_plateau;
};

/// The first of the cheapest arcs from `tail` to `head`. Searches remember neighbours alone, since
/// few of the vertices that they settle end up on a path.
template <class Graph>
arc cheapest_arc(const Graph& g, index tail, index head) {
    using cost = typename Graph::cost;
    arc best = {tail, none};
    cost least = cost::infinity();
    g.for_each_out(
        tail,
        [&](index other, const cost& step, index ordinal) {
            if (other == head && step < least) {
                least = step;
                best.ordinal = ordinal;
            }
        },
        least);
    if (best.ordinal == none)
        throw_changed_graph();
    return best;
}

template <class Graph>
void append_cheapest_arcs(const Graph& g, const std::vector<index>& path, std::vector<arc>& arcs) {
    for (std::size_t i = 1; i < path.size(); ++i)
        arcs.push_back(detail::cheapest_arc(g, path[i - 1], path[i]));
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
