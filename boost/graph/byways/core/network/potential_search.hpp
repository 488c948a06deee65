// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_NETWORK_POTENTIAL_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_CORE_NETWORK_POTENTIAL_SEARCH_HPP

// Computes the potentials of reduced_rows.hpp by Bellman-Ford with Tarjan's subtree disassembly,
// which meets a negative cycle as soon as it closes. BGL's version needs an EdgeListGraph, makes n
// passes over all edges before it reports a cycle, names none of its edges, and lets sums wrap.

#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class potential_search {
public:
    /// `potentials` holds zero for the vertices to use, and infinity for the rest. Every weight is
    /// taken to be higher by the fraction `allowance` of its size.
    potential_search(network<Cost>& net, const row_source<Cost>& weights, pool<Cost>& potentials,
                     double allowance)
        : m_net(net), m_weights(weights), m_potentials(potentials), m_allowance(allowance) {
        m_nodes.resize(potentials.size());
    }

    /// Writes a negative cycle, from its last arc to its first, or completes the potentials.
    void run(pool<arc>& cycle) {
        // The rounding of the sums themselves. Rises that are ignored add up along a path.
        const double noise = (std::min)(m_net.tolerance(), 1e-12);
        row_room<Cost> room;
        pool<index> pass;
        for (index v = 0; v < m_nodes.size(); ++v)
            enqueue(v);
        while (!m_next_pass.empty()) {
            std::swap(pass, m_next_pass);
            m_next_pass.clear();
            for (const index tail : pass) {
                m_nodes[tail].queued = false;
                if (m_nodes[tail].outdated || m_potentials[tail].is_infinite())
                    continue;
                m_net.examine(tail);
                detail::read_row(m_weights, row_side::out, tail, room, [&](const link<Cost>& next) {
                    if (cycle.empty() && !m_potentials[next.other].is_infinite())
                        relax(tail, next, noise, cycle);
                });
                if (!cycle.empty())
                    return;
            }
        }
    }

private:
    /// The forest of improving arcs, threaded in preorder.
    struct node {
        arc parent = {none, none};
        index before = none;
        index after = none;
        index depth = 0;
        bool queued = false;
        bool outdated = false;
    };

    void enqueue(index v) {
        if (!std::exchange(m_nodes[v].queued, true))
            m_next_pass.push_back(v);
    }

    void relax(index tail, const link<Cost>& next, double noise, pool<arc>& cycle) {
        const index head = next.other;
        const Cost allowed = detail::tie_slack(next.step, m_allowance);
        const Cost potential = (next.ordinal & negative_mark) != 0
                                   ? m_potentials[tail] + (next.step - allowed)
                                   : m_potentials[tail] - (next.step + allowed);
        const Cost slack = detail::tie_slack((std::max)(potential, m_potentials[tail]), noise);
        // Rounding may hide the rise that an outdated vertex is waiting for.
        if (m_nodes[head].outdated ? potential < m_potentials[head]
                                   : !(m_potentials[head] + slack < potential))
            return;
        const arc via = {tail, next.ordinal & ~negative_mark};
        if (!detach_subtree(head, tail)) {
            for (cycle.push_back(via); cycle.back().tail != head;)
                cycle.push_back(m_nodes[cycle.back().tail].parent);
            return;
        }
        m_potentials[head] = potential;
        node& raised = m_nodes[head];
        raised.parent = via;
        raised.depth = m_nodes[tail].depth + 1;
        raised.outdated = false;
        thread(head, m_nodes[tail].after);
        thread(tail, head);
        enqueue(head);
    }

    /// The potentials below `root` are about to rise too, so scanning them first would be wasted.
    /// False if `tail` is among them, which closes a negative cycle.
    bool detach_subtree(index root, index tail) {
        if (root == tail)
            return false;
        if (m_nodes[root].outdated)
            return true;
        index v = m_nodes[root].after;
        for (; v != none && m_nodes[v].depth > m_nodes[root].depth; v = m_nodes[v].after) {
            if (v == tail)
                return false;
            m_nodes[v].outdated = true;
        }
        thread(m_nodes[root].before, v);
        return true;
    }

    void thread(index first, index second) {
        if (first != none)
            m_nodes[first].after = second;
        if (second != none)
            m_nodes[second].before = first;
    }

    network<Cost>& m_net;
    const row_source<Cost>& m_weights;
    pool<Cost>& m_potentials;
    double m_allowance;
    pool<node> m_nodes;
    pool<index> m_next_pass;
};

/// Whether the weights of a cycle that is not positive cancel, to within the tolerance.
template <class Cost>
bool ties_with_zero(const row_source<Cost>& weights, const pool<arc>& cycle, double tolerance) {
    Cost gains;
    Cost losses;
    for (const arc a : cycle) {
        const link<Cost> next = weights.read_arc(a);
        Cost& total = (next.ordinal & negative_mark) != 0 ? gains : losses;
        total = total + next.step;
    }
    return !(losses + detail::tie_slack(gains + losses, tolerance) < gains);
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
