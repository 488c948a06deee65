// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_RESULTS_IMPACT_BUILDER_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_RESULTS_IMPACT_BUILDER_HPP

// Ranks the failures in the caller's descriptors.

#include <boost/graph/byways/core/search/detour_sink.hpp>
#include <boost/graph/byways/core/support/type_tests.hpp>
#include <boost/graph/byways/frontend/graph/graph_kinds.hpp>
#include <boost/graph/byways/frontend/graph/mirror_arc.hpp>
#include <boost/graph/byways/frontend/interface/failure_impact.hpp>
#include <boost/graph/byways/methods/failures/impact_totals.hpp>

#include <algorithm>
#include <cstddef>
#include <tuple>
#include <type_traits>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Makes one of the two ways along each undirected edge. The searches take only the first of the
/// cheapest arcs between two vertices, so there is at most one each way.
template <class Network>
void join_both_ways(Network& net, std::vector<harm>& harms, std::true_type /*undirected*/) {
    const auto ends_of = [&](const harm& own) {
        const index head = net.signed_rows().read_arc(own.element).other;
        return std::make_tuple((std::min)(own.element.tail, head),
                               (std::max)(own.element.tail, head), own.element.tail);
    };
    std::sort(harms.begin(), harms.end(),
              [&](const harm& a, const harm& b) { return ends_of(a) < ends_of(b); });
    const auto is_way_back = [&](const harm& there, const harm& back) {
        const auto ends = ends_of(there);
        return there.element.tail != back.element.tail &&
               ends_of(back) ==
                   std::make_tuple(std::get<0>(ends), std::get<1>(ends), std::get<1>(ends)) &&
               (net.edge_of(there.element) == net.edge_of(back.element) ||
                (!may_be_one_way<typename Network::edge_type>::value && net.is_symmetric()));
    };
    std::size_t kept = 0;
    for (std::size_t i = 0; i < harms.size(); ++i)
        if (kept != 0 && is_way_back(harms[kept - 1], harms[i])) {
            harms[kept - 1].added_length += harms[i].added_length;
            harms[kept - 1].lost_amount += harms[i].lost_amount;
        } else {
            harms[kept++] = harms[i];
        }
    harms.resize(kept);
}

template <class Network>
void join_both_ways(Network&, std::vector<harm>&, std::false_type) {}

struct failing_edges {
    static constexpr avoided_element kind = avoided_element::edge;

    template <class Network>
    static std::vector<graph::failure_impact<typename Network::edge_type>>
    rank(Network& net, std::vector<harm> harms) {
        detail::join_both_ways(net, harms,
                               flag<is_undirected<typename Network::graph_type>::value>());
        sort_worst_first(harms);
        std::vector<graph::failure_impact<typename Network::edge_type>> impacts;
        impacts.reserve(harms.size());
        for (const harm& own : harms)
            impacts.push_back({net.edge_of(own.element), own.added_length, own.lost_amount});
        return impacts;
    }
};

struct failing_vertices {
    static constexpr avoided_element kind = avoided_element::vertex;

    template <class Network>
    static std::vector<graph::failure_impact<typename Network::vertex_type>>
    rank(const Network& net, std::vector<harm> harms) {
        sort_worst_first(harms);
        std::vector<graph::failure_impact<typename Network::vertex_type>> impacts;
        impacts.reserve(harms.size());
        for (const harm& own : harms)
            impacts.push_back(
                {net.descriptor(own.element.tail), own.added_length, own.lost_amount});
        return impacts;
    }
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
