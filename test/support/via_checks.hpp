// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_SUPPORT_VIA_CHECKS_HPP
#define BYWAYS_TEST_SUPPORT_VIA_CHECKS_HPP

// The limits of routes that differ, under any mix of rules, in exact integers.

#include "test/support/route_checks.hpp"
#include "test/support/rule_mixes.hpp"
#include "test/support/steps.hpp"

#include <map>
#include <vector>

namespace byways_test {

/// Whether `path` is none of the first `count` of `earlier`, and within the overlap with each.
bool overlaps_little(const instance& query, const rule_mix& rules, const route& path,
                     const std::vector<route>& earlier, std::size_t count, std::int64_t percent);

/// Checks via routes by a plain search from each of their edges. No weight may be negative.
class via_checker {
public:
    /// The stretch of `limits` holds only where the rules have none.
    via_checker(const instance& graph, const rule_mix& rules, via_limits limits);

    void check(std::size_t source, std::size_t target, const std::vector<route>& routes);

private:
    /// A route stands at a vertex. Under turns it also matters by which edge it has come, if any.
    using place = std::pair<std::size_t, std::size_t>;
    using distance_map = std::map<place, std::int64_t>;

    place place_at(const route& path, std::size_t i) const;
    std::int64_t step_cost(place from, std::size_t edge) const;
    const distance_map& distances_from(place start);
    std::int64_t distance_to_vertex(place start, std::size_t v);

    /// The route's length up to each of its vertices. Requires a simple route that keeps the rules.
    std::vector<std::int64_t> follow(const route& path) const;
    void check_parts(const route& path, const std::vector<std::int64_t>& reach,
                     std::int64_t shortest);

    instance query; ///< BYWAYS_DEMAND prints it by this name.
    const rule_mix& m_rules;
    via_limits m_limits;
    std::vector<std::vector<step_along>> m_steps;
    std::map<place, distance_map> m_distances;
};

} // namespace byways_test

#endif
