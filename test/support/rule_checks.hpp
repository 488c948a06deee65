// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_SUPPORT_RULE_CHECKS_HPP
#define BYWAYS_TEST_SUPPORT_RULE_CHECKS_HPP

// Rules for paths, and slow answers under them, in exact integers.

#include "test/support/generators.hpp"
#include "test/support/instance.hpp"
#include "test/support/oracle.hpp"

#include <array>
#include <cstdint>
#include <map>
#include <set>
#include <utility>
#include <vector>

namespace byways_test {

struct resource_rule {
    std::vector<std::int64_t> amounts; ///< By edge.
    std::int64_t limit = absent;
};

struct path_rules {
    std::set<std::size_t> closed_edges;
    std::set<std::size_t> closed_vertices;
    std::set<std::size_t> zones;
    std::array<resource_rule, 2> resources;
    std::size_t max_edges = SIZE_MAX;
};

/// Draws amounts up to `most` for every edge, without a limit, and closes nothing.
path_rules lax_rules(dice& random, const instance& query, std::int64_t most);

/// Closes about one part in `rarity`, of some of the three kinds.
void add_closures(dice& random, const instance& query, std::size_t rarity, path_rules& rules);

/// The query with the closed edges turned into loops, which keeps the numbers of the others. So are
/// those at closed vertices, and at zones other than its ends.
instance without_closed_parts(instance query, const path_rules& rules);

bool obeys(const path_rules& rules, const std::vector<std::size_t>& vertices,
           const std::vector<std::size_t>& edges);

/// Requires the first `k` of all the simple paths between the sets that obey the rules.
void check_ruled_ranking(const instance& query, const path_rules& rules,
                         const std::vector<std::size_t>& sources,
                         const std::vector<std::size_t>& targets, const std::vector<route>& paths,
                         std::size_t k);

/// The least that a path uses of a resource, or `absent`.
std::int64_t least_use(instance query, const resource_rule& resource);

/// The best `k` lengths under the limits, by Yen's method on a plain search over labels. No weight
/// may be negative.
std::vector<std::int64_t> plain_ruled_yen(const instance& query, const path_rules& rules,
                                          std::size_t k);

/// For each edge its risk groups, or nothing at all.
using group_lists = std::vector<std::vector<std::size_t>>;

/// Groups of a few edges that lie near one another, or anywhere. An edge may list a group twice.
group_lists random_groups(dice& random, const instance& query);

/// How often paths share an edge or a group, and with `by_vertices` an inner vertex too, and their
/// total length.
using sharing_and_length = std::pair<std::int64_t, std::int64_t>;

/// Requires different simple paths in order.
sharing_and_length check_shared_paths(const instance& query, const std::vector<route>& paths,
                                      bool by_vertices);

/// The best of all sets of `k` of `paths`, or of all of them if there are fewer.
sharing_and_length least_sharing_of(const std::vector<exact_route>& paths, std::size_t k,
                                    bool by_vertices, const group_lists& groups = {});

/// The best for `k` paths that need not differ, by Bellman-Ford on an explicit residual graph.
sharing_and_length plain_least_sharing(const instance& query, std::size_t k, bool by_vertices);

/// The cost of a turn from one edge to another, by their numbers. `absent` bans it, and a turn that
/// is missing is free.
using turn_table = std::map<std::pair<std::size_t, std::size_t>, std::int64_t>;

inline std::int64_t cost_in(const turn_table& turns, std::size_t from, std::size_t to) {
    const auto turn = turns.find({from, to});
    return turn == turns.end() ? 0 : turn->second;
}

/// Bans half of the turns, and puts a cost on a quarter.
turn_table random_turns(dice& random, const instance& query);

/// Every walk that takes no edge twice in one direction, shortest first. Empty beyond `most` of
/// them.
std::optional<std::vector<exact_route>>
all_turning_routes(const instance& query, const turn_table& turns, std::size_t most);

} // namespace byways_test

#endif
