// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_ALTERNATIVES_BUDGET_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_ALTERNATIVES_BUDGET_SEARCH_HPP

// The shortest path that keeps to several budgets, by A* over labels. A label is a way from the
// source, with its length and what it has spent. One that is no better in anything than another at
// its vertex is dropped, which also keeps every path simple.
//
// The first prices suit the source. Whenever the labels have taken as long as a tree would, new
// prices are tried that suit the label in hand.

#include <boost/graph/byways/alternatives/budget_graph.hpp>
#include <boost/graph/byways/alternatives/overlap.hpp>
#include <boost/graph/byways/alternatives/price_bounds.hpp>
#include <boost/graph/byways/queue/cost_heap.hpp>
#include <boost/graph/byways/support/index.hpp>
#include <boost/graph/byways/support/sparse_map.hpp>

#include <algorithm>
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
    /// It looks only for paths of up to `limit`, and knows that none is shorter than `least`.
    budget_search(const exact_budget_graph<Cost>& g, const real_scale<Cost>& real,
                  const Cost& least, double spread, double limit,
                  const std::function<void(index)>& examine)
        : m_graph(g), m_real(real), m_examine(examine),
          m_is_whole(real.one() > real.rounding() && g.has_whole_weights(real.one())),
          m_unit(m_is_whole ? real.one() : real.rounding()),
          m_error(m_is_whole || m_unit == 0 ? 1e-11 : 0), m_bounds(g, spread, m_error, examine),
          m_least(least), m_threshold(limit), m_count(g.budgets.size()), m_scratch(m_count) {
        double all_weights = 0;
        for (const budget_graph::link& link : g.links)
            all_weights += link.weight;
        m_threshold = (std::min)(m_threshold, all_weights * (1 + 1e-9));
        m_spent.assign(m_count, 0);
        for (std::size_t round = 0; round < 16 + 8 * m_count; ++round) {
            offer(m_bounds.newest_way_from(g.source));
            if (is_finished(m_bounds.at(g.source, m_spent.data())))
                return;
            if (!m_bounds.improve(g.source, m_spent.data(), m_threshold))
                break;
        }
        m_settled.reset(next_index(g.links));
        m_labels.push_back({Cost(), none, none, 0});
        m_queue.push({0, 0}, 0);
    }

    /// Goes on until `work()` passes `limit`. True once the best path is known.
    bool run(std::size_t limit) {
        while (!m_queue.empty() && !is_finished(m_queue.top().first.first)) {
            if (work() > limit)
                return false;
            const auto top = m_queue.pop();
            take(top.second, top.first.first);
        }
        return true;
    }

    /// The labels made, and what else has taken as much time or memory as a label does.
    std::size_t work() const { return m_labels.size() * (1 + m_count / 4) + m_compared / 128; }

    /// The links of the best path. Empty if there is none within the limit.
    const std::vector<index>& best() const { return m_best; }

private:
    struct label {
        Cost length;
        index parent;
        index link_id;
        index version; ///< Of the bounds that gave its key.
    };

    /// Among equal bounds, the label nearest the target goes first.
    using key = std::pair<double, float>;

    bool is_finished(double bound) const {
        return bound > m_threshold || !(m_least < m_best_length);
    }

    index vertex_of(index id) const {
        return id == 0 ? m_graph.source : m_graph.links[m_labels[id].link_id].head;
    }
    const double* spent_by(index id) const { return m_spent.data() + id * m_count; }

    bool is_within_budgets(const std::vector<double>& spent) const {
        return std::equal(spent.begin(), spent.end(), m_graph.budgets.begin(), std::less_equal<>());
    }

    void offer(std::vector<index> way) {
        std::fill(m_scratch.begin(), m_scratch.end(), 0);
        Cost length;
        for (const index id : way) {
            m_graph.spend(id, m_scratch.data());
            length = length + m_graph.steps[id];
        }
        if (way.empty() || !is_within_budgets(m_scratch) || !(length < m_best_length))
            return;
        m_best = std::move(way);
        m_best_length = length;
        m_threshold = (std::min)(m_threshold, m_real(length) * (1 + 1e-15) - m_unit);
    }

    /// Bounds are rounded to the unit, so that those which promise the same length tie.
    double bound_of(const Cost& length, index v, const double* spent) {
        const double bound = m_real(length) * (1 - m_error) + m_bounds.at(v, spent);
        if (bound > m_threshold)
            return HUGE_VAL;
        if (m_unit < 1e-15)
            return bound;
        return (m_is_whole ? std::ceil(bound / m_unit) : std::floor(bound / m_unit)) * m_unit;
    }

    void queue(index id, double bound) {
        m_labels[id].version = m_bounds.version();
        m_queue.push({bound, static_cast<float>(m_bounds.plain_distance(vertex_of(id)))}, id);
    }

    void take(index id, double queued_bound) {
        const index v = vertex_of(id);
        if (v == m_graph.target)
            return offer(way_to(id));
        if (m_labels.size() > m_next_pricing) {
            const bool has_new_tree =
                m_bounds.improve(v, spent_by(id), m_threshold - m_real(m_labels[id].length));
            m_next_pricing =
                m_labels.size() + (has_new_tree ? m_graph.size() / 2 : m_graph.size() / 16) + 256;
        }
        if (m_labels[id].version != m_bounds.version()) {
            const double bound = bound_of(m_labels[id].length, v, spent_by(id));
            if (bound > queued_bound)
                return bound == HUGE_VAL ? void() : queue(id, bound);
        }
        if (id != 0 && !settle(id, v))
            return;
        m_examine(v);
        const index came_from = id == 0 ? none : m_graph.links[m_labels[id].link_id].tail;
        for (index link = m_graph.first_out[v]; link != m_graph.first_out[v + 1]; ++link)
            if (m_graph.links[link].head != came_from)
                extend(id, link);
    }

    void extend(index id, index link) {
        std::copy_n(spent_by(id), m_count, m_scratch.begin());
        m_graph.spend(link, m_scratch.data());
        if (!is_within_budgets(m_scratch))
            return;
        const Cost length = m_labels[id].length + m_graph.steps[link];
        const double bound = bound_of(length, m_graph.links[link].head, m_scratch.data());
        if (bound == HUGE_VAL)
            return;
        m_labels.push_back({length, id, link, 0});
        m_spent.insert(m_spent.end(), m_scratch.begin(), m_scratch.end());
        queue(next_index(m_labels) - 1, bound);
    }

    /// Labels that came by the same link were compared at its tail already.
    bool settle(index id, index v) {
        const index own_link = m_labels[id].link_id;
        for (index i = m_graph.first_into[v]; i != m_graph.first_into[v + 1]; ++i)
            if (m_graph.into[i] != own_link && m_settled.contains(m_graph.into[i]) &&
                is_dominated(id, m_settled.at(m_graph.into[i])))
                return false;
        std::vector<double>& rows = m_settled[own_link];
        rows.push_back(id);
        rows.insert(rows.end(), spent_by(id), spent_by(id) + m_count);
        return true;
    }

    /// Each row is a label's number, and a copy of what it has spent.
    bool is_dominated(index id, const std::vector<double>& rows) {
        const double* const own = spent_by(id);
        m_compared += rows.size();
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
        std::reverse(way.begin(), way.end());
        return way;
    }

    const exact_budget_graph<Cost>& m_graph;
    const real_scale<Cost>& m_real;
    const std::function<void(index)>& m_examine;
    bool m_is_whole;
    double m_unit;  ///< Two lengths that really differ do so by this much.
    double m_error; ///< The fraction by which a bound that was summed in doubles may be too high.
    price_bounds<> m_bounds;
    Cost m_least;
    double m_threshold; ///< A path whose bound is above this is of no use.
    std::size_t m_count;
    std::vector<double> m_scratch;
    std::vector<label> m_labels;
    std::vector<double> m_spent;
    sparse_map<std::vector<double>> m_settled; ///< By link.
    cost_heap<key, index> m_queue;
    std::vector<index> m_best;
    Cost m_best_length = Cost::infinity();
    std::size_t m_next_pricing = 4096;
    std::size_t m_compared = 0;
};

struct budget_outcome {
    bool is_finished;
    std::vector<index> links;
};

/// The bounds are weak until a path has made its main choice, such as of a bridge, and the labels
/// before that multiply. So a search that takes long is raced against one from the other end.
/// `work_left` counts down.
template <class Cost>
budget_outcome
search_from_either_end(const exact_budget_graph<Cost>& g, const real_scale<Cost>& real,
                       const Cost& least, double spread, double limit,
                       const std::function<void(index)>& examine, std::size_t& work_left) {
    const std::size_t turn = 2 * std::size_t(g.size()) + 4096;
    budget_search<Cost> forwards(g, real, least, spread, limit, examine);
    const auto finish = [&](std::size_t other_work, std::vector<index> links) {
        work_left -= (std::min)(work_left, forwards.work() + other_work);
        return budget_outcome{true, std::move(links)};
    };
    if (forwards.run((std::min)(turn, work_left)))
        return finish(0, forwards.best());
    const exact_budget_graph<Cost> mirror = g.mirror();
    budget_search<Cost> backwards(mirror, real, least, spread, limit, examine);
    for (std::size_t share = turn; share - turn < work_left / 2; share += turn) {
        if (backwards.run((std::min)(share, work_left / 2))) {
            std::vector<index> links(backwards.best().rbegin(), backwards.best().rend());
            for (index& id : links)
                id = g.into[id];
            return finish(backwards.work(), std::move(links));
        }
        if (forwards.run((std::min)(share + turn, work_left / 2)))
            return finish(backwards.work(), forwards.best());
    }
    return {false, {}};
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
