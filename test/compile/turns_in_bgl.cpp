// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// BGL's own algorithms on a turn graph. Some find their helpers only by argument-dependent lookup.

#include <boost/graph/turn_graph.hpp>

#include <boost/graph/astar_search.hpp>
#include <boost/graph/bellman_ford_shortest_paths.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/r_c_shortest_paths.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/strong_components.hpp>

#include <functional>
#include <vector>

namespace byways_turns_in_bgl {

using turns = boost::graph::turn_graph<boost::grid_graph<2>, double>;

template <class Graph>
std::vector<double> constrained_lengths(const Graph& g, unsigned s, unsigned t) {
    using edge = typename boost::graph_traits<Graph>::edge_descriptor;
    const auto extend = [](const Graph& own, double& after, double before, edge e) {
        after = before + get(boost::edge_weight, own, e);
        return true;
    };
    std::vector<std::vector<edge>> paths;
    std::vector<double> lengths;
    boost::r_c_shortest_paths(g, get(boost::vertex_index, g), get(boost::edge_index, g), s, t,
                              paths, lengths, 0.0, extend, std::less_equal<>());
    return lengths;
}

void search(const turns& g, unsigned s, unsigned t) {
    constrained_lengths(g, s, t);
    constrained_lengths(boost::make_filtered_graph(g, boost::keep_all()), s, t);

    std::vector<double> distances(num_vertices(g));
    const auto into_distances = boost::distance_map(distances.data());
    boost::astar_search(g, s, boost::astar_heuristic<turns, double>(),
                        into_distances.visitor(boost::default_astar_visitor()));
    boost::bellman_ford_shortest_paths(g, into_distances.root_vertex(s));
    boost::dijkstra_shortest_paths(boost::make_reverse_graph(g), t, into_distances);
    std::vector<unsigned> components(num_vertices(g));
    boost::strong_components(
        g, boost::make_iterator_property_map(components.begin(), get(boost::vertex_index, g)));
}

} // namespace byways_turns_in_bgl
