// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_INTERFACE_FAILURE_IMPACT_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_INTERFACE_FAILURE_IMPACT_HPP

namespace boost {
namespace graph {

/// One row of a table of demands: how much wants to go from `source` to `target`.
template <class Vertex>
struct demand {
    Vertex source;
    Vertex target;
    double amount = 1;
};

/// What the failure of one edge or vertex does to all the demand.
template <class Descriptor>
struct failure_impact {
    Descriptor element;
    /// Over the demands that still have a path, the sum of each amount times its rise in distance.
    double added_length;
    /// The demand that had a path, and now has none.
    double lost_amount;
};

} // namespace graph
} // namespace boost

#endif
