// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/families.hpp"
#include "test/support/generators.hpp"
#include "test/support/graphs.hpp"

#include <boost/graph/byways/papers/chen_wein_zhang/dag_dominators.hpp>
#include <boost/graph/wu_next_to_shortest_path.hpp>

namespace boost::byways::detail {

std::size_t trees_by_bgl = 0;

/// BGL's `lengauer_tarjan_dominator_tree` calls this by argument-dependent lookup, in place of its
/// own second half. So the library needs no hook for the count.
template <class Ids, class Numbers, class Parents, class Order, class Dominators>
void lengauer_tarjan_dominator_tree_without_dfs(const bgl_digraph& g, const index& root,
                                                const Ids& ids, Numbers numbers, Parents parents,
                                                Order& order, Dominators result) {
    ++trees_by_bgl;
    boost::lengauer_tarjan_dominator_tree_without_dfs(g, root, ids, numbers, parents, order,
                                                      result);
}

} // namespace boost::byways::detail

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(dominators)

namespace impl = boost::byways::detail;

constexpr std::size_t bound = impl::deepest_bgl_tree;

/// The length of Wu's answer, and how many of its dominator trees came from BGL.
std::pair<std::int64_t, std::size_t> length_and_trees(const instance& query) {
    const auto g = build<undirected_graph>(query);
    impl::trees_by_bgl = 0;
    const auto path = boost::wu_next_to_shortest_path(g, query.source, query.target);
    return {path ? check_path(query, to_route(g, *path)) : absent, impl::trees_by_bgl};
}

BOOST_AUTO_TEST_CASE(a_grid_of_equal_weights_goes_to_bgl) {
    dice random(103);
    const auto found = length_and_trees(random_grid(random, false, 200, 200, {1, 1}));
    BOOST_TEST(found.first == 400);
    BOOST_TEST(found.second == 2U);
}

// With the tied bypass, BGL's routine compresses the whole chain in one recursion. A tree that
// takes the bypass is one arc less deep.
BOOST_AUTO_TEST_CASE(bgl_serves_up_to_the_bound_on_a_small_stack) {
    for (const std::size_t depth : {bound, bound + 2}) {
        const auto length = static_cast<std::int64_t>(depth);
        instance query = chain_with_bypass(false, depth);
        query.edges.push_back({0, query.target, length});
        std::pair<std::int64_t, std::size_t> found;
        on_small_stack([&] { found = length_and_trees(query); });
        BOOST_TEST(found.first == 2 * length);
        BOOST_TEST(found.second == (depth == bound ? 2U : 0U));
    }
}

BOOST_AUTO_TEST_CASE(the_bound_is_on_the_tree_that_bgl_walks) {
    const auto last = static_cast<impl::index>(bound + 1);
    impl::vertex_pairs arcs;
    for (impl::index v = 0; v < last; ++v)
        arcs.emplace_back(v, v + 1);
    for (impl::index v = last; v != 0; --v)
        arcs.emplace_back(0, v);
    BOOST_TEST(!impl::is_shallow_enough_for_bgl(impl::adjacency(last + 1, arcs), 0));
    arcs.erase(arcs.begin());
    BOOST_TEST(impl::is_shallow_enough_for_bgl(impl::adjacency(last + 1, arcs), 0));
}

// A long tail behind the target changes the routine, and must not change the answer.
BOOST_AUTO_TEST_CASE(both_routines_give_wu_the_same_answers) {
    dice random(102);
    std::size_t by_bgl = 0;
    for (int i = 0; i < rounds(600); ++i) {
        instance query = random_layered_graph(random, false, 1);
        const auto shallow = length_and_trees(query);
        for (std::size_t step = 0; step <= bound; ++step) {
            query.edges.push_back({query.target, query.vertex_count, 1});
            query.target = query.vertex_count++;
        }
        const auto deep = length_and_trees(query);
        BOOST_REQUIRE(deep.second == 0);
        BOOST_REQUIRE(deep.first == (shallow.first == absent
                                         ? absent
                                         : shallow.first + static_cast<std::int64_t>(bound + 1)));
        by_bgl += shallow.second != 0 ? 1 : 0;
    }
    BOOST_TEST(by_bgl > rounds(500U));
}

BOOST_AUTO_TEST_CASE(both_routines_agree_with_unreachable_vertices_too) {
    dice random(101);
    std::size_t unreachable = 0;
    for (int i = 0; i < rounds(10000); ++i) {
        const auto n = static_cast<impl::index>(1 + random.below(i % 10 == 0 ? 300 : 30));
        impl::vertex_pairs arcs(random.below(3 * std::size_t(n)));
        for (auto& ends : arcs) {
            ends.first = static_cast<impl::index>(random.below(n));
            ends.second =
                static_cast<impl::index>((ends.first + random.below(i % 2 == 0 ? n : 4)) % n);
        }
        const impl::digraph g(n, arcs);
        const auto root = static_cast<impl::index>(random.below(n));
        for (const impl::digraph_view side : {g.view(), g.mirror()}) {
            const auto expected = impl::bgl_dominators(side, root);
            BOOST_REQUIRE(impl::iterative_dominators(side, root) == expected);
            unreachable += static_cast<std::size_t>(
                std::count(expected.begin(), expected.end(), impl::none) - 1);
        }
    }
    BOOST_TEST(unreachable > rounds(1000U));
}

BOOST_AUTO_TEST_CASE(the_routine_for_a_topological_order_agrees_from_both_ends) {
    dice random(102);
    for (int i = 0; i < rounds(2000); ++i) {
        const auto n = static_cast<impl::index>(2 + random.below(i % 10 == 0 ? 300 : 30));
        // Short arcs make the trees deep enough for their jump pointers.
        const auto span = [&](impl::index room) {
            return static_cast<impl::index>(1 + random.below(std::min(room, i % 2 == 0 ? n : 2)));
        };
        impl::vertex_pairs arcs;
        for (impl::index v = 1; v < n; ++v) {
            arcs.emplace_back(v - span(v), v);
            arcs.emplace_back(v - 1, v - 1 + span(n - v));
        }
        const impl::digraph g(n, arcs);
        BOOST_REQUIRE(impl::dag_dominators(g.in(), 0) == impl::bgl_dominators(g.view(), 0));
        BOOST_REQUIRE(impl::dag_dominators(g.out(), n - 1) ==
                      impl::bgl_dominators(g.mirror(), n - 1));
    }
}

BOOST_AUTO_TEST_CASE(the_shape_that_overflows_bgls_recursion, *boost::unit_test::label("large")) {
    const impl::index n = 1000000;
    impl::vertex_pairs arcs;
    for (impl::index v = 1; v < n; ++v)
        arcs.emplace_back(v - 1, v);
    arcs.insert(arcs.end(), {{0, n - 1}, {n - 1, 1}});
    std::vector<impl::index> parents;
    on_small_stack([&] { parents = impl::wu_dominators(impl::digraph(n, arcs).view(), 0); });
    BOOST_TEST((parents[n - 1] == 0 && parents[n - 2] == n - 3));
}

BOOST_AUTO_TEST_SUITE_END()
