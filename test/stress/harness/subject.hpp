// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_STRESS_HARNESS_SUBJECT_HPP
#define BYWAYS_TEST_STRESS_HARNESS_SUBJECT_HPP

// Every function that is named after a problem, behind one interface, so that the checks are no
// templates.

#include "test/support/oracle.hpp"
#include "test/support/route_checks.hpp"
#include "test/support/rule_checks.hpp"
#include "test/support/rule_mixes.hpp"
#include "test/support/tables.hpp"

#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace byways_test {

enum class way { free_function, finder, prepared_finder };

enum class problem {
    ranking,
    lazy_ranking,
    second_shortest,
    next_to_shortest,
    limited_overlap,
    alternatives,
    edge_disjoint,
    vertex_disjoint,
    edge_sharing,
    vertex_sharing
};

struct question {
    problem kind;
    query_ends ends;
    std::size_t k;
    std::int64_t overlap_percent = 0; ///< For limited overlap.
    via_limits via = {};              ///< For alternatives. The stretch is left to the rules.
};

/// The replacements of one kind, and what the functions on top of them say.
struct weak_points {
    replacement_routes replacements;
    std::optional<std::size_t> most_vital;
    std::vector<std::optional<long double>> prices; ///< Only for edges.
};

using vertex_pair = std::pair<std::size_t, std::size_t>;

/// One graph, with its finders.
class subject {
public:
    virtual ~subject() = default;

    virtual std::vector<route> paths(way by, const question& asked) = 0;
    virtual weak_points weak_points_of(way by, const query_ends& ends, bool of_vertices) = 0;
    virtual std::vector<std::vector<route>> table(way by, const std::vector<vertex_pair>& pairs,
                                                  std::size_t k) = 0;
    virtual std::vector<std::vector<route>> route_table(way by,
                                                        const std::vector<vertex_pair>& pairs,
                                                        std::size_t k, via_limits limits) = 0;
    virtual std::vector<numbered_impact> impacts(way by, const std::vector<trip>& trips,
                                                 bool of_vertices) = 0;
    /// Only where the graph is fit for rules, and by a finder.
    virtual std::vector<numbered_impact> group_impacts(way by, const std::vector<trip>& trips) = 0;
    virtual numbered_loads loads(way by, const std::vector<trip>& trips) = 0;
    virtual bool is_prepared() = 0;
};

/// Its finders start with other weights on the `changed` edges, and are then updated. They keep
/// half of the `rules`, and their queries bring the rest. That may be null. With rules, a directed
/// graph must have decimal weights, and an undirected one whole weights.
std::unique_ptr<subject> subject_of(const instance& graph, const std::set<std::size_t>& changed,
                                    const rule_mix* rules);

// These two take a directed graph with whole weights.

/// The answers of the free function and of a finder.
std::vector<std::vector<route>> widest_paths(const instance& query, std::size_t k);
std::vector<route> turning_routes(const instance& query, const turn_table& turns, std::size_t k);

} // namespace byways_test

#endif
