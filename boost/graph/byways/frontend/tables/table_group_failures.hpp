// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_GROUP_FAILURES_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_GROUP_FAILURES_HPP

// The impacts of the failures of risk groups on a table of demands.

#include <boost/graph/byways/core/structure/compact_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/frontend/graph/group_reader.hpp>
#include <boost/graph/byways/frontend/interface/failure_impact.hpp>
#include <boost/graph/byways/frontend/tables/table_failures.hpp>
#include <boost/graph/byways/methods/failures/group_search.hpp>

#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Only the calling thread reads the caller's map, into this.
struct arc_groups {
    compact_rows<index> by_arc;
    index count;
};

template <class Network, class Params>
class table_group_failures final : public failure_desk<Network, Params> {
public:
    using cost = typename Network::cost;

    table_group_failures(table_call<Network>& call, const demand_order<Params>& given,
                         impact_totals& totals, const arc_groups& groups)
        : failure_desk<Network, Params>(call, given, totals), m_groups_of([this, &groups](arc a) {
              return this->m_desk.net.is_added(a) ? groups.by_arc.rows(0, 0)
                                                  : groups.by_arc[this->number_of(a)];
          }),
          m_shared(this->m_desk.net, this->m_rises, groups.count, m_groups_of) {}

private:
    void start_shared() override { m_shared.start(); }
    void find_shared(place_range places) override { m_shared.find(places, this->m_harms); }

    void answer_loose(endpoints ends, double amount) override {
        const network<cost>& net = this->m_desk.net;
        index failed = none;
        const auto is_closed = [&](arc a) {
            const auto groups = m_groups_of(a);
            return std::binary_search(groups.begin(), groups.end(), failed);
        };
        pool<harm> found;
        this->with_search(ends, [&](auto& search) {
            const optional<std::vector<arc>> shortest = search(is_closed);
            const cost least = shortest ? net.cost_of(*shortest) : cost();
            const auto best_without = [&](index group) {
                failed = group;
                const optional<std::vector<arc>> detour = search(is_closed);
                const cost total = detour ? net.cost_of(*detour) : cost();
                return detour && !this->excludes(ends.source, total, least) ? total
                                                                            : cost::infinity();
            };
            if (shortest && this->is_routed(ends.source, least))
                detail::fail_groups_along(net, *shortest, amount, m_groups_of, best_without, found);
        });
        for (const harm& own : found)
            this->m_harms.push_back(own);
    }

    group_lookup m_groups_of;
    group_search<cost> m_shared;
};

template <class Group>
struct group_impact_finder {
    template <class Network, class Demands, class Params>
    std::vector<graph::failure_impact<Group>>
    operator()(Network& net, const Demands& demands, const Params& params,
               const table_setting<typename Network::cost>& setting) const {
        table_plan plan = detail::plan_demands(net, demands);
        group_reader<typename Network::edge_type> reader(params);
        arc_groups groups = {};
        net.rows().stored().for_each_arc([&](arc a) {
            if (a.ordinal != none)
                for (const index group : reader.groups_of(net.unchecked_edge_of(a)))
                    groups.by_arc.add(group);
            groups.by_arc.end_row();
        });
        groups.count = reader.size();
        std::vector<graph::failure_impact<Group>> impacts;
        for (const harm& own : detail::add_up_harms<table_group_failures>(
                 net, std::move(plan), detail::order_of(demands, params, setting.work_limit),
                 {8, 32, 4}, setting, groups.count, groups))
            impacts.push_back({reader.template name_of<Group>(own.element.tail), own.added_length,
                               own.lost_amount});
        std::sort(impacts.begin(), impacts.end(), [](const auto& a, const auto& b) {
            return std::tie(b.lost_amount, b.added_length, a.element) <
                   std::tie(a.lost_amount, a.added_length, b.element);
        });
        return impacts;
    }
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
