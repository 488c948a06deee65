// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_LIMITED_OVERLAP_PATHS_HPP
#define BOOST_GRAPH_LIMITED_OVERLAP_PATHS_HPP

#include <boost/graph/byways/frontend/queries/overlap_query.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>

#include <cstddef>
#include <vector>

namespace boost {
namespace graph {

/// Up to `k` paths, of which the first is the shortest. Each later one is the shortest new simple
/// path that shares at most the fraction `max_overlap` of every earlier one.
///
/// Requires: a VertexListGraph and IncidenceGraph, and weights that are numbers. None may be
/// negative.
/// Complexity: exponential at worst, since the problem is NP-hard. Past its `work_limit` it throws
/// `work_limit_exceeded_after`.
/// Reference: Chondrogiannis, Bouros, Gamper and Leser, "Exact and approximate algorithms for
/// finding k-shortest paths with limited overlap", 2017.
template <class Graph, class First = no_options, class... Rest>
std::vector<result_path_t<Graph, First, Rest...>>
limited_overlap_paths(const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
                      typename graph_traits<Graph>::vertex_descriptor t, std::size_t k,
                      double max_overlap, const First& first = First(), const Rest&... rest) {
    namespace impl = byways::detail;
    return impl::serve<std::vector<result_path_t<Graph, First, Rest...>>, impl::overlap_needs>(
        g, impl::gather(first, rest...), [&](const auto& params) {
            auto&& net = impl::open_network(g, params, impl::negative_weights::refuse);
            using cost = impl::cost_of_t<decltype(net)>;
            impl::target_tree<cost> tree(net, impl::tree_growth::towards_source);
            impl::short_paths<cost> region(net, tree);
            impl::path_ranking<cost> ranking(net, tree);
            return impl::find_limited_overlap(net, tree, region, ranking, s, t, k, max_overlap,
                                              params, impl::label_limit_of(params));
        });
}

} // namespace graph
} // namespace boost

#endif
