// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Each macro selects one mistake, which must be the compiler's first complaint.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/edge_list.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>

#if defined(REAL_WEIGHTS_FOR_MATRICES)
#include <boost/graph/vassilevska_williams_replacement_paths.hpp>
#elif defined(DIRECTED_GRAPH_FOR_WU)
#include <boost/graph/wu_next_to_shortest_path.hpp>
#elif defined(LIMIT_FOR_REPLACEMENTS)
#include <boost/graph/edge_replacement_paths.hpp>
#endif

template <class VertexList>
using weighted =
    boost::adjacency_list<boost::vecS, VertexList, boost::directedS, boost::no_property,
                          boost::property<boost::edge_weight_t, double>>;

void misuse() {
#if defined(NO_WEIGHTS)
    boost::k_shortest_simple_paths(boost::adjacency_list<>(2), 0, 1, 2);
#elif defined(NO_INDICES)
    boost::k_shortest_simple_paths(weighted<boost::listS>(2), nullptr, nullptr, 2);
#elif defined(NO_INCIDENCE_GRAPH)
    boost::k_shortest_simple_paths(boost::edge_list<std::pair<int, int>*>(nullptr, nullptr), 0, 1,
                                   2);
#elif defined(REAL_WEIGHTS_FOR_MATRICES)
    boost::vassilevska_williams_replacement_paths(weighted<boost::vecS>(2), 0, 1);
#elif defined(DIRECTED_GRAPH_FOR_WU)
    boost::wu_next_to_shortest_path(weighted<boost::vecS>(2), 0, 1);
#elif defined(LIMIT_FOR_REPLACEMENTS)
    boost::edge_replacement_paths(weighted<boost::vecS>(2), 0, 1, boost::max_edges(3));
#endif
}
