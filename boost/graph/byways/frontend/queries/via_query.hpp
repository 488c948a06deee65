// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_VIA_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_VIA_QUERY_HPP

#include <boost/graph/byways/frontend/queries/route_query.hpp>
#include <boost/graph/byways/methods/alternatives/via_search.hpp>

#include <cstddef>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// These are the defaults of GraphHopper.
constexpr double default_stretch = 1.25;
constexpr double default_local_optimality = 0.25;
constexpr double default_overlap = 0.8;

/// `region` works on `tree`.
template <class Network, class Options>
std::vector<typename Network::path_type>
find_via_routes(Network& net, target_tree<typename Network::cost>& tree,
                short_paths<typename Network::cost>& region, const typename Network::vertex_type& s,
                const typename Network::vertex_type& t, std::size_t k, const Options& options) {
    const double stretch = detail::parameter_or<graph::max_stretch_t>(options, +default_stretch);
    const double window = checked_fraction_option(
        detail::parameter_or<graph::local_optimality_t>(options, +default_local_optimality),
        "local_optimality");
    const option_link<double, graph::max_stretch_t, Options> with_stretch(stretch, options);
    return detail::find_routes(
        net, s, t, k, detail::parameter_or<graph::max_overlap_t>(options, +default_overlap),
        with_stretch, [&](auto& routes) {
            via_search<typename Network::cost>(net, tree, region, routes).run(stretch, window);
        });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
