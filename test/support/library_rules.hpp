// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_SUPPORT_LIBRARY_RULES_HPP
#define BYWAYS_TEST_SUPPORT_LIBRARY_RULES_HPP

#include "test/support/graphs.hpp"
#include "test/support/rule_mixes.hpp"
#include "test/support/ruled_query.hpp"

#include <boost/graph/byways/frontend/interface/path_rules.hpp>

#include <array>
#include <set>
#include <vector>

namespace byways_test {

/// The map for `risk_groups`. It refers to both arguments.
template <class Graph>
struct group_map {
    using key_type = typename Graph::edge_descriptor;
    using value_type = std::vector<std::size_t>;
    using reference = value_type;
    using category = boost::readable_property_map_tag;

    friend value_type get(const group_map& map, const key_type& e) {
        return map.groups->empty() ? value_type()
                                   : (*map.groups)[get(boost::edge_index, *map.g, e)];
    }

    const Graph* g;
    const group_lists* groups;
};

/// The rules in the library's terms, in two halves.
template <class Graph>
std::array<bg::path_rules<Graph>, 2> halves_of(const Graph& g, const rule_mix& mix,
                                               std::int64_t scale) {
    std::array<bg::path_rules<Graph>, 2> halves;
    std::set<std::size_t> unlisted = mix.closed_edges;
    for (std::size_t v = 0; v < num_vertices(g); ++v)
        for (const auto e : boost::make_iterator_range(out_edges(v, g)))
            if (const std::size_t number = get(boost::edge_index, g, e);
                unlisted.erase(number) != 0)
                halves.at(number % 2).avoid_edges.push_back(e);
    for (const std::size_t v : mix.closed_vertices)
        halves.at(v % 2).avoid_vertices.push_back(v);
    for (const std::size_t v : mix.zones)
        halves.at(v % 2).no_transit.push_back(v);
    for (std::size_t i = 0; i < 2; ++i)
        if (const resource_rule& own = mix.resources.at(i); own.limit != absent)
            halves.at(i).max_resource.push_back(
                {[&g, &own](const auto& e) {
                     return static_cast<double>(own.amounts[get(boost::edge_index, g, e)]) / 10;
                 },
                 static_cast<double>(own.limit) / 10});
    bg::path_rules<Graph>& either = halves.at(num_vertices(g) % 2);
    bg::path_rules<Graph>& other = halves.at(1 - num_vertices(g) % 2);
    either.merge_parallel_edges = mix.merges_parallel_edges;
    if (mix.max_length != absent) {
        either.max_length = static_cast<double>(mix.max_length) / static_cast<double>(scale);
        other.max_length = *either.max_length + 5;
    }
    if (mix.stretch_percent != absent)
        other.max_stretch = static_cast<double>(mix.stretch_percent) / 100;
    if (mix.max_edges != SIZE_MAX) {
        either.max_edges = mix.max_edges;
        other.max_edges = mix.max_edges + 1;
    }
    // Each half has a share of every turn's cost, and some of the bans.
    for (std::int64_t i = 0; mix.turns && i < 2; ++i)
        halves.at(static_cast<std::size_t>(i)).turn_costs =
            [&g, turns = *mix.turns, scale, i](const auto& from,
                                               const auto& to) -> boost::optional<double> {
            BOOST_ASSERT(target(from, g) == source(to, g));
            const std::size_t entered = get(boost::edge_index, g, to);
            const std::int64_t cost = cost_in(turns, get(boost::edge_index, g, from), entered);
            if (cost == absent)
                return boost::make_optional(static_cast<std::int64_t>(entered % 2) != i, 0.0);
            const std::int64_t share = (cost + i) / 2;
            return static_cast<double>(share) / static_cast<double>(scale);
        };
    return halves;
}

} // namespace byways_test

#endif
