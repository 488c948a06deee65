// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// The parts of a hierarchy. A fault in them may only weaken a bound, which no answer would show.

#include "test/support/graphs.hpp"
#include "test/support/shapes.hpp"

#include <boost/graph/byways/core/hierarchy/prepared_graph.hpp>

#include <bitset>
#include <numeric>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(hierarchies)

namespace impl = boost::byways::detail;
using cost = impl::word_cost<std::uint64_t>;

impl::index narrow(std::size_t number) {
    return static_cast<impl::index>(number);
}

impl::topology topology_of(const instance& query) {
    return impl::topology_of(narrow(query.vertex_count), [&](auto add) {
        for (const edge_spec& e : query.edges)
            add(narrow(e.from), narrow(e.to));
    });
}

impl::stored_rows<cost> rows_of(const instance& query) {
    return {{narrow(query.vertex_count),
             [&](auto add) {
                 for (const edge_spec& e : query.edges)
                     if (e.from != e.to && e.weight != absent)
                         add(narrow(e.from),
                             {cost(static_cast<std::uint64_t>(e.weight)), narrow(e.to), 0});
             }},
            false};
}

impl::hierarchy<> hierarchy_of(const instance& query) {
    const impl::topology g = topology_of(query);
    const impl::pool<impl::index> order = impl::dissection<>(UINT64_MAX, [](impl::index) {}).run(g);
    std::vector<impl::index> all(query.vertex_count);
    std::iota(all.begin(), all.end(), 0);
    BOOST_REQUIRE(std::is_permutation(all.begin(), all.end(), order.begin(), order.end()));
    impl::hierarchy<> shape;
    BOOST_REQUIRE(shape.build(g, order, {UINT64_MAX, UINT64_MAX}));
    return shape;
}

impl::shortcut_lengths lengths_for(const impl::hierarchy<>& shape, const instance& query) {
    impl::shortcut_lengths lengths;
    BOOST_REQUIRE(
        impl::customization<cost>(shape, rows_of(query), lengths).find_all([](impl::index) {}));
    return lengths;
}

instance without_negative_weights(instance query) {
    for (edge_spec& e : query.edges)
        e.weight = std::abs(e.weight);
    return query;
}

BOOST_AUTO_TEST_CASE(a_cut_is_the_least_of_all_that_part_the_sets) {
    using cut = impl::vertex_cut;
    dice random(331);
    cut flow;
    for (int i = 0; i < rounds(1600); ++i) {
        const instance query = i % 2 == 0
                                   ? random_multigraph(random, false, {1, 1}, 12)
                                   : shuffled(random, random_grid(random, false, 4, 3, {1, 1}, 85));
        const impl::topology g = topology_of(query);
        impl::pool<cut::side> sides;
        std::bitset<16> sources;
        std::bitset<16> sinks;
        for (impl::index v = 0; v < g.size(); ++v) {
            const std::size_t draw = random.below(4);
            sides.push_back(draw == 0 ? cut::at_source : draw == 1 ? cut::at_sink : cut::neither);
            sources[v] = draw == 0;
            sinks[v] = draw == 1;
        }
        const auto parts = [&](std::bitset<16> removed) {
            std::bitset<16> reached = sources & ~removed;
            for (std::bitset<16> before; before != reached;) {
                before = reached;
                for (const edge_spec& e : query.edges)
                    if ((reached[e.from] || reached[e.to]) && !removed[e.from] && !removed[e.to])
                        reached.set(e.from).set(e.to);
            }
            return (reached & sinks).none();
        };
        BOOST_REQUIRE(flow.run(g, sides, g.size()));
        std::bitset<16> found;
        for (impl::index v = 0; v < g.size(); ++v)
            found[v] = flow.is_in_cut(v);
        BOOST_REQUIRE(parts(found));
        for (unsigned other = 0; other < 1U << g.size(); ++other)
            if (std::bitset<16>(other).count() + 1 == found.count() && parts(other))
                BOOST_FAIL("a smaller cut exists in\n" << query);
        BOOST_REQUIRE(found.none() || !flow.run(g, sides, narrow(found.count() - 1)));
    }
}

// Ordered by rows, a grid of k by k has k^4 / 2 triangles.
BOOST_AUTO_TEST_CASE(a_grid_gets_few_triangles_and_a_line_a_low_tree) {
    dice random(332);
    BOOST_TEST(hierarchy_of(shuffled(random, random_grid(random, false, 60, 60, {1, 1})))
                   .extent()
                   .triangles < 5 * 60 * 60 * 60U);
    const impl::hierarchy<> line = hierarchy_of(chain_with_bypass(true, 4000));
    std::vector<int> depths(line.size());
    for (impl::index rank = line.size() - 1; rank-- != 0;)
        depths[rank] = depths[line.parent(rank)] + 1;
    BOOST_TEST(*std::max_element(depths.begin(), depths.end()) < 30);
}

void relax_until_stable(const instance& query, bool is_forward, std::vector<double>& distances) {
    for (std::vector<double> before; before != distances;) {
        before = distances;
        for (const edge_spec& e : query.edges) {
            double& far = distances[is_forward ? e.to : e.from];
            if (e.weight != absent)
                far = std::min(far, distances[is_forward ? e.from : e.to] +
                                        static_cast<double>(e.weight));
        }
    }
}

BOOST_AUTO_TEST_CASE(the_distances_are_those_of_bellman_and_ford) {
    dice random(333);
    for (int i = 0; i < rounds(240); ++i) {
        const instance query = without_negative_weights(random_shape(random));
        const impl::hierarchy<> shape = hierarchy_of(query);
        const impl::shortcut_lengths lengths = lengths_for(shape, query);
        for (const bool is_forward : {true, false}) {
            impl::lazy_distances<> found(shape, is_forward ? lengths.up : lengths.down,
                                         is_forward ? lengths.down : lengths.up);
            for (int roots = 1; roots <= 3; roots += 2) {
                std::vector<double> expected(query.vertex_count, impl::no_way);
                found.reset();
                for (int j = 0; j < roots; ++j) {
                    const std::size_t root = random.below(query.vertex_count);
                    found.add_root(narrow(root), j);
                    expected[root] = std::min<double>(expected[root], j);
                }
                found.spread();
                relax_until_stable(query, is_forward, expected);
                std::vector<double> all(query.vertex_count);
                for (std::size_t v = 0; v < all.size(); ++v)
                    all[v] = found.at(narrow(v));
                BOOST_REQUIRE(all == expected);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(an_update_gives_the_lengths_that_starting_again_does) {
    dice random(334);
    for (int i = 0; i < rounds(240); ++i) {
        instance query = without_negative_weights(
            i % 4 == 0 ? random_grid(random, true, 25, 25, {0, 9}, 70) : random_shape(random));
        const impl::hierarchy<> shape = hierarchy_of(query);
        impl::shortcut_lengths lengths = lengths_for(shape, query);
        for (const std::size_t count : {1, 1, 2, 5, 400}) {
            std::vector<edge_spec> changed;
            while (changed.size() < count) {
                edge_spec& e = query.edges[random.below(query.edges.size())];
                e.weight = random.below(4) == 0 ? absent : random.between(0, 12);
                changed.push_back(e);
            }
            const impl::stored_rows<cost> rows = rows_of(query);
            impl::customization<cost> changes(shape, rows, lengths);
            changes.expect_update();
            for (const edge_spec& e : changed)
                if (e.from != e.to)
                    changes.note_change(narrow(e.from), narrow(e.to));
            changes.update();
            const impl::shortcut_lengths expected = lengths_for(shape, query);
            BOOST_REQUIRE(std::equal(lengths.up.begin(), lengths.up.end(), expected.up.begin()));
            BOOST_REQUIRE(
                std::equal(lengths.down.begin(), lengths.down.end(), expected.down.begin()));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
