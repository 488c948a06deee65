// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/finder/every_query.hpp"
#include "test/support/shapes.hpp"

#include <boost/rational.hpp>

#include <cstdlib>
#include <new>

namespace {

/// The allocation with this number fails, counting down. None does while it is 0.
std::size_t allocations_left = 0;

} // namespace

void* operator new(std::size_t size, const std::nothrow_t&) noexcept {
    return allocations_left != 0 && --allocations_left == 0 ? nullptr : std::malloc(size + 1);
}

void* operator new(std::size_t size) {
    if (void* const memory = operator new(size, std::nothrow))
        return memory;
    throw std::bad_alloc();
}

// Inlined, these would look to the compiler like a mismatch of new and free.
BOOST_NOINLINE void operator delete(void* memory) noexcept {
    std::free(memory);
}

BOOST_NOINLINE void operator delete(void* memory, std::size_t) noexcept {
    std::free(memory);
}

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(exceptions)

BOOST_AUTO_TEST_CASE(a_finder_works_after_any_allocation_has_failed) {
    dice random(311);
    std::size_t failures = 0;
    constexpr std::size_t stride = 8 / rounds(8U); // Sanitizers try every eighth allocation.
    for (const instance& query :
         {random_grid(random, true, 4, 4, {0, 3}), wheel(random, 40, {1, 9}),
          grid_behind_gates(random, 6, 1, {1, 9})}) {
        const auto g = build<digraph>(query);
        auto unused = boost::make_path_finder(g);
        BOOST_REQUIRE(query.vertex_count > 16 || unused.prepare());
        const auto answers_of = [&](auto& finder, std::size_t kind) {
            return std::make_pair(ask(g, finder, kind, query.source, query.target),
                                  ask(g, finder, 0, query.source, query.target));
        };
        for (std::size_t kind = 0; kind < query_kinds; ++kind) {
            auto unharmed = unused;
            const auto expected = answers_of(unharmed, kind);
            for (std::size_t doomed = 1;; doomed += stride, ++failures) {
                auto finder = unused;
                allocations_left = doomed;
                try {
                    ask(g, finder, kind, query.source, query.target);
                } catch (const std::bad_alloc&) {
                    BOOST_REQUIRE(allocations_left == 0);
                }
                if (std::exchange(allocations_left, 0) != 0)
                    break;
                BOOST_REQUIRE(answers_of(finder, kind) == expected);
            }
        }
    }
    BOOST_TEST(failures > rounds(2000U));
}

BOOST_AUTO_TEST_CASE(a_change_that_runs_out_of_memory_leaves_the_finder_as_it_was) {
    dice random(312);
    auto g = build<digraph>(random_grid(random, true, 6, 6, {1, 9}));
    const auto unused = boost::make_path_finder(g);
    const auto expected = boost::make_path_finder(g).k_shortest_simple_paths(0, 35, 1).at(0);
    const auto changed = expected.edges[0];
    const std::int64_t old = get(boost::edge_weight, g, changed);
    int failures = 0;
    for (const int kind : {0, 1, 2})
        for (std::size_t doomed = 1;; ++doomed, ++failures) {
            auto finder = unused;
            BOOST_REQUIRE(kind == 0 || finder.prepare());
            put(boost::edge_weight, g, changed, 0);
            allocations_left = doomed;
            bool has_failed = false;
            try {
                kind == 0   ? void(finder.prepare())
                : kind == 1 ? finder.update_weights()
                            : finder.update_weights({changed});
            } catch (const std::bad_alloc&) {
                has_failed = true;
            }
            allocations_left = 0;
            put(boost::edge_weight, g, changed, old);
            if (!has_failed)
                break;
            BOOST_REQUIRE(finder.k_shortest_simple_paths(0, 35, 1).at(0).length == expected.length);
            BOOST_REQUIRE(finder.is_prepared() == (kind != 0));
        }
    BOOST_TEST(failures > 60);
}

// The denominators on the way through vertex 2 are too large to add.
BOOST_AUTO_TEST_CASE(a_finder_works_after_a_sum_has_overflowed) {
    using fraction = boost::rational<std::int64_t>;
    const instance query = {7,
                            true,
                            0,
                            0,
                            {{0, 1, 1},
                             {0, 2, 4000000007},
                             {2, 1, 4000000009},
                             {1, 3, 4000000019},
                             {4, 5, 2},
                             {5, 6, 2},
                             {4, 6, 3}}};
    const auto g = build_with<boost::directedS>(
        query, [](std::int64_t bottom) { return fraction(1, bottom); });
    auto finder = boost::make_path_finder(g);
    for (int i = 0; i < 2; ++i) {
        BOOST_CHECK_THROW(finder.k_shortest_simple_paths(0, 3, 5), std::overflow_error);
        const auto paths = finder.k_shortest_simple_paths(4, 6, 5);
        BOOST_REQUIRE(paths.size() == 2U);
        BOOST_TEST((paths[0].length == fraction(1, 3) && paths[1].length == fraction(1)));
    }
}

BOOST_AUTO_TEST_SUITE_END()
