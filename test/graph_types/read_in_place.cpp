// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// The searches read the arrays of a compressed_sparse_row_graph themselves, where its types allow.

#include "test/support/graphs.hpp"
#include "test/support/rounds.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>
#include <boost/property_map/transform_value_property_map.hpp>

#include <deque>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(read_in_place)

namespace bg = boost::graph;
namespace impl = boost::byways::detail;

struct wide_road {
    char padding;
    int whole;
    float narrow;
    double real;
    std::int64_t large;
};

template <class Direction, class Data = wide_road>
using compressed = boost::compressed_sparse_row_graph<Direction, boost::no_property, Data>;

template <class Graph, class Weights>
bool has_arrays(const Graph& g, Weights weights, impl::row_side side) {
    return impl::csr_arrays(impl::edges_of(g, impl::gather(weights)), side).starts != nullptr;
}

/// A zero may be minus zero. Where the type has an infinity, an edge that is absent stays in the
/// graph.
template <class Direction>
compressed<Direction> compress(const instance& query, bool keeps_absent) {
    std::vector<std::pair<std::size_t, std::size_t>> ends;
    std::vector<wide_road> roads;
    for (const edge_spec& e : query.edges) {
        const double real = e.weight == absent               ? HUGE_VAL
                            : e.weight == 0 && e.to % 2 == 0 ? -0.0
                                                             : static_cast<double>(e.weight);
        if (e.weight == absent && !keeps_absent)
            continue;
        ends.emplace_back(e.from, e.to);
        roads.push_back(
            {'x', static_cast<int>(e.weight), static_cast<float>(real), real, e.weight});
    }
    return {boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), roads.begin(),
            query.vertex_count};
}

/// The lengths of a ranking, each of which must be that of its edges.
template <class Graph, class Weights>
std::vector<long double> answers(const Graph& g, const instance& query, Weights weights) {
    std::vector<long double> found;
    for (const auto& path :
         bg::k_shortest_simple_paths(g, query.source, query.target, 12, weights)) {
        long double sum = 0;
        for (const auto e : path.edges)
            sum += get(weights, e);
        BOOST_REQUIRE(sum == path.length);
        found.push_back(sum);
    }
    return found;
}

BOOST_AUTO_TEST_CASE(answers_are_those_of_an_adjacency_list) {
    std::size_t paths = 0;
    run_rounds(1500, [&](dice& random) {
        instance query = random_graph(random, 100);
        query.directed =
            query.directed || std::all_of(query.edges.begin(), query.edges.end(),
                                          [](const edge_spec& e) { return e.weight >= 0; });
        query.scale = 1;
        for (edge_spec& e : query.edges)
            e.weight = random.below(20) == 0 ? absent : std::min<std::int64_t>(e.weight, 20000);
        const auto list = build<real_digraph>(query);
        const std::vector<long double> expected =
            answers(list, query, get(boost::edge_weight, list));
        const auto both = compress<boost::bidirectionalS>(query, true);
        const auto whole = compress<boost::bidirectionalS>(query, false);
        const auto forward = compress<boost::directedS>(query, false);
        BOOST_REQUIRE(answers(both, query, get(&wide_road::real, both)) == expected);
        BOOST_REQUIRE(answers(both, query, get(&wide_road::narrow, both)) == expected);
        BOOST_REQUIRE(answers(whole, query, get(&wide_road::whole, whole)) == expected);
        BOOST_REQUIRE(answers(forward, query, get(&wide_road::large, forward)) == expected);
        paths += expected.size();
    });
    BOOST_TEST(paths > rounds(3000U));
}

BOOST_AUTO_TEST_CASE(only_weights_at_even_steps_are_read_so) {
    const instance query = {3, true, 0, 2, {{0, 1, 1}, {1, 2, 1}, {0, 2, 5}}};
    auto g = compress<boost::bidirectionalS>(query, true);
    const auto forward = compress<boost::directedS>(query, true);
    const auto numbers = get(boost::edge_index, g);
    const auto in = impl::row_side::in;
    BOOST_TEST((has_arrays(g, get(&wide_road::real, g), in) &&
                has_arrays(g, get(&wide_road::narrow, std::as_const(g)), in)));
    BOOST_TEST(has_arrays(forward, get(&wide_road::whole, forward), impl::row_side::out));
    BOOST_TEST(!has_arrays(forward, get(&wide_road::whole, forward), in));
    std::vector<unsigned> array = {1, 5, 1};
    BOOST_TEST(has_arrays(g, boost::make_iterator_property_map(array.begin(), numbers), in));
    BOOST_TEST(!has_arrays(g, boost::make_iterator_property_map(array.rbegin(), numbers), in));
    std::deque<int> pieces = {1, 5, 1};
    BOOST_TEST(!has_arrays(g, boost::make_iterator_property_map(pieces.begin(), numbers), in));
    const auto look_up = [&](const wide_road& own) -> const unsigned& {
        return array.at(own.whole % 3);
    };
    BOOST_TEST(!has_arrays(g,
                           boost::make_transform_value_property_map<const unsigned&>(
                               look_up, get(boost::edge_bundle, g)),
                           in));
}

BOOST_AUTO_TEST_SUITE_END()
