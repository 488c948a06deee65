// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SEARCH_TWO_SIDED_GROWTH_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SEARCH_TWO_SIDED_GROWTH_HPP

// Grows a backward search over the vertices that lie on short paths from a source, with the help of
// a forward search.
//
// Each search has a radius, below which it has settled everything. A vertex that both have labelled
// is a meeting. A path through an unsettled vertex either passes a meeting, or costs at least both
// radii and one edge between them. So the best meeting may be settled early while it is within that
// sum. Otherwise either side can raise the sum, and the cheaper one does.

#include <boost/graph/byways/core/length/combined_cost.hpp>
#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/queue/cost_heap.hpp>
#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/inlined.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/testing.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// Also takes the steps of the backward search when that grows alone, so that they are compiled
/// once.
template <class Cost>
class two_sided_growth {
public:
    two_sided_growth(network<Cost>& net, dijkstra_search<Cost>& backward)
        : m_net(net), m_backward(backward) {}

    bool is_on() const { return m_is_on; }

    /// The backward search may have made a start.
    BOOST_NOINLINE void start(index source) {
        m_is_on = true;
        m_forward.reset(m_net.size(), m_net.least_cost());
        m_forward.add_root(source);
        m_meetings.clear();
        m_unqueued.clear();
        m_horizon = m_forward_radius = Cost();
        m_backward_radius = m_backward.radius();
        note_forward_label(m_forward.at(source));
    }

    /// After this the backward search can go on by itself.
    void stop() {
        queue_all_meetings();
        m_is_on = false;
    }

    std::size_t work() const { return m_forward.work() + m_backward.work(); }

    /// Settles the nearest open vertex of the backward search. False if there is none.
    BOOST_FORCEINLINE bool step_backwards() {
        const index id = m_backward.take_nearest(m_net, backwards());
        if (id != none)
            settle_backwards(id);
        return id != none;
    }

    /// Goes on until `work()` reaches `limit`, `goal` is settled, or no path is left outside.
    BOOST_NOINLINE void grow(std::size_t limit, index goal) {
        while (work() < limit && (goal == none || m_backward.rank(goal) == none)) {
            if (!m_meetings.empty() && !(reach() < m_meetings.top().first.cost)) {
                const index id = m_meetings.pop().second;
                if (m_backward.is_open(id))
                    settle_backwards(id);
            } else if (!advance()) {
                return;
            }
        }
    }

    /// The cost of the shortest path, but for rounding. It settles no meeting early.
    Cost meet() {
        while ((m_meetings.empty() || reach() < m_meetings.top().first.cost) && advance()) {
        }
        return m_meetings.empty() ? Cost::infinity() : m_meetings.top().first.cost;
    }

    /// Settles every vertex on a path of up to `total`. It finds all those paths first, and takes
    /// their vertices in the order of a plain search. So each gets the very label that a plain
    /// search gives it, which `grow` does not promise where paths tie.
    BOOST_NOINLINE void settle_all_up_to(const Cost& total) {
        while (!(total < reach()) && advance()) {
        }
        for (cost_heap<score<Cost>, index> due;;) {
            while (!m_meetings.empty() && !(total < m_meetings.top().first.cost)) {
                const index id = m_meetings.pop().second;
                due.push({m_backward.record(id).distance, m_backward.record(id).edges}, id);
            }
            if (due.empty())
                return;
            const index id = due.pop().second;
            if (m_backward.is_open(id))
                settle_backwards(id);
        }
    }

    /// No path from the source to the target through an unsettled vertex costs less.
    const Cost& update_horizon() {
        while (!m_meetings.empty() && !m_backward.is_open(m_meetings.top().second))
            m_meetings.pop();
        m_horizon = m_meetings.empty() ? reach() : (std::min)(reach(), m_meetings.top().first.cost);
        return m_horizon;
    }

    /// A lower bound on the distance to the target, for a vertex that is not settled.
    Cost bound(index v) const {
        return m_forward.reached(v)
                   ? (std::max)(m_backward_radius,
                                detail::rest_of(m_horizon, m_forward.at(v).distance))
                   : m_backward_radius;
    }

    /// Lower bounds on the distances that no arc improves on, and that are exact along the shortest
    /// paths. Each side accounts for its own part of `shortest`.
    Cost consistent_bound(index v, const Cost& shortest) const {
        const Cost radius = (std::min)(m_backward_radius, shortest);
        if (m_forward.reached(v) && m_forward.at(v).distance + radius < shortest)
            return detail::rest_of(shortest, m_forward.at(v).distance);
        return m_backward.reached(v) ? (std::min)(m_backward.at(v).distance, radius) : radius;
    }

private:
    using label = search_label<Cost>;

    /// The work that one side does before the two are compared again, which takes some time itself.
    static std::size_t work_per_round() { return threshold<std::size_t>(128, 1); }

    Cost reach() const { return m_forward_radius + m_backward_radius + m_net.least_cost(); }

    /// A small frontier gains more distance per vertex. In a dense graph both frontiers are soon
    /// the whole graph, and only the work tells the sides apart.
    static double effort(const dijkstra_search<Cost>& side) {
        return static_cast<double>(side.frontier_size()) * static_cast<double>(side.work());
    }

    /// False if a side has nothing left to settle.
    BOOST_NOINLINE bool advance() {
        if (reach().is_infinite())
            return false;
        if (effort(m_forward) < effort(m_backward)) {
            for (const std::size_t limit = m_forward.work() + work_per_round();
                 m_forward.work() < limit && step_forwards();) {
            }
            m_forward_radius = m_forward.radius();
            return true;
        }
        queue_all_meetings();
        for (const std::size_t limit = m_backward.work() + work_per_round();
             m_backward.work() < limit && step_backwards();)
            if (!m_unqueued.empty())
                queue_all_meetings();
        m_backward_radius = m_backward.radius();
        return true;
    }

    BOOST_FORCEINLINE bool step_forwards() {
        const index id = m_forward.take_nearest(m_net, forwards());
        if (id != none)
            m_forward.settle(id, m_net, forwards(),
                             [this](const label& next, index next_id) BOOST_BYWAYS_INLINED {
                                 m_forward.queue(next_id, next.distance);
                                 note_forward_label(next);
                             });
        return id != none;
    }

    BOOST_FORCEINLINE void note_forward_label(const label& ahead) {
        const index id = m_backward.find(ahead.vertex);
        if (BOOST_UNLIKELY(id != none) && m_backward.is_open(id))
            add_meeting(ahead, id);
    }

    /// A meeting joins the backward queue only if that is used again before the meeting is settled.
    BOOST_NOINLINE void settle_backwards(index id) {
        m_backward.settle(id, m_net, backwards(),
                          [this](const label& next, index next_id) BOOST_BYWAYS_INLINED {
                              if (BOOST_LIKELY(!m_is_on || !m_forward.reached(next.vertex)))
                                  return m_backward.queue(next_id, next.distance);
                              add_meeting(m_forward.at(next.vertex), next_id);
                              m_unqueued.push_back(next_id);
                          });
    }

    BOOST_NOINLINE void add_meeting(const label& ahead, index id) {
        const label& behind = m_backward.record(id);
        m_meetings.push({ahead.distance + behind.distance, ahead.edges + behind.edges}, id);
    }

    BOOST_NOINLINE void queue_all_meetings() {
        for (const index id : m_unqueued)
            if (m_backward.is_open(id))
                m_backward.queue(id, m_backward.record(id).distance);
        m_unqueued.clear();
    }

    network<Cost>& m_net;
    dijkstra_search<Cost>& m_backward;
    bool m_is_on = false;
    Cost m_horizon;
    Cost m_forward_radius;
    Cost m_backward_radius;
    pool<index> m_unqueued;
    /// Labels of the backward search, by the sum of both sides.
    cost_heap<score<Cost>, index> m_meetings;
    dijkstra_search<Cost> m_forward;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
