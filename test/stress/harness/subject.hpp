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
    second_shortest,
    next_to_shortest,
    limited_overlap,
    alternatives,
    edge_disjoint,
    vertex_disjoint,
    edge_sharing,
    vertex_sharing
};

/// Rules of every kind. A length is in the units of `edge_spec::weight`.
struct rule_mix : path_rules {
    bool merges_parallel_edges = false;
    std::int64_t max_length = absent;
    std::int64_t stretch_percent = absent;
    std::optional<turn_table> turns = std::nullopt;
};

using vertex_list = std::vector<std::size_t>;

/// Sets of ends need a subject with rules. Otherwise each list has one vertex.
struct query_ends {
    vertex_list sources;
    vertex_list targets;
    bool are_sets = false;
};

struct question {
    problem kind;
    query_ends ends;
    std::size_t k;
    std::int64_t overlap_percent = 0;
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
    virtual weak_points weak_points_of(way by, const query_ends& ends, bool of_vertices) = 0;
    virtual std::vector<std::vector<route>> table(way by, const std::vector<vertex_pair>& pairs,
                                                  std::size_t k) = 0;
    virtual std::vector<numbered_impact> impacts(way by, const std::vector<trip>& trips,
                                                 bool of_vertices) = 0;
    virtual paper_answers papers(const query_ends& ends, std::size_t k, double epsilon) = 0;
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
