// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_ALTERNATIVE_PATHS_HPP
#define BOOST_GRAPH_ALTERNATIVE_PATHS_HPP

#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/queries/via_query.hpp>

#include <cstddef>
#include <vector>

namespace boost {
namespace graph {

/// Up to `k` routes as a navigator offers them: the shortest, and then simple routes that keep to
/// `max_stretch`, `max_overlap` and `local_optimality`. It is fast, but may miss some.
///
/// Requires: a VertexListGraph and IncidenceGraph, and weights that are numbers. None may be
/// negative.
/// Complexity: a few Dijkstra searches, and a pass over their vertices for each route.
/// Reference: Abraham, Delling, Goldberg and Werneck, "Alternative routes in road networks", 2010.
template <class Graph, class First = no_options, class... Rest>
std::vector<result_path_t<Graph, First, Rest...>>
alternative_paths(const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
                  typename graph_traits<Graph>::vertex_descriptor t, std::size_t k,
                  const First& first = First(), const Rest&... rest) {
    namespace impl = byways::detail;
    return impl::serve<std::vector<result_path_t<Graph, First, Rest...>>, impl::via_needs>(
        g, impl::gather(first, rest...), [&](const auto& params) {
            auto&& net = impl::open_network(g, params, impl::negative_weights::refuse);
            using cost = impl::cost_of_t<decltype(net)>;
            impl::target_tree<cost> tree(net, impl::tree_growth::towards_source);
            impl::short_paths<cost> region(net, tree);
            return impl::find_via_routes(net, tree, region, s, t, k, params);
        });
}

} // namespace graph
} // namespace boost

#endif
