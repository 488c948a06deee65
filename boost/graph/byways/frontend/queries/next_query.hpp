// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_NEXT_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_NEXT_QUERY_HPP

#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/queries/query_state.hpp>
#include <boost/graph/byways/frontend/queries/tie_query.hpp>
#include <boost/graph/byways/methods/next_to_shortest/next_search.hpp>

#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Only the papers that the types allow are compiled. Terminals and turns make any graph a directed
/// one.
template <class Network, class Cost, class MayBeExtended>
optional<std::vector<arc>> next_without_limits(Network& net, target_tree<Cost>& tree,
                                               path_ranking<Cost>& ranking, endpoints ends,
                                               search_limit limit, MayBeExtended) {
    using may_be_symmetric = is_undirected<typename Network::graph_type>;
    next_outcome outcome = detail::next_without_a_paper(net, tree, ranking, ends, limit);
    if (outcome.is_decided)
        return std::move(outcome.arcs);
    if (may_be_symmetric::value && net.size() == net.edges().size() && net.is_symmetric())
        return detail::next_by_a_paper(net, ranking, ends, limit, may_be_symmetric());
    return detail::next_by_a_paper(
        net, ranking, ends, limit,
        flag<(Network::is_surely_symmetric::value && !MayBeExtended::value)>());
}

template <class Network, class Ends, class Params>
optional<typename Network::path_type> next_to_shortest(query_state<Network>& state,
                                                       const Ends& from, const Ends& to,
                                                       const Params& params, search_limit limit) {
    Network& net = state.net;
    const endpoints ends = state.begin(from, to, params);
    optional<std::vector<arc>> arcs = detail::next_without_limits(
        net, state.tree, state.engine(), ends, limit,
        flag<(are_sets<Network, Ends>::value || may_have<has_turns, Params>::value)>());
    state.with_budgets(may_need_budgets<Network, Ends, Params>(), [&](auto& ruled) {
        arcs = detail::next_within_budgets(net, state.tree, ruled, ends, limit, std::move(arcs));
    });
    if (arcs && state.lengths() != nullptr &&
        state.lengths()->excludes(net.cost_of(*arcs), state.tree.distance(ends.source)))
        return boost::none;
    return detail::answer_with(net, arcs, ends);
}

template <class Graph, class Ends, class Params>
optional<path_t<Graph, Params>> find_next_to_shortest(const Graph& g, const Ends& from,
                                                      const Ends& to, const Params& params) {
    return detail::serve_query<optional<path_t<Graph, Params>>, summing_needs>(
        g, params, [&](auto& state, const auto& all) {
            return detail::next_to_shortest(state, from, to, all, detail::tie_limit_of(all));
        });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
