// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_SHARED_FLOW_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_SHARED_FLOW_HPP

// Paths on a network as a flow, in which any arc may carry any number of them. An arc costs a share
// for each use beyond its first. This is the graph of what one more path may do: use an arc, or
// undo one.
//
// Only the arcs that have been used are stored. Where vertices count too, a vertex that has been
// used is two nodes with such an arc between them. Under turns an edge is a vertex, so only those
// count. A group of paths may start at a node of its own.

#include <boost/graph/byways/core/network/arc_marks.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/methods/disjoint/separation.hpp>
#include <boost/graph/byways/methods/disjoint/shared_cost.hpp>

#include <boost/assert.hpp>

#include <utility>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class shared_flow {
public:
    struct stored_arc {
        Cost step;
        index from;
        index to;
        arc real; ///< Its ordinal is `none` within a vertex.
        index flow;
        bool is_taken; ///< By a path that is not part of the flow.
        bool counts;
        index next_out;
        index next_in;
    };

    /// A step of one more path. `id` is `none` for an arc that is not stored.
    struct move {
        index other;
        shared_cost<Cost> cost;
        index id;
        bool undoes;
        link<Cost> way;
    };

    explicit shared_flow(network<Cost>& net) : m_net(net) {}

    void reset(const separation<Cost>& apart) {
        m_apart = apart;
        m_counts_vertices = apart.kind == disjoint_in::vertices || m_net.view().turns != nullptr;
        m_arcs.clear();
        m_has_starts = false;
        m_splits = true;
        m_added.clear();
        m_vertices.reset(m_net.size());
    }

    /// Whether a further use of an arc costs a share, and whether that of a vertex does.
    bool counts(arc a) const { return m_net.view().turns == nullptr && !m_net.is_added(a); }
    bool counts(index v) const { return m_counts_vertices && !m_apart.is_end(m_net, v); }

    void reserve(std::size_t vertices) {
        m_arcs.reserve(m_counts_vertices ? 2 * vertices : vertices);
        m_vertices.reserve(vertices);
        m_added.reserve(m_counts_vertices ? vertices : 1);
    }

    /// The first nodes are the vertices, or the halves by which paths leave them.
    index node_count() const { return m_net.size() + next_index(m_added); }
    index vertex_of(index node) const {
        return node < m_net.size() ? node : m_added[node - m_net.size()].vertex;
    }
    stored_arc& operator[](index id) { return m_arcs[id]; }
    index first_out(index node) const { return lists_of(node).first_out; }

    /// Keeps the flow out of `v`. A start there may still leave it.
    void close(index v) { m_vertices[v].is_closed = true; }

    /// Marks an arc as used by a path that is not part of the flow. With `enters`, its head is too.
    void take(arc a, bool enters) {
        const link<Cost> way = m_net.view().rows->read_arc(a);
        const index known = find(a.tail, a.ordinal);
        const index id = known != none ? known : store(a.tail, a.tail, way);
        m_arcs[id].is_taken = true;
        if (enters && m_arcs[id].to != way.other)
            m_arcs[first_out(m_arcs[id].to)].is_taken = true;
    }

    /// Adds a node with copies of the arcs out of `v` for which `is_open(ordinal, head)`.
    template <class IsOpen>
    index add_start(index v, IsOpen is_open) {
        const index start = add_node(v);
        m_has_starts = true;
        mark_stored(v, [](const stored_arc& own) { return own.is_taken; });
        m_net.for_each_out(v, [&](index head, const Cost& step, index ordinal) {
            if (head == m_apart.ends.source || !is_open(ordinal, head))
                return;
            const index id = store(start, v, {step, head, ordinal});
            m_arcs[id].is_taken = m_marks.contains(ordinal);
        });
        return start;
    }

    template <class Visit>
    BOOST_FORCEINLINE void for_each_move_from(index node, Visit visit) {
        const lists own = lists_of(node);
        if (own.is_closed)
            return;
        for (index id = own.first_out; id != none; id = m_arcs[id].next_out)
            visit(move{m_arcs[id].to, cost_of_use(m_arcs[id], m_arcs[id].flow), id, false, {}});
        for (index id = own.first_in; id != none; id = m_arcs[id].next_in)
            if (m_arcs[id].flow != 0)
                visit(move{
                    m_arcs[id].from, -cost_of_use(m_arcs[id], m_arcs[id].flow - 1), id, true, {}});
        if (may_be_left(node))
            for_each_unstored(node, [&](const link<Cost>& way) BOOST_BYWAYS_INLINED {
                visit(move{entry_of(way.other), {0, way.step}, none, false, way});
            });
    }

    /// Calls `visit(node, cost)` for the moves that end at `node`.
    template <class Visit>
    void for_each_move_into(index node, Visit visit) {
        const lists own = lists_of(node);
        const index head = vertex_of(node);
        m_tails.reset(m_net.size());
        for (index id = own.first_in; id != none; id = m_arcs[id].next_in) {
            if (!lists_of(m_arcs[id].from).is_closed)
                visit(m_arcs[id].from, cost_of_use(m_arcs[id], m_arcs[id].flow));
            if (m_arcs[id].from < m_net.size())
                m_tails[m_arcs[id].from] = true;
        }
        for (index id = own.first_out; id != none; id = m_arcs[id].next_out)
            if (m_arcs[id].flow != 0)
                visit(m_arcs[id].to, -cost_of_use(m_arcs[id], m_arcs[id].flow - 1));
        if (node != entry_of(head) || head == m_apart.ends.source)
            return;
        m_net.for_each_in(head, [&](index tail, const Cost& step) {
            if (may_be_left(tail) && !m_tails.contains(tail))
                visit(tail, shared_cost<Cost>(0, step));
        });
        // In-arcs have no ordinals, so those that may be stored are read from their tails.
        for (index i = 0; i < m_tails.size(); ++i)
            if (may_be_left(m_tails.vertex(i)))
                for_each_unstored(m_tails.vertex(i), [&](const link<Cost>& way) {
                    if (way.other == head)
                        visit(m_tails.vertex(i), shared_cost<Cost>(0, way.step));
                });
    }

    /// For the last path. No search follows it, so its vertices need no arcs of their own.
    void stop_splitting() { m_splits = false; }

    /// Sends a path along a move from `node`.
    void send(index node, const move& made) {
        const index id = made.id != none ? made.id : store(node, node, made.way);
        m_arcs[id].flow += made.undoes ? index(-1) : 1;
        // The move ended at a whole vertex, which storing the arc has split.
        if (made.id == none && m_arcs[id].to != made.other)
            ++m_arcs[first_out(m_arcs[id].to)].flow;
    }

    /// Sends the first path along an arc, and through its head.
    void send_onwards(index node, const link<Cost>& way) {
        const index id = node < m_net.size() ? store(node, node, way) : find(node, way.ordinal);
        ++m_arcs[id].flow;
        if (m_arcs[id].to != way.other)
            ++m_arcs[first_out(m_arcs[id].to)].flow;
    }

    /// Uses up a flow that shares nothing. Where weights are zero it may hold cycles, which are
    /// left out.
    arc_paths take_disjoint_paths() {
        arc_paths paths;
        for (index first = first_out(m_apart.ends.source); first != none;) {
            if (m_arcs[first].flow == 0) {
                first = m_arcs[first].next_out;
                continue;
            }
            --m_arcs[first].flow;
            std::vector<arc> path = {m_arcs[first].real};
            for (index node = m_arcs[first].to; node != m_apart.ends.target;) {
                lists& here = own_lists(node);
                while (m_arcs[here.first_out].flow == 0)
                    here.first_out = m_arcs[here.first_out].next_out;
                stored_arc& next = m_arcs[here.first_out];
                --next.flow;
                if (here.position < path.size() && path[here.position].tail == node)
                    path.resize(here.position);
                here.position = next_index(path);
                if (next.real.ordinal != none)
                    path.push_back(next.real);
                node = next.to;
            }
            paths.push_back(std::move(path));
        }
        return paths;
    }

private:
    struct lists {
        index first_out = none;
        index first_in = none;
        index vertex = none;   ///< Of an added node.
        index entry = none;    ///< Of a vertex that is split.
        index position = none; ///< On the latest path that was taken out.
        bool is_closed = false;
    };

    static shared_cost<Cost> cost_of_use(const stored_arc& own, index earlier_uses) {
        return {own.counts && (own.is_taken || earlier_uses != 0) ? 1 : 0, own.step};
    }

    /// If there are starts, paths leave the source by their copies alone.
    bool may_be_left(index node) const {
        return node < m_net.size() && (node != m_apart.ends.source || !m_has_starts) &&
               node != m_apart.ends.target && !lists_of(node).is_closed;
    }

    lists lists_of(index node) const {
        return node >= m_net.size()        ? m_added[node - m_net.size()]
               : m_vertices.contains(node) ? m_vertices.at(node)
                                           : lists();
    }
    lists& own_lists(index node) {
        return node >= m_net.size() ? m_added[node - m_net.size()] : m_vertices[node];
    }

    index entry_of(index v) const {
        return m_counts_vertices && m_vertices.contains(v) && m_vertices.at(v).entry != none
                   ? m_vertices.at(v).entry
                   : v;
    }

    index add_node(index v) {
        m_added.push_back({none, none, v, none, none, false});
        return node_count() - 1;
    }

    index find(index node, index ordinal) const {
        index id = first_out(node);
        for (; id != none && m_arcs[id].real.ordinal != ordinal; m_net.meter().charge(1))
            id = m_arcs[id].next_out;
        return id;
    }

    index join(index from, index to, const Cost& step, arc real) {
        const index id = next_index(m_arcs);
        const index next_out = std::exchange(own_lists(from).first_out, id);
        m_arcs.push_back({step, from, to, real, 0, false, real.ordinal == none || counts(real),
                          next_out, std::exchange(own_lists(to).first_in, id)});
        return id;
    }

    /// Stores an arc of `tail`, as one from `node`.
    index store(index node, index tail, const link<Cost>& way) {
        const index head = way.other;
        if (m_splits && counts(head) && entry_of(head) == head) {
            const index entry = add_node(head);
            m_vertices[head].entry = entry;
            join(entry, head, Cost(), {head, none});
        }
        return join(node, entry_of(head), way.step, {tail, way.ordinal});
    }

    template <class Test>
    void mark_stored(index v, Test is_wanted) {
        m_marks.clear();
        for (index id = first_out(v); id != none; id = m_arcs[id].next_out)
            if (is_wanted(m_arcs[id]))
                m_marks.insert(m_arcs[id].real.ordinal);
    }

    template <class Visit>
    BOOST_FORCEINLINE void for_each_unstored(index tail, Visit visit) {
        mark_stored(tail, [](const stored_arc&) { return true; });
        m_net.for_each_out(tail,
                           [&](index head, const Cost& step, index ordinal) BOOST_BYWAYS_INLINED {
                               if (head != m_apart.ends.source && !m_marks.contains(ordinal))
                                   visit(link<Cost>{step, head, ordinal});
                           });
    }

    network<Cost>& m_net;
    separation<Cost> m_apart = {};
    bool m_counts_vertices = false;
    bool m_has_starts = false;
    bool m_splits = true;
    pool<stored_arc> m_arcs;
    sparse_map<lists> m_vertices;
    pool<lists> m_added;
    arc_marks m_marks;
    sparse_map<bool> m_tails;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
