// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_LOADS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_LOADS_HPP

// The loads that a table of demands puts on the edges.

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/frontend/interface/failure_impact.hpp>
#include <boost/graph/byways/frontend/tables/table_demands.hpp>
#include <boost/graph/byways/methods/failures/load_tree.hpp>
#include <boost/graph/byways/methods/failures/steady_sum.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

struct load_totals {
    std::vector<steady_sum> by_arc;
    /// By the entries of the reversed rows. Finding each arc's own number for every tree would miss
    /// the cache.
    std::vector<steady_sum> by_reversed_arc;
    std::vector<std::size_t> unrouted;
};

/// One thread's storage.
template <class Network, class Params>
class table_loads final : public demand_desk<Network, Params> {
public:
    using cost = typename Network::cost;

    table_loads(table_call<Network>& call, const demand_order<Params>& given, load_totals& totals)
        : demand_desk<Network, Params>(call, given), m_totals(totals), m_tree(this->m_desk.net) {}

    void answer(const table_part& part) {
        if (part.group->is_shared)
            answer_shared(*part.group);
        else
            for (std::size_t place = part.first(); place != part.end(); ++place)
                this->m_call.team().try_row(row_at(place),
                                            [&] { answer_loose(place, *part.group); });
        this->m_desk.net.in_turn([&] {
            for (const arc_load& own : m_loads)
                own.sum->add(own.amount);
            m_totals.unrouted.insert(m_totals.unrouted.end(), m_unrouted.begin(), m_unrouted.end());
            this->m_call.count_answered(part.end() - part.first());
        });
        m_loads.clear();
        m_unrouted.clear();
    }

private:
    struct arc_load {
        steady_sum* sum;
        double amount;
    };

    std::size_t row_at(std::size_t place) const { return this->m_call.plan().row_at(place); }

    void add_load(arc a, double amount) {
        const table_network<Network>& net = this->m_desk.net;
        if (net.is_added(a))
            return;
        if (net.is_reversed() && net.view().turns == nullptr)
            m_loads.push_back(
                {&m_totals.by_reversed_arc[this->m_call.rows().reversed().out().start(a.tail) +
                                           a.ordinal],
                 amount});
        else
            m_loads.push_back({&m_totals.by_arc[this->number_of(a)], amount});
    }

    void answer_loose(std::size_t place, const pair_group& group) {
        const endpoints ends = this->begin(place, group);
        this->with_search(ends, [&](auto& search) {
            const optional<std::vector<arc>> path = search([](arc) { return false; });
            if (!path || !this->is_routed(ends.source, this->m_desk.net.cost_of(*path)))
                return m_unrouted.push_back(this->row_at(place));
            for (const arc a : *path)
                this->add_load(a, this->amount_at(place));
        });
    }

    void answer_shared(const pair_group& group) {
        table_network<Network>& net = this->m_desk.net;
        bool has_tree = false;
        for (std::size_t place = group.first; place != group.end; ++place) {
            if (!has_tree)
                has_tree = begin_shared(place, group);
            const endpoints ends = this->ends_at(place);
            const bool stays = ends.source == ends.target;
            const cost total = !net.is_open(ends) ? cost::infinity()
                               : stays            ? cost()
                                                  : m_tree.distance(ends.source);
            if (total.is_infinite() || !this->is_routed(ends.source, total))
                m_unrouted.push_back(row_at(place));
            else if (!stays)
                m_tree.add(ends.source, this->amount_at(place));
        }
        if (has_tree)
            m_tree.for_each_load([this](arc a, double load) { add_load(a, load); });
    }

    /// False for a demand that needs no tree. Under turns, it lies outside the graph that the
    /// others share.
    bool begin_shared(std::size_t place, const pair_group& group) {
        const endpoints pair = this->m_call.plan().pair_at(place);
        const bool needs_tree = pair.source != pair.target && this->m_desk.net.is_open(pair);
        this->m_state.layers().share_states(needs_tree);
        const endpoints ends = this->begin(place, group);
        if (!needs_tree)
            return false;
        // Ties go by the numbers of the states.
        if (this->m_desk.net.view().turns != nullptr)
            this->m_desk.net.view().turns->number_all_states();
        m_tree.start(ends.target);
        return true;
    }

    load_totals& m_totals;
    load_tree<cost> m_tree;
    pool<arc_load> m_loads;
    std::vector<std::size_t> m_unrouted;
};

struct load_finder {
    template <class Network, class Demands, class Params>
    graph::routed_demand<typename Network::edge_type>
    operator()(Network& net, const Demands& demands, const Params& params,
               const table_setting<typename Network::cost>& setting) const {
        table_plan plan = detail::plan_demands(net, demands);
        // A pair by itself would be found sooner, but might break its ties in another way.
        const tree_sharing sharing =
            detail::check_budgets(net, params, may_have<has_budgets, Params>())
                ? tree_sharing::never
                : tree_sharing::always;
        table_call<Network> call(net, std::move(plan), params, setting, {1, 1, 1, sharing});
        const demand_order<Params> given = detail::order_of(demands, params, setting.work_limit);
        const stored_rows<typename Network::cost>& whole = net.rows().stored();
        load_totals totals = {
            std::vector<steady_sum>(whole.arc_count()),
            std::vector<steady_sum>(call.rows().has_reversed() ? whole.arc_count() : 0),
            {}};
        call.template run<table_loads<Network, Params>>(
            call.plan().groups(),
            [](const pair_group& group) {
                return group.is_shared ? 1 : parts_of_loose_demands(group);
            },
            given, totals);

        for (index tail = 0, entry = 0; call.rows().has_reversed() && tail < net.size(); ++tail)
            for (index i = 0; i < call.rows().reversed().out()[tail].size(); ++i, ++entry)
                if (!totals.by_reversed_arc[entry].is_zero())
                    totals.by_arc[whole.number_of(call.rows().reversed().forward_arc({tail, i}))]
                        .add(totals.by_reversed_arc[entry].value());
        graph::routed_demand<typename Network::edge_type> result = {
            {}, std::move(totals.unrouted), 0};
        auto sum = totals.by_arc.begin();
        whole.for_each_arc([&](arc a) {
            if (!(sum++)->is_zero())
                result.loads.push_back({net.rows().edge_of(a), sum[-1].value()});
        });
        std::sort(result.unrouted_rows.begin(), result.unrouted_rows.end());
        for (const std::size_t row : result.unrouted_rows)
            result.unrouted_amount += given.amount_in_row(row);
        return result;
    }
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
