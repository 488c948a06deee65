// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_REPLACEMENT_DETOUR_SWEEP_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_REPLACEMENT_DETOUR_SWEEP_HPP

// Replacement paths by one A* search that moves along the shortest path. Each position adds its
// vertex as a source, labels carry over, and the search pauses at the first vertex whose tree path
// rejoins beyond the avoided element. On real networks few labels improve twice; in the worst case
// this is one search per position.
//
// With sums, the shortest path is the best way to each of its vertices. Under a combine such as
// `max` it need not be, so there the source is the only root, and the vertices behind the avoided
// element are searched like any others.

#include <boost/graph/byways/core/queue/cost_heap.hpp>
#include <boost/graph/byways/core/search/cut_flood.hpp>
#include <boost/graph/byways/core/search/detour_sink.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/inlined.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/methods/replacement/path_blocks.hpp>
#include <boost/graph/byways/methods/replacement/search_key.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class detour_sweep {
public:
    using cost = Cost;

    detour_sweep(network<Cost>& net, target_tree<Cost>& tree, path_blocks<Cost>& blocks)
        : m_net(net), m_tree(tree), m_blocks(blocks), m_flood(net) {}

    /// Gives up, and returns false, once rescanning vertices has cost more than `patience` times
    /// scanning them first, or the heap has taken that many entries per vertex of the graph.
    bool run(avoided_element avoids, detour_sink<Cost>& out, double patience) {
        m_labels.reset(m_net.size());
        m_labels.reserve(m_net.size());
        m_queue.clear();
        m_first_scans = m_rescans = m_pushes = 0;
        m_patience = patience;
        m_has_sharp_bounds = m_tree.has_sharp_bounds();
        for (index i = 0; i < out.size(); ++i) {
            m_last_source = i;
            m_last_closed = avoids == avoided_element::vertex ? i + 1 : i;
            open_position(i, has_sums());
            const index exit = find_exit();
            if (is_out_of_patience())
                return false;
            if (exit != none) {
                const index rejoin = m_blocks.block_of(exit);
                const index inbound = m_blocks.store_inbound(exit, out);
                const index outbound = store_outbound(exit, out);
                out.set(i, m_labels.at(exit).distance + m_tree.distance(exit),
                        {m_blocks.position_of(out.origin_of(outbound)), outbound, inbound, rejoin});
            }
            m_net.progress(i + 1, out.size());
        }
        return true;
    }

private:
    using has_sums = flag<has_differences<cost>::value>;
    using keys = search_keys<cost>;

    struct label {
        cost distance = cost::infinity();
        arc via = {none, none};
        index edges = 0;
        index step = none; ///< `via` in the result, once stored.
        bool open = false;
        bool scanned = false;
    };

    /// Only a change of the tree can raise a key, so no rounding can keep a vertex going round.
    struct waiting {
        index vertex;
        index tree_version;
    };

    bool is_out_of_patience() const {
        return static_cast<double>(m_rescans) > m_patience * static_cast<double>(m_first_scans) ||
               static_cast<double>(m_pushes) > m_patience * m_net.size();
    }

    void open_position(index i, std::true_type) {
        scan(m_blocks.vertex_at(i), m_blocks.cost_to(i), i);
    }

    /// The edge before position `i` has opened, and so has the vertex there.
    void open_position(index i, std::false_type) {
        if (i == 0)
            m_labels[m_blocks.vertex_at(0)].distance = cost();
        for (index position = i == 0 ? 0 : i - 1; position <= i; ++position) {
            label& known = m_labels[m_blocks.vertex_at(position)];
            known.open = true;
            push(m_blocks.vertex_at(position), known);
        }
    }

    /// Whether a path vertex is part of the search, rather than a root or an end of it.
    bool is_searched(index position) const { return !has_sums::value && position <= m_last_source; }

    /// With sharp bounds, the search itself goes all the way back to the shortest path.
    BOOST_FORCEINLINE estimate<Cost> look(index v, const cost& reach) const {
        if (!m_has_sharp_bounds)
            return m_tree.look(v, reach);
        return m_blocks.position_of(v) == none
                   ? estimate<Cost>{m_tree.consistent_bound(v), none}
                   : estimate<Cost>{m_tree.distance(v), m_tree.edges_from(v)};
    }

    score<Cost> total_of(const label& known, const estimate<Cost>& beyond) const {
        return {known.distance + beyond.distance,
                beyond.is_exact()
                    ? known.edges + beyond.edges
                    : (std::max)(known.edges, next_index(m_blocks.arcs())) + edges_of_a_guess};
    }

    void push(index v, const label& known) {
        m_queue.push(keys::make(total_of(known, look(v, known.distance)), known.distance),
                     {v, m_tree.version()});
        ++m_pushes;
    }

    /// The open vertex that gives the best replacement. It stays queued for the next position.
    index find_exit() {
        m_flood.begin_search();
        for (std::size_t work = 0; !m_queue.empty() && !is_out_of_patience();) {
            const index v = m_queue.top().second.vertex;
            const label top = m_labels.at(v);
            const estimate<Cost> beyond = look(v, top.distance);
            const score<Cost> total = total_of(top, beyond);
            if (!top.open || total.cost.is_infinite()) {
                m_queue.pop();
            } else if (m_queue.top().second.tree_version != m_tree.version() &&
                       m_queue.top().first < keys::make(total, top.distance)) {
                m_queue.pop();
                push(v, top);
            } else if (!beyond.is_exact() && !m_has_sharp_bounds) {
                work += m_tree.step();
                m_tree.widen(0);
            } else if (beyond.is_exact() && m_blocks.block_of(v) > m_last_closed) {
                return v;
            } else {
                m_queue.pop();
                m_labels[v].open = false;
                const index position = m_blocks.position_of(v);
                work += position == none || is_searched(position) ? scan(v, top.distance, top.edges)
                                                                  : 1;
            }
            if (m_flood.finds_cut(work, m_blocks.vertex_at(next_index(m_blocks.arcs())),
                                  [this](index head) { return flood_into(head); }))
                return give_up_position();
        }
        return none;
    }

    /// Every later path crosses the cut, so with sums no label from before it is of any use.
    index give_up_position() {
        if (has_sums::value)
            m_queue.clear();
        return none;
    }

    /// Returns the work that it took.
    std::size_t scan(index tail, const cost& distance, index edges) {
        const arc avoided = m_blocks.arcs()[m_last_source];
        const index skipped_ordinal = tail == avoided.tail ? avoided.ordinal : none;
        m_net.examine(tail);
        const bool is_rescan = std::exchange(m_labels[tail].scanned, true);
        std::size_t work = 1;
        m_net.for_each_out(
            tail, [&](index head, const cost& step, index ordinal) BOOST_BYWAYS_INLINED {
                ++work;
                if (ordinal == skipped_ordinal)
                    return;
                label& old = m_labels[head];
                const cost candidate = distance + step;
                if (candidate < old.distance &&
                    (!has_sums::value || m_blocks.position_of(head) > m_last_closed)) {
                    old = {candidate, {tail, ordinal}, edges + 1, none, true, old.scanned};
                    push(head, old);
                }
            });
        (is_rescan ? m_rescans : m_first_scans) += work;
        return work;
    }

    /// True if an arc other than the avoided one comes from a source of the search.
    BOOST_NOINLINE bool flood_into(index head) {
        bool is_avoided_next = head == m_blocks.vertex_at(m_last_source + 1);
        bool is_connected = false;
        m_net.for_each_in(head, [&](index tail, const cost&) {
            const index position = m_blocks.position_of(tail);
            if (position == m_last_source && std::exchange(is_avoided_next, false))
                return;
            is_connected = is_connected || position <= m_last_source;
            if (position > m_last_closed)
                m_flood.reach(tail);
        });
        return is_connected;
    }

    index store_outbound(index exit, detour_sink<Cost>& out) {
        const auto is_root = [&](index v) {
            const index position = m_blocks.position_of(v);
            return has_sums::value ? position != none && v != exit : position == 0;
        };
        return out.add_chain(
            exit, is_root, [&](index v) -> index& { return m_labels[v].step; },
            [&](index v) { return std::make_pair(m_labels.at(v).via, m_labels.at(v).via.tail); });
    }

    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    path_blocks<Cost>& m_blocks;
    sparse_map<label> m_labels;
    cut_flood<Cost> m_flood;
    cost_heap<typename keys::key, waiting> m_queue;

    index m_last_source = 0;
    index m_last_closed = 0; ///< A detour must rejoin beyond this position.
    std::size_t m_first_scans = 0;
    std::size_t m_rescans = 0;
    std::size_t m_pushes = 0;
    double m_patience = 0;
    bool m_has_sharp_bounds = false;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
