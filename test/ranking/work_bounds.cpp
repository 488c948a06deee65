// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// What a ranking may cost: its work as a visitor sees it, and the edges of its paths where they
// tie.

#include "test/support/fields.hpp"
#include "test/support/graphs.hpp"
#include "test/support/plain_methods.hpp"
#include "test/support/shapes.hpp"

#include <boost/graph/k_shortest_simple_paths.hpp>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(work_bounds)

struct ranking_cost {
    std::vector<route> paths;
    std::size_t edges = 0;
    double searches = 0; ///< The vertices examined, over those of the graph.
};

ranking_cost rank(const instance& query, std::size_t k) {
    ranking_cost cost;
    event_log log;
    with_graph(query, [&](const auto& g) {
        cost.paths =
            to_routes(g, boost::k_shortest_simple_paths(g, query.source, query.target, k,
                                                        boost::visitor(logging_visitor(log))));
    });
    for (const route& path : cost.paths)
        cost.edges += path.edges.size();
    cost.searches = static_cast<double>(log.examined) / static_cast<double>(query.vertex_count);
    return cost;
}

/// The bound has a factor, but no graph here needs it. The first tree is two searches.
void check_yens_bound(const instance& query, std::size_t k) {
    const ranking_cost cost = rank(query, k);
    check_ranking(query, cost.paths, plain_yen(query, {}, k));
    BOOST_REQUIRE_MESSAGE(cost.searches <= static_cast<double>(cost.edges + 2), query);
}

BOOST_AUTO_TEST_CASE(a_region_is_not_searched_for_each_arc_into_it) {
    dice random(401);
    const instance query = line_before_a_region(random, 14, 4000, 5000, {1, 1000});
    check_yens_bound(query, 15);
    BOOST_TEST(rank(query, 15).searches < 20);
}

/// Many regions hang from a line, each with ways back to all of the line before it. So no few gates
/// repair the bounds, and there are more repairs than are kept.
instance line_with_regions(dice& random, weight_range weights) {
    const std::size_t length = 12 + random.below(20);
    const std::size_t size = 20 + random.below(40);
    instance query = {length + 1 + 3 * size, true, 0, length, {}, weights.scale};
    const auto add = [&](std::size_t from, std::size_t to, std::int64_t extra) {
        query.edges.push_back({from, to, extra + random.between(weights.low, weights.high)});
    };
    for (std::size_t v = 0; v < length; ++v) {
        const std::size_t first = length + 1 + v % 3 * size;
        add(v, v + 1, 0);
        add(v, length, 40 * weights.high);
        for (std::size_t i = 0; i < size; ++i) {
            add(v, first + random.below(size), 0);
            add(first + random.below(size), first + random.below(size), 0);
        }
        add(first + random.below(size), random.below(v + 1), 0);
        add(first + random.below(size), length, 900 * weights.high);
    }
    return query;
}

BOOST_AUTO_TEST_CASE(yens_bound_holds_on_every_kind_of_graph) {
    dice random(402);
    const auto before_a_region = [](dice& own, weight_range weights) {
        return line_before_a_region(own, 3 + own.below(12), 20 + own.below(200), 200, weights);
    };
    for (int i = 0; i < rounds(80); ++i) {
        check_yens_bound(random_shape(random), 20);
        check_yens_bound(random_field(random), 20);
        check_yens_bound(varied(random, before_a_region), 30);
        check_yens_bound(varied(random, line_with_regions), 80);
    }
}

BOOST_AUTO_TEST_CASE(the_branches_of_a_tree_are_not_searched_for_each_path) {
    dice random(403);
    const ranking_cost cost = rank(deep_tree(random, 20000, 20, 12, {1, 1000}), 100);
    BOOST_TEST((cost.paths.size() == 100 && cost.searches < 12));
}

/// The same graph, ranked by length and then by edges.
instance with_edges_as_ties(instance query) {
    for (edge_spec& e : query.edges)
        e.weight = e.weight * 100000 + 1;
    return query;
}

BOOST_AUTO_TEST_CASE(paths_do_not_wander_over_edges_of_no_weight) {
    dice random(404);
    for (int i = 0; i < rounds(24); ++i) {
        instance query = i % 3 == 0   ? payment_channels(random, 4000)
                         : i % 3 == 1 ? preferential_attachment(random, 4000, 3, {0, 1})
                                      : random_grid(random, true, 50, 50, {0, i % 2});
        query.source = random.below(query.vertex_count);
        query.target = random.below(query.vertex_count);
        BOOST_TEST(2 * rank(query, 1000).edges <= 3 * rank(with_edges_as_ties(query), 1000).edges);
    }
}

BOOST_AUTO_TEST_SUITE_END()
