// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_SUPPORT_ROUTE_CHECKS_HPP
#define BYWAYS_TEST_SUPPORT_ROUTE_CHECKS_HPP

// Checks of routes that must differ, in exact integers.

#include "test/support/instance.hpp"

#include <cstddef>
#include <cstdint>
#include <vector>

namespace byways_test {

/// Requires each path to be the shortest new one whose overlap with all before it is at most
/// `percent`, and no more to exist if there are fewer than `k`. By exhaustive search.
void check_limited_overlap(const instance& query, const std::vector<route>& paths, std::size_t k,
                           std::int64_t percent);

/// The same for larger graphs, by a plain search over labels. No weight may be zero.
void check_large_limited_overlap(const instance& query, const std::vector<route>& paths,
                                 std::size_t k, std::int64_t percent);

struct via_limits {
    std::int64_t overlap_percent = 80;
    std::int64_t stretch_percent = 125;
    std::int64_t window_percent = 25;
    std::int64_t plateau_percent = 0;
};

/// Requires the shortest path, and then distinct simple ones in order that keep to the limits.
void check_alternatives(const instance& query, const std::vector<route>& paths, via_limits limits);

/// Requires disjoint simple paths in order, and returns their total length.
std::int64_t check_disjoint(const instance& query, const std::vector<route>& paths,
                            bool by_vertices);

/// The least total length of 0, 1, 2, ... disjoint paths, for as many as exist. By exhaustive
/// search.
std::vector<std::int64_t> best_disjoint_totals(const instance& query, bool by_vertices);

/// The same for up to `k` paths in a larger graph, by Bellman-Ford on an explicit residual graph.
std::vector<std::int64_t> plain_disjoint_totals(const instance& query, bool by_vertices,
                                                std::size_t k);

/// The query with only the first of the lightest edges from each vertex to each other. The rest are
/// absent.
instance without_dearer_parallels(instance query);

} // namespace byways_test

#endif
