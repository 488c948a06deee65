// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/fields.hpp"
#include "test/support/graphs.hpp"
#include "test/support/route_checks.hpp"
#include "test/support/shapes.hpp"

#include <boost/graph/limited_overlap_paths.hpp>

#include <cmath>
#include <string>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(limited_overlap)

namespace bg = boost::graph;

/// Three graph types are enough here, and each takes long to compile.
template <class Use>
void with_routes_graph(const instance& query, Use use) {
    query.directed ? with_digraph(query, use) : use(build<real_undirected_graph>(query));
}

template <class Options = bg::no_options>
std::vector<route> routes_of(const instance& query, std::size_t k, std::int64_t percent,
                             const Options& options = {}) {
    std::vector<route> routes;
    with_routes_graph(query, [&](const auto& g) {
        routes =
            to_routes(g, bg::limited_overlap_paths(g, query.source, query.target, k,
                                                   static_cast<double>(percent) / 100, options));
    });
    return routes;
}

BOOST_AUTO_TEST_CASE(degenerate_and_bad_input) {
    const instance query = {3, true, 0, 1, {{0, 1, 1}}};
    BOOST_TEST(routes_of(query, 0, 50).empty());
    BOOST_TEST(routes_of({3, true, 0, 2, query.edges}, 3, 50).empty());
    BOOST_TEST(routes_of({1, true, 0, 0, {}}, 3, 50).size() == 1U);
    BOOST_CHECK_THROW(routes_of({3, true, 0, 3, query.edges}, 3, 50), std::out_of_range);
    for (const double limit : {-0.01, 1.01, std::nan("")})
        BOOST_CHECK_EXCEPTION(bg::limited_overlap_paths(build<digraph>(query), 0, 1, 0, limit),
                              std::invalid_argument, says("max_overlap"));
    BOOST_CHECK_THROW(routes_of({3, true, 0, 1, {{0, 1, 1}, {1, 2, -1}}}, 3, 50),
                      boost::negative_edge);
    BOOST_CHECK_THROW(routes_of({3, true, 0, 2, {{0, 2, 1}, {0, 1, absent - 1}, {1, 2, 5}}}, 2, 50),
                      std::overflow_error);
}

BOOST_AUTO_TEST_CASE(random_multigraphs_at_every_limit) {
    dice random(201);
    std::size_t count = 0;
    for (int i = 0; i < rounds(10000); ++i) {
        const instance query = random_query(random);
        const std::int64_t percent = i % 7 < 5 ? std::int64_t(25) * (i % 7) : random.between(1, 99);
        const std::size_t k = 1 + random.below(8);
        const std::vector<route> routes = routes_of(query, k, percent);
        check_limited_overlap(query, routes, k, percent);
        count += routes.size();
    }
    BOOST_TEST(count > rounds(15000U));
}

BOOST_AUTO_TEST_CASE(weights_beyond_the_precision_of_doubles) {
    dice random(202);
    for (int i = 0; i < rounds(500); ++i) {
        instance query = random_multigraph(random, true, {1, 2}, 7);
        for (edge_spec& e : query.edges)
            e.weight = (e.weight << 52U) + random.between(0, 3);
        check_limited_overlap(query, routes_of(query, 4, 41), 4, 41);
    }
}

BOOST_AUTO_TEST_CASE(every_shape_agrees_with_a_plain_label_search) {
    dice random(203);
    for (int i = 0; i < rounds(200); ++i) {
        instance query = i % 2 == 0 ? random_shape(random)
                                    : random_grid(random, i % 4 == 1, 9, 14, {1, 100}, 88);
        for (edge_spec& e : query.edges)
            e.weight += 1;
        const std::int64_t percent = 25 * random.between(0, 3);
        const std::size_t k = i % 2 == 0 ? 2 : 4;
        if (query.source != query.target)
            check_large_limited_overlap(query, routes_of(query, k, percent), k, percent);
    }
}

// On these grids a bound equals the best length, and its sum in doubles comes out a little higher.
BOOST_AUTO_TEST_CASE(a_bound_that_is_rounded_up_hides_no_path) {
    for (const unsigned seed : {892U, 15998U}) {
        dice random(seed);
        const instance query = random_grid(random, true, 7, 7, {1, 7}, 90);
        check_large_limited_overlap(query, routes_of(query, 3, 75), 3, 75);
    }
}

/// A row of choices between two edges, whose prices are nearly in proportion to what they save, as
/// in a hard knapsack problem.
instance row_of_choices(dice& random, std::size_t count, std::int64_t largest) {
    instance query = {count + 1, true, 0, count, {}};
    for (std::size_t v = 0; v < count; ++v) {
        const std::int64_t weight = 10 * random.between(1, largest);
        query.edges.insert(query.edges.end(),
                           {{v, v + 1, weight}, {v, v + 1, weight + weight / 10 + 3}});
    }
    return query;
}

// These take so many labels that new multipliers are tried on the way, and the search from the
// target joins in.
BOOST_AUTO_TEST_CASE(hard_choices) {
    dice random(204);
    for (int i = 0; i < rounds(12); ++i) {
        instance query = row_of_choices(random, 15, 100000);
        // With a vertex on each dearer edge, the edges come in another order from the target.
        for (std::size_t dearer = 1; dearer < 30; dearer += 2) {
            query.edges.push_back({query.vertex_count, query.edges[dearer].to, 1});
            query.edges[dearer].to = query.vertex_count++;
            --query.edges[dearer].weight;
        }
        check_limited_overlap(query, routes_of(query, 4, 50), 4, 50);
    }
}

// From the source, every way through the row looks as if it could be finished by a mixture of the
// last two edges.
BOOST_AUTO_TEST_CASE(a_late_choice_is_made_first_from_the_target) {
    dice random(205);
    instance query = row_of_choices(random, 40, 1000);
    query.target = query.vertex_count++;
    query.edges.insert(query.edges.end(), {{40, 41, 10000000}, {40, 41, 10500000}});
    const std::vector<route> routes = routes_of(query, 2, 50, bg::work_limit(20000));
    BOOST_TEST(check_path(query, routes.at(1)) == check_path(query, routes.at(0)) + 500000);
}

BOOST_AUTO_TEST_CASE(past_the_work_limit_the_paths_found_are_kept) {
    dice random(206);
    const instance hard = row_of_choices(random, 60, 100000);
    instance from_zero = row_of_choices(random, 60, 100000);
    from_zero.edges.push_back({0, 60, 0});
    for (const instance& query : {hard, from_zero}) {
        const auto g = build<digraph>(query);
        try {
            bg::limited_overlap_paths(g, 0, 60, 4, 0.5, bg::work_limit(5000));
            BOOST_ERROR("the limit was not reached");
        } catch (const bg::work_limit_exceeded_after<bg::result_path_t<digraph>>& error) {
            BOOST_TEST(says("alternative_paths")(error));
            BOOST_TEST(says(("path " + std::to_string(error.paths().size() + 1) + " "))(error));
            BOOST_TEST(error.paths().size() == query.edges.size() - 119);
            check_path(query, to_route(g, error.paths().back()));
        }
    }
}

/// Stops the search if it looks at more vertices than this many passes would.
auto within_passes(event_log& log, const instance& query, std::size_t passes) {
    log = {0, 0, {}, passes * query.vertex_count};
    return boost::visitor(logging_visitor(log));
}

BOOST_AUTO_TEST_CASE(every_field_agrees_with_a_plain_label_search) {
    dice random(209);
    for (int i = 0; i < rounds(60); ++i) {
        instance query = random_field(random);
        for (edge_spec& e : query.edges)
            e.weight += e.weight == 0 ? 1 : 0;
        const std::int64_t percent = 25 * random.between(0, 3);
        const std::size_t k = percent == 0 ? 4 : 2;
        if (query.source != query.target)
            check_large_limited_overlap(query, routes_of(query, k, percent), k, percent);
    }
}

// Small whole weights leave the plain search few labels, and the long rows make this one use cores.
BOOST_AUTO_TEST_CASE(cores_lose_no_path) {
    dice random(210);
    for (int i = 0; i < rounds(60); ++i) {
        const instance query = i % 2 == 0 ? row_of_choices(random, 24, 3)
                                          : random_grid(random, i % 4 == 1, 3, 24, {1, 9});
        const std::int64_t percent = random.between(30, 70);
        check_large_limited_overlap(query, routes_of(query, 3, percent), 3, percent);
    }
}

BOOST_AUTO_TEST_CASE(long_routes_with_countless_small_choices_are_found,
                     *boost::unit_test::label("large")) {
    dice for_sensors(1);
    dice for_genome(1);
    for (const instance& query :
         {sensor_network(for_sensors, 150000), genome_graph(for_genome, 8000)}) {
        const std::vector<route> routes = routes_of(query, 3, 50, bg::work_limit(1000000));
        BOOST_TEST(routes.size() == 3U);
        for (const route& found : routes)
            check_path(query, found);
    }
}

BOOST_AUTO_TEST_CASE(a_route_does_not_wander_over_edges_without_weight) {
    dice random(214);
    instance query = random_grid(random, true, 30, 30, {0, 0});
    const std::size_t corner = query.target;
    query.target = query.vertex_count++;
    query.edges.insert(query.edges.end(), {{corner, query.target, 5}, {corner, query.target, 6}});
    BOOST_TEST(routes_of(query, 2, 50).at(1).edges.size() == 59U);
}

// Nearly all of this work is in trees, which take no steps.
BOOST_AUTO_TEST_CASE(a_limit_on_work_stops_a_search_that_takes_few_steps) {
    namespace impl = boost::byways::detail;
    dice random(215);
    const instance query = random_grid(random, true, 2, 2000, {1, 1000});
    const auto g = build<digraph>(query);
    event_log log;
    const auto params = impl::gather(within_passes(log, query, 60));
    auto&& net = impl::open_network(g, params, impl::negative_weights::refuse);
    using cost = impl::cost_of_t<decltype(net)>;
    impl::target_tree<cost> tree(net, impl::tree_growth::towards_source);
    impl::query_state<std::decay_t<decltype(net)>> state(net, tree);
    BOOST_CHECK_EXCEPTION(
        impl::limit_overlap(state, query.source, query.target, 5, 0.5, params, {SIZE_MAX, 1}),
        bg::work_limit_exceeded, says("default work_limit"));
    BOOST_TEST(impl::label_limit_of(impl::gather(bg::no_options())).work < UINT64_MAX);
    BOOST_TEST(impl::label_limit_of(impl::gather(bg::work_limit(1))).work == UINT64_MAX);
}

BOOST_AUTO_TEST_CASE(countless_ties_take_little_work) {
    dice random(207);
    const instance query = random_grid(random, true, 60, 60, {1, 1});
    const std::vector<route> routes = routes_of(query, 5, 50, bg::work_limit(200000));
    BOOST_TEST((routes.size() == 5 && routes.back().length == 118));
}

BOOST_AUTO_TEST_CASE(options_limit_the_length_and_merge_or_pair_edges) {
    dice random(208);
    for (int i = 0; i < rounds(2000); ++i) {
        const instance query = random_multigraph(random, i % 2 == 0, {i % 3, 5});
        const std::int64_t percent = 25 * random.between(0, 4);
        const auto limits = bg::merge_parallel_edges(true).max_stretch(HUGE_VAL);
        std::vector<route> routes = routes_of(query, 5, percent, limits);
        check_limited_overlap(without_dearer_parallels(query), routes, 5, percent);
        while (!routes.empty() && routes.back().length > 1.5 * routes[0].length)
            routes.pop_back();
        BOOST_REQUIRE(
            routes_of(query, 5, percent, bg::merge_parallel_edges(true).max_stretch(1.5)).size() ==
            routes.size());
        if (query.directed)
            continue;
        digraph arcs(query.vertex_count);
        for (std::size_t id = 0; id < query.edges.size(); ++id) {
            const edge_spec& e = query.edges[id];
            add_edge(e.from, e.to, numbered_edge<std::int64_t>(e.weight, id), arcs);
            add_edge(e.to, e.from, numbered_edge<std::int64_t>(e.weight, id), arcs);
        }
        check_limited_overlap(query,
                              to_routes(arcs, bg::limited_overlap_paths(
                                                  arcs, query.source, query.target, 5,
                                                  static_cast<double>(percent) / 100,
                                                  bg::edge_id_map(get(boost::edge_index, arcs)))),
                              5, percent);
    }
}

BOOST_AUTO_TEST_SUITE_END()
