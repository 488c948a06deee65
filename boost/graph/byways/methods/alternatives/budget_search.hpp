// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_BUDGET_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_BUDGET_SEARCH_HPP

// The shortest path that keeps to several budgets, by A* over labels. A label is a way from the
// start, with its length and what it has spent. One that is no better in anything than another at
// its vertex is dropped, which also keeps every path simple.
//
// The first prices suit the start. Whenever the labels have taken much longer than the last pricing
// did, new prices are tried that suit the label in hand.

#include <boost/graph/byways/core/length/real_scale.hpp>
#include <boost/graph/byways/core/queue/cost_heap.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/methods/alternatives/budget_task.hpp>
#include <boost/graph/byways/methods/alternatives/core_graph.hpp>
#include <boost/graph/byways/methods/budget/pricing/price_bounds.hpp>
#include <boost/graph/byways/methods/budget/pricing/surrogate_bounds.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class budget_search {
public:
    /// It looks only for paths of up to `limit`, although it may come across a longer one.
    budget_search(const exact_budget_graph<Cost>& g, bool is_turned, const budget_task<Cost>& task,
                  double limit)
        : m_graph(g), m_way(g, is_turned), m_task(task), m_meter(task.report.meter),
          m_bounds(m_way, task.rise(), task.error(), task.report), m_threshold(limit),
          m_count(g.budgets.size()), m_scratch(m_count), m_spent(m_count) {
        for (std::size_t round = 0;; ++round) {
            offer(m_bounds.newest_way_from(m_way.start()));
            m_first_bound = m_bounds.at(m_way.start(), m_spent.data());
            if (m_first_bound > m_threshold)
                return;
            if (round == rounds_per_budget() * (2 + m_count) ||
                !improve(m_way.start(), m_spent.data(), m_first_bound))
                break;
        }
        m_settled.reset(next_index(g.links));
        m_labels.push_back({Cost(), none, none, 0});
        m_queue.push({0, 0}, 0);
    }

    /// Goes on for about this much work. True once the best path is known.
    bool run(work_meter::units work) {
        for (const work_meter::units end = m_meter.reading() + work;
             !m_queue.empty() && m_queue.top().first.first <= m_threshold;) {
            if (m_meter.reading() >= end)
                return false;
            const auto top = m_queue.pop();
            take(top.second, top.first.first);
        }
        return true;
    }

    /// The links of the best path so far, from the source. Empty if there is none.
    const std::vector<index>& best() const { return m_best; }
    const Cost& best_length() const { return m_best_length; }

    /// No path within the budgets is shorter.
    double first_bound() const { return m_first_bound; }
    price_bounds<>& bounds() { return m_bounds; }

    /// Adds bounds that are ready, or takes them away again before they are destroyed.
    void use(const surrogate_bounds<>* more) { m_surrogate = more; }

private:
    /// The cutting planes rarely need more rounds than this for a budget, and two more to start.
    static std::size_t rounds_per_budget() { return threshold<std::size_t>(8, 0); }
    /// The labels get so many times the work of a pricing before the next. Few prices help much.
    static std::size_t patience() { return threshold<std::size_t>(16, 0); }
    /// New prices must promise one part in this many of what a bound lacks to be worth a tree.
    static constexpr double least_gain = 64;
    /// The work charged for a label, and for each of its budgets. It is a unit for each byte that
    /// they take, so that a limit on work also limits memory.
    static constexpr std::size_t label_work = 48;
    static constexpr std::size_t budget_work = 16;
    /// So many numbers are compared in the time that a search takes over an arc.
    static constexpr std::size_t comparisons_per_unit = 8;
    /// A label is one step of the caller's limit. So many budgets, or comparisons, are another.
    static constexpr std::size_t budgets_per_step = 4;
    static constexpr std::size_t comparisons_per_step = 128;

    struct label {
        Cost length;
        index parent;
        index link_id;
        index version; ///< Of the bounds that gave its key.
    };

    /// Among equal bounds, the label nearest the goal goes first.
    using key = std::pair<double, float>;

    index version() const { return m_bounds.version() + (m_surrogate != nullptr ? 1 : 0); }

    index vertex_of(index id) const {
        return id == 0 ? m_way.start() : m_way.end_of(m_labels[id].link_id);
    }
    const double* spent_by(index id) const { return m_spent.data() + id * m_count; }

    void offer(std::vector<index> way) {
        std::fill(m_scratch.begin(), m_scratch.end(), 0);
        Cost length;
        for (const index id : way) {
            m_graph.spend(id, m_scratch.data());
            length = length + m_graph.steps[id];
        }
        if (way.empty() || !m_graph.can_afford(m_scratch.data()) || !(length < m_best_length))
            return;
        m_best = std::move(way);
        if (m_way.is_turned())
            std::reverse(m_best.begin(), m_best.end());
        m_best_length = length;
        m_threshold = (std::min)(m_threshold, m_task.threshold_to_beat(length));
    }

    /// Tries new prices for a path that has come to `v`, and whose bound is `bound`.
    bool improve(index v, const double* spent, double bound) {
        const double lack = (std::min)(m_threshold - bound, m_task.spread);
        return m_bounds.improve(v, spent, lack / least_gain + short_sum_error);
    }

    /// Bounds are rounded to the unit, so that those which promise the same length tie.
    double bound_of(const Cost& length, index v, const double* spent) {
        const double bound = m_task.real(length) * (1 - m_task.error()) +
                             (std::max)(m_bounds.at(v, spent),
                                        m_surrogate != nullptr ? m_surrogate->at(v, spent) : 0);
        const double unit = m_task.unit();
        if (bound > m_threshold)
            return no_way;
        if (unit < conversion_error)
            return bound;
        return (m_task.is_whole ? std::ceil(bound / unit) : std::floor(bound / unit)) * unit;
    }

    void queue(index id, double bound) {
        m_labels[id].version = version();
        const double ahead = (std::min<double>)(m_bounds.plain_distance(vertex_of(id)), FLT_MAX);
        m_queue.push({bound, static_cast<float>(ahead)}, id);
    }

    void take(index id, double queued_bound) {
        const index v = vertex_of(id);
        BOOST_ASSERT(m_graph.can_afford(spent_by(id)));
        if (v == m_way.goal())
            return offer(way_to(id));
        if (m_label_work > m_next_pricing + patience() * m_graph.work_of_a_pass()) {
            const work_meter::units before = m_meter.reading();
            improve(v, spent_by(id), queued_bound);
            m_next_pricing = m_label_work + patience() * (m_meter.reading() - before);
        }
        if (m_labels[id].version != version()) {
            const double bound = bound_of(m_labels[id].length, v, spent_by(id));
            if (bound > queued_bound)
                return bound < no_way ? queue(id, bound) : void();
        }
        if (id != 0 && !settle(id, v))
            return;
        m_task.report.examine(m_graph.names[v]);
        const index came_from = id == 0 ? none : m_way.turned().end_of(m_labels[id].link_id);
        for (const budget_graph::hop& next : m_way.ahead()[v])
            if (next.other != came_from && next.other != m_way.start())
                extend(id, next);
    }

    void extend(index id, budget_graph::hop next) {
        m_meter.charge(1);
        std::copy_n(spent_by(id), m_count, m_scratch.begin());
        m_graph.spend(next.link_id, m_scratch.data());
        if (!m_graph.can_afford(m_scratch.data()))
            return;
        const Cost length = m_labels[id].length + m_graph.steps[next.link_id];
        const double bound = bound_of(length, next.other, m_scratch.data());
        if (bound >= no_way)
            return;
        m_labels.push_back({length, id, next.link_id, 0});
        m_spent.insert(m_spent.end(), m_scratch.begin(), m_scratch.end());
        queue(next_index(m_labels) - 1, bound);
        charge(label_work + budget_work * m_count);
        m_task.allowance.count_steps(1 + m_count / budgets_per_step);
    }

    void charge(work_meter::units work) {
        m_meter.charge(work);
        m_label_work += work;
    }

    /// Labels that came by the same link were compared at its other end already.
    bool settle(index id, index v) {
        const index own_link = m_labels[id].link_id;
        for (const budget_graph::hop& back : m_way.behind()[v])
            if (back.link_id != own_link && m_settled.contains(back.link_id) &&
                is_dominated(id, m_settled.at(back.link_id)))
                return false;
        m_meter.charge(m_way.behind()[v].size());
        std::vector<double>& rows = m_settled[own_link];
        rows.push_back(id);
        rows.insert(rows.end(), spent_by(id), spent_by(id) + m_count);
        return true;
    }

    /// Each row is a label's number, and a copy of what it has spent.
    bool is_dominated(index id, const std::vector<double>& rows) {
        const double* const own = spent_by(id);
        charge(1 + rows.size() / comparisons_per_unit);
        m_task.allowance.count_steps(rows.size() / comparisons_per_step);
        for (const double* row = rows.data() + rows.size(); row != rows.data();) {
            row -= m_count + 1;
            if (std::equal(own, own + m_count, row + 1, std::greater_equal<>()) &&
                !(m_labels[id].length < m_labels[static_cast<index>(*row)].length))
                return true;
        }
        return false;
    }

    std::vector<index> way_to(index id) const {
        std::vector<index> way;
        for (; id != 0; id = m_labels[id].parent)
            way.push_back(m_labels[id].link_id);
        m_meter.charge(way.size());
        std::reverse(way.begin(), way.end());
        return way;
    }

    const exact_budget_graph<Cost>& m_graph;
    heading m_way;
    const budget_task<Cost>& m_task;
    work_meter& m_meter;
    price_bounds<> m_bounds;
    const surrogate_bounds<>* m_surrogate = nullptr;
    double m_first_bound = 0;
    double m_threshold; ///< A path whose bound is above this is of no use.
    std::size_t m_count;
    std::vector<double> m_scratch;
    std::vector<label> m_labels;
    std::vector<double> m_spent;
    sparse_map<std::vector<double>> m_settled; ///< By link.
    cost_heap<key, index> m_queue;
    std::vector<index> m_best;
    Cost m_best_length = Cost::infinity();
    work_meter::units m_label_work = 0;
    work_meter::units m_next_pricing = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
