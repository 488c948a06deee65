// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_BUDGET_SPUR_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_BUDGET_SPUR_HPP

// The best way on from a fork under budgets. The fronts give it at once, unless their way runs into
// the prefix. Then this is A* on them, until it meets a way that does not.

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
        Cost lead;
        index vertex;
        index ordinal;
    };

    /// The end of a prefix.
    struct place {
        score<Cost> lead;
        index vertex;
        const amount_t* left;
    };

    budget_spur(network<Cost>& net, const budget_region<Cost>& region,
                const way_fronts<Cost>& fronts, const budget_list& budgets, step_counter& steps)
        : m_net(net), m_region(region), m_fronts(fronts), m_budgets(budgets), m_steps(steps) {}

    /// Must follow any change to the fronts. Paths beyond their horizon may be unknown to them,
    /// and get the score `unknown`.
    void see(const score<Cost>& unknown) {
        m_unknown = unknown;
        m_after.resize(m_budgets.size());
    }

    /// A bound on the paths that go on from `fork` by a link for which `is_open(ordinal, head)`.
    template <class IsOpen>
    score<Cost> bound(const place& fork, IsOpen is_open) {
        score<Cost> best = m_unknown;
        const index v = m_region.number(fork.vertex);
        for (index id = v == none ? 0 : m_region.first_out(v);
             v != none && id != m_region.first_out(v + 1); ++id) {
            const auto& next = m_region.link_at(id);
            if (is_open(next.ordinal, m_region.name(next.head)))
                best = (std::min)(best, total_by(fork.lead + score<Cost>{next.step, 1},
                                                 best_after(id, fork.left)));
        }
        return best;
    }

    /// Searches from `fork`, which ends the current prefix, and returns a bound. If that is no
    /// later than `due` and not unknown, `steps` has its path. Beyond `due` it goes on for
    /// `patience` steps.
    template <class IsOpen>
    score<Cost> search(const place& fork, IsOpen is_open, const prefix_trie<Cost>& prefix,
                       const score<Cost>& due, std::uint64_t patience) {
        const std::uint64_t start = m_steps.steps();
        begin(fork);
        expand(0, [&](index ordinal, index head) {
            return is_open(ordinal, head) && !prefix.holds(head);
        });
        while (!m_queue.empty() && !m_steps.is_spent()) {
            const auto top = m_queue.pop();
            const bool is_late = due < top.first;
            if (is_late && m_steps.steps() - start >= patience)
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
        score<Cost> lead;
        index vertex;
        index parent;
        index link_id;
        index way;
        index settled_before; ///< At the same vertex.
    };

    const amount_t* left_at(index id) const { return m_left.data() + id * m_budgets.size(); }

    /// The best way on from a link's head. It leaves in `m_after` what the link does.
    index best_after(index link_id, const amount_t* left) {
        return detail::spend(m_region.draws(link_id), left, m_after.data(), m_after.size())
                   ? m_fronts.best(m_region.link_at(link_id).head, m_after.data())
                   : none;
    }

    score<Cost> total_by(const score<Cost>& lead, index way) const {
        return way == none ? m_unknown
                           : (std::min)(m_unknown, lead + score<Cost>{m_fronts[way].cost,
                                                                      m_fronts[way].edges});
    }

    void begin(const place& fork) {
        for (const index way : m_blocked_ways)
            m_is_blocked[way] = false;
        m_blocked_ways.clear();
        m_is_blocked.resize((std::max)(m_is_blocked.size(), m_fronts.size()));
        m_found.clear();
        m_queue.clear();
        m_labels.clear();
        m_left.clear();
        m_marks.reset(m_region.size());
        m_labels.push_back({fork.lead, m_region.number(fork.vertex), none, none, none, none});
        for (std::size_t i = 0; i < m_budgets.size(); ++i)
            m_left.push_back(fork.left[i]);
    }

    template <class IsOpen>
    void expand(index parent, IsOpen is_open) {
        const index v = m_labels[parent].vertex;
        for (index id = m_region.first_out(v); id != m_region.first_out(v + 1); ++id) {
            const auto& next = m_region.link_at(id);
            m_steps.count_comparisons(1);
            if (!is_open(next.ordinal, m_region.name(next.head)))
                continue;
            const score<Cost> lead = m_labels[parent].lead + score<Cost>{next.step, 1};
            const index way = best_after(id, left_at(parent));
            const score<Cost> total = total_by(lead, way);
            if (!(total < m_unknown))
                continue;
            m_steps.count_path();
            m_queue.push(total, next_index(m_labels));
            m_labels.push_back({lead, next.head, parent, id, way, none});
            for (const amount_t own : m_after)
                m_left.push_back(own);
        }
    }

    bool is_dominated(index id) const {
        const label& own = m_labels[id];
        for (index rival = m_marks.contains(own.vertex) ? m_marks.at(own.vertex) : none;
             rival != none; rival = m_labels[rival].settled_before) {
            m_steps.count_comparisons(1);
            if (!(own.lead.cost < m_labels[rival].lead.cost) &&
                detail::fits_in(left_at(id), left_at(rival), m_budgets.size()))
                return true;
        }
        return false;
    }

    void settle(index id) {
        const index v = m_labels[id].vertex;
        m_labels[id].settled_before = m_marks.contains(v) ? m_marks.at(v) : none;
        m_marks[v] = id;
        m_net.examine(m_region.name(v));
    }

    /// Whether a way avoids the prefix. A search walks each blocked way once.
    bool is_clear(index first, const prefix_trie<Cost>& prefix) {
        index way = first;
        while (m_fronts[way].link_id != none && !m_is_blocked[way] &&
               !prefix.holds(m_region.name(m_region.link_at(m_fronts[way].link_id).head)))
            way = m_fronts[way].rest;
        m_steps.count_comparisons(m_fronts[first].edges - m_fronts[way].edges);
        if (m_fronts[way].link_id == none)
            return true;
        for (index passed = first; passed != way; passed = m_fronts[passed].rest) {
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
        m_marks.reset(m_region.size());
        for (index i = 0; i < links.size(); ++i)
            m_marks[m_region.link_at(links[i]).head] = i + 1;
        std::size_t own_links = links.size();
        for (index way = m_labels[last].way; m_fronts[way].link_id != none;
             way = m_fronts[way].rest) {
            const index head = m_region.link_at(m_fronts[way].link_id).head;
            links.push_back(m_fronts[way].link_id);
            if (m_marks.contains(head) && m_marks.at(head) <= own_links)
                links.resize(own_links = m_marks.at(head));
        }
        Cost lead = m_labels[0].lead.cost;
        for (const index id : links) {
            lead = lead + m_region.link_at(id).step;
            m_found.push_back(
                {lead, m_region.name(m_region.link_at(id).head), m_region.link_at(id).ordinal});
        }
    }

    network<Cost>& m_net;
    const budget_region<Cost>& m_region;
    const way_fronts<Cost>& m_fronts;
    const budget_list& m_budgets;
    step_counter& m_steps;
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
