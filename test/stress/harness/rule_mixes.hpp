// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_STRESS_HARNESS_RULE_MIXES_HPP
#define BYWAYS_TEST_STRESS_HARNESS_RULE_MIXES_HPP

// Random mixes of rules, and the paths that they leave.

#include "test/stress/harness/subject.hpp"
#include "test/support/generators.hpp"

#include <optional>
#include <vector>

namespace byways_test {

/// Gives a graph the scale that `subject_of` needs for rules.
instance fit_for_rules(instance graph);

/// Closures, and limits on resources and edges that suit the size of the graph.
path_rules rules_for(dice& random, const instance& graph);

/// Each kind of rule comes in about half of the mixes, or a third. A quarter have no limit at all.
rule_mix random_mix(dice& random, const instance& graph);

/// Gives a directed graph negative weights at random, and so often negative cycles. Then it bans
/// enough turns that no route can run round one.
void add_banned_cycles(dice& random, instance& graph, turn_table& turns);

bool has_limits(const rule_mix& rules);

/// Every path that the rules allow, shortest first. Empty if they are too many to list.
std::optional<std::vector<exact_route>> allowed_paths(const instance& graph, const rule_mix& rules,
                                                      const query_ends& ends);

} // namespace byways_test

#endif
