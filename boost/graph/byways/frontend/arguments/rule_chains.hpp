// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_ARGUMENTS_RULE_CHAINS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_ARGUMENTS_RULE_CHAINS_HPP

// The rules of a query can come from three places: its own chain of options, that of its finder,
// and a `path_rules` in either. All of them hold, so whatever reads a rule goes through every
// chain.

#include <boost/graph/byways/frontend/arguments/arguments.hpp>
#include <boost/graph/byways/frontend/interface/path_rules.hpp>

#include <type_traits>

namespace boost {
namespace byways {
namespace detail {

/// The options of a query, and those that stand for all the queries of its finder. Of any other
/// option than a rule, the query's own counts.
template <class Own, class Standing>
struct joined_options {
    const Own& own;
    const Standing& standing;
};

template <class Tag, class Own, class Standing>
struct parameter<Tag, joined_options<Own, Standing>, std::enable_if_t<parameter<Tag, Own>::value>>
    : std::true_type {
    static decltype(auto) in(const joined_options<Own, Standing>& both) {
        return parameter<Tag, Own>::in(both.own);
    }
};

template <class Tag, class Own, class Standing>
struct parameter<Tag, joined_options<Own, Standing>,
                 std::enable_if_t<!parameter<Tag, Own>::value && parameter<Tag, Standing>::value>>
    : std::true_type {
    static decltype(auto) in(const joined_options<Own, Standing>& both) {
        return parameter<Tag, Standing>::in(both.standing);
    }
};

template <class Params>
using has_closures = flag<has_parameter<graph::avoid_edges_t, Params>::value ||
                          has_parameter<graph::avoid_vertices_t, Params>::value ||
                          has_parameter<graph::no_transit_t, Params>::value>;

template <class Params>
using has_length_limits = flag<has_parameter<graph::max_length_t, Params>::value ||
                               has_parameter<graph::max_stretch_t, Params>::value>;

template <class Params>
using has_stretch = has_parameter<graph::max_stretch_t, Params>;

template <class Params>
using has_budgets = flag<has_parameter<graph::max_edges_t, Params>::value ||
                         has_parameter<graph::max_resource_t, Params>::value>;

template <class Params>
using has_merging = has_parameter<graph::merge_parallel_edges_t, Params>;

template <class Params>
using has_turns = has_parameter<graph::turn_costs_t, Params>;

template <class Params>
using has_zones = has_parameter<graph::no_transit_t, Params>;

template <class Params>
using has_groups = has_parameter<graph::risk_groups_t, Params>;

/// Whether a query has rules of one of those kinds, or may turn out to at run time.
template <template <class> class Has, class Params>
using may_have = flag<Has<Params>::value || has_parameter<graph::with_rules_t, Params>::value>;

template <class Params>
using has_rules =
    flag<may_have<has_closures, Params>::value || has_length_limits<Params>::value ||
         has_budgets<Params>::value || has_merging<Params>::value || has_turns<Params>::value>;

/// A chain of one option, which does not copy its value.
template <class Tag, class Value>
struct single_option {
    using value_type = Value;
    using tag_type = Tag;
    using next_type = no_property;

    const Value& m_value;
    no_property m_base;
};

template <class Tag, class Value>
single_option<Tag, Value> as_option(const Value& value) {
    return {value, {}};
}

template <class Graph, class Length, class Amount, class Visit>
void for_each_set_rule(const graph::path_rules<Graph, Length, Amount>& rules, const Visit& visit) {
    visit(as_option<graph::avoid_edges_t>(rules.avoid_edges));
    visit(as_option<graph::avoid_vertices_t>(rules.avoid_vertices));
    visit(as_option<graph::no_transit_t>(rules.no_transit));
    visit(as_option<graph::merge_parallel_edges_t>(rules.merge_parallel_edges));
    if (rules.turn_costs)
        visit(as_option<graph::turn_costs_t>(rules.turn_costs));
    if (rules.max_length)
        visit(as_option<graph::max_length_t>(*rules.max_length));
    if (rules.max_stretch)
        visit(as_option<graph::max_stretch_t>(*rules.max_stretch));
    if (rules.max_edges)
        visit(as_option<graph::max_edges_t>(*rules.max_edges));
    for (const auto& own : rules.max_resource)
        visit(as_option<graph::max_resource_t>(own));
}

/// Calls `visit(chain)` for each chain whose rules hold.
template <class Params, class Visit>
void for_each_chain(const Params& params, const Visit& visit) {
    visit(params);
    every_parameter<graph::with_rules_t, Params>::visit(
        params, [&](const auto& rules) { detail::for_each_set_rule(rules, visit); });
}

template <class Own, class Standing, class Visit>
void for_each_chain(const joined_options<Own, Standing>& both, const Visit& visit) {
    detail::for_each_chain(both.standing, visit);
    detail::for_each_chain(both.own, visit);
}

/// Calls `visit(value)` for a rule that may be given several times.
template <class Tag, class Params, class Visit>
void for_each_given(const Params& params, const Visit& visit) {
    detail::for_each_chain(params, [&](const auto& chain) {
        every_parameter<Tag, std::decay_t<decltype(chain)>>::visit(chain, visit);
    });
}

template <class Params>
bool sets_turns(const Params& params) {
    bool is_set = false;
    detail::for_each_given<graph::turn_costs_t>(params, [&](const auto&) { is_set = true; });
    return is_set;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
