// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_INTERFACE_SIMPLE_PATH_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_INTERFACE_SIMPLE_PATH_HPP

#include <boost/graph/byways/core/length/number.hpp>

#include <boost/graph/graph_traits.hpp>

#include <vector>

namespace boost {

/// A path that repeats no vertex, in the caller's descriptors and in travel order.
/// `edges[i]` leads from `vertices[i]` to `vertices[i + 1]`, in an undirected graph too.
template <class Graph, class Length>
struct simple_path {
    using length_type = Length;
    using vertex_descriptor = typename graph_traits<Graph>::vertex_descriptor;
    using edge_descriptor = typename graph_traits<Graph>::edge_descriptor;

    Length length = byways::detail::zero_of<Length>();
    std::vector<vertex_descriptor> vertices;
    std::vector<edge_descriptor> edges;

    friend bool operator==(const simple_path& a, const simple_path& b) {
        return a.vertices == b.vertices && a.edges == b.edges;
    }
    friend bool operator!=(const simple_path& a, const simple_path& b) { return !(a == b); }
};

namespace graph {
using boost::simple_path;
} // namespace graph

} // namespace boost

#endif
