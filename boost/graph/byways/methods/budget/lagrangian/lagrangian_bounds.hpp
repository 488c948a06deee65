// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_LAGRANGIAN_LAGRANGIAN_BOUNDS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_LAGRANGIAN_LAGRANGIAN_BOUNDS_HPP

// Lower bounds on the ways to the goal that keep to the budgets. Each set of multipliers has a tree
// of its lightest ways, and a bound is the best that any of the trees gives.

#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/methods/budget/budget_graph.hpp>
#include <boost/graph/byways/methods/budget/lagrangian/cutting_planes.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class lagrangian_bounds {
public:
    lagrangian_bounds(heading<Cost> way, const budget_terms<Cost>& terms)
        : m_way(way), m_graph(way.graph), m_terms(terms), m_planes(m_graph.limits, terms.rise),
          m_left(m_graph.limits.size()) {
        add_tree(m_left);
    }

    /// No way from `v` to the goal is lighter that keeps to what is `left` of the budgets. If there
    /// is none at all, this is near `no_way`.
    double at(index v, const amount_t* left) {
        for (std::size_t i = 0; i < m_left.size(); ++i)
            m_left[i] = static_cast<double>(left[i]) * (1 + m_terms.error());
        const double sure = 1 - m_terms.error();
        tree* best = &m_trees.front();
        double bound = 0;
        for (tree& relaxed : m_trees) {
            double own = relaxed.distances[v] * sure;
            for (std::size_t i = 0; i < m_left.size(); ++i)
                own -= relaxed.multipliers[i] * m_left[i];
            best = own > bound ? &relaxed : best;
            bound = (std::max)(bound, own);
        }
        ++best->wins;
        m_terms.meter().charge(1 + m_trees.size() * (1 + m_left.size()) / terms_per_unit);
        return bound;
    }
    double of_all_ways() { return at(m_way.start(), m_graph.limits.data()); }

    /// Changes whenever the bounds do.
    index version() const { return m_version; }

    /// The links from the start in the newest tree. Empty if there is no way.
    std::vector<index> newest_way() const { return way_in(m_trees.back(), m_way.start()); }

    /// Tries the most promising multipliers for a path that has come to `v`. False if none could
    /// raise its bound by more than `gain`.
    bool improve(index v, const amount_t* left, double gain) {
        if (m_trees.front().distances[v] >= no_way)
            return false;
        m_planes.restart(m_trees.front().distances[v]);
        for (const tree& relaxed : m_trees) {
            double weight = 0;
            std::vector<double> excess(m_left.size());
            for (std::size_t i = 0; i < excess.size(); ++i)
                excess[i] = -static_cast<double>(left[i]);
            for (const index id : way_in(relaxed, v)) {
                weight += m_graph.links[id].weight;
                for (const budget_draw& own : m_graph.draws[id])
                    excess[own.budget] += static_cast<double>(own.amount);
            }
            m_planes.add_way(weight, std::move(excess));
        }
        // The simplex method takes about a pivot for each row of its table.
        const std::size_t rows = m_trees.size() + m_left.size();
        m_terms.meter().charge(rows * rows * (1 + m_left.size()));
        const std::vector<double> multipliers = m_planes.propose(at(v, left) + gain);
        if (!multipliers.empty())
            add_tree(multipliers);
        return !multipliers.empty();
    }
    bool improve_at_start(double gain) {
        return improve(m_way.start(), m_graph.limits.data(), gain);
    }

    /// Those that give the highest bound on all ways.
    const std::vector<double>& best_multipliers() const {
        return best_first().front()->multipliers;
    }

    /// For each link, a bound on the ways from the start to the goal that take it and keep to the
    /// budgets. It uses the `tree_count` trees whose bounds on all ways are highest.
    std::vector<double> through_links(std::size_t tree_count) {
        BOOST_ASSERT(!m_way.is_reversed);
        std::vector<const tree*> order = best_first();
        order.resize((std::min)(order.size(), tree_count));
        std::vector<double> bounds(m_graph.links.size());
        tree before;
        for (const tree* const after : order) {
            grow(m_way.reversed(), after->multipliers, before);
            for (index id = 0; id < bounds.size(); ++id) {
                const double total = before.distances[m_graph.links[id].tail] + m_weights[id] +
                                     after->distances[m_graph.links[id].head];
                bounds[id] =
                    (std::max)(bounds[id], total * (1 - m_terms.error()) - after->worth_of_budgets);
            }
        }
        return bounds;
    }

private:
    /// Every bound looks at all the trees, so more of them cost more than they save.
    static std::size_t most_trees() { return threshold<std::size_t>(48, 3); }
    /// The trees of a large graph share this many vertices, which take about 50 MB.
    static constexpr std::size_t most_tree_vertices = std::size_t(1) << 22U;
    /// The plain tree, the newest, and two that lie on either side of the best multipliers.
    static constexpr std::size_t least_trees = 4;
    /// Each new tree takes one part in this many off the wins, so that old ones fade.
    static constexpr std::size_t fading = 8;
    /// So many terms of a sum take as long as a search takes over an arc.
    static constexpr std::size_t terms_per_unit = 8;

    struct tree : goal_tree<double> {
        std::vector<double> multipliers;
        double worth_of_budgets = 0;
        std::size_t wins = 0; ///< How often it has given the best bound lately.
    };

    std::vector<const tree*> best_first() const {
        const auto bound = [&](const tree* own) {
            return own->distances[m_way.start()] - own->worth_of_budgets;
        };
        std::vector<const tree*> order;
        for (const tree& relaxed : m_trees)
            order.insert(std::partition_point(
                             order.begin(), order.end(),
                             [&](const tree* other) { return bound(other) >= bound(&relaxed); }),
                         &relaxed);
        return order;
    }

    std::vector<index> way_in(const tree& relaxed, index v) const {
        std::vector<index> way;
        for (; relaxed.next_links[v] != none; v = m_way.end_of(way.back()))
            way.push_back(relaxed.next_links[v]);
        m_terms.meter().charge(way.size());
        return way;
    }

    /// The first tree has multipliers of zero, and always stays. Any trees give valid bounds, but
    /// new multipliers are chosen from its distances.
    void add_tree(const std::vector<double>& multipliers) {
        tree added;
        if (m_trees.size() == most_trees() ||
            (m_trees.size() >= least_trees &&
             m_trees.size() * m_graph.size() > most_tree_vertices)) {
            const auto idle =
                std::min_element(m_trees.begin() + 1, m_trees.end() - 1,
                                 [](const tree& a, const tree& b) { return a.wins < b.wins; });
            added = std::move(*idle);
            m_trees.erase(idle);
        }
        for (tree& kept : m_trees)
            kept.wins -= kept.wins / fading;
        grow(m_way, multipliers, added);
        m_trees.push_back(std::move(added));
        ++m_version;
    }

    void grow(heading<Cost> way, const std::vector<double>& multipliers, tree& relaxed) {
        m_weights.resize(m_graph.links.size());
        for (index id = 0; id < m_weights.size(); ++id) {
            double weight = m_graph.links[id].weight;
            for (const budget_draw& own : m_graph.draws[id])
                weight += own.amount > m_graph.limits[own.budget]
                              ? no_way
                              : multipliers[own.budget] * static_cast<double>(own.amount);
            m_weights[id] = weight;
        }
        m_terms.meter().charge(m_graph.draws.arc_count() / terms_per_unit);
        relaxed.multipliers = multipliers;
        relaxed.worth_of_budgets =
            (1 + m_terms.error()) *
            std::inner_product(multipliers.begin(), multipliers.end(), m_graph.limits.begin(), 0.0);
        relaxed.grow(way, m_terms, no_way, [weights = m_weights.data()](double distance, hop back) {
            return distance + weights[back.link_id];
        });
    }

    heading<Cost> m_way;
    const budget_graph<Cost>& m_graph;
    const budget_terms<Cost>& m_terms;
    cutting_planes m_planes;
    std::vector<double> m_left;    ///< For the bound in hand.
    std::vector<double> m_weights; ///< Of each link, under the latest multipliers.
    std::vector<tree> m_trees;
    index m_version = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
