// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_ALTERNATIVES_PRICE_BOUNDS_HPP
#define BOOST_GRAPH_BYWAYS_ALTERNATIVES_PRICE_BOUNDS_HPP

// Lagrangian bounds. Put a price on each budget, and find the cheapest ways to the target with the
// prices paid. A way that keeps to its budgets is at least that dear, less the price of the budgets
// themselves. Any prices give a bound, and the best are found by Kelley's cutting planes: each way
// seen so far is a plane above the bound, so the next prices to try are where the planes allow
// most.

#include <boost/graph/byways/alternatives/best_prices.hpp>
#include <boost/graph/byways/alternatives/budget_graph.hpp>
#include <boost/graph/byways/length/cost.hpp>
#include <boost/graph/byways/queue/monotone_queue.hpp>
#include <boost/graph/byways/support/index.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class OnDemand = void>
class price_bounds {
public:
    /// `spread` is about how much longer than the shortest a path in `g` can be. `error` is the
    /// fraction of its terms that is taken off each bound.
    price_bounds(const budget_graph& g, double spread, double error,
                 const std::function<void(index)>& examine)
        : m_graph(g), m_examine(examine), m_spread(spread), m_error(error),
          m_ways_in(g.links.size()), m_places(g.links.size()),
          m_most_trees(
              (std::max<std::size_t>)(4, (std::min<std::size_t>)(48, (std::size_t(1) << 24U) /
                                                                         g.size()))) {
        for (index i = 0; i < g.into.size(); ++i) {
            m_ways_in[i] = {g.links[g.into[i]].weight, g.links[g.into[i]].tail, g.into[i]};
            m_places[g.into[i]] = i;
        }
        add_tree(std::vector<double>(g.budgets.size()));
    }

    /// No way from `v` to the target is shorter that keeps to what is left of the budgets.
    double at(index v, const double* spent) {
        tree* best = &m_trees.front();
        double bound = -HUGE_VAL;
        for (tree& priced : m_trees) {
            double own = priced.distances[v] * (1 - m_error) - priced.price_of_budgets;
            for (std::size_t i = 0; i < priced.prices.size(); ++i)
                own += priced.prices[i] * spent[i];
            best = own > bound ? &priced : best;
            bound = (std::max)(bound, own);
        }
        ++best->wins;
        return bound;
    }

    double plain_distance(index v) const { return m_trees.front().distances[v]; }

    /// Changes whenever the bounds do.
    index version() const { return m_version; }

    /// The links from `v` in the newest tree. Empty if there is no way.
    std::vector<index> newest_way_from(index v) const { return way_from(v, m_trees.back()); }

    /// Tries the most promising prices for a path that has come to `v`. False if none could raise
    /// its bound by much of the way to `wanted`.
    bool improve(index v, const double* spent, double wanted) {
        const double bound = at(v, spent);
        std::vector<price_plane> planes;
        for (const tree& priced : m_trees)
            planes.push_back(plane_of(way_from(v, priced), v, spent));
        // Far from the planes that are known, they promise far too much. So prices rise by degrees.
        for (;; m_side *= 4) {
            highest_point top = lowest_plane(planes, m_side).find_top();
            const double gain = plain_distance(v) + top.height * m_spread - bound;
            if (gain > (std::min)(wanted - bound, m_spread) / 64 + 1e-12) {
                for (std::size_t i = 0; i < top.place.size(); ++i)
                    top.place[i] =
                        m_graph.budgets[i] > 0 ? top.place[i] * m_spread / m_graph.budgets[i] : 0;
                add_tree(std::move(top.place));
                return true;
            }
            if (m_side > 1e4 ||
                *std::max_element(top.place.begin(), top.place.end()) < m_side * 0.99)
                return false;
        }
    }

private:
    struct way_in {
        double priced_weight;
        index tail;
        index link_id;
    };

    struct tree {
        std::vector<double> prices;
        double price_of_budgets = 0;
        std::vector<double> distances;
        std::vector<index> next_links;
        std::size_t wins = 0; ///< How often it has given the best bound lately.
    };

    std::vector<index> way_from(index v, const tree& priced) const {
        std::vector<index> way;
        for (; priced.next_links[v] != none; v = m_graph.links[way.back()].head)
            way.push_back(priced.next_links[v]);
        return way;
    }

    /// In units of the spread, and of each budget.
    price_plane plane_of(const std::vector<index>& way, index v, const double* spent) const {
        price_plane plane = {-plain_distance(v), {spent, spent + m_graph.budgets.size()}};
        for (const index id : way) {
            plane.base += m_graph.links[id].weight;
            m_graph.spend(id, plane.slopes.data());
        }
        plane.base = (std::max)(0.0, plane.base / m_spread);
        for (std::size_t i = 0; i < plane.slopes.size(); ++i)
            plane.slopes[i] = m_graph.budgets[i] > 0 ? plane.slopes[i] / m_graph.budgets[i] - 1 : 0;
        return plane;
    }

    /// The first tree has no prices, and always stays.
    tree make_room() {
        tree spare;
        if (m_trees.size() == m_most_trees) {
            const auto idle =
                std::min_element(m_trees.begin() + 1, m_trees.end() - 1,
                                 [](const tree& a, const tree& b) { return a.wins < b.wins; });
            spare = std::move(*idle);
            m_trees.erase(idle);
        }
        for (tree& kept : m_trees)
            kept.wins -= kept.wins / 8;
        return spare;
    }

    void charge(const std::vector<double>& prices) {
        for (const budget_graph::draw& draw : m_graph.draws)
            m_ways_in[m_places[draw.link_id]].priced_weight = m_graph.links[draw.link_id].weight;
        for (const budget_graph::draw& draw : m_graph.draws) {
            const double weight = m_graph.links[draw.link_id].weight;
            m_ways_in[m_places[draw.link_id]].priced_weight +=
                weight > m_graph.budgets[draw.budget] ? HUGE_VAL : prices[draw.budget] * weight;
        }
    }

    BOOST_NOINLINE void add_tree(std::vector<double> prices) {
        using key = word_cost<double>;
        charge(prices);
        tree priced = make_room();
        priced.price_of_budgets = (1 + m_error) * std::inner_product(prices.begin(), prices.end(),
                                                                     m_graph.budgets.begin(), 0.0);
        priced.prices = std::move(prices);
        priced.distances.assign(m_graph.size(), HUGE_VAL);
        priced.next_links.assign(m_graph.size(), none);
        priced.distances[m_graph.target] = 0;
        m_queue.clear();
        for (m_queue.push(key(), m_graph.target); !m_queue.empty();) {
            const auto top = m_queue.pop();
            const double distance = priced.distances[top.second];
            if (distance < top.first.value())
                continue;
            m_examine(top.second);
            for (index i = m_graph.first_into[top.second]; i != m_graph.first_into[top.second + 1];
                 ++i) {
                const way_in& way = m_ways_in[i];
                if (!(distance + way.priced_weight < priced.distances[way.tail]))
                    continue;
                priced.distances[way.tail] = distance + way.priced_weight;
                priced.next_links[way.tail] = way.link_id;
                m_queue.push(key(priced.distances[way.tail]), way.tail);
            }
        }
        m_trees.push_back(std::move(priced));
        ++m_version;
    }

    const budget_graph& m_graph;
    const std::function<void(index)>& m_examine;
    double m_spread;
    double m_error;
    double m_side = 2;
    std::vector<way_in> m_ways_in;
    std::vector<index> m_places; ///< Of each link in `m_ways_in`.
    std::size_t m_most_trees;
    std::vector<tree> m_trees;
    monotone_queue<word_cost<double>> m_queue;
    index m_version = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
