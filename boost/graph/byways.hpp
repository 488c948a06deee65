// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_HPP
#define BOOST_GRAPH_BYWAYS_HPP

// All of Byways. Each function also has a header of its own, which compiles faster.

#include <boost/graph/alternative_paths.hpp>
#include <boost/graph/bernstein_k_shortest_simple_paths.hpp>
#include <boost/graph/bernstein_replacement_paths.hpp>
#include <boost/graph/bernstein_second_shortest_path.hpp>
#include <boost/graph/byways/version.hpp>
#include <boost/graph/chen_wein_zhang_next_to_shortest_path.hpp>
#include <boost/graph/disjoint_paths.hpp>
#include <boost/graph/distance_product.hpp>
#include <boost/graph/edge_loads.hpp>
#include <boost/graph/edge_replacement_paths.hpp>
#include <boost/graph/failure_impacts.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>
#include <boost/graph/limited_overlap_paths.hpp>
#include <boost/graph/many_pairs_alternative_paths.hpp>
#include <boost/graph/many_pairs_k_shortest_simple_paths.hpp>
#include <boost/graph/most_vital.hpp>
#include <boost/graph/next_to_shortest_path.hpp>
#include <boost/graph/path_finder.hpp>
#include <boost/graph/progressive_dijkstra.hpp>
#include <boost/graph/second_shortest_path.hpp>
#include <boost/graph/shortest_simple_paths.hpp>
#include <boost/graph/turn_graph.hpp>
#include <boost/graph/vassilevska_williams_k_shortest_simple_paths.hpp>
#include <boost/graph/vassilevska_williams_replacement_paths.hpp>
#include <boost/graph/vertex_replacement_paths.hpp>
#include <boost/graph/vickrey_prices.hpp>
#include <boost/graph/wu_next_to_shortest_path.hpp>

#endif
