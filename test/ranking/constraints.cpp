// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/generators.hpp"
#include "test/support/graphs.hpp"
#include "test/support/plain_methods.hpp"
#include "test/support/route_checks.hpp"
#include "test/support/shapes.hpp"

#include <boost/graph/k_shortest_simple_paths.hpp>
#include <boost/graph/shortest_simple_paths.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(constraints)

template <class Keep>
std::vector<std::int64_t> lengths_where(const instance& query, Keep keep) {
    std::vector<std::int64_t> lengths;
    for (const exact_route& path : all_simple_paths(query))
        if (keep(path))
            lengths.push_back(path.length);
    return lengths;
}

instance any_query(dice& random) {
    const instance query = random_query(random);
    return query.directed && random.below(3) == 0 ? with_negative_weights(random, query) : query;
}

bool has_banned_turn(const std::vector<std::size_t>& edges, std::size_t first) {
    for (std::size_t i = first; i < edges.size(); ++i)
        if ((edges[i] * 7 + (i == 0 ? 0 : edges[i - 1])) % 6 == 0)
            return true;
    return false;
}

BOOST_AUTO_TEST_CASE(a_whole_limit_holds_exactly_on_either_side_of_zero) {
    const auto g = build<digraph>({2, true, 0, 1, {{0, 1, -3}, {0, 1, 0}, {0, 1, 4}}});
    const std::map<std::int64_t, std::ptrdiff_t> counts = {{-4, 0}, {-3, 1}, {-1, 1},
                                                           {0, 2},  {3, 2},  {4, 3}};
    for (const auto& [limit, count] : counts) {
        const auto paths = boost::shortest_simple_paths(g, 0, 1, boost::max_length(limit));
        BOOST_TEST(std::distance(paths.begin(), paths.end()) == count);
    }
}

BOOST_AUTO_TEST_CASE(the_length_limit_applies_to_the_first_path) {
    for (const stored_case& stored : read_cases("ranking")) {
        if (stored.bound == absent)
            continue;
        const instance& query = stored.query;
        const auto g = build<digraph>(query);
        check_ranking(query,
                      to_routes(g, boost::shortest_simple_paths(g, query.source, query.target,
                                                                boost::max_length(stored.bound))),
                      lengths_where(query, [&](const exact_route& path) {
                          return path.length <= stored.bound;
                      }));
        BOOST_TEST(boost::shortest_simple_paths(g, query.source, query.target,
                                                boost::max_length(stored.lengths[0] - 1))
                       .empty());
    }
}

BOOST_AUTO_TEST_CASE(all_limits_alone_and_together) {
    dice random(21);
    std::size_t kept = 0;
    for (int i = 0; i < rounds(12000); ++i) {
        const instance query =
            i % 60 == 0 ? subdivided(random, random_query(random), 60) : any_query(random);
        const auto all = all_simple_paths(query);
        if (all.empty())
            continue;
        const auto some = [&] { return all[random.below(all.size())]; };
        const std::int64_t length = random.below(3) == 0 ? some().length : 1000000;
        const std::int64_t tenths = random.below(3) == 0 ? random.between(10, 25) : 0;
        const std::size_t edge_limit = random.below(2) == 0 ? some().edges.size() : SIZE_MAX;
        const bool filters = random.below(3) == 0 && i % 60 != 0;
        const auto expected = lengths_where(query, [&](const exact_route& path) {
            return path.length <= length && path.edges.size() <= edge_limit &&
                   !(filters && has_banned_turn(path.edges, 0)) &&
                   (tenths == 0 ||
                    (path.length - all[0].length) * 10 <= (tenths - 10) * std::abs(all[0].length));
        });
        with_graph(query, [&](const auto& g) {
            std::set<std::vector<std::size_t>> shown;
            const auto filter = [&](const auto& prefix) {
                const std::vector<std::size_t> edges = to_route(g, prefix).edges;
                if (filters && (has_banned_turn({edges.begin(), edges.end() - 1}, 0) ||
                                !shown.insert(edges).second))
                    BOOST_FAIL("a prefix was shown twice, or extended after its rejection\n"
                               << query);
                return !filters || !has_banned_turn(edges, edges.size() - 1);
            };
            const auto limits =
                boost::max_length(static_cast<double>(length) / static_cast<double>(query.scale))
                    .max_stretch(tenths == 0 ? HUGE_VAL : static_cast<double>(tenths) / 10)
                    .max_edges(edge_limit)
                    .prefix_filter(filter);
            const auto paths = to_routes(
                g, boost::k_shortest_simple_paths(g, query.source, query.target, SIZE_MAX, limits));
            check_ranking(query, paths, expected);
            for (const route& path : paths)
                BOOST_REQUIRE(path.edges.size() <= edge_limit &&
                              !(filters && has_banned_turn(path.edges, 0)));
        });
        kept += expected.size();
    }
    BOOST_TEST(kept > rounds(20000U));
}

BOOST_AUTO_TEST_CASE(the_edge_limit_acts_inside_the_search) {
    dice random(22);
    instance query = random_grid(random, true, 30, 30, {1, 1});
    query.edges.insert(query.edges.end(), {{0, 400, 500}, {465, 899, 700}});
    event_log log;
    const auto paths = boost::k_shortest_simple_paths(
        build<digraph>(query), 0, 899, 100, boost::max_edges(9).visitor(logging_visitor(log)));
    BOOST_TEST(paths.size() == 21U); // The ways to go 2 rows down and 5 columns across.
    BOOST_TEST(log.examined < 20 * query.vertex_count);
}

// The dearer way to vertex 4 has an edge to spare. It is needed, since the short way on leads
// through the source.
BOOST_AUTO_TEST_CASE(a_dearer_way_with_fewer_edges_is_kept) {
    const instance query = {10,
                            true,
                            0,
                            9,
                            {{0, 9, 29},
                             {0, 1, 20},
                             {1, 2, 8},
                             {2, 5, 2},
                             {5, 4, 6},
                             {1, 4, 17},
                             {4, 3, 9},
                             {3, 0, 2},
                             {3, 6, 17},
                             {6, 7, 5},
                             {7, 8, 17},
                             {8, 9, 6}}};
    const auto g = build<digraph>(query);
    check_ranking(query,
                  to_routes(g, boost::k_shortest_simple_paths(g, 0, 9, 5, boost::max_edges(7))),
                  {29, 91});
}

BOOST_AUTO_TEST_CASE(merged_parallel_edges_leave_the_first_of_the_cheapest) {
    dice random(24);
    for (int i = 0; i < rounds(3000); ++i) {
        instance query = i % 30 == 0 ? random_shape(random) : any_query(random);
        for (std::size_t j = query.edges.size(); j-- != 0 && i % 30 == 0;)
            query.edges.push_back(
                {query.edges[j].from, query.edges[j].to,
                 std::max<std::int64_t>(0, query.edges[j].weight + random.between(-1, 1))});
        const instance merged = without_dearer_parallels(query);
        std::vector<std::int64_t> expected =
            i % 30 == 0 ? plain_yen(merged, {}, 20) : lengths_of(all_simple_paths(merged));
        expected.resize(std::min<std::size_t>(expected.size(), 20));
        with_graph(query, [&](const auto& g) {
            check_ranking(merged,
                          to_routes(g, boost::k_shortest_simple_paths(
                                           g, query.source, query.target, 20,
                                           boost::graph::merge_parallel_edges(true))),
                          expected);
        });
    }
}

BOOST_AUTO_TEST_CASE(bad_limits_are_refused) {
    const digraph g(2);
    BOOST_CHECK_EXCEPTION(boost::k_shortest_simple_paths(g, 0, 1, 1, boost::max_edges(-1)),
                          std::invalid_argument, says("max_edges"));
    BOOST_CHECK_EXCEPTION(boost::k_shortest_simple_paths(g, 0, 1, 1, boost::max_stretch(0.5)),
                          std::invalid_argument, says("max_stretch"));
    BOOST_CHECK_EXCEPTION(
        boost::k_shortest_simple_paths(g, 0, 1, 1, boost::max_length(std::nan(""))),
        std::invalid_argument, says("max_length"));
    BOOST_CHECK_EXCEPTION(boost::k_shortest_simple_paths(g, 0, 1, 1, boost::length_tolerance(-1)),
                          std::invalid_argument, says("length_tolerance"));
}

BOOST_AUTO_TEST_CASE(several_sources_and_targets) {
    dice random(23);
    std::size_t count = 0;
    for (int i = 0; i < rounds(3000); ++i) {
        instance query = with_negative_weights(random, random_multigraph(random, true, {0, 3}, 7),
                                               i % 2 == 0 ? 0 : 6);
        std::vector<std::size_t> sources(random.below(4));
        std::vector<std::size_t> targets(random.below(4));
        for (auto* const list : {&sources, &targets})
            std::generate(list->begin(), list->end(),
                          [&] { return random.below(query.vertex_count); });
        const std::size_t edge_limit = i % 3 == 0 ? random.below(4) : SIZE_MAX;
        const bool filters = i % 5 == 0;
        const auto g = build<digraph>(query);
        const auto limits = boost::max_edges(edge_limit).prefix_filter([&](const auto& prefix) {
            return !filters || !has_banned_turn(to_route(g, prefix).edges, 0);
        });
        const auto paths = to_routes(g, boost::shortest_simple_paths(g, sources, targets, limits));
        BOOST_REQUIRE(
            std::is_sorted(paths.begin(), paths.end(),
                           [](const route& a, const route& b) { return a.length < b.length; }));

        std::map<std::pair<std::size_t, std::size_t>, std::vector<route>> by_ends;
        for (const route& path : paths)
            by_ends[{path.vertices.front(), path.vertices.back()}].push_back(path);
        std::set<std::pair<std::size_t, std::size_t>> pairs;
        for (const std::size_t s : sources)
            for (const std::size_t t : targets)
                pairs.insert({s, t});
        for (const auto& ends : pairs) {
            std::tie(query.source, query.target) = ends;
            check_ranking(query, by_ends[ends], lengths_where(query, [&](const exact_route& path) {
                              return path.edges.size() <= edge_limit &&
                                     !(filters && has_banned_turn(path.edges, 0));
                          }));
        }
        BOOST_REQUIRE(by_ends.size() == pairs.size());
        count += paths.size();
    }
    BOOST_TEST(count > rounds(10000U));
}

BOOST_AUTO_TEST_SUITE_END()
