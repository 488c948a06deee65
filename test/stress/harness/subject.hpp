// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_STRESS_HARNESS_SUBJECT_HPP
#define BYWAYS_TEST_STRESS_HARNESS_SUBJECT_HPP

// Every function of the library behind one interface, so that the checks are no templates.

#include "test/support/oracle.hpp"
#include "test/support/rule_checks.hpp"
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
    ruled_ranking,
    ranking_between_sets,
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
    std::size_t source;
    std::size_t target;
    std::size_t k;
    const path_rules* rules = nullptr;
    std::int64_t overlap_percent = 0;
    /// The sets are the two ends and these.
    std::vector<std::size_t> more_sources = {};
    std::vector<std::size_t> more_targets = {};
};

/// The replacements of one kind, and what the functions on top of them say.
struct weak_points {
    replacement_routes replacements;
    std::optional<std::size_t> most_vital;
    std::vector<std::optional<long double>> prices; ///< Only for edges.
};

using vertex_pair = std::pair<std::size_t, std::size_t>;

/// What the papers' functions say. A member is empty where its function refuses the graph.
struct paper_answers {
    std::optional<std::vector<route>> bernstein_ranking;
    std::vector<replacement_routes> bernstein_replacements;
    std::optional<std::vector<route>> matrix_ranking;
    std::optional<replacement_routes> matrix_replacements;
    std::vector<std::optional<route>> next_to_shortest;
};

/// One graph, with its finders.
class subject {
public:
    virtual ~subject() = default;

    virtual std::vector<route> paths(way by, const question& asked) = 0;
    virtual weak_points weak_points_of(way by, vertex_pair ends, bool of_vertices) = 0;
    /// `rules` may be null.
    virtual std::vector<std::vector<route>> table(way by, const std::vector<vertex_pair>& pairs,
                                                  std::size_t k, const path_rules* rules) = 0;
    virtual std::vector<numbered_impact> impacts(way by, const std::vector<trip>& trips,
                                                 bool of_vertices) = 0;
    virtual paper_answers papers(vertex_pair ends, std::size_t k, double epsilon) = 0;
    virtual bool is_prepared() = 0;
};

/// Its finders start with other weights on the `changed` edges, and are then updated.
std::unique_ptr<subject> subject_of(const instance& graph, const std::set<std::size_t>& changed);

// These two take a directed graph with whole weights.

/// The answers of the free function and of a finder.
std::vector<std::vector<route>> widest_paths(const instance& query, std::size_t k);
std::vector<route> turning_routes(const instance& query, const turn_table& turns, std::size_t k);

} // namespace byways_test

#endif
