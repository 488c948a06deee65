// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_REGION_TREES_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_REGION_TREES_HPP

// The two trees of a single query, within the region of the paths up to a limit. Each arc of the
// region that is not the target's tree's gives one via route, and no two give the same. An arc
// rather than a vertex also finds the routes that differ by a single edge.

#include <boost/graph/byways/core/length/real_scale.hpp>
#include <boost/graph/byways/core/search/short_paths.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/methods/alternatives/route_list.hpp>
#include <boost/graph/byways/methods/alternatives/shortcut_search.hpp>
#include <boost/graph/byways/methods/alternatives/via_route.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Its members are those that `via_search` asks for.
template <class Cost>
class region_trees {
public:
    using cost = Cost;
    static constexpr bool finds_near_shortcuts_sooner = true;
    /// On a map, most queries find their routes within this stretch.
    static constexpr double first_stretch = 1.03;
    /// Each further region allows so many times the excess, so that the last costs the most.
    static constexpr double growth = 3;

    region_trees(network<Cost>& net, target_tree<Cost>& tree, short_paths<Cost>& region)
        : m_net(net), m_tree(tree), m_region(region) {}

    bool connect(endpoints ends) { return m_tree.connect(m_ends = ends); }
    std::vector<arc> shortest_path() const { return m_tree.path_from(m_ends.source); }

    bool holds(index v) const { return m_region.number(v) != none; }
    const Cost& from_source(index v) const { return m_region.distance(v); }
    const Cost& to_target(index v) const { return m_tree.distance(v); }
    index previous(index v) const { return m_region.previous(v); }
    index next(index v) const { return m_tree.next(v); }

    /// It leaves the plateaus to be tested later, since few routes get their turn.
    template <class Route>
    via_survey list(const real_scale<Cost>& real, double done, double limit, Route&,
                    std::vector<via_candidate<Cost>>& found) {
        m_region.find(m_ends, real, limit);
        read();
        found.reserve(m_region.arcs().arc_count());
        for (index id = 0; id < m_region.arcs().arc_count(); ++id) {
            const region_arc<Cost>& own = entry(id);
            const double total = real(own.total);
            if (done < total && total <= limit && gives_a_route(id))
                found.push_back({own.total, own.edges, id});
        }
        return {m_region.left_out(), m_region.vertices().size()};
    }

    via_arc<Cost> via(index id) const {
        const region_arc<Cost>& own = entry(id);
        return {own.step, m_region.vertices()[own.tail], m_region.vertices()[own.head],
                own.ordinal};
    }

    bool has_shortcut(endpoints part, const Cost& to_beat, std::size_t& work) {
        return m_shortcuts.finds(m_net, *this, part, to_beat, work);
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

    /// Among parallel arcs, the first of the cheapest is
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

    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    short_paths<Cost>& m_region;
    endpoints m_ends = endpoints::absent();
    shortcut_search<Cost> m_shortcuts;
    pool<node> m_nodes;
    std::vector<double> m_weights; ///< By arc.
    std::vector<double> m_before;  ///< The shared weight on the way from the source to each vertex.
    std::vector<double> m_after;   ///< And from there to the target.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
