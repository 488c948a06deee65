// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_RESULTS_PATH_BUILDER_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_RESULTS_PATH_BUILDER_HPP

// Turns what a search has found into the caller's path.

#include <boost/graph/byways/core/length/number.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/network/path_checks.hpp>
#include <boost/graph/byways/core/network/terminal_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/testing.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The caller's length for what `try_total` gave.
template <class Network>
typename Network::length_type length_of(const optional<typename Network::weight_value>& total) {
    const auto length = Network::lengths_type::try_length(total);
    if (!length)
        throw_length_overflow();
    return *length;
}

/// The length of a finished path of cost `total`. `for_each_term` is as for the lengths' `measure`.
template <class Network, class ForEachTerm>
typename Network::length_type measure(const Network& net, const typename Network::cost& total,
                                      const ForEachTerm& for_each_term) {
    return net.lengths().measure(detail::length_of<Network>(net.try_total(total)), for_each_term);
}

/// The caller's form of the path that follows arcs of the caller's own graph to `last`.
template <class Network>
typename Network::path_type real_path(const Network& net, const arc* first, const arc* end,
                                      index last, const typename Network::cost& total) {
    typename Network::path_type path;
    path.vertices.reserve(static_cast<std::size_t>(end - first) + 1);
    path.edges.reserve(static_cast<std::size_t>(end - first));
    for (const arc* a = first; a != end; ++a) {
        path.vertices.push_back(net.descriptor(a->tail));
        path.edges.push_back(net.edge_of(*a));
    }
    path.vertices.push_back(net.descriptor(last));
    path.length = detail::measure(net, total, [&](const auto& visit) {
        for (const arc* a = first; a != end; ++a)
            visit(net.term_of(*a));
    });
    return path;
}

/// As `real_path` for a path of the network, whose cost is `total`. Its ends may be added
/// terminals.
template <class Network>
typename Network::path_type make_path(const Network& net, const std::vector<arc>& arcs,
                                      const typename Network::cost& total, endpoints ends) {
    BOOST_BYWAYS_SLOW_ASSERT(detail::is_simple_path(net, arcs, ends));
    BOOST_BYWAYS_SLOW_ASSERT(detail::adds_up_to(net, arcs, total));
    const added_arcs added = net.view().added;
    return detail::real_path(net, arcs.data() + added.before,
                             arcs.data() + arcs.size() - added.after,
                             added.after != 0 ? arcs.back().tail : ends.target, total);
}

/// Sorts a call's paths by length, and shows them to the visitor. `build(arcs, total)` makes each.
template <class Network, class Build>
std::vector<typename Network::path_type> build_in_order(Network& net, const arc_paths& found,
                                                        const Build& build) {
    using path_type = typename Network::path_type;
    std::vector<path_type> paths;
    for (const std::vector<arc>& arcs : found) {
        const typename Network::cost total = net.cost_of(arcs);
        if (!net.reaches_infinity(total))
            paths.push_back(build(arcs, total));
    }
    std::stable_sort(paths.begin(), paths.end(),
                     [](const path_type& a, const path_type& b) { return a.length < b.length; });
    for (const path_type& path : paths)
        net.found(path);
    return paths;
}

template <class Network>
std::vector<typename Network::path_type> answer_with(Network& net, const arc_paths& found,
                                                     endpoints ends) {
    return detail::build_in_order(net, found, [&](const std::vector<arc>& arcs, const auto& total) {
        return detail::make_path(net, arcs, total, ends);
    });
}

/// Builds a call's one answer, and shows it to the visitor.
template <class Network>
optional<typename Network::path_type>
answer_with(Network& net, const optional<std::vector<arc>>& arcs, endpoints ends) {
    if (!arcs)
        return boost::none;
    const typename Network::cost total = net.cost_of(*arcs);
    if (net.reaches_infinity(total))
        return boost::none;
    typename Network::path_type path = detail::make_path(net, *arcs, total, ends);
    net.found(path);
    return path;
}

/// The second of a ranking's first two paths, if it has that many.
template <class Path>
optional<Path> second_of(std::vector<Path> paths) {
    if (paths.size() < 2)
        return boost::none;
    return std::move(paths.back());
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
