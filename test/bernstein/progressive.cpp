// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/generators.hpp"
#include "test/support/graphs.hpp"

#include <boost/graph/progressive_dijkstra.hpp>
#include <boost/heap/d_ary_heap.hpp>
#include <boost/heap/pairing_heap.hpp>

#include <algorithm>
#include <climits>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(progressive)

using stage_list = std::vector<std::vector<std::pair<std::size_t, int>>>;

template <class Event>
struct counter {
    using event_filter = Event;
    int* count;

    template <class Subject, class Graph>
    void operator()(const Subject&, const Graph&) const {
        ++*count;
    }
};

BOOST_AUTO_TEST_CASE(without_a_threshold_labels_are_distances_from_all_seeds) {
    namespace heap = boost::heap;
    dice random(71);
    for (int i = 0; i < rounds(1000); ++i) {
        instance query = random_multigraph(random, true, {0, 9}, 7);
        stage_list stages(3);
        for (int j = 0; j < 4; ++j)
            stages[random.below(3)].emplace_back(random.below(query.vertex_count),
                                                 random.below(20));
        std::vector<int> expected(query.vertex_count, INT_MAX);
        for (const auto& seeds : stages)
            for (const auto& seed : seeds)
                for (query.source = seed.first, query.target = 0; query.target < query.vertex_count;
                     ++query.target)
                    for (const exact_route& path : all_simple_paths(query))
                        expected[query.target] = std::min(
                            expected[query.target], seed.second + static_cast<int>(path.length));

        const auto g = build<digraph>(query);
        const boost::relative_threshold any_gain(0);
        std::vector<int> labels(query.vertex_count);
        boost::progressive_dijkstra(g, stages, any_gain, boost::distance_map(labels.data()));
        BOOST_REQUIRE(labels == expected);
        boost::progressive_dijkstra(
            g, stages, any_gain,
            boost::queue_type(boost::heap_of<heap::pairing_heap>()).distance_map(labels.data()));
        BOOST_REQUIRE(labels == expected);
        boost::progressive_dijkstra(
            g, stages, any_gain,
            boost::queue_type(
                boost::heap_of<heap::d_ary_heap, heap::arity<4>, heap::mutable_<true>>())
                .distance_map(labels.data()));
        BOOST_REQUIRE(labels == expected);
    }
}

BOOST_AUTO_TEST_CASE(the_threshold_governs_only_a_stages_first_change) {
    const auto g = build<digraph>(
        {6, true, 0, 0, {{0, 4, 100}, {1, 4, 90}, {2, 4, 89}, {2, 3, 1}, {3, 4, 87}, {4, 5, 1}}});
    std::vector<int> labels(6);
    std::vector<std::size_t> predecessors(6);
    int suppressed = 0;
    int relaxed = 0;
    int stages = 0;
    const auto vis = boost::make_progressive_dijkstra_visitor(
        std::make_pair(counter<boost::on_edge_suppressed>{&suppressed},
                       std::make_pair(counter<boost::on_edge_relaxed>{&relaxed},
                                      counter<boost::on_finish_stage>{&stages})));
    const auto params =
        boost::distance_map(labels.data()).predecessor_map(predecessors.data()).visitor(vis);
    const boost::absolute_threshold<int> above_ten(10);

    boost::progressive_dijkstra(g, stage_list{{{0, 0}}, {{1, 0}}}, above_ten, params);
    BOOST_TEST((labels == std::vector<int>{0, 0, INT_MAX, INT_MAX, 100, 101}));
    BOOST_TEST((suppressed == 1 && relaxed == 2 && stages == 2));

    boost::progressive_dijkstra_no_init(g, stage_list{{{2, 0}}}, above_ten, params);
    BOOST_TEST((labels == std::vector<int>{0, 0, 0, 1, 88, 89}));
    BOOST_TEST((predecessors == std::vector<std::size_t>{0, 1, 2, 2, 3, 4}));
}

BOOST_AUTO_TEST_CASE(bad_input) {
    std::vector<int> labels(2);
    const auto run = [&](std::int64_t weight, std::size_t seed, int start) {
        boost::progressive_dijkstra(build<digraph>({2, true, 0, 0, {{0, 1, weight}}}),
                                    stage_list{{{seed, start}}}, boost::relative_threshold(0.1),
                                    boost::distance_map(labels.data()));
    };
    BOOST_CHECK_THROW(run(-1, 0, 0), boost::negative_edge);
    BOOST_CHECK_THROW(run(INT_MAX, 0, 5), std::overflow_error);
    BOOST_CHECK_EXCEPTION(run(1, 2, 0), std::out_of_range, says("seed"));
    BOOST_CHECK_EXCEPTION(run(1, 0, -1), std::invalid_argument, says("seed"));
    BOOST_CHECK_THROW(boost::relative_threshold(-1), std::invalid_argument);
    BOOST_CHECK_THROW(boost::absolute_threshold<int>(-1), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
