// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_SOLVER_ENGINE_LIBRARY_RULES_HPP
#define BYWAYS_LIBS_SOLVER_ENGINE_LIBRARY_RULES_HPP

// The rules of a request as the library's options.

#include "libs/solver/engine/arc_graph.hpp"
#include "libs/solver/engine/relay.hpp"
#include "libs/solver/request.hpp"

#include <boost/graph/byways/frontend/interface/options.hpp>
#include <boost/graph/byways/frontend/interface/path_rules.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <variant>
#include <vector>

namespace byways_solver {

template <class Value>
boost::optional<Value> as_boost(const std::optional<Value>& value) {
    return value ? boost::optional<Value>(*value) : boost::none;
}

/// A loop is no U-turn.
inline boost::optional<long double> turn_cost(const rules& given, const arc& from, const arc& to) {
    if (given.bans_u_turns && to.m_target == from.m_source && to.m_target != to.m_source)
        return boost::none;
    if (given.turn_costs)
        if (const auto turn = given.turn_costs->find({from.edge(), from.m_target, to.edge()});
            turn != given.turn_costs->end())
            return widened(turn->second);
    return 0;
}

/// Every request gives the same type, so each function of the library is compiled once. Resources
/// that are integers need a `path_rules` of their own to stay exact. The result refers to its
/// arguments.
inline auto library_rules(const network& net, const request& asked,
                          const progress_report* report = nullptr) {
    boost::graph::path_rules<arc_graph, long double, double> all;
    boost::graph::path_rules<arc_graph, long double, std::int64_t> exact;
    for (const edge_id e : asked.avoid_edges)
        all.avoid_edges.push_back(arc::along(net, e, net.tails[e], net.heads[e]));
    all.avoid_vertices = asked.avoid_vertices;
    all.no_transit = asked.no_transit;
    all.merge_parallel_edges = asked.merge_parallel_edges;
    if (asked.max_length)
        all.max_length = widened(*asked.max_length);
    all.max_stretch = as_boost(asked.max_stretch);
    all.max_edges = as_boost(asked.max_edges);
    if (asked.has_turns())
        all.turn_costs = [&asked](const arc& from, const arc& to) {
            return turn_cost(asked, from, to);
        };
    for (const resource_limit& own : asked.max_resource) {
        const column& values = *own.amounts;
        const long double limit = widened(own.limit);
        if (const auto* const reals = std::get_if<std::vector<double>>(&values))
            all.max_resource.push_back(
                {[reals](const arc& a) { return (*reals)[a.edge()]; }, static_cast<double>(limit)});
        else if (limit != HUGE_VALL)
            exact.max_resource.push_back(
                {[&values](const arc& a) { return std::get<0>(values)[a.edge()]; },
                 static_cast<std::int64_t>(
                     std::clamp<long double>(std::floor(limit), -1, INT64_MAX))});
    }
    return boost::graph::with_rules(std::move(all))
        .with_rules(std::move(exact))
        .work_limit(as_boost(asked.work_limit))
        .visitor(relay(&asked, report));
}

using rule_options = decltype(library_rules(network(), request()));

inline auto table_options(const rule_options& options, const request& asked) {
    std::function<void(std::size_t, const boost::graph::work_limit_exceeded&)> handler;
    if (asked.at_work_limit)
        handler = [&asked](std::size_t row, const boost::graph::work_limit_exceeded& error) {
            asked.at_work_limit(row, error.limit.value_or(0));
        };
    return options.thread_count(asked.threads).at_work_limit(std::move(handler));
}

/// The map for `risk_groups`. Without groups in the request, no edge has any.
struct group_map {
    using key_type = arc;
    using value_type = group_table::value_type;
    using reference = const value_type&;
    using category = boost::readable_property_map_tag;

    friend reference get(const group_map& map, const arc& a) {
        static const value_type no_groups;
        const group_table* const all = map.asked->risk_groups.get();
        return all != nullptr && a.identity() < all->size() ? (*all)[a.identity()] : no_groups;
    }

    const request* asked;
};

template <class Options>
auto via_options(const Options& options, const request& asked) {
    return options.edge_id_map(identity_map())
        .max_overlap(asked.max_overlap)
        .local_optimality(asked.local_optimality)
        .min_plateau(asked.least_plateau());
}

} // namespace byways_solver

#endif
