// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Each macro selects one mistake, which must be the compiler's only complaint.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/edge_list.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>

// The mistake's other header, if it needs one.
#ifdef HEADER
#include HEADER
#endif

#include <functional>
#include <string>
#include <vector>

namespace bg = boost::graph;

template <class Weight = double, class VertexList = boost::vecS>
using weighted =
    boost::adjacency_list<boost::vecS, VertexList, boost::bidirectionalS, boost::no_property,
                          boost::property<boost::edge_weight_t, Weight>>;

struct label {};

struct trip {
    trip operator+(trip) const;
    bool operator<(trip) const;
};

struct money {
    money operator+(money) const;
    money operator-(money) const;
    bool operator<(money) const;
};

void misuse([[maybe_unused]] const weighted<>& g, [[maybe_unused]] double* distances) {
    [[maybe_unused]] const auto weights = get(boost::edge_weight, g);
    [[maybe_unused]] const auto indices = get(boost::vertex_index, g);
    [[maybe_unused]] const auto product = boost::distance_combine(std::multiplies<>());
    [[maybe_unused]] const auto free_turn = [](const auto&, const auto&) {
        return boost::make_optional(0.0);
    };
#if defined(NO_WEIGHTS)
    boost::k_shortest_simple_paths(boost::adjacency_list<>(2), 0, 1, 2);
#elif defined(NO_WEIGHTS_IN_A_VIEW)
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS> plain(2);
    boost::k_shortest_simple_paths(boost::make_reverse_graph(plain), 0, 1, 2);
#elif defined(NO_WEIGHTS_IN_A_GRID)
    const boost::grid_graph<1> grid(boost::array<std::size_t, 1>{{2}});
    boost::k_shortest_simple_paths(grid, vertex(0, grid), vertex(1, grid), 2);
#elif defined(NO_WEIGHTS_FOR_A_FINDER)
    const boost::adjacency_list<> plain(2);
    auto finder = boost::make_path_finder(plain);
    finder.k_shortest_simple_paths(0, 1, 2);
    finder.edge_replacement_paths(0, 1);
#elif defined(NO_INDICES)
    boost::k_shortest_simple_paths(weighted<double, boost::listS>(2), nullptr, nullptr, 2);
#elif defined(NO_INCIDENCE_GRAPH)
    boost::k_shortest_simple_paths(boost::edge_list<std::pair<int, int>*>(nullptr, nullptr), 0, 1,
                                   2);
#elif defined(NUMBER_FOR_WEIGHTS)
    boost::k_shortest_simple_paths(g, 0, 1, 2, 7.5);
#elif defined(INDICES_FOR_WEIGHTS)
    boost::k_shortest_simple_paths(g, 0, 1, 2, indices);
#elif defined(NUMBER_FOR_INDICES)
    boost::k_shortest_simple_paths(g, 0, 1, 2, weights, 7.5);
#elif defined(OPTIONS_BEFORE_WEIGHTS)
    boost::k_shortest_simple_paths(g, 0, 1, 2, bg::max_edges(3), weights);
#elif defined(WEIGHTS_TWICE)
    boost::k_shortest_simple_paths(g, 0, 1, 2, weights, boost::weight_map(weights));
#elif defined(NOT_A_LENGTH)
    boost::k_shortest_simple_paths(weighted<label>(2), 0, 1, 2);
#elif defined(DIJKSTRA_VISITOR)
    boost::k_shortest_simple_paths(g, 0, 1, 2, boost::visitor(boost::default_dijkstra_visitor()));
#elif defined(STRETCH_OF_A_TRIP)
    boost::k_shortest_simple_paths(weighted<trip>(2), 0, 1, 2, bg::max_stretch(2));
#elif defined(FILTER_FOR_REPLACEMENTS)
    boost::edge_replacement_paths(g, 0, 1, bg::prefix_filter([](const auto&) { return true; }));
#elif defined(EDGE_IDS_FOR_REPLACEMENTS)
    boost::edge_replacement_paths(g, 0, 1, bg::edge_id_map(weights));
#elif defined(NUMBER_FOR_RULES)
    bg::k_shortest_simple_paths(g, 0, 1, 3, bg::with_rules(3));
#elif defined(OVERLAP_FOR_A_RANKING)
    bg::k_shortest_simple_paths(g, 0, 1, 3, bg::max_overlap(0.5));
#elif defined(MONEY_FOR_OVERLAPS)
    bg::limited_overlap_paths(weighted<money>(2), 0, 1, 3, 0.5);
#elif defined(PRODUCT_FOR_DISJOINT_PATHS)
    bg::edge_disjoint_paths(g, 0, 1, 2, product);
#elif defined(PRODUCT_FOR_NEXT_TO_SHORTEST)
    boost::next_to_shortest_path(g, 0, 1, product);
#elif defined(GREATER_FOR_BERNSTEIN)
    boost::bernstein_second_shortest_path(g, 0, 1, 0.1, boost::distance_compare(std::greater<>()));
#elif defined(TRIPS_FOR_PRICES)
    boost::vickrey_prices(weighted<trip>(2), 0, 1);
#elif defined(PRODUCT_FOR_STAGES)
    const std::vector<std::vector<std::pair<int, double>>> stages;
    boost::progressive_dijkstra(g, stages, boost::relative_threshold(0),
                                product.distance_map(distances));
#elif defined(MONEY_FOR_BERNSTEIN)
    boost::bernstein_second_shortest_path(weighted<money>(2), 0, 1, 0.1);
#elif defined(REAL_WEIGHTS_FOR_MATRICES)
    boost::vassilevska_williams_replacement_paths(g, 0, 1);
#elif defined(DIRECTED_GRAPH_FOR_WU)
    boost::wu_next_to_shortest_path(g, 0, 1);
#elif defined(VECTOR_FOR_DISTANCES)
    boost::k_shortest_simple_paths(g, 0, 1, 2, bg::source_distances(std::vector<double>()));
#elif defined(WEIGHTS_FOR_A_QUERY)
    boost::make_path_finder(g).k_shortest_simple_paths(0, 1, 2, weights);
#elif defined(LIMIT_FOR_A_PAPER)
    bg::bernstein_second_shortest_path(g, 0, 1, 0.1, bg::max_edges(2));
#elif defined(CLOSURE_FOR_A_TURN_GRAPH)
    bg::make_turn_graph(g, free_turn, bg::avoid_vertices({2}));
#elif defined(NUMBER_FOR_TURN_COSTS)
    bg::k_shortest_simple_paths(g, 0, 1, 2, bg::turn_costs(5));
#elif defined(TURNS_FOR_WIDEST_PATHS)
    bg::k_shortest_simple_paths(g, 0, 1, 2, bg::prefer_widest().turn_costs(free_turn));
#elif defined(NO_GROUPS_TO_FAIL)
    bg::make_path_finder(g).group_failure_impacts({{0, 1, 1}});
#elif defined(GROUPS_FOR_A_RANKING)
    bg::k_shortest_simple_paths(g, 0, 1, 2, bg::risk_groups(weights));
#elif defined(VERTICES_FOR_EDGES)
    bg::k_shortest_simple_paths(g, 0, 1, 2, bg::avoid_edges(std::vector<std::size_t>()));
#elif defined(NAMES_FOR_GROUPS)
    const auto names = weighted<std::string>(2);
    bg::edge_disjoint_paths(g, 0, 1, 2, bg::risk_groups(get(boost::edge_weight, names)));
#elif defined(NUMBER_FOR_A_RESOURCE)
    bg::k_shortest_simple_paths(g, 0, 1, 2, bg::max_resource(7.5, 5));
#elif defined(SHARING_FOR_A_RANKING)
    bg::k_shortest_simple_paths(g, 0, 1, 2, bg::allow_sharing(true));
#elif defined(NO_COST_FOR_A_TURN)
    bg::make_turn_graph(g, [](const auto&, const auto&) { return label(); });
#elif defined(VERTICES_FOR_PAIRS)
    bg::many_pairs_k_shortest_simple_paths(g, std::vector<int>(), 2, [](std::size_t, auto&&) {});
#elif defined(SINK_WITHOUT_A_NUMBER)
    bg::make_path_finder(g).many_pairs_k_shortest_simple_paths({{0, 1}}, 2, [](auto&&) {});
#elif defined(NUMBER_FOR_A_HANDLER)
    bg::edge_failure_impacts(g, {{0, 1, 1}}, bg::at_work_limit(3));
#elif defined(RULE_FOR_ANY_TABLE)
    bg::make_path_finder(g).many_pairs(
        {{0, 1}}, [](auto&, std::size_t) { return 0; }, [](std::size_t, int) {}, bg::max_edges(3));
#elif defined(PAIRS_FOR_DEMANDS)
    bg::edge_failure_impacts(g, std::vector<std::pair<int, int>>());
#elif defined(PRODUCT_FOR_IMPACTS)
    bg::vertex_failure_impacts(g, {{0, 1, 1}}, product);
#elif defined(MONEY_FOR_IMPACTS)
    bg::edge_failure_impacts(weighted<money>(2), {{0, 1, 1}});
#elif defined(NUMBER_FOR_A_PRODUCT)
    boost::distance_product(boost::distance_matrix<int>(), boost::distance_matrix<int>(), 2);
#endif
}
