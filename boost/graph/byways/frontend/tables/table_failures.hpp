// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_FAILURES_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_FAILURES_HPP

// The impacts of failures on a table of demands. A group of demands that share an end goes to one
// subtree search, and each loose demand gets its own replacement paths.

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/queries/replacement_query.hpp>
#include <boost/graph/byways/frontend/results/impact_builder.hpp>
#include <boost/graph/byways/frontend/tables/table_call.hpp>
#include <boost/graph/byways/methods/failures/harm.hpp>
#include <boost/graph/byways/methods/failures/impact_totals.hpp>
#include <boost/graph/byways/methods/failures/pair_failures.hpp>
#include <boost/graph/byways/methods/failures/subtree_search.hpp>

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <functional>
#include <iterator>
#include <memory>
#include <stdexcept>
#include <tuple>
#include <type_traits>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// One thread's storage.
template <class Network, class Params>
class table_failures final : private detour_limit<typename Network::cost> {
public:
    using cost = typename Network::cost;

    struct order {
        avoided_element fails;
        const Params& params;
        std::function<double(std::size_t)> amount_in_row;
        impact_totals& totals;
        optional<std::size_t> work_limit;
    };

    table_failures(table_call<Network>& call, const order& given)
        : m_call(call), m_order(given), m_desk(call), m_loose_tree(call.make_tree(m_desk.net)),
          m_state(m_desk.net, *m_loose_tree, true, given.work_limit),
          m_loose(m_desk.net, given.fails, limit()), m_shared(m_desk.net, given.fails, limit()) {}

    void answer(const table_part& part) {
        const pair_group& group = *part.group;
        if (group.is_shared)
            answer_shared(part);
        else
            for (std::size_t place = part.first(); place != part.end(); ++place)
                if (amount_at(place) != 0)
                    m_call.team().try_row(m_call.plan().row_at(place), [&] {
                        answer_loose(begin(place, group), amount_at(place));
                    });
        hand_in(part.end() - part.first());
    }

private:
    using vertex_type = typename Network::vertex_type;

    /// Null if there is none, since testing one for every demand takes a few times as long.
    detour_limit<cost>* limit() {
        bool has_one = Network::lengths_type::is_marked;
        detail::for_each_chain(m_order.params, [&](const auto& chain) {
            has_one = has_one || has_length_limits<std::decay_t<decltype(chain)>>::value;
        });
        return has_one ? this : nullptr;
    }

    double amount_at(std::size_t place) const {
        return m_order.amount_in_row(m_call.plan().row_at(place));
    }

    endpoints begin(std::size_t place, const pair_group& group) {
        const endpoints ends =
            m_state.read(m_desk.net.begin(m_call.plan().pair_at(place), group), m_order.params);
        m_root = m_desk.net.turned(m_call.plan().pair_at(place)).target;
        return ends;
    }

    void answer_loose(endpoints ends, double amount) {
        const std::size_t known = m_harms.size();
        m_loose.find({ends.source, m_root}, amount, m_harms, [&](detour_sink<cost>& out) {
            detail::find_detours<vertex_type, Params>(m_state, ends, m_order.fails, out);
        });
        if (detail::needs_one_by_one(m_state, m_order.fails))
            name_each_once(known);
    }

    /// Here a path may take any of several parallel edges, so the two ways along an edge cannot be
    /// paired later by their ends. And under turns, it may come to one element twice.
    void name_each_once(std::size_t first) {
        row_room<cost> room;
        for (std::size_t i = first; m_order.fails == avoided_element::edge && i < m_harms.size();
             ++i) {
            const arc back = m_desk.net.mirror_of(m_harms[i].element, room);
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

    void answer_shared(const table_part& part) {
        const pair_group& group = *part.group;
        if (std::exchange(m_group, &group) != &group) {
            begin(group.first, group);
            m_shared.start(m_root, [&](const auto& add) {
                for (std::size_t place = group.first; place != group.end; ++place) {
                    const endpoints ends = m_desk.net.turned(m_call.plan().pair_at(place));
                    if (m_desk.net.is_open(ends))
                        add(ends.source, this->amount_at(place));
                }
            });
        }
        const index size = m_shared.size();
        m_shared.find(size - static_cast<index>(part.end_of(size)),
                      size - static_cast<index>(part.first_of(size)), m_harms);
    }

    void hand_in(std::size_t rows) {
        const bool has_edges = m_order.fails == avoided_element::edge;
        for (std::size_t i = 0; i < m_harms.size(); ++i) {
            arc& element = m_harms[i].element;
            element = has_edges ? m_desk.net.forward_arc(element) : element;
            m_keys.push_back(has_edges ? m_call.whole().rows().stored().number_of(element)
                                       : element.tail);
        }
        m_desk.net.in_turn([&] {
            for (std::size_t i = 0; i < m_harms.size(); ++i)
                m_order.totals.add(m_keys[i], m_harms[i]);
            m_call.count_answered(rows);
        });
        m_harms.clear();
        m_keys.clear();
    }

    bool excludes(index v, const cost& total, const cost& shortest) override {
        if (m_desk.net.view().turns == nullptr) // Under turns a demand is aimed at from the start.
            m_desk.net.aim({v, m_root});
        return m_desk.net.reaches_infinity(total) ||
               (m_state.lengths() != nullptr && m_state.lengths()->excludes(total, shortest));
    }

    table_call<Network>& m_call;
    const order& m_order;
    typename table_call<Network>::desk m_desk;
    std::unique_ptr<target_tree<cost>> m_loose_tree;
    query_state<table_network<Network>> m_state;
    pair_failures<cost> m_loose;
    subtree_search<cost> m_shared;
    const pair_group* m_group = nullptr; ///< The one that `m_shared` has begun.
    index m_root = none;
    pool<harm> m_harms;
    pool<index> m_keys;
};

inline void check_amount(double amount, std::size_t row) {
    if (!detail::is_summable(amount) || amount < 0 || detail::is_infinite(amount))
        detail::throw_error(
            std::invalid_argument(about_row("the amount", row,
                                            amount < 0                    ? " is negative"
                                            : detail::is_infinite(amount) ? " is infinite"
                                                                          : " is NaN")),
            {{}, {}, row, {}});
}

/// `Failing` is `failing_edges` or `failing_vertices`.
template <class Failing, class Network, class Demands, class Params>
auto find_impacts(Network& net, const Demands& demands, const Params& params,
                  const table_setting<typename Network::cost>& setting) {
    // Smaller parts let threads share the last group more evenly, and each takes one turn.
    const auto vertices_per_part = threshold<std::size_t>(1024, 4);
    constexpr std::size_t loose_pairs_per_part = 4;
    const auto first = std::begin(demands);
    const auto amount_in_row = [first](std::size_t row) {
        return static_cast<double>((*(first + static_cast<std::ptrdiff_t>(row))).amount);
    };
    const auto pair_at = [&net, first](std::size_t row) {
        const auto& own = *(first + static_cast<std::ptrdiff_t>(row));
        check_amount(static_cast<double>(own.amount), row);
        return detail::locate_row(net.edges(), own.source, own.target, row);
    };
    table_plan plan(net.size(), static_cast<std::size_t>(std::end(demands) - first), pair_at, true);
    const table_efforts efforts = {
        2, 8, 4,
        !detail::check_budgets(net, params, may_have<has_budgets, Params>()) &&
            !detail::sets_turns(params)};
    table_call<Network> call(net, std::move(plan), params, setting, efforts);
    impact_totals totals(Failing::kind == avoided_element::edge
                             ? static_cast<index>(net.rows().stored().arc_count())
                             : net.size());
    const typename table_failures<Network, Params>::order given = {
        Failing::kind, params, amount_in_row, totals, setting.work_limit};
    call.template run<table_failures<Network, Params>>(
        call.plan().groups(),
        [&](const pair_group& group) {
            return 1 + (group.is_shared ? net.size() / vertices_per_part
                                        : (group.size() - 1) / loose_pairs_per_part);
        },
        given);
    return Failing::rank(net, totals.list());
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
