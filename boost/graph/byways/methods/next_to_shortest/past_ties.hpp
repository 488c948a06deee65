// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_NEXT_TO_SHORTEST_PAST_TIES_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_NEXT_TO_SHORTEST_PAST_TIES_HPP

// What is left where no polynomial method applies: a cycle of zero weight lies among the shortest
// paths, or differences below the tolerance add up to more than it. Both cases are NP-hard.

#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/limit_errors.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/methods/ranking/path_ranking.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// What a method has found out. `arcs` is empty if no path is longer than the shortest.
struct next_outcome {
    bool is_decided;
    optional<std::vector<arc>> arcs;
};

/// Goes through a ranking that has just started, until a path is longer than the first.
template <class Cost, class Ranking>
next_outcome pass_ties(const network<Cost>& net, Ranking& ranking, search_limit limit) {
    const work_meter::units start = net.meter().reading();
    const work_meter::units meter_limit = start + (std::min)(limit.work, UINT64_MAX - start);
    if (!ranking.advance())
        return {true, boost::none};
    const Cost longest_tie = ranking.last_cost() + net.rounding_margin(ranking.last_cost());
    for (std::size_t ties = 0; ranking.advance(meter_limit); ++ties) {
        if (longest_tie < ranking.last_cost())
            return {true, ranking.last_arcs()};
        if (ties == limit.steps || net.meter().reading() > meter_limit)
            return {false, boost::none};
    }
    return {net.meter().reading() <= meter_limit, boost::none};
}

template <class Cost>
next_outcome pass_ties(const network<Cost>& net, path_ranking<Cost>& ranking, endpoints ends,
                       search_limit limit) {
    ranking.start(ends, {nullptr, nullptr});
    return detail::pass_ties(net, ranking, limit);
}

[[noreturn]] inline void throw_at_tie_limit(search_limit limit, const char* cause) {
    detail::throw_error(work_limit_exceeded(
        (limit.is_given() ? "more than " + std::to_string(limit.steps) : std::string("too many")) +
            " paths tie with the shortest, and " + cause,
        limit.steps));
}

/// A path that is longer than the shortest by more than the margin, but by at most twice that. So
/// it ties with the best answer. It always gets nearer the target, which makes it simple, and
/// collects as much excess as it can until one more arc takes it over the margin.
template <class Cost>
optional<std::vector<arc>> add_up_small_excesses(network<Cost>& net, endpoints ends) {
    using cost = Cost;
    struct arrival {
        cost excess;
        arc via;
    };
    target_tree<Cost> tree(net, tree_growth::towards_source);
    tree.connect(ends);
    const cost margin = net.rounding_margin(tree.distance(ends.source));
    tree.widen_to(tree.distance(ends.source) + margin + margin);
    // The tree's own arcs lead down in this order, even where they weigh nothing.
    const auto height = [&](index v) { return std::make_pair(tree.distance(v), tree.rank(v)); };
    const auto is_lower = [&](index u, index v) { return height(u) < height(v); };
    sparse_map<arrival> reached;
    reached.reset(net.size());
    reached.insert(ends.source, {cost(), {none, none}});
    arrival best = {margin + margin, {none, none}};
    for (std::vector<index> open = {ends.source}; !open.empty();) {
        std::pop_heap(open.begin(), open.end(), is_lower);
        const index tail = open.back();
        open.pop_back();
        net.examine(tail);
        net.for_each_out(tail, [&](index head, const cost& step, index ordinal) {
            if (!tree.contains(head) || !is_lower(head, tail))
                return;
            const arrival next = {reached.at(tail).excess +
                                      ((step + tree.distance(head)) - tree.distance(tail)),
                                  {tail, ordinal}};
            if (margin < next.excess) {
                best = best.excess < next.excess ? best : next;
            } else if (!reached.contains(head)) {
                reached.insert(head, next);
                open.push_back(head);
                std::push_heap(open.begin(), open.end(), is_lower);
            } else if (reached.at(head).excess < next.excess) {
                reached[head] = next;
            }
        });
    }
    if (best.via.tail == none)
        return boost::none;
    std::vector<arc> arcs;
    for (arc a = best.via; a.tail != none; a = reached.at(a.tail).via)
        arcs.push_back(a);
    std::reverse(arcs.begin(), arcs.end());
    for (const arc a : tree.path_from(net.head_of(best.via)))
        arcs.push_back(a);
    return arcs;
}

/// `is_from_tolerance` says which of the two cases this is.
template <class Cost>
optional<std::vector<arc>> next_past_ties(network<Cost>& net, path_ranking<Cost>& ranking,
                                          endpoints ends, search_limit limit,
                                          bool is_from_tolerance) {
    // The exact answer is worth this many ties, before one that ties with it will do.
    constexpr std::size_t ties_before_settling = 1000;
    const search_limit first = {(std::min)(limit.steps, +ties_before_settling), limit.work};
    next_outcome outcome = detail::pass_ties(net, ranking, ends, first);
    if (!outcome.is_decided) {
        if (optional<std::vector<arc>> arcs = detail::add_up_small_excesses(net, ends))
            return arcs;
        if (limit.steps != first.steps)
            outcome = detail::pass_ties(net, ranking, ends, limit);
    }
    if (!outcome.is_decided)
        throw_at_tie_limit(
            limit,
            is_from_tolerance
                ? "differences below the tolerance make the next-to-shortest path NP-hard; raise "
                  "work_limit, or lower the tolerance"
                : "a cycle of zero weight among them makes the next-to-shortest path NP-hard; "
                  "raise work_limit, or give such cycles a positive weight");
    return std::move(outcome.arcs);
}

template <class Cost, class Result>
optional<std::vector<arc>> past_a_tie(network<Cost>&, const Result& result, endpoints, search_limit,
                                      std::false_type /*rounded*/) {
    return result.arcs;
}

template <class Cost, class Result>
optional<std::vector<arc>> past_a_tie(network<Cost>& net, const Result& result, endpoints ends,
                                      search_limit limit, std::true_type) {
    if (!result.is_tied)
        return result.arcs;
    target_tree<Cost> tree(net, tree_growth::towards_source);
    path_ranking<Cost> ranking(net, tree);
    return detail::next_past_ties(net, ranking, ends, limit, true);
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
