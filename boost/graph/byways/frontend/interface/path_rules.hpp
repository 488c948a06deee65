// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_INTERFACE_PATH_RULES_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_INTERFACE_PATH_RULES_HPP

#include <boost/graph/graph_traits.hpp>
#include <boost/optional/optional.hpp>

#include <cstddef>
#include <functional>
#include <vector>

namespace boost {
namespace graph {

/// The rules of a query, for a caller that learns them at run time. Each member stands for the
/// option of its name, and costs nothing unless it is set. Pass it as `with_rules(rules)`.
template <class Graph, class Length = double, class Amount = double>
struct path_rules {
    using vertex_descriptor = typename graph_traits<Graph>::vertex_descriptor;
    using edge_descriptor = typename graph_traits<Graph>::edge_descriptor;

    /// What each edge uses of a resource, and how much a path may use.
    struct resource {
        std::function<Amount(const edge_descriptor&)> amount;
        Amount limit;
    };

    std::vector<edge_descriptor> avoid_edges;
    std::vector<vertex_descriptor> avoid_vertices;
    std::vector<vertex_descriptor> no_transit;
    bool merge_parallel_edges = false;
    std::function<optional<Length>(const edge_descriptor&, const edge_descriptor&)> turn_costs;
    optional<Length> max_length;
    optional<double> max_stretch;
    optional<std::size_t> max_edges;
    std::vector<resource> max_resource;
};

} // namespace graph
} // namespace boost

#endif
