// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_HIERARCHY_TREES_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_HIERARCHY_TREES_HPP

// The two trees of a query on a prepared graph. No search grows them: the oracle's distances show
// the parent of each vertex that is asked for. The via vertices are the ancestors of some
// vertices along the shortest path. They separate the graph around that path, so a long plateau
// near it is likely to pass one of them.

#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/search/distance_oracle.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/methods/alternatives/via_route.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// For `walked_trees`. The network must have no rule that changes a distance.
template <class Cost>
class hierarchy_trees {
public:
    using cost = Cost;
    static constexpr bool finds_near_shortcuts_sooner = false;

    hierarchy_trees(network<Cost>& net, distance_oracle<Cost>& oracle)
        : m_net(net), m_oracle(oracle) {}

    /// False if the oracle knows of no path, or not its exact length.
    bool connect(endpoints ends) {
        m_oracle.aim(m_ends = ends);
        m_previous.reset(m_net.size());
        m_previous.insert(ends.source, none);
        m_next.reset(m_net.size());
        m_next.insert(ends.target, none);
        m_seen.reset(m_net.size());
        m_vertices.clear();
        m_vias.clear();
        return to_target(ends.source).fits();
    }

    endpoints ends() const { return m_ends; }
    Cost from_source(index v) { return m_oracle.from_source(v); }
    Cost to_target(index v) { return m_oracle.to_target(v); }
    index previous(index v) {
        return m_previous.contains(v) ? m_previous.at(v) : find_parent(v, row_side::in);
    }
    index next(index v) {
        return m_next.contains(v) ? m_next.at(v) : find_parent(v, row_side::out);
    }
    arc arrival(index v) { return detail::cheapest_arc(m_net, previous(v), v); }
    arc departure(index v) { return detail::cheapest_arc(m_net, v, next(v)); }

    template <class Route>
    via_survey list(const real_scale<Cost>& real, double done, double limit, Route& route,
                    std::vector<via_candidate<Cost>>& found) {
        if (m_vertices.empty())
            list_separators(route);
        double left_out = no_way;
        for (const index v : m_vertices) {
            const Cost total = from_source(v) + to_target(v);
            if (!total.fits() || real(total) <= done)
                continue;
            if (real(total) > limit)
                left_out = (std::min)(left_out, real(total));
            else if (add_via_before(v) && route.has_plateau(m_vias.back()))
                found.push_back({total, 0, next_index(m_vias) - 1});
        }
        return {left_out, m_vertices.size()};
    }

    const via_arc<Cost>& via(index id) const { return m_vias[id]; }

    bool has_shortcut(endpoints part, const Cost& to_beat, std::size_t& work) {
        // About what a search would do in the time of the oracle's query.
        constexpr std::size_t work_of_a_query = 1000;
        work += work_of_a_query;
        return m_oracle.between(part.source, part.target) < to_beat;
    }

private:
    /// Of both ends, and of vertices along the shortest path that lie a plateau's length apart.
    template <class Route>
    void list_separators(const Route& route) {
        m_is_listed.reset(m_net.size());
        for (index v = m_ends.source, last = v; v != none; v = next(v)) {
            if (v != last && v != m_ends.target && !route.is_enough(to_target(last) - to_target(v)))
                continue;
            last = v;
            for (index above = v; above != none && !std::exchange(m_is_listed[above], true);
                 above = m_oracle.next_separator(above))
                m_vertices.push_back(above);
        }
    }

    /// Adds the last arc before `head` that is not the target's tree's. False if its route has been
    /// seen, is the shortest, or turns straight back.
    bool add_via_before(index head) {
        for (; !std::exchange(m_seen[head], true); head = previous(head)) {
            const index tail = previous(head);
            if (tail == none || tail == m_ends.target || tail == next(head))
                return false;
            if (next(tail) != head) {
                const arc taken = arrival(head);
                m_vias.push_back({m_net.cost_of(taken), tail, head, taken.ordinal});
                return true;
            }
        }
        return false;
    }

    Cost distance(index v, row_side side) {
        return side == row_side::in ? from_source(v) : to_target(v);
    }

    /// Calls `visit(neighbour, step)` for the arcs on one side.
    template <class Visit>
    void for_each_link(index v, row_side side, Visit visit) {
        if (side == row_side::in)
            m_net.for_each_in(v, visit);
        else
            m_net.for_each_out(v, [&](index head, const Cost& step, index) { visit(head, step); });
    }

    /// By more than rounding, so that no cycle can be made of such steps.
    bool is_nearer(index parent, index v, row_side side) {
        constexpr double rounding_of_sums = 1e-9;
        const Cost own = distance(v, side);
        return distance(parent, side) + detail::tie_slack(own, rounding_of_sums) < own;
    }

    BOOST_NOINLINE index find_parent(index v, row_side side) {
        sparse_map<index>& parents = side == row_side::in ? m_previous : m_next;
        m_net.examine(v);
        index parent = none;
        Cost least = Cost::infinity();
        for_each_link(v, side, [&](index other, const Cost& step) {
            const Cost through = distance(other, side) + step;
            if (through < least) {
                least = through;
                parent = other;
            }
        });
        if (is_nearer(parent, v, side))
            parents.insert(v, parent);
        else
            cross_flat_arcs(v, side, parents);
        return parents.at(v);
    }

    /// Arcs without weight may form cycles. A search on reduced costs finds the way over the fewest
    /// of them, to a vertex that is nearer or has its parent.
    BOOST_NOINLINE void cross_flat_arcs(index start, row_side side, sparse_map<index>& parents) {
        const auto is_exit = [&](index v) {
            return parents.contains(v) || (v != start && is_nearer(v, m_search.at(v).parent, side));
        };
        const auto reduced = [&](const network<Cost>&, index v, auto&& visit) {
            if (!is_exit(v))
                this->for_each_link(v, side, [&](index other, const Cost& step) {
                    if (this->distance(other, side).fits())
                        visit(other,
                              (this->distance(other, side) + step) - this->distance(v, side));
                });
        };
        m_search.reset(m_net.size());
        m_search.add_root(start);
        index v = start;
        while (!is_exit(v))
            v = m_search.settle_next(m_net, reduced);
        for (; v != start; v = m_search.at(v).parent)
            parents.insert(m_search.at(v).parent, v);
    }

    network<Cost>& m_net;
    distance_oracle<Cost>& m_oracle;
    endpoints m_ends = endpoints::absent();
    sparse_map<index> m_previous;
    sparse_map<index> m_next;
    pool<index> m_vertices;
    sparse_map<bool> m_is_listed;
    sparse_map<bool> m_seen;
    pool<via_arc<Cost>> m_vias;
    dijkstra_search<Cost> m_search;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
