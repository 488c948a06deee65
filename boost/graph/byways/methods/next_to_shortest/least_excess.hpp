// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_NEXT_TO_SHORTEST_LEAST_EXCESS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_NEXT_TO_SHORTEST_LEAST_EXCESS_HPP

// An arc's excess is what it adds to a shortest path, and an arc without any is tight. A longer
// path follows tight arcs from the source and then takes one with an excess. So the least excess
// that tight arcs lead to bounds the answer, and any simple path that has no more is the answer.
// Where ties abound there nearly always is one, however many paths tie.

#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/inlined.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/core/support/testing.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class least_excess {
public:
    using cost = Cost;

    /// The tree must hold the source.
    least_excess(network<Cost>& net, target_tree<Cost>& tree, endpoints ends)
        : m_net(net), m_tree(tree), m_ends(ends),
          m_margin(net.rounding_margin(tree.distance(ends.source))),
          m_tolerance_per_arc(net.tolerance_per_arc(tree.distance(ends.source))) {}

    /// False if another method has to find the answer.
    BOOST_NOINLINE bool decide() {
        const cost shortest = m_tree.distance(m_ends.source);
        while (!(shortest + m_margin < m_tree.horizon()))
            m_tree.widen(0);
        for (;; m_tree.widen(m_work)) {
            follow_tight_arcs();
            if (!(m_outside < m_least))
                break;
        }
        if (m_margin < m_ignored + m_ignored)
            return false;
        if (m_least.is_infinite())
            return true;
        m_work = m_work / 2 + 256;
        for (const exit& way : m_exits)
            if (!(m_least + m_margin < way.excess) &&
                (completes(way, m_reached.at(way.via.tail).first) ||
                 completes(way, m_reached.at(way.via.tail).second)))
                return !(shortest + m_least + m_margin + m_margin < m_net.cost_of(*m_arcs));
        return false;
    }

    /// Empty if no path is longer than the shortest.
    const optional<std::vector<arc>>& arcs() const { return m_arcs; }

private:
    /// If none of this many exits has a path, the others are unlikely to.
    static std::size_t most_exits() { return threshold<std::size_t>(64, 1); }

    /// Two of the tight arcs into a vertex, from different tails. An arc that is missing has no
    /// tail.
    struct arrivals {
        arc first;
        arc second;
    };

    struct exit {
        cost excess;
        arc via;
        index head;
    };

    /// Breadth first, so the way to each vertex is simple even where tight arcs form cycles.
    void follow_tight_arcs() {
        m_reached.reset(m_net.size());
        m_reached.reserve(m_net.size());
        m_reached.insert(m_ends.source, {{none, none}, {none, none}});
        m_exits.clear();
        m_returning.clear();
        m_least = m_outside = cost::infinity();
        m_ignored = cost();
        m_has_sure_exit = false;
        m_work = 0;
        for (index id = 0; id < m_reached.size(); ++id)
            if (m_reached.vertex(id) != m_ends.target)
                scan(m_reached.vertex(id), id);
        // An arc straight back is of use only if there is another way to its tail.
        for (const exit& way : m_returning)
            if (m_reached.at(way.via.tail).second.tail != none)
                offer(way, 2 * most_exits());
    }

    void scan(index tail, index id) {
        const cost here = m_tree.distance(tail);
        const index came_from = m_reached.record(id).first.tail;
        const cost reach = m_tree.distance(m_ends.source) - here;
        std::size_t work = 1;
        m_net.examine(tail);
        m_net.for_each_out(tail,
                           [&](index head, const cost& step, index ordinal) BOOST_BYWAYS_INLINED {
                               ++work;
                               const estimate<Cost> beyond = m_tree.look(head, reach + step);
                               const cost excess = (step + beyond.distance) - here;
                               if (m_least < excess || head == m_ends.source)
                                   return;
                               if (!beyond.is_exact())
                                   m_outside = (std::min)(m_outside, excess);
                               else if (!(m_margin < excess))
                                   arrive({tail, ordinal}, head, step, excess);
                               else if (head != came_from)
                                   offer({excess, {tail, ordinal}, head}, most_exits());
                               else if (excess < m_least || !m_has_sure_exit)
                                   m_returning.push_back({excess, {tail, ordinal}, head});
                           });
        m_work += work;
    }

    void arrive(arc a, index head, const cost& step, const cost& excess) {
        if (detail::tie_slack(step, m_tolerance_per_arc / 2) < excess)
            m_ignored = m_ignored + excess;
        if (!m_reached.contains(head))
            m_reached.insert(head, {a, {none, none}});
        else if (m_reached.at(head).first.tail != a.tail)
            m_reached[head].second = a;
    }

    /// Keeps a few of the exits of least excess. One that gets nearer the target is sure to work.
    void offer(const exit& way, std::size_t room) {
        if (way.excess + m_margin < m_least) {
            m_exits.clear();
            m_has_sure_exit = false;
        } else if (m_least < way.excess || (m_has_sure_exit && !(way.excess < m_least))) {
            return;
        }
        m_least = way.excess;
        if (is_past(way.head, way.via.tail)) {
            m_has_sure_exit = true;
            m_exits.assign(1, way);
        } else if (m_exits.size() < room) {
            m_exits.push_back(way);
        }
    }

    /// Looks for tight arcs from the exit that keep off the way to it, which ends with `last`. Once
    /// they are nearer the target than the exit's tail, the tree's path is clear.
    bool completes(const exit& way, arc last) {
        const index tail = way.via.tail;
        if (last.tail == none && tail != m_ends.source)
            return false;
        m_beyond.reset(m_net.size());
        m_beyond.insert(tail, last);
        for (arc a = last;
             a.tail != none && !(m_tree.distance(way.head) + m_margin < m_tree.distance(a.tail));
             a = m_reached.at(a.tail).first) {
            if (a.tail == tail)
                return false; // This second way to the tail is a cycle through it.
            m_beyond.insert(a.tail, a);
        }
        if (m_beyond.contains(way.head))
            return false;
        const cost total = m_tree.distance(m_ends.source) + way.excess;
        for (index id = m_beyond.insert(way.head, way.via); id < m_beyond.size(); ++id) {
            const index v = m_beyond.vertex(id);
            const cost here = m_tree.distance(v);
            if (v == m_ends.target || is_past(v, tail) || (v == way.head && is_clear(v, tail))) {
                join_arcs(tail, last, v);
                return true;
            }
            if (m_work == 0)
                break;
            m_net.for_each_out(v, [&](index head, const cost& step, index ordinal) {
                m_work -= m_work != 0 ? 1 : 0;
                if (m_tree.look(head, (total - here) + step).is_exact() &&
                    !m_beyond.contains(head) && !(here < m_tree.distance(head)) &&
                    !(here + m_margin < step + m_tree.distance(head)))
                    m_beyond.insert(head, {v, ordinal});
            });
        }
        return false;
    }

    /// Whether `v` is nearer the target than all of the way to `tail`. Within the tolerance, tight
    /// arcs can lead away from the target, by no more in all than the excesses that are ignored.
    bool is_past(index v, index tail) const {
        return m_tree.distance(v) + m_ignored < m_tree.distance(tail);
    }

    /// Whether the tree's path from `v` keeps off the way to `tail`.
    bool is_clear(index v, index tail) {
        do {
            v = m_tree.next(v);
            m_work -= m_work != 0 ? 1 : 0;
        } while (m_work != 0 && v != m_ends.target && !m_beyond.contains(v) && !is_past(v, tail));
        return m_work != 0 && !m_beyond.contains(v);
    }

    void join_arcs(index exit_tail, arc last, index clear) {
        std::vector<arc> arcs;
        for (index v = clear; v != exit_tail; v = arcs.back().tail)
            arcs.push_back(m_beyond.at(v));
        for (arc a = last; a.tail != none; a = m_reached.at(a.tail).first)
            arcs.push_back(a);
        std::reverse(arcs.begin(), arcs.end());
        for (index v = clear; v != m_ends.target; v = m_tree.next(v))
            arcs.push_back(m_tree.next_arc(v));
        m_arcs = std::move(arcs);
    }

    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    endpoints m_ends;
    cost m_margin;
    double m_tolerance_per_arc;
    sparse_map<arrivals> m_reached;
    sparse_map<arc> m_beyond;
    std::vector<exit> m_exits;
    std::vector<exit> m_returning;
    cost m_least;
    cost m_outside; ///< A bound on the excess of the arcs that leave the tree.
    /// The excesses of tight arcs could add up along a path. Those within half the tolerance per
    /// arc come to half the margin at most, and this is the sum of all the others.
    cost m_ignored;
    bool m_has_sure_exit = false;
    std::size_t m_work = 0;
    optional<std::vector<arc>> m_arcs;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
