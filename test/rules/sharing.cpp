// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/fields.hpp"
#include "test/support/ruled_query.hpp"
#include "test/support/shapes.hpp"

#include <boost/graph/disjoint_paths.hpp>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(sharing)

template <class Graph>
std::vector<route> share(const Graph& g, const instance& query, const path_rules& rules,
                         std::size_t k, bool by_vertices) {
    const auto options = closures_of(g, rules).allow_sharing(true);
    return to_routes(g, by_vertices
                            ? bg::vertex_disjoint_paths(g, query.source, query.target, k, options)
                            : bg::edge_disjoint_paths(g, query.source, query.target, k, options));
}

// Every way through the grid may return to the gate, and a search that tried them all would give
// up.
BOOST_AUTO_TEST_CASE(a_region_behind_a_gate_is_not_enumerated) {
    dice random(440);
    for (int i = 0; i < 5; ++i) {
        const instance query = grid_behind_gates(random, 8, 1, {1, 9});
        const auto paths = share(build<digraph>(query), query, {}, 3, false);
        // All three take the edge to the gate. Two take that into the grid, and the 49 behind it.
        BOOST_TEST(check_shared_paths(query, paths, false).first == 2 + 1 + 49);
    }
}

BOOST_AUTO_TEST_CASE(the_paths_are_the_best_of_all_sets) {
    dice random(441);
    std::size_t beyond_the_flow = 0;
    for (int i = 0; i < rounds(6000); ++i) {
        instance query = random_ruled_query(random);
        if (query.directed && i % 5 == 0)
            query = with_negative_weights(random, query);
        path_rules rules;
        if (i % 3 == 0)
            add_closures(random, query, 9, rules);
        rules.closed_vertices.erase(query.source);
        const instance open = without_closed_parts(query, rules);
        const std::vector<exact_route> all = all_simple_paths(open);
        const std::size_t k = 2 + random.below(all.size() > 24 ? 2 : 5);
        const bool by_vertices = random.below(2) == 0;
        if (all.size() > 80)
            continue;
        with_ruled_graph(query, [&](const auto& g) {
            const std::vector<route> paths = share(g, query, rules, k, by_vertices);
            const auto best = least_sharing_of(all, k, by_vertices);
            BOOST_REQUIRE_MESSAGE(paths.size() == std::min(k, all.size()) &&
                                      check_shared_paths(open, paths, by_vertices) == best,
                                  k << " paths, by vertices " << by_vertices << ", in\n"
                                    << open);
            beyond_the_flow +=
                all.size() > k && plain_least_sharing(open, k, by_vertices) < best ? 1 : 0;
        });
    }
    BOOST_TEST(beyond_the_flow > rounds(200U));
}

BOOST_AUTO_TEST_CASE(larger_graphs_agree_with_a_plain_flow) {
    dice random(442);
    std::size_t shared = 0;
    for (int i = 0; i < rounds(400); ++i) {
        const instance query =
            i % 2 == 0 ? random_field(random)
                       : random_grid(random, i % 4 == 1, 16, 16, {i % 3 == 0 ? 0 : 1, 9}, 72);
        if ((!query.directed && query.scale != 1) || query.source == query.target)
            continue;
        const std::size_t k = 2 + random.below(2);
        const bool by_vertices = random.below(2) == 0;
        with_ruled_graph(query, [&](const auto& g) {
            const std::vector<route> paths = share(g, query, {}, k, by_vertices);
            const auto found = check_shared_paths(query, paths, by_vertices);
            const auto bound = plain_least_sharing(query, k, by_vertices);
            // Only more than two paths can be the worse for having to differ.
            BOOST_REQUIRE(paths.size() < k || found == bound || (k > 2 && bound < found));
            shared += found.first != 0 && found == bound ? 1 : 0;
        });
    }
    BOOST_TEST(shared > rounds(100U));
}

// In one case, most beginnings lead into dead ends, which a flow can leave and a simple path
// cannot.
BOOST_AUTO_TEST_CASE(nine_paths_never_reach_the_limit) {
    std::size_t checked = 0;
    for (const stored_case& stored : read_cases("ranking")) {
        const instance& query = stored.query;
        if (!query.directed || query.scale != 1 || stored.lengths.size() != 9)
            continue;
        for (std::size_t k = 2; k < 10; ++k, ++checked)
            for (const bool by_vertices : {false, true})
                BOOST_TEST((check_shared_paths(
                                query, share(build<digraph>(query), query, {}, k, by_vertices),
                                by_vertices) ==
                            least_sharing_of(all_simple_paths(query), k, by_vertices)));
    }
    BOOST_TEST(checked >= 8U);
}

BOOST_AUTO_TEST_CASE(a_finder_shares_only_when_it_is_asked_to) {
    const auto g = build<digraph>({3, true, 0, 2, {{0, 1, 1}, {1, 2, 1}, {1, 2, 2}}});
    auto finder = bg::make_path_finder(g);
    BOOST_TEST(finder.edge_disjoint_paths(0, 2, SIZE_MAX, bg::allow_sharing(true)).size() == 2U);
    BOOST_TEST(finder.edge_disjoint_paths(0, 2, 2, bg::allow_sharing(false)).size() == 1U);
    BOOST_TEST(finder.vertex_disjoint_paths(1, 1, 2, bg::allow_sharing(true)).size() == 1U);
    BOOST_TEST(finder.vertex_disjoint_paths(2, 0, 2, bg::allow_sharing(true)).empty());
}

BOOST_AUTO_TEST_CASE(different_paths_survive_the_work_limit) {
    dice random(443);
    const instance query = [&] {
        instance grid = random_grid(random, true, 6, 6, {1, 9});
        grid.target = 1;
        return grid;
    }();
    const auto g = build<digraph>(query);
    auto finder = bg::make_path_finder(g);
    using stop = bg::work_limit_exceeded_after<boost::simple_path<digraph, std::int64_t>>;
    const auto has_some = [&](const stop& error) {
        return error.paths().size() >= 2 &&
               check_shared_paths(query, to_routes(g, error.paths()), false).second > 0;
    };
    const auto limit = bg::allow_sharing(true).work_limit(10);
    const auto has_five = [&](const stop& error) {
        return has_some(error) && error.paths().size() == 5;
    };
    BOOST_CHECK_EXCEPTION(finder.edge_disjoint_paths(0, 1, SIZE_MAX, limit), stop, has_some);
    BOOST_CHECK_EXCEPTION(finder.edge_disjoint_paths(0, 1, 5, limit), stop, has_five);
    BOOST_TEST(finder.edge_disjoint_paths(0, 1, 3, bg::allow_sharing(true)).size() == 3U);
}

BOOST_AUTO_TEST_SUITE_END()
