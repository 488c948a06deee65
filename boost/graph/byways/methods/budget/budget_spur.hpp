// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_BUDGET_SPUR_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_BUDGET_SPUR_HPP

// The best way on from a deviation under budgets. The fronts give it at once, unless their way runs
// into the prefix. Then this is A* on them, until it meets a way that does not.

#include <boost/assert.hpp>
#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/queue/cost_heap.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/methods/budget/budget_region.hpp>
#include <boost/graph/byways/methods/budget/budgets.hpp>
#include <boost/graph/byways/methods/budget/way_fronts.hpp>
#include <boost/graph/byways/methods/ranking/path_budget.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class budget_spur {
public:
    struct step {
        Cost prefix_cost;
        index vertex;
        index ordinal;
    };

    /// The end of a prefix.
    struct place {
        score<Cost> prefix_cost;
        index vertex;
        const amount_t* left;
    };

    budget_spur(network<Cost>& net, const budget_region<Cost>& region,
                const way_fronts<Cost>& fronts, work_allowance<Cost>& allowance)
        : m_net(net), m_region(region), m_fronts(fronts), m_graph(fronts.graph()),
          m_allowance(allowance) {}

    /// Must follow any change to the fronts. Paths beyond their horizon may be unknown to them,
    /// and get the score `unknown`.
    void see(const score<Cost>& unknown) {
        m_unknown = unknown;
        m_after.resize(m_graph.limits.size());
    }

    /// A bound on the paths that go on from `deviation` by a link for which `is_open(ordinal,
    /// head)`.
    template <class IsOpen>
    BOOST_FORCEINLINE score<Cost> bound(const place& deviation, IsOpen is_open) {
        score<Cost> best = m_unknown;
        const index v = m_region.number(deviation.vertex);
        if (v != none)
            for (const hop& next : m_graph.out[v])
                if (m_fronts.has_ways(next.other) &&
                    is_open(ordinal_of(next.link_id), m_graph.names[next.other]))
                    best = (std::min)(best, total_by(after(deviation.prefix_cost, next),
                                                     best_after(next, deviation.left)));
        return best;
    }

    /// Searches from `deviation`, which ends the current prefix, and returns a bound. If that is no
    /// later than `due` and not unknown, `steps` has its path. Beyond `due` it goes on for
    /// `patience` labels.
    template <class IsOpen>
    score<Cost> search(const place& deviation, IsOpen is_open, const prefix_trie<Cost>& prefix,
                       const score<Cost>& due, std::uint64_t patience) {
        const std::uint64_t start = m_allowance.labels();
        begin(deviation);
        expand(0, [&](index ordinal, index head) {
            return is_open(ordinal, head) && !prefix.holds(head);
        });
        while (!m_queue.empty() && !m_allowance.is_spent()) {
            const auto top = m_queue.pop();
            const bool is_late = due < top.first;
            if (is_late && m_allowance.labels() - start >= patience)
                return top.first;
            if (is_dominated(top.second))
                continue;
            if (is_clear(m_labels[top.second].way, prefix)) {
                if (!is_late)
                    write_steps(top.second);
                return top.first;
            }
            settle(top.second);
            expand(top.second, [&](index, index head) { return !prefix.holds(head); });
        }
        return m_unknown;
    }

    /// Empty unless the last search has given a path.
    const pool<step>& steps() const { return m_found; }

private:
    struct label {
        score<Cost> prefix_cost;
        index vertex;
        index parent;
        index link_id;
        index way;
        index settled_before; ///< At the same vertex.
    };

    const amount_t* left_at(index id) const { return m_left.data() + id * m_after.size(); }

    index ordinal_of(index link_id) const { return m_graph.links[link_id].ordinal; }
    index head_of(index link_id) const { return m_graph.links[link_id].head; }
    score<Cost> after(const score<Cost>& prefix_cost, hop next) const {
        return prefix_cost + score<Cost>{m_graph.links[next.link_id].step, 1};
    }

    /// The best way on from a link's head. It leaves in `m_after` what the link does.
    BOOST_FORCEINLINE index best_after(hop next, const amount_t* left) {
        const budget_draw* const draws = m_graph.draws[next.link_id].begin();
        for (std::size_t i = 0; i < m_after.size(); ++i)
            if (!detail::spend(draws[i].amount, m_after[i] = left[i]))
                return none;
        return m_fronts.best(next.other, m_after.data());
    }

    score<Cost> total_by(const score<Cost>& prefix_cost, index way) const {
        return way == none ? m_unknown
                           : (std::min)(m_unknown, prefix_cost + score<Cost>{m_fronts[way].length,
                                                                             m_fronts[way].edges});
    }

    void begin(const place& deviation) {
        for (const index way : m_blocked_ways)
            m_is_blocked[way] = false;
        m_blocked_ways.clear();
        m_is_blocked.resize((std::max)(m_is_blocked.size(), m_fronts.size()));
        m_found.clear();
        m_queue.clear();
        m_labels.clear();
        m_left.clear();
        m_marks.reset(m_graph.size());
        m_labels.push_back(
            {deviation.prefix_cost, m_region.number(deviation.vertex), none, none, none, none});
        for (std::size_t i = 0; i < m_after.size(); ++i)
            m_left.push_back(deviation.left[i]);
    }

    template <class IsOpen>
    void expand(index parent, IsOpen is_open) {
        for (const hop& next : m_graph.out[m_labels[parent].vertex]) {
            m_allowance.count_comparisons(1);
            if (!is_open(ordinal_of(next.link_id), m_graph.names[next.other]))
                continue;
            const score<Cost> prefix_cost = after(m_labels[parent].prefix_cost, next);
            const index way = best_after(next, left_at(parent));
            const score<Cost> total = total_by(prefix_cost, way);
            if (!(total < m_unknown))
                continue;
            m_allowance.count_labels(1);
            m_queue.push(total, next_index(m_labels));
            m_labels.push_back({prefix_cost, next.other, parent, next.link_id, way, none});
            for (const amount_t own : m_after)
                m_left.push_back(own);
        }
    }

    bool is_dominated(index id) const {
        const label& own = m_labels[id];
        for (index rival = m_marks.contains(own.vertex) ? m_marks.at(own.vertex) : none;
             rival != none; rival = m_labels[rival].settled_before) {
            m_allowance.count_comparisons(1);
            if (!(own.prefix_cost.cost < m_labels[rival].prefix_cost.cost) &&
                detail::fits_in(left_at(id), left_at(rival), m_after.size()))
                return true;
        }
        return false;
    }

    void settle(index id) {
        const index v = m_labels[id].vertex;
        m_labels[id].settled_before = m_marks.contains(v) ? m_marks.at(v) : none;
        m_marks[v] = id;
        m_net.examine(m_graph.names[v]);
    }

    /// Whether a way avoids the prefix. A search walks each blocked way once.
    bool is_clear(index first, const prefix_trie<Cost>& prefix) {
        index way = first;
        while (m_fronts[way].link_id != none && !m_is_blocked[way] &&
               !prefix.holds(m_graph.names[head_of(m_fronts[way].link_id)]))
            way = m_fronts[way].parent;
        m_allowance.count_comparisons(m_fronts[first].edges - m_fronts[way].edges);
        if (m_fronts[way].link_id == none)
            return true;
        for (index passed = first; passed != way; passed = m_fronts[passed].parent) {
            m_is_blocked[passed] = true;
            m_blocked_ways.push_back(passed);
        }
        return false;
    }

    /// Where links cost nothing, the way may cross the labels that led to it. That loop is left
    /// out.
    void write_steps(index last) {
        std::vector<index> links;
        for (index id = last; id != 0; id = m_labels[id].parent)
            links.push_back(m_labels[id].link_id);
        std::reverse(links.begin(), links.end());
        m_marks.reset(m_graph.size());
        for (index i = 0; i < links.size(); ++i)
            m_marks[head_of(links[i])] = i + 1;
        std::size_t own_links = links.size();
        for (index way = m_labels[last].way; m_fronts[way].link_id != none;
             way = m_fronts[way].parent) {
            const index head = head_of(m_fronts[way].link_id);
            links.push_back(m_fronts[way].link_id);
            if (m_marks.contains(head) && m_marks.at(head) <= own_links)
                links.resize(own_links = m_marks.at(head));
        }
        Cost prefix_cost = m_labels[0].prefix_cost.cost;
        for (const index id : links) {
            prefix_cost = prefix_cost + m_graph.links[id].step;
            m_found.push_back({prefix_cost, m_graph.names[head_of(id)], ordinal_of(id)});
        }
    }

    network<Cost>& m_net;
    const budget_region<Cost>& m_region;
    const way_fronts<Cost>& m_fronts;
    const budget_graph<Cost>& m_graph;
    work_allowance<Cost>& m_allowance;
    score<Cost> m_unknown = {};
    std::vector<amount_t> m_after;

    // The search in hand.
    pool<label> m_labels;
    pool<amount_t> m_left;
    cost_heap<score<Cost>, index> m_queue;
    sparse_map<index> m_marks; ///< The last label settled at a vertex, or its place on the path.
    std::vector<bool> m_is_blocked;
    pool<index> m_blocked_ways;
    pool<step> m_found;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
