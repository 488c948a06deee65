// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_SUPPORT_RULE_MIXES_HPP
#define BYWAYS_TEST_SUPPORT_RULE_MIXES_HPP

// Random mixes of rules, and the paths that they leave.

#include "test/support/generators.hpp"
#include "test/support/rule_checks.hpp"

#include <optional>
#include <vector>

namespace byways_test {

/// Rules of every kind. A length is in the units of `edge_spec::weight`.
struct rule_mix : path_rules {
    bool merges_parallel_edges = false;
    std::int64_t max_length = absent;
    std::int64_t stretch_percent = absent;
    std::optional<turn_table> turns = std::nullopt;
    group_lists groups = {}; ///< For the functions that take them.
};

using vertex_list = std::vector<std::size_t>;

/// Unless they are sets, each list has one vertex.
struct query_ends {
    vertex_list sources;
    vertex_list targets;
    bool are_sets = false;
};

/// Gives a directed graph decimal weights, and an undirected one whole weights. Rules are compiled
/// for those two alone.
instance fit_for_rules(instance graph);

/// Closures, and limits on resources and edges that suit the size of the graph.
path_rules rules_for(dice& random, const instance& graph);

/// Each kind of rule comes in about half of the mixes, or a third. A quarter have no limit at all.
rule_mix random_mix(dice& random, const instance& graph);

/// Gives a directed graph negative weights at random, and so often negative cycles. Then it bans
/// enough turns that no route can run round one.
void add_banned_cycles(dice& random, instance& graph, turn_table& turns);

/// A random mix, which may come with such cycles.
rule_mix mix_for(dice& random, instance& graph);

/// Small enough that its paths can mostly be listed, and fit for rules.
instance small_graph(dice& random);

/// Two vertices, or two sets that may be empty or overlap.
query_ends random_ends(dice& random, std::size_t vertex_count);

/// The graph with its closed edges absent, and those that merging drops.
instance open_edges(instance graph, const rule_mix& rules);

bool has_limits(const rule_mix& rules);

/// Every path that the rules allow, shortest first. Empty if they are too many to list.
std::optional<std::vector<exact_route>> allowed_paths(const instance& graph, const rule_mix& rules,
                                                      const query_ends& ends);

} // namespace byways_test

#endif
