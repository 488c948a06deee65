// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_VIA_TREES_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_VIA_TREES_HPP

// The two trees of shortest paths within a region, by the region's numbers. A via route follows the
// source's tree to one arc, and the target's tree from there.

#include <boost/graph/byways/core/length/real_scale.hpp>
#include <boost/graph/byways/core/search/short_paths.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/methods/alternatives/route_list.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class via_trees {
public:
    via_trees(const target_tree<Cost>& tree, const short_paths<Cost>& region)
        : m_tree(tree), m_region(region) {}

    /// Call this whenever the region has changed. Among parallel arcs, the first of the cheapest is
    /// the tree's.
    void read() {
        const pool<index>& vertices = m_region.vertices();
        const auto number = [&](index v) { return v == none ? none : m_region.number(v); };
        m_nodes.clear();
        m_nodes.reserve(vertices.size());
        for (const index v : vertices)
            m_nodes.push_back({number(m_region.previous(v)), number(m_tree.next(v)), none, none});
        for (index id = 0; id < m_region.arcs().arc_count(); ++id) {
            const region_arc<Cost>& own = entry(id);
            const auto offer = [&](index& best) {
                best = best == none || own.step < entry(best).step ? id : best;
            };
            if (m_nodes[own.head].previous == own.tail)
                offer(m_nodes[own.head].arrival);
            if (m_nodes[own.tail].next == own.head)
                offer(m_nodes[own.tail].departure);
        }
    }

    /// Whether the arc leaves the target's tree, and its route does not turn straight back.
    bool gives_a_route(index id) const {
        const region_arc<Cost>& own = entry(id);
        const node& tail = m_nodes[own.tail];
        return tail.next != none && tail.departure != id && tail.previous != own.head &&
               m_nodes[own.head].next != own.tail;
    }

    std::vector<arc> route_by(index id) const {
        std::vector<arc> arcs;
        for (index at = id; at != none; at = m_nodes[entry(at).tail].arrival)
            arcs.push_back(m_region.arc_of(at));
        std::reverse(arcs.begin(), arcs.end());
        for (index v = entry(id).head; m_nodes[v].next != none; v = m_nodes[v].next)
            arcs.push_back(m_region.arc_of(m_nodes[v].departure));
        return arcs;
    }

    /// One pass over each tree gives what every via route shares with these arcs.
    void measure(const std::vector<shared_arc>& shared) {
        m_weights.assign(m_region.arcs().arc_count(), 0);
        m_before.assign(m_nodes.size(), 0);
        m_after.assign(m_nodes.size(), 0);
        for (const shared_arc& next : shared) {
            const index id = m_region.id_of(next.taken);
            if (id == none)
                continue;
            const region_arc<Cost>& own = entry(id);
            m_weights[id] = next.weight;
            if (m_nodes[own.head].arrival == id)
                m_before[own.head] = next.weight;
            if (m_nodes[own.tail].departure == id)
                m_after[own.tail] = next.weight;
        }
        for (index v = 1; v < m_nodes.size(); ++v) {
            BOOST_ASSERT(m_nodes[v].previous < v);
            m_before[v] += m_before[m_nodes[v].previous];
        }
        add_up_towards_target();
    }

    /// What the route by an arc shares with the arcs last measured.
    double shared_by(index id) const {
        const region_arc<Cost>& own = entry(id);
        return m_before[own.tail] + m_weights[id] + m_after[own.head];
    }

private:
    /// The neighbours in the two trees, and the arcs from and to them.
    struct node {
        index previous;
        index next;
        index arrival;
        index departure;
    };

    const region_arc<Cost>& entry(index id) const { return m_region.arcs().entry(id); }

    /// The next vertex mostly has a higher number, so going down finds it done.
    void add_up_towards_target() {
        std::vector<char> is_done(m_nodes.size());
        std::vector<index> pending;
        for (index first = next_index(m_nodes); first-- != 0;) {
            index at = first;
            for (; is_done[at] == 0 && m_nodes[at].next != none; at = m_nodes[at].next)
                pending.push_back(at);
            for (; !pending.empty(); pending.pop_back()) {
                m_after[pending.back()] += m_after[at];
                at = pending.back();
                is_done[at] = 1;
            }
        }
    }

    const target_tree<Cost>& m_tree;
    const short_paths<Cost>& m_region;
    pool<node> m_nodes;
    std::vector<double> m_weights; ///< By arc.
    std::vector<double> m_before;  ///< The shared weight on the way from the source to each vertex.
    std::vector<double> m_after;   ///< And from there to the target.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
