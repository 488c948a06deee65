// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_REPLACEMENT_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_REPLACEMENT_QUERY_HPP

#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/results/replacement_builder.hpp>
#include <boost/graph/byways/methods/replacement/replacement_search.hpp>

#include <limits>
#include <type_traits>

namespace boost {
namespace byways {
namespace detail {

template <class Network, class Search, class Sink>
void finish_replacements(Network& net, Search& search, Sink& out, std::true_type /*undirected*/) {
    search.finish(net.is_symmetric(), out);
}

template <class Network, class Search, class Sink>
void finish_replacements(Network&, Search&, Sink&, std::false_type) {}

/// The sweep is the faster method on real networks, where it seldom scans a vertex twice. So it
/// hands over only late, and only where a method with a near-linear worst case exists.
template <class Network>
replacements_of<Network>
replace_exactly(Network& net, replacement_search<typename Network::cost>& search, endpoints ends,
                avoided_element avoids, double patience = threshold(8.0, 0.0)) {
    using has_fallback = flag<is_undirected<typename Network::graph_type>::value &&
                              has_differences<typename Network::cost>::value>;
    replacement_builder<Network> out(net, ends, avoids);
    const bool may_hand_over = has_fallback::value && avoids == avoided_element::edge;
    if (!search.sweep(ends, avoids, out,
                      may_hand_over ? patience : (std::numeric_limits<double>::max)()))
        detail::finish_replacements(net, search, out, has_fallback());
    return out.finish();
}

template <class Graph, class Params>
replacement_paths<Graph, length_t<Graph, Params>>
find_replacements(const Graph& g, const vertex_t<Graph>& s, const vertex_t<Graph>& t,
                  avoided_element avoids, const Params& params) {
    using result = replacement_paths<Graph, length_t<Graph, Params>>;
    return detail::serve<result, replacement_needs>(g, params, [&](const auto& accepted) {
        auto&& net = detail::open_network(g, accepted);
        using cost = cost_of_t<decltype(net)>;
        target_tree<cost> tree(net, tree_growth::towards_source);
        replacement_search<cost> search(net, tree);
        return detail::replace_exactly(net, search, detail::begin_query(net, s, t, accepted),
                                       avoids);
    });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
