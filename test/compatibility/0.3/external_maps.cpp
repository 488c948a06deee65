// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// A graph with listS has no vertex indices of its own. This one has no weights either.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/second_shortest_path.hpp>

#include <iostream>
#include <map>

namespace bg = boost::graph;

int main() {
    using graph = boost::adjacency_list<boost::listS, boost::listS, boost::directedS>;
    graph g;
    std::map<graph::vertex_descriptor, int> indices;
    std::map<graph::edge_descriptor, int> weights;

    const auto s = add_vertex(g);
    const auto via = add_vertex(g);
    const auto t = add_vertex(g);
    for (const auto v : {s, via, t})
        indices.emplace(v, static_cast<int>(indices.size()));
    weights[add_edge(s, t, g).first] = 3;
    weights[add_edge(s, via, g).first] = 2;
    weights[add_edge(via, t, g).first] = 2;

    const auto second = bg::second_shortest_path(g, s, t, boost::make_assoc_property_map(weights),
                                                 boost::make_assoc_property_map(indices));
    std::cout << second->length << " through vertex " << indices[second->vertices[1]] << '\n';
}
