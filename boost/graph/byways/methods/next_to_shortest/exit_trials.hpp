// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_NEXT_TO_SHORTEST_EXIT_TRIALS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_NEXT_TO_SHORTEST_EXIT_TRIALS_HPP

// Where tight arcs form cycles, no polynomial method always works, and the paths that tie may be
// past counting. But a longer path still follows tight arcs to an exit, its first arc with an
// excess. It must pass the dominators of that exit's tail on the way, so the best way on without
// those bounds it. This tries the exits in order, and nearly always finds a path that meets the
// least bound.

#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/queue/cost_heap.hpp>
#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/structure/digraph.hpp>
#include <boost/graph/byways/core/structure/dominator_tree.hpp>
#include <boost/graph/byways/core/structure/iterative_dominators.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class exit_trials {
public:
    /// The target must be reachable.
    exit_trials(network<Cost>& net, endpoints ends)
        : m_net(net), m_ends(ends), m_tree(net, tree_growth::even) {
        m_tree.connect(ends);
        m_tree.complete();
        m_margin = net.rounding_margin(m_tree.distance(ends.source));
    }

    /// False if it has not found the answer by the time that the meter reads `meter_limit`.
    bool decide(work_meter::units meter_limit) {
        const digraph tight = follow_tight_arcs();
        if (m_margin < m_ignored + m_ignored)
            return false;
        const dominator_tree dominators(iterative_dominators(tight.view(), 0), 0);
        // The least bound of the exits that have no path to show for it.
        Cost unmet = Cost::infinity();
        while (!m_exits.empty() && m_exits.top().first + m_margin < (std::min)(m_least, unmet)) {
            if (m_net.meter().reading() > meter_limit)
                return false;
            const exit way = m_exits.pop().second;
            const index tail = m_reached.find(way.via.tail);
            const auto is_needed = [&](index id) { return dominators.dominates(id, tail); };
            const Cost bound = search_on(way, is_needed);
            if (bound < m_least && !meets_bound(tight, way, bound))
                unmet = (std::min)(unmet, bound);
        }
        return !(unmet + m_margin < m_least);
    }

    /// Empty if no path is longer than the shortest.
    const optional<std::vector<arc>>& arcs() const { return m_arcs; }

private:
    struct exit {
        Cost excess;
        arc via;
        index head;
    };

    Cost excess_of(index tail, const Cost& step, index head) const {
        return (step + m_tree.bound(head)) - m_tree.distance(tail);
    }

    /// Its vertices are the numbers in `m_reached`. The excesses of tight arcs count as in
    /// least_excess.hpp.
    digraph follow_tight_arcs() {
        const double per_arc = m_net.tolerance_per_arc(m_tree.distance(m_ends.source));
        vertex_pairs arcs;
        m_reached.reset(m_net.size());
        m_reached.insert(m_ends.source, true);
        for (index id = 0; id < m_reached.size(); ++id) {
            const index tail = m_reached.vertex(id);
            if (tail == m_ends.target)
                continue;
            m_net.examine(tail);
            m_net.for_each_out(tail, [&](index head, const Cost& step, index ordinal) {
                const Cost excess = excess_of(tail, step, head);
                if (m_margin < excess) {
                    if (!excess.is_infinite())
                        m_exits.push(excess, {excess, {tail, ordinal}, head});
                    return;
                }
                if (detail::tie_slack(step, per_arc / 2) < excess)
                    m_ignored = m_ignored + excess;
                m_reached[head] = true;
                arcs.emplace_back(id, m_reached.find(head));
            });
        }
        return {m_reached.size(), std::move(arcs)};
    }

    /// The least excess of a path that takes the exit, and then keeps off the tight vertices that
    /// `is_closed`. Infinite unless that beats the best so far.
    template <class IsClosed>
    Cost search_on(const exit& way, IsClosed is_closed) {
        const auto is_open = [&](index v) {
            return !m_reached.contains(v) || !is_closed(m_reached.find(v));
        };
        const auto open_arcs = [&](const network<Cost>& net, index v, auto&& visit) {
            net.for_each_out(v, [&](index head, const Cost& step, index) {
                if (m_tree.contains(head) && is_open(head))
                    visit(head, excess_of(v, step, head));
            });
        };
        m_net.meter().charge(1);
        if (!is_open(way.head))
            return Cost::infinity();
        m_search.reset(m_net.size());
        m_search.add_root(way.head, way.excess);
        for (index v = none; v != m_ends.target;) {
            v = m_search.settle_next(m_net, open_arcs);
            if (v == none || !(m_search.at(v).distance < m_least))
                return Cost::infinity();
        }
        return m_search.at(m_ends.target).distance;
    }

    /// Fits a way to the exit round the way on that was just found, or else the other way round.
    bool meets_bound(const digraph& tight, const exit& way, const Cost& bound) {
        std::vector<bool> is_taken(tight.size());
        const auto is_tail = is_vertex(m_reached.find(way.via.tail));
        for (const index v : m_search.path_to(m_ends.target))
            if (m_reached.contains(v))
                is_taken[m_reached.find(v)] = true;
        m_net.meter().charge(tight.size() + tight.out().arc_count());
        vertex_sequence before =
            breadth_first_path(tight.out(), 0, is_tail, [&](index id) { return !is_taken[id]; });
        Cost excess = bound;
        if (before.empty()) {
            before = breadth_first_path(tight.out(), 0, is_tail, anywhere);
            is_taken.assign(tight.size(), false);
            for (const index id : before)
                is_taken[id] = true;
            excess = search_on(way, [&](index id) { return bool(is_taken[id]); });
        }
        if (excess < m_least)
            keep(std::move(before), way, excess);
        return !(bound + m_margin < excess);
    }

    void keep(vertex_sequence before, const exit& way, const Cost& excess) {
        for (index& v : before)
            v = m_reached.vertex(v);
        m_least = excess;
        m_arcs.emplace();
        detail::append_cheapest_arcs(m_net, before, *m_arcs);
        m_arcs->push_back(way.via);
        detail::append_cheapest_arcs(m_net, m_search.path_to(m_ends.target), *m_arcs);
    }

    network<Cost>& m_net;
    endpoints m_ends;
    target_tree<Cost> m_tree;
    Cost m_margin;
    Cost m_ignored;
    sparse_map<bool> m_reached;
    cost_heap<Cost, exit> m_exits;
    dijkstra_search<Cost> m_search;
    Cost m_least = Cost::infinity();
    optional<std::vector<arc>> m_arcs;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
