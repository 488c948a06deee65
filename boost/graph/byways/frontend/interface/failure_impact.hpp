// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_INTERFACE_FAILURE_IMPACT_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_INTERFACE_FAILURE_IMPACT_HPP

#include <cstddef>
#include <vector>

namespace boost {
namespace graph {

/// One row of a table of demands: how much wants to go from `source` to `target`.
template <class Vertex>
struct demand {
    Vertex source;
    Vertex target;
    double amount = 1;
};

/// What the failure of one edge, vertex or risk group does to all the demand.
template <class Descriptor>
struct failure_impact {
    Descriptor element;
    /// Over the demands that still have a path, the sum of each amount times its rise in distance.
    double added_length;
    /// The demand that had a path, and now has none.
    double lost_amount;
};

/// What an edge carries in one direction.
template <class Edge>
struct edge_load {
    Edge edge; ///< Its source is the end at which the load enters it.
    double load;
};

/// Where all the demand goes.
template <class Edge>
struct routed_demand {
    /// Each edge that carries something, in the order of the vertices and their out-edges.
    std::vector<edge_load<Edge>> loads;
    /// The demands that have no path, by their rows, from 0 and in order.
    std::vector<std::size_t> unrouted_rows;
    double unrouted_amount;
};

} // namespace graph
} // namespace boost

#endif
