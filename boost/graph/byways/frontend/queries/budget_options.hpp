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
#include <boost/graph/byways/frontend/graph/resource_amounts.hpp>
#include <boost/graph/byways/frontend/queries/query_layers.hpp>
#include <boost/graph/byways/methods/budget/budgets.hpp>

#include <boost/config.hpp>
#include <boost/property_map/function_property_map.hpp>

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
            params, [this](const auto& given) { this->add_resource(given); });
        has_resources = !budgets.empty();
        std::size_t edge_limit = SIZE_MAX;
        detail::for_each_chain(params, [&](const auto& chain) {
            edge_limit = (std::min)(edge_limit, detail::count_parameter<graph::max_edges_t>(
                                                    chain, SIZE_MAX, "max_edges"));
        });
        if (edge_limit < m_net.size())
            budgets.push_back(
                {edge_limit, [&net = m_net](arc a) { return amount_t(!net.is_added(a)); }});
    }

    /// A zone that is both a source and a target may be left only by a path that starts there. So
    /// leaving one draws a unit, starting anywhere else draws a unit, and a path may draw one.
    void keep_out_of_shared_zones(const query_layers<Network>& layers, index origin) {
        const auto draw = [&net = m_net, &layers, origin](arc a) {
            return amount_t(a.tail == origin ? !layers.is_shared_zone(net.head_of(a))
                                             : !net.is_added(a) && layers.is_shared_zone(a.tail));
        };
        if (layers.has_shared_zone())
            budgets.push_back({1, draw});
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
    void add_resource(const graph::resource_limit<Map, Limit>& given) {
        add_resource(given.map, given.limit);
    }

    /// One of a `path_rules`.
    template <class Resource>
    BOOST_NOINLINE void add_resource(const Resource& given) {
        if (!given.amount)
            detail::throw_error(
                std::invalid_argument("a resource of the path_rules has no amount"));
        add_resource(make_function_property_map<typename Network::edge_type>(given.amount),
                     given.limit);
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
            budgets.push_back(
                {scale.limit(), [&net, checked, scale](arc a) {
                     return !net.is_added(a)
                                ? scale.of(checked(net.junction(a.tail), net.unchecked_edge_of(a)))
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
