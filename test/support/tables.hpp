// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_SUPPORT_TABLES_HPP
#define BYWAYS_TEST_SUPPORT_TABLES_HPP

// Tables of demands, and the impacts of failures on them by two slow methods, in exact integers.

#include "test/support/generators.hpp"
#include "test/support/instance.hpp"
#include "test/support/rule_checks.hpp"

#include <cstddef>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

namespace byways_test {

struct trip {
    std::size_t source;
    std::size_t target;
    std::int64_t amount;
};

/// Some trips out of a few vertices, some into a few, and some unrelated, in random order. A group
/// has up to `most` trips, which may repeat.
std::vector<trip> random_trips(dice& random, std::size_t vertex_count, std::size_t most);

std::vector<std::pair<std::size_t, std::size_t>> pairs_of(const std::vector<trip>& trips);

struct failure_terms {
    bool of_vertices = false;
    path_rules rules;
    /// A longer path counts as none. It is in the units of `edge_spec::weight`.
    std::int64_t max_length = absent;
};

struct exact_impact {
    std::int64_t added_length = 0; ///< In the units of `edge_spec::weight`.
    std::int64_t lost_amount = 0;
};

/// By the number of an edge or vertex, for those that have an impact.
using exact_impacts = std::map<std::size_t, exact_impact>;

/// From all the simple paths of each trip.
exact_impacts impacts_by_enumeration(const instance& query, const std::vector<trip>& trips,
                                     const failure_terms& terms);

/// From one search for each source and each removal.
exact_impacts impacts_by_removal(const instance& query, const std::vector<trip>& trips,
                                 const failure_terms& terms);

/// The same for each group, by one search for each source.
exact_impacts impacts_by_closing(const instance& query, const std::vector<trip>& trips,
                                 const failure_terms& terms, const group_lists& groups);

/// What the edges carry, by their numbers and the vertices at which the loads enter them.
struct numbered_loads {
    std::map<std::pair<std::size_t, std::size_t>, double> loads;
    std::vector<std::size_t> unrouted_rows;
    double unrouted_amount = 0;
};

struct numbered_impact {
    std::size_t element;
    double added_length;
    double lost_amount;

    friend bool operator==(const numbered_impact& a, const numbered_impact& b) {
        return a.element == b.element && a.added_length == b.added_length &&
               a.lost_amount == b.lost_amount;
    }
};

/// Requires the `expected` impacts, each once and worst first.
void check_impacts(const instance& query, const std::vector<numbered_impact>& found,
                   const exact_impacts& expected);

} // namespace byways_test

#endif
