// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BERNSTEIN_SECOND_SHORTEST_PATH_HPP
#define BOOST_GRAPH_BERNSTEIN_SECOND_SHORTEST_PATH_HPP

#include <boost/graph/bernstein_k_shortest_simple_paths.hpp>
#include <boost/optional/optional.hpp>

#include <utility>

namespace boost {

/// A simple path other than a shortest one, at most `1 + epsilon` times as long as the second
/// shortest. The time does not depend on the weights, none of which may be negative. See
/// doc/bernstein.md.
template <class Graph, class Params = no_named_parameters>
optional<byways::detail::path_t<Graph, Params>>
bernstein_second_shortest_path(const Graph& g, typename graph_traits<Graph>::vertex_descriptor s,
                               typename graph_traits<Graph>::vertex_descriptor t, double epsilon,
                               const Params& params = Params()) {
    auto paths = boost::bernstein_k_shortest_simple_paths(g, s, t, 2, epsilon, params);
    if (paths.size() < 2)
        return none;
    return std::move(paths.back());
}

} // namespace boost

#endif
