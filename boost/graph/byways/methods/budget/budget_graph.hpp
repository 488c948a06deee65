// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_BUDGET_GRAPH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_BUDGET_GRAPH_HPP

// A compact graph whose links draw on budgets, for searches that go over it many times.

#include <boost/graph/byways/core/length/real_scale.hpp>
#include <boost/graph/byways/core/queue/monotone_queue.hpp>
#include <boost/graph/byways/core/search/short_paths.hpp>
#include <boost/graph/byways/core/search/work_allowance.hpp>
#include <boost/graph/byways/core/structure/compact_rows.hpp>
#include <boost/graph/byways/methods/budget/budgets.hpp>

#include <boost/config.hpp>

#include <cmath>
#include <cstddef>
#include <functional>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// A link as one of its ends sees it.
struct hop {
    index other;
    index link_id;
};

struct budget_draw {
    index budget;
    amount_t amount;
};

template <class Cost>
struct budget_graph {
    /// Bounds are made of weights, which are rounded. Paths are compared by their steps.
    struct link {
        Cost step;
        double weight;
        index tail;
        index head;
        index ordinal; ///< Of its arc, if it is a single one.
    };

    index size() const { return next_index(names); }
    std::size_t work_of_a_pass() const { return names.size() + links.size(); }

    /// Copies a region, whose first vertex is the source. A link has the number of its arc. True if
    /// every weight is a multiple of `one`.
    template <class Real>
    bool copy(const pool<index>& vertices, const compact_rows<region_arc<Cost>>& arcs,
              const Real& real, double one) {
        source = 0;
        names.assign(vertices.begin(), vertices.end());
        links.clear();
        links.reserve(arcs.arc_count());
        bool is_whole = true;
        for (const region_arc<Cost>& own : arcs.rows(0, arcs.size())) {
            const double weight = real(own.step);
            is_whole = is_whole && std::floor(weight / one) * one == weight;
            links.push_back({own.step, weight, own.tail, own.head, own.ordinal});
        }
        return is_whole;
    }

    /// Fills `out` and `in` with the links between vertices that `is_open`, in their order. No
    /// simple path enters the source or leaves the target.
    template <class IsOpen>
    void sort_links(IsOpen is_open) {
        const auto rows_by = [&](index link::*own, index link::*other) {
            return compact_rows<hop>(size(), [&](auto add) {
                for (index id = 0; id < links.size(); ++id) {
                    const link& next = links[id];
                    if (next.head != source && next.tail != target && is_open(next.tail) &&
                        is_open(next.head))
                        add(next.*own, {next.*other, id});
                }
            });
        };
        out = rows_by(&link::tail, &link::head);
        in = rows_by(&link::head, &link::tail);
    }
    void sort_links() {
        sort_links([](index) { return true; });
    }

    /// Takes what a link draws from what is `left` of each budget. False if that is too much.
    bool spend(index link_id, amount_t* left) const {
        for (const budget_draw& own : draws[link_id])
            if (!detail::spend(own.amount, left[own.budget]))
                return false;
        return true;
    }

    index source = none;
    index target = none;
    std::vector<index> names; ///< Each vertex's number in the network.
    std::vector<link> links;
    compact_rows<hop> out;
    compact_rows<hop> in;
    compact_rows<budget_draw> draws; ///< A row for each link.
    std::vector<amount_t> limits;
};

/// A graph as it is, or with every link reversed.
template <class Cost>
struct heading {
    heading reversed() const { return {graph, !is_reversed}; }
    index start() const { return is_reversed ? graph.target : graph.source; }
    index goal() const { return is_reversed ? graph.source : graph.target; }
    const compact_rows<hop>& ahead() const { return is_reversed ? graph.in : graph.out; }
    index end_of(index link_id) const {
        return is_reversed ? graph.links[link_id].tail : graph.links[link_id].head;
    }

    const budget_graph<Cost>& graph;
    bool is_reversed;
};

/// What the searches on a budget graph share.
template <class Cost>
struct budget_terms {
    /// The fraction by which a bound may be too high. Where lengths are rounded, the unit covers
    /// it.
    double error() const { return is_whole || unit == 0 ? long_sum_error : 0; }
    work_meter& meter() const { return allowance.meter(); }

    work_allowance<Cost>& allowance;
    /// Takes a vertex of the network, and may throw to stop the search.
    std::function<void(index)> examine;
    double rise;   ///< A guess at the most that the budgets add to the weight of a path.
    double unit;   ///< Two weights that really differ do so by this much.
    bool is_whole; ///< Whether the weights are multiples of the unit.
};

/// The shortest ways to the goal of a heading.
template <class Word>
struct goal_tree {
    /// Dijkstra's search. `extend(distance, hop)` is the distance one link further from the goal.
    template <class Cost, class Extend>
    BOOST_NOINLINE void grow(heading<Cost> way, const budget_terms<Cost>& terms, Word unreached,
                             Extend extend) {
        const compact_rows<hop>& rows = way.reversed().ahead();
        terms.meter().charge(way.graph.work_of_a_pass());
        distances.assign(way.graph.size(), unreached);
        next_links.assign(way.graph.size(), none);
        distances[way.goal()] = 0;
        monotone_queue<word_cost<Word>> queue;
        for (queue.push({}, way.goal()); !queue.empty();) {
            const auto top = queue.pop();
            const Word distance = distances[top.second];
            if (distance < top.first.value())
                continue;
            terms.examine(way.graph.names[top.second]);
            for (const hop& back : rows[top.second]) {
                const Word offer = detail::as_stored(extend(distance, back));
                if (!(offer < distances[back.other]))
                    continue;
                distances[back.other] = offer;
                next_links[back.other] = back.link_id;
                queue.push(word_cost<Word>(offer), back.other);
            }
        }
    }

    std::vector<Word> distances;
    std::vector<index> next_links;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
