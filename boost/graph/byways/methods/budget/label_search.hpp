// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_LABEL_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_LABEL_SEARCH_HPP

// The search under budgets: A* over labels. A label is a way from the start, with its length and
// what it leaves of each budget. One that is no better in anything than another at its vertex is
// dropped, which also keeps every way simple. The others make the front of that vertex.
//
// Labels are taken in the order of a bound on the whole paths that begin with them. So the search
// can stop at any time, and then has all that the paths below the next bound need.

#include <boost/graph/byways/core/queue/cost_heap.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/methods/budget/budget_graph.hpp>
#include <boost/graph/byways/methods/budget/lagrangian/lagrangian_bounds.hpp>

#include <boost/iterator/counting_iterator.hpp>
#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Fronts that will be looked up are kept in order, which takes longer under several budgets.
enum class label_use { one_path, lookups };

template <class Cost>
class label_search {
public:
    /// Another label, and then a link. That of the start has neither.
    struct label {
        Cost length;
        double weight;
        index parent;
        index link_id;
        index edges;
    };

    /// Of labels that tie, that which has come furthest goes first, so one of them reaches the goal
    /// before the others are looked at. Where bounds say nothing, the shortest goes first.
    struct key {
        friend bool operator<(const key& a, const key& b) {
            if (a.bound != b.bound)
                return a.bound < b.bound;
            if (a.length < b.length || b.length < a.length)
                return (a.length < b.length) == (a.bound == 0);
            return a.edges < b.edges;
        }
        double bound;
        Cost length;
        index edges;
    };

    /// It looks only for paths whose weight is up to `limit`. `reserves` is empty, or has for each
    /// vertex and budget the least that a way from there to the goal uses.
    label_search(heading<Cost> way, const budget_terms<Cost>& terms, label_use use, double limit,
                 std::vector<amount_t> reserves = {})
        : bounds(way, terms), m_way(way), m_graph(way.graph), m_terms(terms), m_limit(limit),
          m_count(m_graph.limits.size()), m_is_sorted(m_count == 1 || use == label_use::lookups),
          m_reserves(std::move(reserves)),
          m_fronts(m_is_sorted ? m_graph.size() : m_graph.links.size() + 1), m_left(m_count),
          m_row(m_count + 1) {
        m_queue.push({0, Cost(), 0}, {none, none, 0});
    }

    heading<Cost> way() const { return m_way; }
    double limit() const { return m_limit; }
    void lower_limit(double weight) { m_limit = (std::min)(m_limit, weight); }
    bool is_done() const { return m_queue.empty() || next().bound > m_limit; }
    const key& next() const { return m_queue.top().first; }

    /// Looks at the next label. Returns its number if it is kept and has reached the goal.
    index advance() {
        const auto top = m_queue.pop();
        const label found = *extended(top.second.parent, top.second.link_id);
        const index v = vertex_of(found);
        if (top.second.version != version()) {
            const double bound = bound_of(found, v);
            if (bound > m_limit)
                return none;
            if (bound > top.first.bound && !m_queue.empty() && bound > next().bound)
                return queue(found, bound), none;
        }
        if (is_dominated(found, v))
            return none;
        m_terms.examine(m_graph.names[v]);
        const index id = keep(found, v);
        const index came_from = id == 0 ? none : m_way.reversed().end_of(found.link_id);
        for (const hop& onwards : m_way.ahead()[v])
            if (onwards.other != came_from)
                offer(id, onwards);
        return v == m_way.goal() ? id : none;
    }

    /// Tries multipliers that suit the next label, as `lagrangian_bounds::improve` does.
    void improve_for_next(double gain) {
        const entry& due = m_queue.top().second;
        bounds.improve(vertex_of(*extended(due.parent, due.link_id)), m_left.data(), gain);
    }

    /// The labels that have been kept.
    std::size_t size() const { return m_labels.size(); }
    const label& operator[](index id) const { return m_labels[id]; }
    /// What storing and comparing labels has taken, in the units of the meter.
    work_meter::units work() const { return m_work; }

    bool has_labels(index v) const { return !m_fronts[v].empty(); }
    /// The shortest label at `v` that uses no more than is `available`, or `none`.
    BOOST_FORCEINLINE index best(index v, const amount_t* available) const {
        BOOST_BYWAYS_SLOW_ASSERT(m_is_sorted);
        const std::vector<amount_t>& front = m_fronts[v];
        const auto is_too_dear = [&](std::size_t row) {
            return !detail::fits_in(&front[row + 1], available, m_count);
        };
        std::size_t row =
            m_count == 1
                ? 2 * first_failing(front.size() / 2,
                                    [&](std::size_t i) { return front[2 * i + 1] > *available; })
                : 0;
        while (m_count != 1 && row != front.size() && is_too_dear(row))
            row += m_count + 1;
        return row == front.size() ? none : static_cast<index>(front[row]);
    }

    lagrangian_bounds<Cost> bounds;
    /// Where it is set, it gives more bounds like those.
    std::function<double(index, const amount_t*)> other_bounds;

private:
    /// The work charged for a label, and for each of its budgets. It is a unit for each byte that
    /// they take, so that a limit on work also limits memory.
    static constexpr std::size_t label_work = 48;
    static constexpr std::size_t budget_work = 16;
    /// So many amounts are compared in the time that a search takes over an arc.
    static constexpr std::size_t comparisons_per_unit = 8;

    /// A label that waits. Its amounts are worked out again once it is due.
    struct entry {
        index parent;
        index link_id;
        index version; ///< Of the bounds that gave its key.
    };

    index version() const { return bounds.version() + (other_bounds ? 1 : 0); }
    index vertex_of(const label& own) const {
        return own.parent == none ? m_way.start() : m_way.end_of(own.link_id);
    }

    /// Puts what the label leaves into `m_left`. Empty if it breaks a budget.
    BOOST_FORCEINLINE optional<label> extended(index parent, index link_id) {
        const amount_t* const before =
            parent == none ? m_graph.limits.data() : &m_amounts[parent * m_count];
        for (std::size_t i = 0; i < m_count; ++i)
            m_left[i] = before[i];
        if (parent == none)
            return label{Cost(), 0, none, none, 0};
        if (!m_graph.spend(link_id, m_left.data()))
            return boost::none;
        const label& from = m_labels[parent];
        const auto& added = m_graph.links[link_id];
        // Costs are combined in travel order, which a caller's combine may care about.
        return label{m_way.is_reversed ? added.step + from.length : from.length + added.step,
                     from.weight + added.weight, parent, link_id, from.edges + 1};
    }

    /// Bounds are rounded to the unit, so that those which promise the same length tie.
    double bound_of(const label& own, index v) {
        const double bound = own.weight * (1 - m_terms.error() / 2) +
                             (std::max)(bounds.at(v, m_left.data()),
                                        other_bounds ? other_bounds(v, m_left.data()) : 0);
        if (bound > m_limit || m_terms.unit < conversion_error)
            return bound;
        const double units = bound / m_terms.unit;
        return (m_terms.is_whole ? std::ceil(units) : std::floor(units)) * m_terms.unit;
    }

    void queue(const label& own, double bound) {
        m_queue.push({bound, own.length, own.edges}, {own.parent, own.link_id, version()});
    }

    void offer(index parent, hop onwards) {
        m_terms.allowance.count_comparisons(1);
        m_terms.meter().charge(1);
        const index v = onwards.other;
        const optional<label> found = extended(parent, onwards.link_id);
        if (!found || (!m_reserves.empty() &&
                       !detail::fits_in(&m_reserves[v * m_count], m_left.data(), m_count)))
            return;
        if (m_is_sorted && is_dominated(*found, v))
            return;
        const double bound = bound_of(*found, v);
        if (bound > m_limit)
            return;
        queue(*found, bound);
        m_terms.allowance.count_labels(1);
        charge(label_work + budget_work * m_count);
    }

    void charge(work_meter::units units) {
        m_terms.meter().charge(units);
        m_work += units;
    }

    /// The first number below `count` that fails a test, which all those before it pass.
    template <class Test>
    static std::size_t first_failing(std::size_t count, Test test) {
        return *std::partition_point(counting_iterator<std::size_t>(0),
                                     counting_iterator<std::size_t>(count), test);
    }

    const Cost& length_in(const amount_t* row) const {
        return m_labels[static_cast<index>(*row)].length;
    }

    /// Whether one of the rows from `first` up to `end` beats the label in hand.
    bool is_beaten(const label& own, const amount_t* first, const amount_t* end) {
        const amount_t* row = end;
        bool is_found = false;
        std::size_t rows = 0;
        for (; row != first && !is_found; ++rows) {
            row -= m_count + 1;
            is_found = detail::fits_in(row + 1, m_row.data() + 1, m_count) &&
                       !(own.length < length_in(row));
        }
        m_terms.allowance.count_comparisons(rows);
        charge(1 + rows * (m_count + 1) / comparisons_per_unit);
        return is_found;
    }

    /// It also makes the label's row, and finds the place for that.
    bool is_dominated(const label& own, index v) {
        for (std::size_t i = 0; i < m_count; ++i)
            m_row[i + 1] = m_graph.limits[i] - m_left[i];
        if (!m_is_sorted) {
            // Labels that came by the same link were compared at its other end already.
            const auto behind = m_way.reversed().ahead()[v];
            return std::any_of(behind.begin(), behind.end(), [&](hop back) {
                const std::vector<amount_t>& rows = m_fronts[back.link_id + 1];
                return back.link_id != own.link_id &&
                       is_beaten(own, rows.data(), rows.data() + rows.size());
            });
        }
        const amount_t* const rows = m_fronts[v].data();
        const std::size_t width = m_count + 1;
        m_place = m_fronts[v].size();
        if (m_place != 0 && own.length < length_in(rows + m_place - width))
            m_place = width * first_failing(m_place / width, [&](std::size_t i) {
                          return !(own.length < length_in(rows + i * width));
                      });
        // Under one budget, each row uses less than the one before.
        return is_beaten(own, m_count == 1 && m_place != 0 ? rows + m_place - width : rows,
                         rows + m_place);
    }

    /// A label seldom beats an earlier one. Those are dropped only to keep one budget's rows in
    /// order.
    index keep(const label& own, index v) {
        std::vector<amount_t>& front = m_fronts[m_is_sorted ? v : own.link_id + 1];
        const auto place =
            m_is_sorted ? front.begin() + static_cast<std::ptrdiff_t>(m_place) : front.end();
        auto beaten = place;
        while (m_count == 1 && beaten != front.end() && beaten[1] >= m_row[1])
            beaten += 2;
        m_row[0] = m_labels.size();
        front.insert(front.erase(place, beaten), m_row.begin(), m_row.end());
        for (const amount_t left : m_left)
            m_amounts.push_back(left);
        m_labels.push_back(own);
        return next_index(m_labels) - 1;
    }

    heading<Cost> m_way;
    const budget_graph<Cost>& m_graph;
    const budget_terms<Cost>& m_terms;

    double m_limit;
    std::size_t m_count; ///< Of the budgets.
    bool m_is_sorted;
    std::vector<amount_t> m_reserves;
    pool<label> m_labels;
    pool<amount_t> m_amounts; ///< What each label leaves.
    /// A row for each label, with its number and what it uses. They go by vertex, shortest first,
    /// or else by link, after those of the start.
    std::vector<std::vector<amount_t>> m_fronts;
    cost_heap<key, entry> m_queue;
    work_meter::units m_work = 0;
    // Of the label in hand.
    std::vector<amount_t> m_left;
    std::vector<amount_t> m_row;
    std::size_t m_place = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
