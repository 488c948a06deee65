// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_FAILURES_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_FAILURES_HPP

// The impacts of failures on a table of demands. The demands that share an end share one
// tree, and each loose demand gets its own replacement paths.

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/frontend/queries/replacement_query.hpp>
#include <boost/graph/byways/frontend/results/impact_builder.hpp>
#include <boost/graph/byways/frontend/tables/table_demands.hpp>
#include <boost/graph/byways/methods/failures/harm.hpp>
#include <boost/graph/byways/methods/failures/impact_totals.hpp>
#include <boost/graph/byways/methods/failures/pair_failures.hpp>
#include <boost/graph/byways/methods/failures/rise_search.hpp>
#include <boost/graph/byways/methods/failures/subtree_search.hpp>

#include <algorithm>
#include <cstddef>
#include <tuple>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// One thread's storage, whatever fails.
template <class Network, class Params>
class failure_desk : public demand_desk<Network, Params> {
public:
    using cost = typename Network::cost;

    void answer(const table_part& part) {
        const pair_group& group = *part.group;
        if (group.is_shared)
            answer_shared(part);
        else
            for (std::size_t place = part.first(); place != part.end(); ++place)
                if (this->amount_at(place) != 0)
                    this->m_call.team().try_row(this->m_call.plan().row_at(place), [&] {
                        answer_loose(this->begin(place, group), this->amount_at(place));
                    });
        for (std::size_t i = 0; i < m_harms.size(); ++i) {
            arc& element = m_harms[i].element;
            m_keys.push_back(element.ordinal == none ? element.tail : this->number_of(element));
            element = element.ordinal == none ? element : this->m_desk.net.forward_arc(element);
        }
        this->m_desk.net.in_turn([&] {
            for (std::size_t i = 0; i < m_harms.size(); ++i)
                m_totals.add(m_keys[i], m_harms[i]);
            this->m_call.count_answered(part.end() - part.first());
        });
        m_harms.clear();
        m_keys.clear();
    }

protected:
    failure_desk(table_call<Network>& call, const demand_order<Params>& given,
                 impact_totals& totals)
        : demand_desk<Network, Params>(call, given), m_rises(this->m_desk.net, this->limit()),
          m_totals(totals) {}

    ~failure_desk() = default;

    /// The last two add to the harms, but nothing for a demand that reaches its work limit.
    virtual void start_shared() = 0;
    virtual void find_shared(place_range places) = 0;
    virtual void answer_loose(endpoints ends, double amount) = 0;

    rise_search<cost> m_rises;
    pool<harm> m_harms;

private:
    void answer_shared(const table_part& part) {
        const pair_group& group = *part.group;
        if (std::exchange(m_group, &group) != &group) {
            this->begin(group.first, group);
            m_rises.start(this->m_root, [&](const auto& add) {
                for (std::size_t place = group.first; place != group.end; ++place) {
                    const endpoints ends = this->ends_at(place);
                    if (this->m_desk.net.is_open(ends))
                        add(ends.source, this->amount_at(place));
                }
            });
            start_shared();
        }
        const index size = m_rises.tree.size();
        find_shared({size - static_cast<index>(part.end_of(size)),
                     size - static_cast<index>(part.first_of(size))});
    }

    impact_totals& m_totals;
    const pair_group* m_group = nullptr; ///< The one whose tree `m_rises` has.
    pool<index> m_keys;
};

/// For single edges or vertices.
template <class Network, class Params>
class table_failures final : public failure_desk<Network, Params> {
public:
    using cost = typename Network::cost;

    table_failures(table_call<Network>& call, const demand_order<Params>& given,
                   impact_totals& totals, avoided_element fails)
        : failure_desk<Network, Params>(call, given, totals), m_fails(fails),
          m_loose(this->m_desk.net, fails, this->limit()), m_shared(this->m_rises, fails) {}

private:
    using failure_desk<Network, Params>::m_harms;

    void start_shared() override { m_shared.start(); }

    void find_shared(place_range places) override {
        m_shared.find(
            places, [](index) { return true; },
            [this](index, const harm& found) { note_harm(m_harms, found); });
    }

    void answer_loose(endpoints ends, double amount) override {
        const std::size_t known = m_harms.size();
        m_loose.find({ends.source, this->m_root}, amount, m_harms, [&](detour_sink<cost>& out) {
            detail::find_detours<typename Network::vertex_type, Params>(this->m_state, ends,
                                                                        m_fails, out);
        });
        if (detail::needs_one_by_one(this->m_state, m_fails))
            name_each_once(known);
    }

    /// Here a path may take any of several parallel edges, so the two ways along an edge cannot be
    /// paired later by their ends. And under turns, it may come to one element twice.
    void name_each_once(std::size_t first) {
        row_room<cost> room;
        for (std::size_t i = first; m_fails == avoided_element::edge && i < m_harms.size(); ++i) {
            const arc back = this->m_desk.net.mirror_of(m_harms[i].element, room);
            if (back.ordinal != none && back.tail < m_harms[i].element.tail)
                m_harms[i].element = back;
        }
        harm* const last = m_harms.data() + m_harms.size();
        std::sort(m_harms.data() + first, last, [](const harm& a, const harm& b) {
            return std::tie(a.element.tail, a.element.ordinal) <
                   std::tie(b.element.tail, b.element.ordinal);
        });
        const auto is_same = [](const harm& a, const harm& b) { return a.element == b.element; };
        m_harms.resize(static_cast<std::size_t>(std::unique(m_harms.data() + first, last, is_same) -
                                                m_harms.data()));
    }

    avoided_element m_fails;
    pair_failures<cost> m_loose;
    subtree_search<cost> m_shared;
};

/// Has each thread make a `Desk` with `own`, and adds up their harms under `key_count` keys.
template <template <class, class> class Desk, class Network, class Params, class Own>
std::vector<harm> add_up_harms(Network& net, table_plan plan, const demand_order<Params>& given,
                               table_efforts efforts,
                               const table_setting<typename Network::cost>& setting,
                               index key_count, const Own& own) {
    // Smaller parts let threads share the last group more evenly, and each takes one turn.
    const auto vertices_per_part = threshold<std::size_t>(1024, 4);
    if (detail::check_budgets(net, given.params, may_have<has_budgets, Params>()) ||
        detail::sets_turns(given.params))
        efforts.sharing = tree_sharing::never;
    table_call<Network> call(net, std::move(plan), given.params, setting, efforts);
    impact_totals totals(key_count);
    call.template run<Desk<Network, Params>>(
        call.plan().groups(),
        [&](const pair_group& group) {
            return group.is_shared ? 1 + net.size() / vertices_per_part
                                   : parts_of_loose_demands(group);
        },
        given, totals, own);
    return totals.list();
}

/// `Failing` is `failing_edges` or `failing_vertices`.
template <class Failing>
struct impact_finder {
    template <class Network, class Demands, class Params>
    auto operator()(Network& net, const Demands& demands, const Params& params,
                    const table_setting<typename Network::cost>& setting) const {
        const avoided_element fails = Failing::kind;
        const index key_count = fails == avoided_element::edge
                                    ? static_cast<index>(net.rows().stored().arc_count())
                                    : net.size();
        return Failing::rank(net, detail::add_up_harms<table_failures>(
                                      net, detail::plan_demands(net, demands),
                                      detail::order_of(demands, params, setting.work_limit),
                                      {2, 8, 4}, setting, key_count, fails));
    }
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
