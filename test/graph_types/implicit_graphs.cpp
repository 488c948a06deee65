// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Graphs that work out their edges when asked, in ways that Dijkstra's search does not mind.

#include "test/support/generators.hpp"
#include "test/support/graphs.hpp"
#include "test/support/oracle.hpp"
#include "test/support/rule_checks.hpp"

#include <boost/graph/edge_replacement_paths.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>
#include <boost/graph/next_to_shortest_path.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/property_map/function_property_map.hpp>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(implicit_graphs)

/// Each call of `out_edges` refills one buffer, in a new order. An edge is its number in the query,
/// or with `names_places`, its place in that buffer.
struct restless_graph {
    struct traversal_category : boost::incidence_graph_tag, boost::vertex_list_graph_tag {};
    using vertex_descriptor = std::size_t;
    using edge_descriptor = std::size_t;
    using directed_category = boost::directed_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using vertex_iterator = boost::counting_iterator<std::size_t>;
    using out_edge_iterator = std::vector<std::size_t>::const_iterator;
    using vertices_size_type = std::size_t;
    using degree_size_type = std::size_t;

    std::size_t number_of(std::size_t e) const { return names_places ? numbers[e] : e; }

    friend std::pair<out_edge_iterator, out_edge_iterator> out_edges(std::size_t v,
                                                                     const restless_graph& g) {
        g.buffer.clear();
        for (std::size_t e = 0; e < g.query.edges.size(); ++e)
            if (g.query.edges[e].from == v)
                g.buffer.insert(
                    g.buffer.begin() + std::ptrdiff_t(g.random.below(g.buffer.size() + 1)), e);
        for (std::size_t place = 0; g.names_places && place < g.buffer.size(); ++place)
            g.numbers[place] = std::exchange(g.buffer[place], place);
        return {g.buffer.begin(), g.buffer.end()};
    }
    friend std::size_t out_degree(std::size_t v, const restless_graph& g) {
        out_edges(v, g);
        return g.buffer.size();
    }
    friend std::size_t source(std::size_t e, const restless_graph& g) {
        return g.query.edges[g.number_of(e)].from;
    }
    friend std::size_t target(std::size_t e, const restless_graph& g) {
        return g.query.edges[g.number_of(e)].to;
    }
    friend std::size_t num_vertices(const restless_graph& g) { return g.query.vertex_count; }
    friend std::pair<vertex_iterator, vertex_iterator> vertices(const restless_graph& g) {
        return {vertex_iterator(0), vertex_iterator(g.query.vertex_count)};
    }

    instance query;
    bool names_places;
    mutable dice random{1};
    mutable std::vector<std::size_t> buffer = {};
    mutable std::vector<std::size_t> numbers = std::vector<std::size_t>(query.edges.size());
};

auto maps_of(const restless_graph& g) {
    return boost::graph::weight_map(
               boost::make_function_property_map<std::size_t>(
                   [&g](std::size_t e) { return g.query.edges[g.number_of(e)].weight; }))
        .vertex_index_map(boost::typed_identity_property_map<std::size_t>());
}

BOOST_AUTO_TEST_CASE(a_refilled_buffer_and_a_changing_order_do_no_harm) {
    dice random(411);
    const auto route_of = [](const auto& path) {
        return route{static_cast<long double>(path.length), path.vertices, path.edges};
    };
    for (int i = 0; i < rounds(400); ++i) {
        instance query = random_multigraph(random, true, {1, 6});
        const restless_graph g = {i % 2 == 0 ? with_negative_weights(random, query) : query, false};
        query = g.query;
        std::vector<route> routes;
        for (const auto& path :
             boost::k_shortest_simple_paths(g, query.source, query.target, SIZE_MAX, maps_of(g)))
            routes.push_back(route_of(path));
        check_ranking(query, routes, lengths_of(all_simple_paths(query)));

        const turn_table turns = random_turns(random, query);
        const auto turn_cost = [&](std::size_t from, std::size_t to) {
            return boost::make_optional(cost_in(turns, from, to) != absent,
                                        cost_in(turns, from, to));
        };
        const auto walks = all_turning_routes(query, turns, 300);
        if (walks && query.source != query.target) {
            std::vector<std::int64_t> lengths;
            for (const auto& path : boost::k_shortest_simple_paths(
                     g, query.source, query.target, SIZE_MAX, maps_of(g).turn_costs(turn_cost)))
                lengths.push_back(path.length);
            BOOST_REQUIRE(lengths == lengths_of(*walks));
        }

        const auto next = boost::next_to_shortest_path(g, query.source, query.target, maps_of(g));
        check_next_to_shortest(query, next ? std::optional<route>(route_of(*next)) : std::nullopt);

        const auto found = boost::edge_replacement_paths(g, query.source, query.target, maps_of(g));
        replacement_routes replacements;
        if (found.shortest)
            replacements.shortest = route_of(*found.shortest);
        for (std::size_t j = 0; j < found.lengths.size(); ++j)
            replacements.routes.push_back(
                found.lengths[j] ? std::optional<route>(route_of(*found.path(j))) : std::nullopt);
        check_replacements(query, replacements);
    }
}

BOOST_AUTO_TEST_CASE(descriptors_that_do_not_last_are_refused) {
    dice random(412);
    const restless_graph g = {random_grid(random, true, 4, 4, {1, 9}), true};
    BOOST_CHECK_EXCEPTION(boost::k_shortest_simple_paths(g, 0, 15, 3, maps_of(g)),
                          std::invalid_argument, says("edge descriptor"));
}

BOOST_AUTO_TEST_SUITE_END()
