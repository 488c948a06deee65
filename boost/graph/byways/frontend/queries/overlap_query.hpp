// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_OVERLAP_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_OVERLAP_QUERY_HPP

#include <boost/graph/byways/frontend/arguments/work_limit.hpp>
#include <boost/graph/byways/frontend/queries/route_query.hpp>
#include <boost/graph/byways/methods/alternatives/limited_overlap.hpp>

#include <cstddef>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Params>
search_limit label_limit_of(const Params& params) {
    // For each route. The work stands for a few seconds and a few hundred MB.
    constexpr search_limit by_default = {20000000, 700000000};
    return detail::search_limit_of(params, by_default);
}

/// `ranking` works on `tree`, and so does `region`.
template <class Network, class Cost, class Options>
std::vector<typename Network::path_type>
find_limited_overlap(Network& net, target_tree<Cost>& tree, short_paths<Cost>& region,
                     path_ranking<Cost>& ranking, const typename Network::vertex_type& s,
                     const typename Network::vertex_type& t, std::size_t k, double max_overlap,
                     const Options& options, search_limit limit) {
    return detail::find_routes(net, s, t, k, max_overlap, options, [&](auto& routes) {
        limited_overlap_search<Cost>(net, tree, region, routes, limit).run(ranking);
    });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
