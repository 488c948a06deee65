// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_SHARED_TREES_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_SHARED_TREES_HPP

// The two trees of a pair of a table. Both are whole, and serve many other pairs. The source's is
// laid out in preorder, with the height of each subtree. A pair passes over the subtrees that lie
// beyond its limit, or are too low to hold a plateau, and on a map that leaves a few vertices in a
// hundred.

#include <boost/graph/byways/core/support/prefetch.hpp>
#include <boost/graph/byways/methods/alternatives/shortcut_search.hpp>
#include <boost/graph/byways/methods/alternatives/via_route.hpp>
#include <boost/graph/byways/methods/alternatives/whole_tree.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// For `walked_trees`.
template <class Cost>
class shared_trees {
public:
    using cost = Cost;
    static constexpr bool finds_near_shortcuts_sooner = true;

    /// All pairs have these limits, or tighter ones.
    shared_trees(network<Cost>& net, const via_limits& limits)
        : m_net(net), m_least_slope((limits.min_plateau - net.tolerance() - long_sum_error) /
                                    (std::min)(limits.stretch, +no_way) / (1 + net.tolerance())) {}

    /// The next pair's. It must last until another is set.
    void set_target_tree(const whole_tree<Cost>& tree) { m_into = &tree; }

    /// False if there is no path.
    bool connect(endpoints ends) {
        if (m_is_target_added)
            m_out_of.labels[m_ends.target].distance = Cost::infinity();
        m_is_target_added = false;
        m_ends = ends;
        return !to_target(ends.source).is_infinite();
    }

    endpoints ends() const { return m_ends; }
    bool holds(index v) const { return !from_source(v).is_infinite(); }
    const Cost& from_source(index v) const { return m_out_of.labels[v].distance; }
    const Cost& to_target(index v) const { return m_into->labels[v].distance; }
    index previous(index v) const { return m_out_of.labels[v].parent; }
    index next(index v) const { return m_into->labels[v].parent; }
    arc arrival(index v) const { return {previous(v), m_out_of.labels[v].ordinal}; }
    arc departure(index v) const { return {v, m_into->labels[v].ordinal}; }

    /// It goes on with the subtrees that were beyond the last limit.
    template <class Route>
    via_survey list(const real_scale<Cost>& real, double done, double limit, Route& route,
                    std::vector<via_candidate<Cost>>& found) {
        if (done < 0)
            begin_pair();
        via_survey seen = {no_way, 0};
        std::swap(m_due, m_beyond);
        m_beyond.clear();
        for (const span& subtrees : m_due)
            for (index place = subtrees.first; place != subtrees.second;) {
                const branch& own = m_branches[place];
                detail::prefetch(&to_target(m_branches[place + look_ahead].via.head));
                const index id = std::exchange(place, own.end);
                if (!route.is_enough(own.height) || own.via.tail == m_ends.target)
                    continue;
                ++seen.size;
                const Cost total = total_by(own);
                if (real(total) <= limit && !total.is_infinite()) {
                    place = id + 1;
                    visit(id, total, route, found);
                } else {
                    seen.left_out = (std::min)(seen.left_out, real(total));
                    m_beyond.emplace_back(id, own.end);
                }
            }
        return seen;
    }

    const via_arc<Cost>& via(index id) const { return m_branches[id].via; }

    bool has_shortcut(endpoints part, const Cost& to_beat, std::size_t& work) {
        return m_shortcuts.finds(m_net, *this, part, to_beat, work);
    }

private:
    /// An arc of the source's tree, or one that ties with it and has nothing below it.
    struct branch {
        via_arc<Cost> via;
        Cost reach;  ///< From the source, up to its head.
        Cost height; ///< From its tail to the farthest end of a shortest path that takes it.
        index end;   ///< The place after its subtree.
        index above; ///< The place of the tree's arc into its tail.
        bool is_tie;
    };

    /// Of a vertex. `place` is that of the arc into it, and `next_place` is free for one out of it.
    struct subtree {
        Cost deepest;
        index size;
        index place;
        index next_place;
    };

    /// The places of some whole subtrees.
    using span = std::pair<index, index>;

    /// Each pair reads another target's tree, so its labels are asked for this many places early.
    static constexpr index look_ahead = 6;

    void begin_pair() {
        if (m_root != m_ends.source)
            lay_out();
        m_is_target_added = !holds(m_ends.target);
        if (m_is_target_added)
            m_out_of.labels[m_ends.target].distance = to_target(m_ends.source);
        m_beyond.assign(1, {0, m_subtrees[m_ends.source].size});
    }

    Cost total_by(const branch& own) const { return own.reach + to_target(own.via.head); }

    /// Most arcs lie on no plateau, and such an arc is tested only once the target's tree is seen
    /// to go on from it by a branch. Any other arc that leaves that tree is tested at once.
    template <class Route>
    BOOST_FORCEINLINE void visit(index id, const Cost& total, Route& route,
                                 std::vector<via_candidate<Cost>>& found) {
        const branch& own = m_branches[id];
        if (departure(own.via.tail).ordinal == own.via.ordinal) {
            if (own.above == none || departure(m_branches[own.above].via.tail).ordinal ==
                                         m_branches[own.above].via.ordinal)
                return;
            id = own.above;
            if (route.is_on_plateau(m_branches[id].via.tail, total_by(m_branches[id])))
                return;
        } else if (!own.is_tie && !route.is_on_plateau(own.via.tail, total)) {
            return;
        }
        const branch& taken = m_branches[id];
        if (next(taken.via.head) != taken.via.tail && route.has_plateau(taken.via))
            found.push_back({total_by(taken), 0, id});
    }

    bool is_in_tree(const via_arc<Cost>& own) const {
        return arrival(own.head) == arc{own.tail, own.ordinal};
    }

    BOOST_NOINLINE void lay_out() {
        m_root = none;
        m_out_of.grow_out_of(m_ends.source, m_net, m_search);
        find_tight_arcs();
        measure_subtrees();
        m_branches.clear();
        m_branches.resize(m_subtrees[m_ends.source].size + look_ahead,
                          branch{{Cost(), 0, 0, 0}, Cost(), Cost(), 0, 0, false});
        for (const via_arc<Cost>& own : m_tight) {
            if (own.tail == none)
                continue;
            subtree& above = m_subtrees[own.tail];
            subtree& below = m_subtrees[own.head];
            const index place = above.next_place++;
            if (is_in_tree(own)) {
                below.place = place;
                below.next_place = place + 1;
                above.next_place += below.size;
            }
            m_branches[place] = {own,
                                 from_source(own.tail) + own.step,
                                 below.deepest - from_source(own.tail),
                                 above.next_place,
                                 above.place,
                                 !is_in_tree(own)};
        }
        m_root = m_ends.source;
    }

    /// Also drops the arcs that are too low for any pair whose limit reaches them.
    void measure_subtrees() {
        const real_scale<Cost> real(to_target(m_ends.source), 0);
        for (std::size_t i = m_tight.size(); i-- != 0;) {
            via_arc<Cost>& own = m_tight[i];
            subtree& above = m_subtrees[own.tail];
            const subtree& below = m_subtrees[own.head];
            const index size = is_in_tree(own) ? below.size : 0;
            above.deepest = (std::max)(above.deepest, below.deepest);
            if (size == 0 && real(below.deepest - from_source(own.tail)) <
                                 m_least_slope * real(from_source(own.tail)))
                own.tail = none;
            else
                above.size += 1 + size;
        }
    }

    /// Lists the arcs of all shortest paths, in the order of their tails' distances.
    void find_tight_arcs() {
        m_tight.clear();
        m_subtrees.resize(m_net.size());
        for (const index tail : m_search.settled()) {
            m_subtrees[tail] = {from_source(tail), 0, none, 0};
            m_net.for_each_out(tail, [&](index head, const Cost& step, index ordinal) {
                const Cost reach = from_source(tail) + step;
                if (!holds(head) || head == previous(tail) ||
                    from_source(head) + m_net.rounding_of(reach) < reach)
                    return;
                if (previous(head) == tail && arrival(head).ordinal == none &&
                    reach == from_source(head))
                    m_out_of.labels[head].ordinal = ordinal;
                m_tight.push_back({step, tail, head, ordinal});
            });
        }
    }

    network<Cost>& m_net;
    /// The least plateau, as a share of the distance at which a route may have it.
    double m_least_slope;
    endpoints m_ends = endpoints::absent();
    const whole_tree<Cost>* m_into = nullptr;
    whole_tree<Cost> m_out_of;
    index m_root = none;
    /// Whether the target is not in the source's tree, and has its distance only for this pair.
    bool m_is_target_added = false;
    pool<branch> m_branches;
    std::vector<span> m_due;
    std::vector<span> m_beyond;
    pool<via_arc<Cost>> m_tight;
    pool<subtree> m_subtrees;
    dijkstra_search<Cost> m_search;
    shortcut_search<Cost> m_shortcuts;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
