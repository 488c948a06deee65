// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_TURN_OPTIONS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_TURN_OPTIONS_HPP

// Reads `turn_costs`. Only a call that may have that option compiles the edge-based graph.

#include <boost/graph/byways/core/length/limits.hpp>
#include <boost/graph/byways/core/network/turn_rows.hpp>
#include <boost/graph/byways/frontend/arguments/rule_chains.hpp>
#include <boost/graph/byways/frontend/interface/exceptions.hpp>

#include <limits>
#include <memory>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// `earlier` holds too, unless it is null.
template <class Network, class TurnCost>
class chosen_turn_rule final : public turn_rule<typename Network::cost> {
public:
    using cost = typename Network::cost;

    chosen_turn_rule(const Network& net, TurnCost turn_cost,
                     std::unique_ptr<turn_rule<cost>> earlier)
        : m_net(net), m_turn_cost(std::move(turn_cost)), m_earlier(std::move(earlier)),
          m_is_reversed(net.is_reversed()) {}

    void add_state(arc real) override {
        m_edges.push_back(m_net.unchecked_edge_of(real));
        if (m_earlier)
            m_earlier->add_state(real);
    }

    cost cost_of(index from, index to) override {
        const edge_type& before = m_edges[m_is_reversed ? to : from];
        const auto& answer = m_turn_cost(before, m_edges[m_is_reversed ? from : to]);
        if (!answer)
            return cost::infinity();
        const cost own =
            checked(detail::bare_limit<typename Network::length_type>(*answer), before);
        return m_earlier ? own + m_earlier->cost_of(from, to) : own;
    }

private:
    using edge_type = typename Network::edge_type;
    using number = typename Network::weight_value;

    template <class Given>
    cost checked(const Given& given, const edge_type& before) const {
        if (BOOST_UNLIKELY(detail::is_negative(given) || !detail::is_summable(given)))
            refuse(before, " is negative or NaN");
        return detail::is_infinite(given)
                   ? cost::infinity()
                   : converted(given, before,
                               flag<(std::is_integral<number>::value &&
                                     !std::is_same<Given, number>::value)>());
    }

    template <class Given>
    static cost converted(const Given& given, const edge_type&, std::false_type) {
        return cost_traits<number>::of(static_cast<number>(given));
    }
    template <class Given>
    cost converted(const Given& given, const edge_type& before, std::true_type /*may lose*/) const {
        if (!(detail::to_real(given) < detail::to_real((std::numeric_limits<number>::max)())))
            return cost::too_long();
        const auto whole = static_cast<number>(given);
        if (static_cast<Given>(whole) < given)
            refuse(before, " has a fraction, but the weights are integers");
        return cost_traits<number>::of(whole);
    }

    [[noreturn]] BOOST_NOINLINE void refuse(const edge_type& before, const char* cause) const {
        throw_bad_edge("the cost of a turn from", m_net.edges().tail_of(before),
                       m_net.edges().head_of(before), cause);
    }

    const Network& m_net;
    TurnCost m_turn_cost;
    std::unique_ptr<turn_rule<cost>> m_earlier;
    bool m_is_reversed;
    pool<edge_type> m_edges; ///< By state.
};

/// All the `turn_costs` of a query, added up.
template <class Network, class Params>
std::unique_ptr<turn_rule<typename Network::cost>> turn_rule_of(const Network& net,
                                                                const Params& params) {
    std::unique_ptr<turn_rule<typename Network::cost>> rule;
    detail::for_each_given<graph::turn_costs_t>(params, [&](const auto& given) {
        rule = std::make_unique<chosen_turn_rule<Network, std::decay_t<decltype(given)>>>(
            net, given, std::move(rule));
    });
    return rule;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
