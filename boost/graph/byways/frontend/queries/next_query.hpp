// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_NEXT_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_NEXT_QUERY_HPP

#include <boost/graph/byways/frontend/graph/graph_kinds.hpp>
#include <boost/graph/byways/frontend/queries/tie_query.hpp>
#include <boost/graph/byways/methods/next_to_shortest/next_search.hpp>

namespace boost {
namespace byways {
namespace detail {

/// Only the papers that the graph's type allows are compiled.
template <class Network, class Cost>
optional<typename Network::path_type> find_next_to_shortest(Network& net, target_tree<Cost>& tree,
                                                            path_ranking<Cost>& ranking,
                                                            endpoints ends, search_limit limit) {
    next_outcome outcome = detail::next_without_a_paper(net, tree, ranking, ends, limit);
    if (outcome.is_decided)
        return detail::answer_with(net, outcome.arcs, ends);
    if (is_undirected<typename Network::graph_type>::value && net.is_symmetric())
        return detail::answer_with(
            net,
            detail::next_by_a_paper(net, ranking, ends, limit,
                                    is_undirected<typename Network::graph_type>()),
            ends);
    return detail::answer_with(
        net,
        detail::next_by_a_paper(net, ranking, ends, limit, typename Network::is_surely_symmetric()),
        ends);
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
