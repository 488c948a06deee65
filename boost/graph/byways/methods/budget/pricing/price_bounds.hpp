// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_PRICING_PRICE_BOUNDS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_PRICING_PRICE_BOUNDS_HPP

// Lower bounds on the ways to the goal that keep to the budgets. Each set of prices has a tree of
// its cheapest ways, and a bound is the best that any of the trees gives.

#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/length/real_scale.hpp>
#include <boost/graph/byways/core/network/work_meter.hpp>
#include <boost/graph/byways/core/queue/monotone_queue.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/methods/budget/pricing/budget_graph.hpp>
#include <boost/graph/byways/methods/budget/pricing/price_chooser.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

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

/// Where a search on a budget graph reports its work. `examine` takes a vertex of the network, and
/// may throw to stop the search.
struct work_report {
    work_meter& meter;
    std::function<void(index)> examine;
};

/// It is a template so that only a caller that uses it compiles it.
template <class OnDemand = void>
class price_bounds {
public:
    /// `rise` is as for `price_chooser`. `error` is the fraction of its terms that is taken off
    /// each bound.
    price_bounds(heading way, double rise, double error, const work_report& report)
        : m_way(way), m_graph(way.graph()), m_report(report), m_chooser(m_graph.budgets, rise),
          m_error(error) {
        add_tree(std::vector<double>(m_graph.budgets.size()));
    }

    /// No way from `v` to the goal is shorter that keeps to what is left of the budgets. If there
    /// is none at all, this is near `no_way`.
    double at(index v, const double* spent) {
        tree* best = &m_trees.front();
        double bound = -no_way;
        for (tree& priced : m_trees) {
            double own = priced.distances[v] * (1 - m_error) - priced.price_of_budgets;
            for (std::size_t i = 0; i < priced.prices.size(); ++i)
                own += priced.prices[i] * spent[i];
            best = own > bound ? &priced : best;
            bound = (std::max)(bound, own);
        }
        ++best->wins;
        m_report.meter.charge(1 + m_trees.size() * (1 + m_graph.budgets.size()) / terms_per_unit);
        return bound;
    }

    double plain_distance(index v) const { return m_trees.front().distances[v]; }

    /// Changes whenever the bounds do.
    index version() const { return m_version; }

    /// The links from `v` in the newest tree. Empty if there is no way.
    std::vector<index> newest_way_from(index v) const {
        std::vector<index> way;
        walk(v, m_trees.back(), [&](index id) { way.push_back(id); });
        return way;
    }

    /// Tries the most promising prices for a path that has come to `v`. False if none could raise
    /// its bound by more than `gain`.
    bool improve(index v, const double* spent, double gain) {
        const std::size_t count = m_graph.budgets.size();
        m_chooser.restart(plain_distance(v));
        for (const tree& priced : m_trees) {
            double length = 0;
            std::vector<double> total(spent, spent + count);
            walk(v, priced, [&](index id) {
                length += m_graph.links[id].weight;
                m_graph.spend(id, total.data());
            });
            m_chooser.add_way(length, std::move(total));
        }
        // The simplex method takes about a pivot for each row of its table.
        const std::size_t rows = m_trees.size() + count;
        m_report.meter.charge(rows * rows * (1 + count));
        std::vector<double> prices = m_chooser.propose(at(v, spent) + gain);
        if (prices.empty())
            return false;
        add_tree(std::move(prices));
        return true;
    }

    /// Those that give the highest bound on all ways.
    const std::vector<double>& best_prices() const { return best_first().front()->prices; }

    /// For each link, a bound on the ways from the start to the goal that take it and keep to the
    /// budgets. It uses the `tree_count` trees whose bounds on all ways are highest.
    std::vector<double> through_links(std::size_t tree_count) {
        BOOST_ASSERT(!m_way.is_turned());
        std::vector<const tree*> order = best_first();
        order.resize((std::min)(order.size(), tree_count));
        std::vector<double> bounds(m_graph.links.size());
        tree before;
        for (const tree* const chosen : order) {
            const tree& after = *chosen;
            set_prices(after.prices);
            grow(m_way.turned(), before);
            for (index id = 0; id < bounds.size(); ++id) {
                const double total = before.distances[m_graph.links[id].tail] + m_priced[id] +
                                     after.distances[m_graph.links[id].head];
                bounds[id] = (std::max)(bounds[id], total * (1 - m_error) - after.price_of_budgets);
            }
        }
        return bounds;
    }

private:
    /// Every bound looks at all the trees, so more of them cost more than they save.
    static std::size_t most_trees() { return threshold<std::size_t>(48, 3); }
    /// The trees of a large graph share this many vertices, which take about 50 MB.
    static constexpr std::size_t most_tree_vertices = std::size_t(1) << 22U;
    /// The plain tree, the newest, and two that lie on either side of the best prices.
    static constexpr std::size_t least_trees = 4;
    /// Each new tree takes one part in this many off the wins, so that old ones fade.
    static constexpr std::size_t fading = 8;
    /// So many terms of a sum take as long as a search takes over an arc.
    static constexpr std::size_t terms_per_unit = 8;

    struct tree {
        std::vector<double> prices;
        double price_of_budgets = 0;
        std::vector<double> distances;
        std::vector<index> next_links;
        std::size_t wins = 0; ///< How often it has given the best bound lately.
    };

    std::vector<const tree*> best_first() const {
        const auto bound = [&](const tree* priced) {
            return priced->distances[m_way.start()] - priced->price_of_budgets;
        };
        std::vector<const tree*> order;
        for (const tree& priced : m_trees)
            order.insert(std::partition_point(
                             order.begin(), order.end(),
                             [&](const tree* other) { return bound(other) >= bound(&priced); }),
                         &priced);
        return order;
    }

    template <class Visit>
    void walk(index v, const tree& priced, Visit visit) const {
        for (; priced.next_links[v] != none; v = m_way.end_of(priced.next_links[v])) {
            m_report.meter.charge(1);
            visit(priced.next_links[v]);
        }
    }

    /// The first tree has no prices, and always stays. Any trees give valid bounds, but new prices
    /// are chosen from its distances.
    tree make_room() {
        tree spare;
        if (m_trees.size() == most_trees() ||
            (m_trees.size() >= least_trees &&
             m_trees.size() * m_graph.size() > most_tree_vertices)) {
            const auto idle =
                std::min_element(m_trees.begin() + 1, m_trees.end() - 1,
                                 [](const tree& a, const tree& b) { return a.wins < b.wins; });
            spare = std::move(*idle);
            m_trees.erase(idle);
        }
        for (tree& kept : m_trees)
            kept.wins -= kept.wins / fading;
        return spare;
    }

    void set_prices(const std::vector<double>& prices) {
        m_priced.resize(m_graph.links.size());
        for (index id = 0; id < m_priced.size(); ++id) {
            double weight = m_graph.links[id].weight;
            for (const budget_graph::draw& own : m_graph.draws[id])
                weight += own.amount > m_graph.budgets[own.budget]
                              ? no_way
                              : prices[own.budget] * own.amount;
            m_priced[id] = weight;
        }
        m_report.meter.charge(m_graph.draws.arc_count() / terms_per_unit);
    }

    void add_tree(std::vector<double> prices) {
        set_prices(prices);
        tree priced = make_room();
        priced.price_of_budgets = (1 + m_error) * std::inner_product(prices.begin(), prices.end(),
                                                                     m_graph.budgets.begin(), 0.0);
        priced.prices = std::move(prices);
        grow(m_way, priced);
        m_trees.push_back(std::move(priced));
        ++m_version;
    }

    /// Dijkstra's search from the goal, at the prices last set.
    BOOST_NOINLINE void grow(heading way, tree& priced) {
        using key = word_cost<double>;
        const compact_rows<budget_graph::hop>& rows = way.behind();
        m_report.meter.charge(m_graph.work_of_a_pass());
        priced.distances.assign(m_graph.size(), no_way);
        priced.next_links.assign(m_graph.size(), none);
        priced.distances[way.goal()] = 0;
        m_queue.clear();
        for (m_queue.push(key(), way.goal()); !m_queue.empty();) {
            const auto top = m_queue.pop();
            const double distance = priced.distances[top.second];
            if (distance < top.first.value())
                continue;
            m_report.examine(m_graph.names[top.second]);
            for (const budget_graph::hop& back : rows[top.second]) {
                const double offer = detail::as_stored(distance + m_priced[back.link_id]);
                if (!(offer < priced.distances[back.other]))
                    continue;
                priced.distances[back.other] = offer;
                priced.next_links[back.other] = back.link_id;
                m_queue.push(key(offer), back.other);
            }
        }
    }

    heading m_way;
    const budget_graph& m_graph;
    const work_report& m_report;
    price_chooser m_chooser;
    double m_error;
    std::vector<double> m_priced; ///< The weight of each link, with its draws paid for.
    std::vector<tree> m_trees;
    monotone_queue<word_cost<double>> m_queue;
    index m_version = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
