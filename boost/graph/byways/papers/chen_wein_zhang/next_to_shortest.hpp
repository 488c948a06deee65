// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_NEXT_TO_SHORTEST_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_NEXT_TO_SHORTEST_HPP

// Chen, Wein and Zhang: the next-to-shortest path of a directed graph either makes one excursion
// that rises in rank, or turns back once.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/queue/cost_heap.hpp>
#include <boost/graph/byways/core/search/edge_margin.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/corridor.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/excursions.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/reversal_queue.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/reversal_solver.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/tie_shortcut.hpp>

#include <boost/optional/optional.hpp>

#include <cstddef>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

struct chen_wein_zhang_result {
    bool applies = true; ///< False where shortest paths run into a cycle of zero weight.
    optional<std::vector<arc>> arcs;
    deciding_stage decided_by = deciding_stage::rising_excursion;
    bool is_tied = false; ///< The path is longer than the shortest, but within the tolerance.
};

template <class Cost>
void improve_by_reversals(const corridor<Cost>& g, const digraph& dag,
                          const return_bounds<Cost>& bounds, incumbent<Cost>& best) {
    reversal_solver<Cost> solver(g, dag, best);
    reversal_queue<Cost> reversals(g, bounds, solver.dominators());
    cost_heap<Cost, reversal> undecided;
    while (const optional<reversal> at = reversals.next(best.middle.excess)) {
        const Cost bound = solver.attempt(*at);
        if (bound < best.middle.excess)
            undecided.push(bound, *at);
    }
    while (!undecided.empty() && undecided.top().first < best.middle.excess) {
        const auto next = undecided.pop();
        solver.enumerate(next.second, next.first);
    }
}

template <class Cost>
std::vector<arc> complete_path(const corridor<Cost>& g, const digraph& dag,
                               const incumbent<Cost>& best) {
    const auto follow = [&](vertex_sequence ranks, const adjacency& direction) {
        while (!direction[ranks.back()].empty())
            ranks.push_back(direction[ranks.back()].front());
        for (index& v : ranks)
            v = g.ranked(v);
        return ranks;
    };
    std::vector<arc> arcs;
    detail::append_cheapest_arcs(g, reversed(follow(reversed(best.outer.first), dag.in())), arcs);
    arcs.insert(arcs.end(), best.middle.arcs.begin(), best.middle.arcs.end());
    detail::append_cheapest_arcs(g, follow(best.outer.second, dag.out()), arcs);
    for (arc& a : arcs)
        a = g.original(a);
    return arcs;
}

template <class Cost>
chen_wein_zhang_result search_corridor(const corridor<Cost>& g) {
    if (!g.has_dag())
        return {false, boost::none};
    const return_bounds<Cost> bounds(g);
    const middle_part<Cost> rising = detail::best_rising_excursion(g, bounds);
    incumbent<Cost> best = {rising, {{rising.from}, {rising.to}}, deciding_stage::rising_excursion};
    const digraph dag = g.make_dag();
    // A path cannot turn back along the only shortest path.
    if (dag.out().arc_count() >= dag.size())
        detail::improve_by_reversals(g, dag, bounds, best);
    if (best.middle.excess.is_infinite())
        return {};
    return {true, detail::complete_path(g, dag, best), best.decided_by};
}

/// Searches a narrow corridor first. The answer there says how wide a corridor is sure to hold the
/// best.
template <class Cost>
chen_wein_zhang_result chen_wein_zhang_search(network<Cost>& net, endpoints ends) {
    using cost = Cost;
    target_tree<Cost> tree(net, tree_growth::towards_source);

    if (ends.source == ends.target || !tree.connect(ends))
        return {};
    const cost shortest = tree.distance(ends.source);
    if (!shortest.fits())
        throw_length_overflow();
    const cost margin = net.rounding_margin(shortest);
    do
        tree.widen(0);
    while (!(shortest + margin + margin < tree.horizon()));

    const auto search = [](const corridor<cost>& g) { return detail::search_corridor(g); };
    if (auto nearby = detail::search_beside_ties(net, tree, ends, margin, search))
        return std::move(*nearby);

    for (std::size_t round = 1;; ++round) {
        const index size = tree.size();
        chen_wein_zhang_result result = detail::search_corridor(
            detail::build_with_safe_margin(margin, [&](const cost& edge_margin) {
                return corridor<cost>(net, tree, ends, edge_margin, anywhere);
            }));
        result.is_tied = result.arcs && !(shortest + margin < net.cost_of(*result.arcs));
        net.progress(round, 0);
        if (result.applies)
            tree.widen_to(result.arcs ? net.cost_of(*result.arcs) : cost::infinity());
        if (tree.size() == size)
            return result;
    }
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
