// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_BERNSTEIN_REPLACEMENTS_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_BERNSTEIN_REPLACEMENTS_HPP

// Approximate replacement paths (Bernstein, section 8). Replacement i lies between positions i and
// i + 1: a detour serves it by leaving at or before i, and rejoining beyond i for an edge, or
// beyond i + 1 for a vertex. So no edge is subdivided, and the paper's shortcuts into the target,
// which let in detours that rejoin too early, are dropped.

#include <boost/graph/byways/core/search/detour_sink.hpp>
#include <boost/graph/byways/papers/bernstein/phase_search.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Network, class Search>
class replacement_goal {
public:
    using cost = typename Network::cost;

    replacement_goal(Network& net, const Search& search, avoided_element avoids,
                     detour_sink<cost>& out)
        : m_net(net), m_search(search), m_out(out),
          m_least_span(avoids == avoided_element::edge ? 1 : 2), m_divisor(search.divisor()),
          m_best(out.size()) {
        find_furthest_rejoins();
    }

    void start_phase() {}
    void start_sub_phase() {
        m_arrivals.assign(m_search.last_position() + std::size_t(1), arrival());
    }

    /// A detour that leaves further back than two intervals is an earlier phase's to find, so only
    /// the replacements within them keep the stage going. A wider window would only make it run
    /// longer.
    void start_stage(start_interval starts) {
        m_unsettled = starts.last;
        m_window_end = end_of_window(starts, 2);
        if (starts.last < m_furthest.size())
            m_window_end = (std::min)(m_window_end, m_furthest[starts.last] + 1 - m_least_span);
        m_bound = cost();
        for (index i = m_unsettled; i < m_window_end; ++i)
            m_bound = (std::max)(m_bound, m_best[i].total);
        m_unsettled_total = m_unsettled < m_window_end ? best_known(m_unsettled) : cost();
    }

    /// The multiplicative threshold of section 5.
    cost threshold(const cost& candidate) const { return detail::share_of(candidate, m_divisor); }
    const cost& bound() const { return m_bound; }

    bool is_finished(const cost& least_key) {
        while (!(least_key < m_unsettled_total)) {
            if (++m_unsettled >= m_window_end)
                return true;
            m_unsettled_total = best_known(m_unsettled);
        }
        return false;
    }

    /// Arrivals are kept in a Fenwick tree of suffix minima, for the m of Definition 8.6.
    bool arrive(index position, const cost& total, index record) {
        if (!(total < best_arrival_from(position).total))
            return false;
        for (index node = position; node != 0; node &= node - 1)
            if (total < m_arrivals[node].total)
                m_arrivals[node] = {total, position, record};
        if (position >= m_unsettled + m_least_span)
            m_unsettled_total = (std::min)(m_unsettled_total, total);
        return true;
    }

    /// Answers from just past the start interval to the end of the next. Every arrival is a real
    /// detour for later replacements too, so answering more of them would only take longer.
    void finish_stage(start_interval starts) {
        for (index i = starts.last; i < end_of_window(starts, 4); ++i) {
            const arrival& found = best_arrival_from(i + m_least_span);
            if (found.total < m_best[i].total)
                m_best[i] = found;
        }
    }

    /// Copies the winners out of the records, which the next sub-phase overwrites.
    void finish_sub_phase() {
        m_stored.assign(m_search.records().size(), none);
        for (index i = 0; i < m_best.size(); ++i) {
            arrival& best = m_best[i];
            if (best.record != none)
                best.last_step = store(std::exchange(best.record, none));
        }
    }

    void finish_phase(std::size_t done, std::size_t total) { m_net.progress(done, total); }

    void report() {
        for (index i = 0; i < m_best.size(); ++i)
            if (m_best[i].rejoin != none)
                m_out.set(i, m_best[i].total,
                          {m_search.position_of(m_out.origin_of(m_best[i].last_step)),
                           m_best[i].last_step, none, m_best[i].rejoin});
    }

private:
    struct arrival {
        cost total = cost::infinity();
        index rejoin = none;
        index record = none;
        index last_step = none;
    };

    index end_of_window(start_interval starts, std::size_t intervals) const {
        return static_cast<index>((std::min)(m_best.size(), starts.last + intervals * starts.size));
    }

    const arrival& best_arrival_from(index position) const {
        std::size_t best = position;
        for (std::size_t node = position; node < m_arrivals.size(); node += node & (0 - node))
            best = m_arrivals[node].total < m_arrivals[best].total ? node : best;
        return m_arrivals[best];
    }

    cost best_known(index i) const {
        return (std::min)(m_best[i].total, best_arrival_from(i + m_least_span).total);
    }

    /// A stage that waited for a detour which does not exist would exhaust the graph. One flood
    /// shows how far a detour can get from each position or before it.
    void find_furthest_rejoins() {
        std::vector<bool> flooded(m_net.size());
        std::vector<index> pending;
        index furthest = m_least_span - 1;
        for (index i = 0; i < m_best.size(); ++i) {
            for (pending.assign(1, m_search.vertex_at(i));
                 !pending.empty() && furthest != m_search.last_position();) {
                const index tail = pending.back();
                pending.pop_back();
                m_net.examine(tail);
                m_net.for_each_out(tail, [&](index head, const cost&, index ordinal) {
                    if (flooded[head] || !m_search.is_open(tail, ordinal))
                        return;
                    flooded[head] = true;
                    if (m_search.position_of(head) == none)
                        pending.push_back(head);
                    else
                        furthest = (std::max)(furthest, m_search.position_of(head));
                });
            }
            m_furthest.push_back(furthest);
        }
    }

    index store(index record) {
        const auto& records = m_search.records();
        return m_out.add_chain(
            record, [](index id) { return id == none; },
            [&](index id) -> index& { return m_stored[id]; },
            [&](index id) { return std::make_pair(records[id].via, records[id].parent); });
    }

    Network& m_net;
    const Search& m_search;
    detour_sink<cost>& m_out;
    index m_least_span;
    std::int64_t m_divisor;
    std::vector<arrival> m_best;
    std::vector<index> m_furthest;
    std::vector<arrival> m_arrivals;
    std::vector<index> m_stored;
    cost m_bound;
    index m_window_end = 0;
    /// The first replacement of the window that the stage may still improve.
    index m_unsettled = 0;
    cost m_unsettled_total;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
