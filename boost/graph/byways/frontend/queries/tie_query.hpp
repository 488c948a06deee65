// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_TIE_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_TIE_QUERY_HPP

// What every function for next-to-shortest paths does about ties.

#include <boost/graph/byways/frontend/arguments/work_limit.hpp>
#include <boost/graph/byways/frontend/results/path_builder.hpp>
#include <boost/graph/byways/methods/next_to_shortest/past_ties.hpp>

namespace boost {
namespace byways {
namespace detail {

/// The path that a paper's method has found, unless the tolerance makes a tie of it.
template <class Network, class Result>
optional<typename Network::path_type> answer_of_a_paper(Network& net, const Result& result,
                                                        endpoints ends, search_limit limit) {
    return detail::answer_with(
        net,
        detail::past_a_tie(net, result, ends, limit, is_rounded<typename Network::weight_value>()),
        ends);
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
