// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Every function takes `weight [, index] [, options]`, under both namespaces.

#include "test/support/graphs.hpp"

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/byways.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>

#include <random>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(positional)

namespace bg = boost::graph;

/// The interior weights are all 1, so a call that ignores the map gives other lengths.
struct town {
    town()
        : g(build<undirected_graph>(
              {4, false, 0, 3, {{0, 1, 1}, {1, 3, 1}, {0, 2, 1}, {2, 3, 1}}})) {}

    undirected_graph g;
    const std::vector<int> by_edge = {10, 20, 30, 40};
    const boost::iterator_property_map<
        const int*, boost::property_map<undirected_graph, boost::edge_index_t>::type>
        minutes = {by_edge.data(), get(boost::edge_index, g)};
    const int numbers[4] = {3, 2, 1, 0};
};

template <class... Tail>
void check_every_function(const undirected_graph& g, const Tail&... tail) {
    const std::vector<std::size_t> sources = {0};
    const std::vector<std::size_t> targets = {3};
    std::mt19937 generator;
    const auto variant = bg::vassilevska_williams_variant::buckets;
    static_assert(std::is_same_v<bg::result_path_t<undirected_graph, Tail...>,
                                 bg::simple_path<undirected_graph, std::int64_t>>);
    BOOST_TEST(bg::k_shortest_simple_paths(g, 0, 3, 2, tail...).at(1).length == 70);
    BOOST_TEST(bg::k_shortest_simple_paths(g, sources, targets, 2, tail...).at(1).length == 70);
    BOOST_TEST(bg::shortest_simple_paths(g, 0, 3, tail...).begin()->length == 30);
    BOOST_TEST(bg::shortest_simple_paths(g, sources, targets, tail...).begin()->length == 30);
    BOOST_TEST(bg::second_shortest_path(g, 0, 3, tail...)->length == 70);
    const auto replacements = bg::edge_replacement_paths(g, 0, 3, tail...);
    BOOST_TEST(*replacements.lengths.at(0) == 70);
    BOOST_TEST(*bg::vertex_replacement_paths(g, 0, 3, tail...).lengths.at(0) == 70);
    BOOST_TEST(*bg::vickrey_prices(g, 0, 3, tail...).prices.at(1) == 60);
    BOOST_TEST(*bg::vickrey_prices(g, replacements, tail...).prices.at(1) == 60);
    BOOST_TEST(*bg::most_vital_edge(g, 0, 3, tail...)->length == 70);
    BOOST_TEST(*bg::most_vital_vertex(g, 0, 3, tail...)->length == 70);
    BOOST_TEST(bg::make_path_finder(g, tail...).k_shortest_simple_paths(0, 3, 2).at(1).length ==
               70);
    BOOST_TEST(bg::limited_overlap_paths(g, 0, 3, 2, 0.5, tail...).at(1).length == 70);
    BOOST_TEST(bg::alternative_paths(g, 0, 3, 2, tail...).at(0).length == 30);
    BOOST_TEST(bg::edge_disjoint_paths(g, 0, 3, 2, tail...).at(1).length == 70);
    BOOST_TEST(bg::vertex_disjoint_paths(g, 0, 3, 2, tail...).at(1).length == 70);
    BOOST_TEST(bg::next_to_shortest_path(g, 0, 3, tail...)->length == 70);
    BOOST_TEST(bg::wu_next_to_shortest_path(g, 0, 3, tail...)->length == 70);
    BOOST_TEST(bg::chen_wein_zhang_next_to_shortest_path(g, 0, 3, tail...)->length == 70);
    BOOST_TEST(bg::bernstein_second_shortest_path(g, 0, 3, 0.1, tail...)->length == 70);
    BOOST_TEST(bg::bernstein_k_shortest_simple_paths(g, 0, 3, 2, 0.1, tail...).at(1).length == 70);
    BOOST_TEST(*bg::bernstein_edge_replacement_paths(g, 0, 3, 0.1, tail...).lengths.at(0) == 70);
    BOOST_TEST(*bg::bernstein_vertex_replacement_paths(g, 0, 3, 0.1, tail...).lengths.at(0) == 70);
    BOOST_TEST(*bg::vassilevska_williams_replacement_paths(g, 0, 3, tail...).lengths.at(0) == 70);
    BOOST_TEST(*bg::vassilevska_williams_replacement_paths(g, 0, 3, variant, generator, tail...)
                    .lengths.at(0) == 70);
    BOOST_TEST(bg::vassilevska_williams_k_shortest_simple_paths(g, 0, 3, 2, tail...).at(1).length ==
               70);
    BOOST_TEST(bg::vassilevska_williams_k_shortest_simple_paths(g, 0, 3, 2, variant, std::mt19937(),
                                                                tail...)
                   .at(1)
                   .length == 70);
}

BOOST_FIXTURE_TEST_CASE(every_tail_in_every_function, town) {
    const auto indices = get(boost::vertex_index, g);
    check_every_function(g, minutes);
    check_every_function(g, minutes, indices);
    check_every_function(g, minutes, bg::length_tolerance(0));
    check_every_function(g, minutes, indices, bg::visitor(bg::default_path_visitor()));
}

BOOST_FIXTURE_TEST_CASE(the_index_map_and_the_options_are_used, town) {
    const int repeated[4] = {0, 1, 1, 2};
    BOOST_CHECK_EXCEPTION(bg::k_shortest_simple_paths(g, 0, 3, 2, minutes, repeated),
                          std::invalid_argument, says("index map"));
    event_log log;
    BOOST_TEST(
        bg::k_shortest_simple_paths(g, 0, 3, 2, minutes, numbers,
                                    bg::visitor(logging_visitor(log)).max_length(45).max_edges(20))
            .size() == 1U);
    BOOST_TEST(log.paths == 1U);

    std::vector<int> labels(4);
    const std::vector<std::vector<std::pair<std::size_t, int>>> stages = {{{0, 0}}};
    bg::progressive_dijkstra(g, stages, bg::relative_threshold(0), minutes,
                             bg::distance_map(labels.data()));
    BOOST_TEST((labels == std::vector<int>{0, 10, 30, 30}));
}

BOOST_FIXTURE_TEST_CASE(both_styles_under_both_namespaces, town) {
    BOOST_TEST(boost::second_shortest_path(g, 0, 3, minutes)->length == 70);
    BOOST_TEST(bg::second_shortest_path(g, 0, 3, boost::weight_map(minutes))->length == 70);
    BOOST_TEST(second_shortest_path(g, 0, 3, minutes)->length ==
               70); // By argument-dependent lookup.

    using namespace boost;
    using namespace boost::graph;
    BOOST_TEST(second_shortest_path(g, 0, 3, minutes, visitor(default_path_visitor()))->length ==
               70);
    BOOST_TEST(second_shortest_path(g, 0, 3, weight_map(minutes))->length == 70);
    BOOST_TEST(!second_shortest_path(g, 0, 3, minutes, max_length(45)));
    const path_finder finder(g, minutes);
    static_assert(std::is_same_v<decltype(make_path_finder(g, minutes)),
                                 std::remove_const_t<decltype(finder)>>);

    // BGL's own names keep their meaning, and one chain serves both libraries.
    std::vector<int> distances(4);
    static_assert(std::is_same_v<decltype(distance_map(distances.data())),
                                 bgl_named_params<int*, vertex_distance_t>>);
    breadth_first_search(
        g, 0, visitor(make_bfs_visitor(record_distances(distances.data(), on_tree_edge()))));
    BOOST_TEST(distances[3] == 2);
    dijkstra_shortest_paths(g, 0, max_edges(3).weight_map(minutes).distance_map(distances.data()));
    BOOST_TEST(distances[3] == 30);
}

BOOST_AUTO_TEST_CASE(the_tuning_of_other_methods_is_ignored) {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                          boost::property<boost::edge_weight_t, int>>
        g(3);
    add_edge(0, 1, 2, g);
    add_edge(1, 2, 3, g);
    add_edge(0, 2, 7, g);
    const std::vector<int> wrong_distances(3);
    const auto tuning = bg::sampling_constant(-1)
                            .branching_factor(0)
                            .memory_limit(0)
                            .work_limit(0)
                            .thread_count(2)
                            .product_method(bg::strassen_product())
                            .queue_type(bg::heap_of<boost::heap::fibonacci_heap>())
                            .source_distances(wrong_distances.data());
    const auto paths = bg::k_shortest_simple_paths(g, 0, 2, 3, tuning);
    BOOST_TEST((paths.size() == 2 && paths == bg::k_shortest_simple_paths(g, 0, 2, 3)));
}

BOOST_AUTO_TEST_SUITE_END()
