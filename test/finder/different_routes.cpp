// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/graphs.hpp"
#include "test/support/route_checks.hpp"
#include "test/support/shapes.hpp"

#include <boost/graph/path_finder.hpp>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(different_routes)

namespace bg = boost::graph;

template <class Finder>
auto ask(Finder& finder, std::size_t kind, std::size_t s, std::size_t t) {
    return kind == 0   ? finder.limited_overlap_paths(s, t, 2, 0.5)
           : kind == 1 ? finder.alternative_paths(s, t, 3, bg::max_overlap(0.5))
           : kind == 2 ? finder.edge_disjoint_paths(s, t, 3)
                       : finder.vertex_disjoint_paths(s, t, 3);
}

BOOST_AUTO_TEST_CASE(no_answer_depends_on_earlier_queries_or_on_being_stopped) {
    dice random(231);
    for (int i = 0; i < rounds(24); ++i) {
        instance query = random_grid(random, true, 12, 12, {1, 1 + i}, 92);
        const auto g = build<digraph>(query);
        event_log log;
        auto finder = bg::make_path_finder(g, boost::visitor(logging_visitor(log)));
        for (std::size_t j = 0; j < 12; ++j) {
            const std::size_t kind = j % 4;
            query.source = random.below(100);
            log = {};
            auto fresh = finder;
            const auto expected = ask(fresh, kind, query.source, query.target);
            BOOST_REQUIRE(log.paths == expected.size() && log.progress.size() == expected.size());
            log = {0, 0, {}, 1 + random.below(log.examined)};
            fresh = finder;
            BOOST_REQUIRE_THROW(ask(fresh, kind, query.source, query.target), stopped);
            BOOST_REQUIRE(ask(fresh, kind, query.source, query.target) == expected);
            BOOST_REQUIRE(ask(finder, kind, query.source, query.target) == expected);

            const std::vector<route> routes = to_routes(g, expected);
            if (kind == 0)
                check_large_limited_overlap(query, routes, 2, 50);
            else if (kind == 1)
                check_alternatives(query, routes, {50, 125, 25});
            else
                BOOST_REQUIRE(check_disjoint(query, routes, kind == 3) ==
                              plain_disjoint_totals(query, kind == 3, 3).back());
        }
    }
}

BOOST_AUTO_TEST_CASE(overlaps_refuse_the_negative_weights_that_the_finder_accepts) {
    const auto g = build<digraph>({2, true, 0, 1, {{0, 1, -1}}});
    event_log log;
    auto finder = bg::make_path_finder(g, boost::visitor(logging_visitor(log)));
    BOOST_CHECK_THROW(ask(finder, 0, 0, 1), boost::negative_edge);
    BOOST_CHECK_THROW(ask(finder, 1, 0, 1), boost::negative_edge);
    BOOST_TEST(ask(finder, 2, 0, 1).at(0).length == -1);
}

BOOST_AUTO_TEST_SUITE_END()
