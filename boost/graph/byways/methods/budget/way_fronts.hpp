// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_WAY_FRONTS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_WAY_FRONTS_HPP

// The best ways from the vertices of a region to the target, for whatever is left of the budgets. A
// way is kept unless another from its vertex costs no more and uses no more. They are found
// backwards from the target, in the order of a bound on the whole paths that end with them. So the
// search can stop at any time, and then has all the ways that the paths below its horizon need.

#include <boost/assert.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/queue/cost_heap.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/methods/budget/approach_bounds.hpp>
#include <boost/graph/byways/methods/budget/budget_region.hpp>
#include <boost/graph/byways/methods/budget/budgets.hpp>
#include <boost/graph/byways/methods/budget/spare_amounts.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class way_fronts {
public:
    /// A link, and then another way. The target's own has neither.
    struct way {
        Cost cost;
        index link_id;
        index rest;
        index edges;
    };

    way_fronts(network<Cost>& net, const budget_region<Cost>& region, const budget_list& budgets,
               step_counter& steps)
        : m_net(net), m_region(region), m_budgets(budgets), m_steps(steps),
          m_spare(net, region, budgets), m_prices(net) {}

    /// Starts again, on a new region. The paths that are wanted cost `due` or more.
    void start(const Cost& shortest, const Cost& due) {
        m_ways.clear();
        m_used.clear();
        m_queue.clear();
        m_fronts.assign(m_region.size(), {});
        m_candidate.assign(m_budgets.size(), 0);
        if (m_region.target() == none)
            return;
        m_spare.find();
        if (!m_spare.is_open(m_region.target()))
            return;
        m_prices.start(m_region, m_spare, m_budgets, shortest, due);
        m_next_pricing = m_steps.steps();
        m_queue.push({Cost(), Cost(), 0}, {none, none});
    }

    /// Every path of the region that keeps to the budgets, and costs less than this, ends only with
    /// ways that are found or bettered.
    Cost horizon() const { return m_queue.empty() ? Cost::infinity() : m_queue.top().first.bound; }

    std::size_t size() const { return m_ways.size(); }
    const way& operator[](index id) const { return m_ways[id]; }

    /// Looks at one more way. Trees at better prices get a fixed share of the work.
    void advance() {
        if (m_steps.steps() >= m_next_pricing)
            m_next_pricing = m_prices.improve()
                                 ? m_steps.steps() + m_prices.link_count() / links_per_step
                                 : UINT64_MAX;
        const auto top = m_queue.pop();
        const way found = {top.first.cost, top.second.link_id, top.second.rest, top.first.edges};
        const index v =
            found.link_id == none ? m_region.target() : m_region.link_at(found.link_id).tail;
        if (found.link_id != none)
            add_up(found.link_id, found.rest);
        if (is_dominated(v, found.cost))
            return;
        const Cost bound = m_prices.bound(v, found.cost, m_candidate.data());
        if (horizon() < bound && top.first.bound < bound)
            return m_queue.push({bound, found.cost, found.edges}, top.second);
        m_net.examine(m_region.name(v));
        const index id = keep(v, found);
        for (const index link_id : m_region.into()[v])
            offer(link_id, id);
    }

    /// The cheapest way from `v` that uses no more than is `left`, or `none`.
    index best(index v, const amount_t* left) const {
        const std::vector<index>& front = m_fronts[v];
        const auto is_too_dear = [&](index id) {
            return !detail::fits_in(used_by(id), left, m_budgets.size());
        };
        const auto found = m_budgets.size() == 1
                               ? std::partition_point(front.begin(), front.end(), is_too_dear)
                               : std::find_if_not(front.begin(), front.end(), is_too_dear);
        return found == front.end() ? none : *found;
    }

private:
    /// A tree over this many links takes as long as one step.
    static constexpr index links_per_step = 8;

    /// Of tied ways, that which has come furthest goes first. So one of them reaches the source
    /// before the others are looked at.
    struct turn {
        friend bool operator<(const turn& a, const turn& b) {
            if (a.bound < b.bound || b.bound < a.bound)
                return a.bound < b.bound;
            return b.cost < a.cost || (!(a.cost < b.cost) && a.edges < b.edges);
        }

        Cost bound;
        Cost cost;
        index edges;
    };

    struct extension {
        index link_id;
        index rest;
    };

    const amount_t* used_by(index id) const { return m_used.data() + id * m_budgets.size(); }

    /// Makes a link and the way after it the candidate. False if no path can afford it.
    bool add_up(index link_id, index rest) {
        const amount_t* const spare = m_spare.at(m_region.link_at(link_id).tail);
        const amount_t* const draws = m_region.draws(link_id);
        for (std::size_t i = 0; i < m_budgets.size(); ++i) {
            if (draws[i] > spare[i] || used_by(rest)[i] > spare[i] - draws[i])
                return false;
            m_candidate[i] = draws[i] + used_by(rest)[i];
        }
        return true;
    }

    void offer(index link_id, index rest) {
        const auto& first = m_region.link_at(link_id);
        m_steps.count_comparisons(1);
        if (!m_spare.is_open(first.tail) || !add_up(link_id, rest))
            return;
        const Cost cost = first.step + m_ways[rest].cost;
        if (is_dominated(first.tail, cost))
            return;
        const Cost bound = m_prices.bound(first.tail, cost, m_candidate.data());
        if (bound.is_infinite() || m_region.left_out() < bound)
            return;
        m_steps.count_path();
        m_queue.push({bound, cost, m_ways[rest].edges + 1}, {link_id, rest});
    }

    /// How many ways of a front cost no more than `cost`.
    std::size_t count_up_to(const std::vector<index>& front, const Cost& cost) const {
        return static_cast<std::size_t>(
            std::partition_point(front.begin(), front.end(),
                                 [&](index id) { return !(cost < m_ways[id].cost); }) -
            front.begin());
    }

    /// Under one budget, each way of a front uses less than the one before.
    bool is_dominated(index v, const Cost& cost) const {
        const std::vector<index>& front = m_fronts[v];
        const std::size_t cheaper = count_up_to(front, cost);
        const std::size_t first = m_budgets.size() == 1 && cheaper != 0 ? cheaper - 1 : 0;
        std::size_t next = cheaper;
        while (next != first &&
               !detail::fits_in(used_by(front[next - 1]), m_candidate.data(), m_budgets.size()))
            --next;
        m_steps.count_comparisons(cheaper - next);
        return next != first;
    }

    index keep(index v, const way& found) {
        std::vector<index>& front = m_fronts[v];
        const auto place =
            front.begin() + static_cast<std::ptrdiff_t>(count_up_to(front, found.cost));
        const auto position = place - front.begin();
        m_steps.count_comparisons(static_cast<std::size_t>(front.end() - place));
        front.erase(std::remove_if(place, front.end(),
                                   [&](index id) {
                                       return detail::fits_in(m_candidate.data(), used_by(id),
                                                              m_budgets.size());
                                   }),
                    front.end());
        front.insert(front.begin() + position, next_index(m_ways));
        m_ways.push_back(found);
        for (const amount_t own : m_candidate)
            m_used.push_back(own);
        return next_index(m_ways) - 1;
    }

    network<Cost>& m_net;
    const budget_region<Cost>& m_region;
    const budget_list& m_budgets;
    step_counter& m_steps;
    spare_amounts<Cost> m_spare;
    priced_approaches<Cost> m_prices;
    std::uint64_t m_next_pricing = 0;

    pool<way> m_ways;
    pool<amount_t> m_used;
    std::vector<std::vector<index>> m_fronts; ///< The ways of each vertex, cheapest first.
    std::vector<amount_t> m_candidate;        ///< What the way in hand uses.
    cost_heap<turn, extension> m_queue;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
