// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_SUPPORT_ORACLE_HPP
#define BYWAYS_TEST_SUPPORT_ORACLE_HPP

// Exhaustive search in exact integers, and the checks that compare answers with it.

#include "test/support/instance.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace byways_test {

struct exact_route {
    std::int64_t length = 0; ///< In the units of `edge_spec::weight`.
    std::vector<std::size_t> vertices;
    std::vector<std::size_t> edges;
};

/// Every simple path from the source to the target, shortest first.
std::vector<exact_route> all_simple_paths(const instance& query);

/// Their lengths alone. Empty if the search would take more than `most_steps`.
std::optional<std::vector<std::int64_t>> all_simple_lengths(const instance& query,
                                                            std::size_t most_steps);

std::vector<std::int64_t> lengths_of(const std::vector<exact_route>& paths);

/// Whether a cycle of negative weight lies on a walk from the source to the target.
bool has_negative_cycle_on_a_walk(const instance& query);

/// Requires a connected, simple path between the query's ends.
void check_steps(const instance& query, const route& path);

/// The same for a path that must report its true length. Returns that length.
std::int64_t check_path(const instance& query, const route& path);

/// Requires distinct, valid paths in order, each within `1 + epsilon` of `expected` at its place.
void check_ranking(const instance& query, const std::vector<route>& paths,
                   const std::vector<std::int64_t>& expected, double epsilon = 0);

struct replacement_routes {
    bool avoids_vertices = false;
    std::optional<route> shortest;
    std::vector<std::optional<route>> routes;
};

/// Requires each replacement to be valid, to avoid its element, and to be within `1 + epsilon` of
/// the best. Returns how many are not exact. The best comes from `all_simple_paths`.
std::size_t check_replacements(const instance& query, const replacement_routes& found,
                               double epsilon = 0);

/// The same for graphs too large to enumerate: the best comes from Bellman-Ford, run once per
/// removal.
std::size_t check_large_replacements(const instance& query, const replacement_routes& found,
                                     double epsilon = 0);

/// Requires the shortest path that is strictly longer than the shortest, or none if there is none.
void check_next_to_shortest(const instance& query, const std::optional<route>& found);

} // namespace byways_test

#endif
