// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_QUERIES_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_QUERIES_HPP

// A table of the caller's own queries. Each thread asks a copy of one finder.

#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/frontend/tables/table_call.hpp>

#include <boost/optional/optional.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// `g` is the finder's `weighted_graph`.
template <class Finder, class Edges, class Pairs, class Query, class Sink, class Params>
void query_table(Finder& finder, const Edges g, const Pairs& pairs, const Query& query, Sink& sink,
                 const Params& params, std::size_t usual_threads) {
    static_assert(!has_rules<Params>::value && !has_parameter<graph::work_limit_t, Params>::value &&
                      !has_parameter<graph::prefix_filter_t, Params>::value &&
                      !has_parameter<graph_visitor_t, Params>::value,
                  "Byways: many_pairs takes no rule, limit or visitor; give them to its queries");
    // On a road network, preparing takes as long as it saves on about this many targets.
    const auto paying_targets = threshold<std::size_t>(100, 2);
    table_team team(detail::thread_count_of(params, usual_threads),
                    detail::limit_handler_of(params));
    // A finder keeps its search into the last target.
    table_plan plan = detail::plan_pairs(g, pairs, false);
    plan.arrange(1);
    if (plan.groups().size() > paying_targets &&
        detail::parameter_or<graph::allow_preparing_t>(params, true))
        finder.prepare();
    const Finder original(finder); // The sink may use `finder` while the threads copy this.
    team.run(
        plan.groups(), [](const pair_group& group) { return group.size(); },
        [&] {
            Finder own(original);
            for (table_part part; team.take(part);) {
                const std::size_t row = plan.row_at(part.first());
                optional<std::decay_t<decltype(query(own, row))>> result;
                if (team.try_row(row, [&] { result.emplace(query(own, row)); }))
                    team.in_turn([&] { sink(row, std::move(*result)); });
            }
        });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
