// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_NETWORK_PATH_CHECKS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_NETWORK_PATH_CHECKS_HPP

// What must hold of every path that is handed out, for assertions.

#include <boost/graph/byways/core/length/combined_cost.hpp>
#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/support/index.hpp>

#include <algorithm>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Far more than the order of a sum can explain, and far less than a wrong arc.
constexpr double slack_of_a_check = 1e-10;

template <class Cost>
bool is_clearly_less(const Cost& a, const Cost& b) {
    return a + detail::tie_slack(b, slack_of_a_check) < b;
}

/// The caller's own operations may round by an amount that is not known.
template <class Operations>
bool is_clearly_less(const combined_cost<Operations>& a, const combined_cost<Operations>& b) {
    using number = typename number_traits<typename Operations::distance_type>::bare;
    return !is_rounded<number>::value && a < b;
}

template <class Cost>
bool is_simple_path(const network<Cost>& net, const std::vector<arc>& arcs, endpoints ends) {
    std::vector<index> vertices = {ends.source};
    for (const arc a : arcs) {
        if (a.tail != vertices.back())
            return false;
        vertices.push_back(net.head_of(a));
    }
    const index last = vertices.back();
    std::sort(vertices.begin(), vertices.end());
    return last == ends.target &&
           std::adjacent_find(vertices.begin(), vertices.end()) == vertices.end();
}

template <class Cost>
bool adds_up_to(const network<Cost>& net, const std::vector<arc>& arcs, const Cost& total) {
    const Cost sum = net.cost_of(arcs);
    return !detail::is_clearly_less(sum, total) && !detail::is_clearly_less(total, sum);
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
