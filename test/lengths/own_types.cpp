// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Weights that are not numbers.

#include "test/support/generators.hpp"
#include "test/support/graphs.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/edge_replacement_paths.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>
#include <boost/graph/next_to_shortest_path.hpp>
#include <boost/graph/vertex_replacement_paths.hpp>

#include <cmath>
#include <tuple>

namespace {

/// Only `+`, `<` and `==`.
struct journey {
    int changes;
    double fare;

    friend journey operator+(journey a, journey b) {
        return {a.changes + b.changes, a.fare + b.fare};
    }
    friend bool operator<(journey a, journey b) {
        return std::tie(a.changes, a.fare) < std::tie(b.changes, b.fare);
    }
    friend bool operator==(journey a, journey b) {
        return a.changes == b.changes && a.fare == b.fare;
    }
};

/// It can be subtracted, and has the one member of numeric_limits that Dijkstra asks for.
struct money {
    long cents;

    friend money operator+(money a, money b) { return {a.cents + b.cents}; }
    friend money operator-(money a, money b) { return {a.cents - b.cents}; }
    friend bool operator<(money a, money b) { return a.cents < b.cents; }
};

} // namespace

template <>
class std::numeric_limits<money> {
public:
    static money max() { return {1000000}; }
};

template <>
struct byways_test::plain_length<journey> {
    static long double of(journey length) { return 1000 * length.changes + length.fare; }
};

template <>
struct byways_test::plain_length<money> {
    static long double of(money length) { return length.cents; }
};

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(own_types)

auto with_trips(const instance& query) {
    return build_with<boost::undirectedS>(query, [](std::int64_t weight) {
        return journey{int(weight / 1000), double(weight % 1000)};
    });
}

instance with_changes(dice& random, instance query) {
    for (edge_spec& e : query.edges)
        e.weight += random.below(3) == 0 ? 1000 : 0;
    return query;
}

BOOST_AUTO_TEST_CASE(changes_first_and_then_fare) {
    dice random(311);
    for (int i = 0; i < rounds(1000); ++i) {
        const instance query = with_changes(random, random_multigraph(random, false, {0, 5}, 8));
        const auto g = with_trips(query);
        check_ranking(
            query,
            to_routes(g, boost::k_shortest_simple_paths(g, query.source, query.target, SIZE_MAX)),
            lengths_of(all_simple_paths(query)));
        check_replacements(
            query, to_routes(g, boost::edge_replacement_paths(g, query.source, query.target)));
        check_replacements(
            query, to_routes(g, boost::vertex_replacement_paths(g, query.source, query.target)));
    }
    auto g = with_trips({3, false, 0, 1, {{0, 1, 1}}});
    const auto e = add_edge(1, 2, numbered_edge<journey>({0, -1}), g).first;
    BOOST_CHECK_THROW(boost::k_shortest_simple_paths(g, 0, 1, 1), boost::negative_edge);
    put(boost::edge_weight, g, e, journey{1, std::nan("")});
    BOOST_CHECK_EXCEPTION(boost::k_shortest_simple_paths(g, 0, 1, 1), std::invalid_argument,
                          says("NaN"));
}

BOOST_AUTO_TEST_CASE(such_a_type_gets_the_fast_method) {
    dice random(312);
    const instance query = with_changes(random, random_grid(random, false, 100, 100, {1, 4}));
    event_log log;
    const auto paths = boost::k_shortest_simple_paths(with_trips(query), query.source, query.target,
                                                      1000, boost::visitor(logging_visitor(log)));
    BOOST_TEST(paths.size() == 1000U);
    BOOST_TEST(log.examined < 2 * query.vertex_count);
}

BOOST_AUTO_TEST_CASE(a_type_that_can_be_subtracted_is_a_sum) {
    dice random(313);
    for (int i = 0; i < 200; ++i) {
        const instance query =
            with_negative_weights(random, random_multigraph(random, true, {1, 4}, 7));
        const auto g =
            build_with<boost::directedS>(query, [](std::int64_t weight) { return money{weight}; });
        check_next_to_shortest(
            query, to_route(g, boost::next_to_shortest_path(g, query.source, query.target)));
    }
}

const instance triangle = {3, true, 0, 2, {{0, 1, 1}, {1, 2, 2}, {0, 2, 4}}};

template <class Graph, class Options>
void check_like_dijkstra(const Graph& g, const Options& options, const double* distances) {
    boost::dijkstra_shortest_paths(g, 0, options);
    const auto paths = boost::k_shortest_simple_paths(g, 0, 2, 5, options);
    BOOST_REQUIRE(paths.size() == 2U);
    BOOST_TEST(paths[0].length == distances[2]);
    BOOST_TEST(paths[1].length == 4);
}

struct leg {
    double minutes;
};

struct add_leg {
    double operator()(double so_far, leg next) const { return so_far + next.minutes; }
    double operator()(double so_far, double rest) const { return so_far + rest; }
};

BOOST_AUTO_TEST_CASE(the_distance_map_gives_the_length_type_where_the_weights_cannot) {
    double distances[3] = {};
    enum grade { flat, steep = 4 };
    check_like_dijkstra(
        build_with<boost::directedS>(triangle, [](std::int64_t weight) { return grade(weight); }),
        boost::distance_map(&distances[0]), distances);
    check_like_dijkstra(build_with<boost::directedS>(
                            triangle, [](std::int64_t weight) { return leg{double(weight)}; }),
                        boost::distance_map(&distances[0]).distance_combine(add_leg()), distances);
}

BOOST_AUTO_TEST_SUITE_END()
