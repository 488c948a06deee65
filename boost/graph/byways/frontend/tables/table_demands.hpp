// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_DEMANDS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_DEMANDS_HPP

// What the calls on a table of demands share.

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/arguments/table_kinds.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/queries/query_state.hpp>
#include <boost/graph/byways/frontend/tables/table_call.hpp>
#include <boost/graph/byways/methods/failures/harm.hpp>

#include <cstddef>
#include <functional>
#include <iterator>
#include <memory>
#include <stdexcept>
#include <type_traits>

namespace boost {
namespace byways {
namespace detail {

inline void check_amount(double amount, std::size_t row) {
    if (!detail::is_summable(amount) || amount < 0 || detail::is_infinite(amount))
        detail::throw_error(
            std::invalid_argument(about_row("the amount", row,
                                            amount < 0                    ? " is negative"
                                            : detail::is_infinite(amount) ? " is infinite"
                                                                          : " is NaN")),
            {{}, {}, row, {}});
}

/// What every thread of a call is told.
template <class Params>
struct demand_order {
    const Params& params;
    std::function<double(std::size_t)> amount_in_row;
    optional<std::size_t> work_limit;
};

template <class Demands, class Params>
demand_order<Params> order_of(const Demands& demands, const Params& params,
                              optional<std::size_t> work_limit) {
    return {params,
            [first = std::begin(demands)](std::size_t row) {
                return static_cast<double>((*(first + static_cast<std::ptrdiff_t>(row))).amount);
            },
            work_limit};
}

template <class Network, class Demands>
table_plan plan_demands(const Network& net, const Demands& demands) {
    const auto pair_at = [&net, first = std::begin(demands)](std::size_t row) {
        const auto& own = *(first + static_cast<std::ptrdiff_t>(row));
        check_amount(static_cast<double>(own.amount), row);
        return detail::locate_row(net.edges(), own.source, own.target, row);
    };
    return {net.size(), static_cast<std::size_t>(std::end(demands) - std::begin(demands)), pair_at,
            true};
}

/// Each part takes one turn, and smaller ones let threads end together.
inline std::size_t parts_of_loose_demands(const pair_group& loose) {
    constexpr std::size_t demands_per_part = 4;
    return 1 + (loose.size() - 1) / demands_per_part;
}

/// One thread's view of the graph and the rules.
template <class Network, class Params>
class demand_desk : protected detour_limit<typename Network::cost> {
public:
    using cost = typename Network::cost;

protected:
    demand_desk(table_call<Network>& call, const demand_order<Params>& given)
        : m_call(call), m_order(given), m_desk(call), m_loose_tree(call.make_tree(m_desk.net)),
          m_state(m_desk.net, *m_loose_tree, true, given.work_limit) {}

    ~demand_desk() = default;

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

    /// The caller's own vertices, in the direction of the searches.
    endpoints ends_at(std::size_t place) const {
        return m_desk.net.turned(m_call.plan().pair_at(place));
    }

    endpoints begin(std::size_t place, const pair_group& group) {
        const endpoints ends =
            m_state.read(m_desk.net.begin(m_call.plan().pair_at(place), group), m_order.params);
        m_root = ends_at(place).target;
        return ends;
    }

    /// As `with_path_search`, for a demand that has begun.
    template <class Use>
    void with_search(endpoints ends, const Use& use) {
        m_state.with_path_search(ends, may_have<has_budgets, Params>(), std::true_type(), use);
    }

    /// Whether a demand has a path of cost `shortest`. One whose length does not fit throws.
    bool is_routed(index v, const cost& shortest) {
        if (m_has_limit && excludes(v, shortest, shortest))
            return false;
        if (!shortest.fits())
            throw_length_overflow();
        return true;
    }

    bool excludes(index v, const cost& total, const cost& shortest) final {
        // Potentials that hold for one query have been aimed at its ends from the start.
        if (!m_call.whole().potentials().are_per_query())
            m_desk.net.aim({v, m_root});
        return m_desk.net.reaches_infinity(total) ||
               (m_state.lengths() != nullptr && m_state.lengths()->excludes(total, shortest));
    }

    /// Where an arc of the searches stands among those of the whole graph.
    index number_of(arc a) const {
        return m_call.whole().rows().stored().number_of(m_desk.net.forward_arc(a));
    }

    table_call<Network>& m_call;
    const demand_order<Params>& m_order;
    typename table_call<Network>::desk m_desk;
    std::unique_ptr<target_tree<cost>> m_loose_tree;
    query_state<table_network<Network>> m_state;
    index m_root = none; ///< The end that the searches of the demand in hand lead into.
    bool m_has_limit = limit() != nullptr;
};

/// Returns `find(network, demands, options, setting)` for the call of a free function. `Fault` is
/// that of its options.
template <class Result, class Fault, class Graph, class Demands, class Params, class Find>
Result serve_demands(const Graph& g, const Demands& demands, const Params& params, Find find) {
    return detail::serve_or_refuse<Result>(
        fault_in_demands<Fault, Graph, Demands>(), params, [&](const auto& accepted) {
            kept_network_t<Graph, std::decay_t<decltype(accepted)>> net(
                detail::edges_of(g, accepted), detail::visitor_of(accepted));
            return find(net, demands, accepted, {});
        });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
