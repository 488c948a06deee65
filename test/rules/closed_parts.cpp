// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/route_checks.hpp"
#include "test/support/ruled_query.hpp"
#include "test/support/shapes.hpp"

#include <boost/graph/alternative_paths.hpp>
#include <boost/graph/disjoint_paths.hpp>
#include <boost/graph/limited_overlap_paths.hpp>
#include <boost/graph/next_to_shortest_path.hpp>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(closed_parts)

/// Has the members of a finder, and calls the free functions.
template <class Graph>
struct free_calls {
#define BYWAYS_FREE_CALL(name)                                                                     \
    template <class... Arguments>                                                                  \
    auto name(const Arguments&... arguments) const {                                               \
        return bg::name(g, arguments...);                                                          \
    }
    BYWAYS_FREE_CALL(edge_replacement_paths)
    BYWAYS_FREE_CALL(vertex_replacement_paths)
    BYWAYS_FREE_CALL(next_to_shortest_path)
    BYWAYS_FREE_CALL(limited_overlap_paths)
    BYWAYS_FREE_CALL(alternative_paths)
    BYWAYS_FREE_CALL(vertex_disjoint_paths)
    BYWAYS_FREE_CALL(vickrey_prices)
    BYWAYS_FREE_CALL(most_vital_edge)
#undef BYWAYS_FREE_CALL

    const Graph& g;
};

template <class Graph, class Calls>
void check_every_call(const Graph& g, const instance& query, const path_rules& rules,
                      Calls& calls) {
    const auto closed = closures_of(g, rules);
    const std::size_t s = query.source;
    const std::size_t t = query.target;
    instance open = without_closed_parts(query, rules);
    // An avoided vertex has no path even to itself.
    if (rules.closed_vertices.count(s) != 0)
        open.target = open.vertex_count++;
    const auto replacements = calls.edge_replacement_paths(s, t, closed);
    check_replacements(open, to_routes(g, replacements));
    check_replacements(open, to_routes(g, calls.vertex_replacement_paths(s, t, closed)));
    BOOST_REQUIRE(calls.vickrey_prices(s, t, closed).prices ==
                  bg::vickrey_prices(g, replacements).prices);
    BOOST_REQUIRE(calls.most_vital_edge(s, t, closed).has_value() == !replacements.lengths.empty());
    check_next_to_shortest(open, to_route(g, calls.next_to_shortest_path(s, t, closed)));
    check_limited_overlap(open, to_routes(g, calls.limited_overlap_paths(s, t, 3, 0.5, closed)), 3,
                          50);
    check_alternatives(open, to_routes(g, calls.alternative_paths(s, t, 3, closed)), {});
    const auto apart = to_routes(g, calls.vertex_disjoint_paths(s, t, SIZE_MAX, closed));
    BOOST_REQUIRE(check_disjoint(open, apart, true) == best_disjoint_totals(open, true).back());
}

BOOST_AUTO_TEST_CASE(every_function_answers_for_the_graph_without_them) {
    dice random(421);
    for (int i = 0; i < rounds(3000); ++i) {
        const instance query = random_multigraph(random, i % 2 == 0, {0, i % 3 == 0 ? 2 : 30}, 8);
        path_rules rules;
        add_closures(random, query, 7, rules);
        if (query.directed) {
            const auto g = build<digraph>(query);
            auto finder = bg::make_path_finder(g);
            BOOST_REQUIRE(i % 8 < 4 || finder.prepare());
            check_every_call(g, query, rules, finder);
            check_every_call(g, query, path_rules(), finder);
        } else {
            const auto g = build<undirected_graph>(query);
            const free_calls<undirected_graph> calls = {g};
            check_every_call(g, query, rules, calls);
        }
    }
}

// The hierarchy knows nothing of what is closed, so its bounds may be exact, or far too low.
BOOST_AUTO_TEST_CASE(a_prepared_finder_goes_round_them_as_weights_change) {
    dice random(423);
    for (int i = 0; i < rounds(400); ++i) {
        instance query =
            shuffled(random, random_grid(random, false, 12, 12, {0, i % 2 == 0 ? 3 : 99}, 90));
        auto g = build<undirected_graph>(query);
        auto finder = bg::make_path_finder(g);
        BOOST_REQUIRE(finder.prepare());
        std::vector<undirected_graph::edge_descriptor> changed;
        for (const auto e : boost::make_iterator_range(edges(g)))
            if (random.below(80) == 0) {
                put(boost::edge_weight, g, e,
                    query.edges[get(boost::edge_index, g, e)].weight = random.between(0, 9));
                changed.push_back(e);
            }
        finder.update_weights(changed);
        path_rules rules;
        add_closures(random, query, i % 3 == 0 ? 60 : 12, rules);
        rules.closed_vertices.erase(query.source);
        const instance open = without_closed_parts(query, rules);
        const auto closed = closures_of(g, rules);
        const std::size_t s = query.source;
        const std::size_t t = query.target;
        check_large_replacements(open, to_routes(g, finder.edge_replacement_paths(s, t, closed)));
        check_large_replacements(open, to_routes(g, finder.vertex_replacement_paths(s, t, closed)));
        BOOST_REQUIRE(check_disjoint(open,
                                     to_routes(g, finder.edge_disjoint_paths(s, t, 3, closed)),
                                     false) == plain_disjoint_totals(open, false, 3).back());
    }
}

BOOST_AUTO_TEST_CASE(long_rows_lose_the_right_edges) {
    dice random(422);
    for (int i = 0; i < rounds(240); ++i) {
        const instance query = random_shape(random);
        if (!query.directed && query.scale != 1)
            continue;
        path_rules rules;
        add_closures(random, query, 12, rules);
        rules.closed_vertices.erase(query.source);
        with_ruled_graph(query, [&](const auto& g) {
            check_large_replacements(
                without_closed_parts(query, rules),
                to_routes(g, bg::edge_replacement_paths(g, query.source, query.target,
                                                        closures_of(g, rules))));
        });
    }
}

BOOST_AUTO_TEST_SUITE_END()
