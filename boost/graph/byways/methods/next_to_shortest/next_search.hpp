// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_NEXT_TO_SHORTEST_NEXT_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_NEXT_TO_SHORTEST_NEXT_SEARCH_HPP

// The next-to-shortest path by the cheapest method that can decide it. The papers' methods always
// can, but they build structures over many edges, which most queries do not need.

#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/methods/next_to_shortest/exit_trials.hpp>
#include <boost/graph/byways/methods/next_to_shortest/least_excess.hpp>
#include <boost/graph/byways/methods/next_to_shortest/past_ties.hpp>
#include <boost/graph/byways/methods/ranking/path_ranking.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/next_to_shortest.hpp>
#include <boost/graph/byways/papers/wu/next_to_shortest.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// `ranking` works on `tree`.
template <class Cost>
next_outcome next_without_a_paper(network<Cost>& net, target_tree<Cost>& tree,
                                  path_ranking<Cost>& ranking, endpoints ends, search_limit limit) {
    // Ranking is the quicker way while the ties are few and take less than a pass or two.
    const auto few_ties = threshold<std::size_t>(32, 1);
    constexpr work_meter::units work_per_vertex = 8;
    constexpr work_meter::units work_per_tie = 128;
    if (ends.source == ends.target || !tree.connect(ends))
        return {true, boost::none};
    if (!tree.distance(ends.source).fits())
        throw_length_overflow();
    least_excess<Cost> first_try(net, tree, ends);
    if (first_try.decide())
        return {true, first_try.arcs()};
    return detail::pass_ties(net, ranking, ends,
                             {(std::min)(limit.steps, few_ties),
                              work_per_vertex * net.size() + work_per_tie * few_ties});
}

template <class Cost>
optional<std::vector<arc>> next_by_a_paper(network<Cost>& net, path_ranking<Cost>& ranking,
                                           endpoints ends, search_limit limit,
                                           std::true_type /*symmetric*/) {
    const wu_result result =
        detail::wu_search(net, ends, detail::search_from_source(net, ends.source));
    return result.is_tied ? detail::next_past_ties(net, ranking, ends, limit, true) : result.arcs;
}

template <class Cost>
optional<std::vector<arc>> next_by_a_paper(network<Cost>& net, path_ranking<Cost>& ranking,
                                           endpoints ends, search_limit limit, std::false_type) {
    const chen_wein_zhang_result result = detail::chen_wein_zhang_search(net, ends);
    if (!result.applies) {
        // A trial takes a few passes at most, and the first or second nearly always decides.
        const auto most_passes = threshold<work_meter::units>(64, 1);
        exit_trials<Cost> trials(net, ends);
        if (trials.decide(net.meter().reading() + most_passes * net.work_of_a_pass()))
            return trials.arcs();
    }
    return result.is_tied || !result.applies
               ? detail::next_past_ties(net, ranking, ends, limit, result.is_tied)
               : result.arcs;
}

/// The plain method, on a `ruled_ranking`. `unruled` is the answer for no budgets, which stands if
/// they allow both it and a shortest path.
template <class Cost, class Ranking>
optional<std::vector<arc>> next_within_budgets(network<Cost>& net, target_tree<Cost>& tree,
                                               Ranking& ranking, endpoints ends, search_limit limit,
                                               optional<std::vector<arc>> unruled) {
    if (!unruled || !ranking.find_shortest())
        return boost::none;
    const Cost shortest = tree.distance(ends.source);
    if (!(shortest + net.rounding_of(shortest) < ranking.last_cost()) &&
        ranking.can_afford(*unruled))
        return unruled;
    ranking.start();
    next_outcome outcome = detail::pass_ties(net, ranking, limit);
    ranking.throw_if_given_up();
    if (!outcome.is_decided)
        throw_at_tie_limit(
            limit, "under a limit on edges or resources they must all be ranked; raise work_limit");
    return std::move(outcome.arcs);
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
