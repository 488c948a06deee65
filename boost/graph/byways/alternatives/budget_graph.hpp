// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_ALTERNATIVES_BUDGET_GRAPH_HPP
#define BOOST_GRAPH_BYWAYS_ALTERNATIVES_BUDGET_GRAPH_HPP

// A compact copy of the short paths, in which each earlier path is a budget that its edges draw on.
// The searches that follow go over it many times.

#include <boost/graph/byways/alternatives/overlap.hpp>
#include <boost/graph/byways/alternatives/short_paths.hpp>
#include <boost/graph/byways/support/index.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The part that does not depend on the type of the costs.
struct budget_graph {
    struct link {
        double weight;
        index tail;
        index head;
        index first_draw; ///< Into `draws`.
    };
    struct draw {
        index budget;
        index link_id;
        index next; ///< Of the same link.
    };

    index size() const { return next_index(first_out) - 1; }

    /// Adds a link's weight to the budgets that it draws on.
    void spend(index link_id, double* spent) const {
        for (index id = links[link_id].first_draw; id != none; id = draws[id].next)
            spent[draws[id].budget] += links[link_id].weight;
    }

    bool has_whole_weights(double one) const {
        return std::all_of(links.begin(), links.end(), [&](const link& l) {
            return std::floor(l.weight / one) * one == l.weight;
        });
    }

    index source = 0;
    index target = none;
    std::vector<link> links; ///< By tail.
    std::vector<index> first_out;
    std::vector<index> into; ///< The links by head.
    std::vector<index> first_into;
    std::vector<draw> draws;
    std::vector<double> budgets;
};

template <class Cost>
struct exact_budget_graph : budget_graph {
    BOOST_NOINLINE void copy(const network<Cost>& net, const target_tree<Cost>& tree,
                             const short_paths<Cost>& region, endpoints ends,
                             const real_scale<Cost>& real, double limit) {
        static_cast<budget_graph&>(*this) = budget_graph();
        steps.clear();
        ordinals.clear();
        target = region.number(ends.target);
        first_into.assign(region.vertices().size() + 2, 0);
        for (const index tail : region.vertices()) {
            const index number = next_index(first_out);
            first_out.push_back(next_index(links));
            if (tail == ends.target)
                continue;

            net.for_each_out(tail, [&](index head, const Cost& step, index ordinal) {
                if (head == ends.source || region.number(head) == none ||

                    (real(region.distance(tail) + step + tree.distance(head)) > limit &&
                     head != tree.next(tail)))
                    return;
                links.push_back({real(step), number, region.number(head), none});
                steps.push_back(step);
                ordinals.push_back(ordinal);
                ++first_into[region.number(head) + std::size_t(2)];
            });
        }
        first_out.push_back(next_index(links));
        std::partial_sum(first_into.begin(), first_into.end(), first_into.begin());
        into.resize(links.size());
        for (index id = 0; id < links.size(); ++id)
            into[first_into[links[id].head + std::size_t(1)]++] = id;
    }

    void add_budget(const short_paths<Cost>& region, const std::vector<arc>& shared,
                    double budget) {
        for (const arc a : shared) {
            const index tail = region.number(a.tail);
            if (tail == none)
                continue;
            const auto end = ordinals.begin() + first_out[tail + 1];
            const auto found = std::lower_bound(ordinals.begin() + first_out[tail], end, a.ordinal);
            if (found == end || *found != a.ordinal)
                continue;
            const auto id = static_cast<index>(found - ordinals.begin());
            draws.push_back(
                {next_index(budgets), id, std::exchange(links[id].first_draw, next_index(draws))});
        }
        budgets.push_back(budget);
    }

    /// The graph with every link turned round. Its link i is this graph's link `into[i]`.
    exact_budget_graph mirror() const {
        exact_budget_graph turned;
        turned.source = target;
        turned.target = source;
        turned.first_out.assign(first_into.begin(), first_into.begin() + size() + 1);
        turned.first_into = first_out;
        turned.into.resize(links.size());
        for (const index id : into) {
            turned.into[id] = next_index(turned.links);
            turned.links.push_back(
                {links[id].weight, links[id].head, links[id].tail, links[id].first_draw});
            turned.steps.push_back(steps[id]);
        }
        for (const draw& own : draws)
            turned.draws.push_back({own.budget, turned.into[own.link_id], own.next});
        turned.budgets = budgets;
        return turned;
    }

    std::vector<Cost> steps;
    std::vector<index> ordinals;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
