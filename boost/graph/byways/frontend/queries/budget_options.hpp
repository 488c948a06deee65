// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_BUDGET_OPTIONS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_BUDGET_OPTIONS_HPP

// Reads the options that limit what a path may use up. Only a call that has them compiles the
// search.

#include <boost/graph/byways/core/network/terminal_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/arguments/chosen_maps.hpp>
#include <boost/graph/byways/frontend/arguments/rule_chains.hpp>
#include <boost/graph/byways/frontend/arguments/work_limit.hpp>
#include <boost/graph/byways/frontend/graph/closed_rows.hpp>
#include <boost/graph/byways/frontend/graph/resource_amounts.hpp>
#include <boost/graph/byways/methods/budget/budgets.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <type_traits>

namespace boost {
namespace byways {
namespace detail {

/// The budgets of one query.
template <class Network>
class budget_reader {
public:
    /// With `checks_all`, a bad resource throws whether or not a search will reach it.
    budget_reader(Network& net, bool checks_all) : m_net(net), m_checks_all(checks_all) {}

    template <class Params>
    void read(const Params& params) {
        detail::for_each_given<graph::max_resource_t>(
            params, [this](const auto& given) { this->add_resource(given.map, given.limit); });
        has_resources = !budgets.empty();
        std::size_t edge_limit = SIZE_MAX;
        detail::for_each_chain(params, [&](const auto& chain) {
            edge_limit = (std::min)(edge_limit, detail::count_parameter<graph::max_edges_t>(
                                                    chain, SIZE_MAX, "max_edges"));
        });
        if (edge_limit < m_net.edges().size())
            budgets.push_back({edge_limit, [count = m_net.edges().size()](arc a) {
                                   return amount_t(!is_added_arc(a, count));
                               }});
    }

    /// A zone that is both a source and a target may be left only by a path that starts there. So
    /// leaving one draws a unit, starting anywhere else draws a unit, and a path may draw one.
    void keep_out_of_shared_zones(endpoints ends) {
        const auto& closed = m_net.template closures<closed_rows<Network>>();
        bool has_one = false;
        m_net.for_each_out(ends.source, [&](index v, const auto&, index) {
            has_one = has_one || closed.is_zone_at_both_ends(v);
        });
        const Network& net = m_net;
        if (has_one)
            budgets.push_back({1, [&closed, &net, ends](arc a) {
                                   return amount_t(
                                       a.tail == ends.source
                                           ? !closed.is_zone_at_both_ends(net.head_of(a))
                                           : !is_added_arc(a, net.edges().size()) &&
                                                 closed.is_zone_at_both_ends(a.tail));
                               }});
    }

    budget_list budgets;
    bool has_resources = false;
    /// Whether a limit is below even what the path without edges uses.
    bool allows_nothing = false;

private:
    /// A resource that is rounded needs a tolerance even where the weights are exact.
    template <class Value>
    double tolerance_for() const {
        const bool is_strict =
            is_rounded<typename Network::weight_value>::value && m_net.tolerance() == 0;
        return is_strict ? 0 : (std::max)(m_net.tolerance(), default_tolerance<Value>());
    }

    template <class Map, class Limit>
    void add_resource(const Map& map, const Limit& given) {
        using value = std::decay_t<map_value_t<Map>>;
        using traits = number_traits<value>;
        const auto limit = detail::bare_limit<path_length_t<value>>(given);
        if (detail::is_nan(limit))
            detail::throw_error(std::invalid_argument("the limit of max_resource is NaN"));
        const Network& net = m_net;
        const auto checked = [&net, map](index tail, const typename Network::edge_type& e) {
            number_t<value> own = traits::widen(get(map, e));
            if (BOOST_UNLIKELY(detail::is_unusable_resource(own)))
                throw_bad_edge("the resource of", tail, net.edges().head_of(e),
                               " is negative or NaN");
            return own;
        };
        for (index tail = 0; m_checks_all && tail < net.edges().size(); ++tail)
            net.rows().for_each_edge(tail, [&](const auto& e) { checked(tail, e); });
        const amount_scale<number_t<value>> scale(limit, tolerance_for<value>());
        allows_nothing = allows_nothing || scale.kind() == limit_kind::negative;
        if (scale.kind() == limit_kind::usual)
            budgets.push_back({scale.limit(), [&net, checked, scale](arc a) {
                                   return !is_added_arc(a, net.edges().size())
                                              ? scale.of(checked(a.tail, net.unchecked_edge_of(a)))
                                              : 0;
                               }});
    }

    Network& m_net;
    bool m_checks_all;
};

/// Checks every resource of a table once, and says whether it has any limit on them or on edges.
template <class Network, class Params>
bool check_budgets(Network& net, const Params& params, std::true_type /*possible*/) {
    budget_reader<Network> reader(net, true);
    reader.read(params);
    return reader.allows_nothing || !reader.budgets.empty();
}

template <class Network, class Params>
bool check_budgets(Network&, const Params&, std::false_type) {
    return false;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
