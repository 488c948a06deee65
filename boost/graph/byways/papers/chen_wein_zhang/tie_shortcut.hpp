// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_TIE_SHORTCUT_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_TIE_SHORTCUT_HPP

// Where ties abound, as with unit weights, the shortest paths cover most of the graph, yet a path
// with the least possible excess usually lies right beside any one of them. These find out
// whether that is so without copying the whole corridor.

#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/corridor.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Whether a path meets a tie at every tenth vertex or so. With real lengths it meets hardly any.
template <class Cost>
bool has_ties(const network<Cost>& net, const target_tree<Cost>& tree, const std::vector<arc>& path,
              const Cost& margin) {
    std::size_t ties = 0;
    for (const arc a : path) {
        net.for_each_out(a.tail, [&](index head, const Cost& step, index ordinal) {
            if (ordinal != a.ordinal && tree.contains(head) &&
                !(tree.distance(a.tail) + margin < step + tree.distance(head)))
                ++ties;
        });
    }
    return 10 * ties > path.size();
}

/// The vertices of the tree within two edges of a path.
template <class Cost>
sparse_map<int> surroundings(const network<Cost>& net, const target_tree<Cost>& tree,
                             const std::vector<arc>& path) {
    sparse_map<int> nearby;
    nearby.reset(net.size());
    for (const arc a : path)
        nearby.insert(a.tail, 0);
    for (index id = 0; id < nearby.size() && nearby.record(id) < 2; ++id)
        net.for_each_out(nearby.vertex(id), [&](index head, const Cost&, index) {
            if (!nearby.contains(head) && tree.contains(head))
                nearby.insert(head, nearby.record(id) + 1);
        });
    return nearby;
}

/// Whether no path can exceed the shortest by less than `excess`, since no single arc does. False
/// too if an arc weighs nothing, as only the whole corridor shows whether the method applies then,
/// and if the excesses of free arcs could add up to more than the margin.
template <class Cost>
bool is_least_excess(const network<Cost>& net, const target_tree<Cost>& tree, const Cost& excess,
                     const Cost& margin, double tolerance_per_arc) {
    bool is_least = true;
    for (index tail = 0; tail < net.size() && is_least; ++tail) {
        if (!tree.contains(tail))
            continue;
        const Cost here = tree.distance(tail);
        net.for_each_out(tail, [&](index head, const Cost& step, index) {
            if (!tree.contains(head))
                return;
            const Cost own = (step + tree.distance(head)) - here;
            if (!(margin < step) ||
                (margin < own ? own + margin < excess
                              : detail::tie_slack(step, tolerance_per_arc) < own))
                is_least = false;
        });
    }
    return is_least;
}

/// What `search` finds in the corridor beside one shortest path, if that is sure to be the answer.
template <class Cost, class Search>
auto search_beside_ties(network<Cost>& net, target_tree<Cost>& tree, endpoints ends,
                        const Cost& margin, Search search)
    -> optional<decltype(search(std::declval<corridor<Cost>>()))> {
    const std::vector<arc> path = tree.path_from(ends.source);
    // This only saves time, where the corridor is narrow already or the try would fail.
    const auto narrow_corridor = threshold<index>(64, 1);
    if (tree.size() / narrow_corridor <= path.size() || !detail::has_ties(net, tree, path, margin))
        return boost::none;
    const sparse_map<int> nearby = detail::surroundings(net, tree, path);
    auto result = search(
        corridor<Cost>(net, tree, ends, margin, [&](index v) { return nearby.contains(v); }));
    if (!result.arcs)
        return boost::none;
    const Cost found = net.cost_of(*result.arcs);
    tree.widen_to(found);
    const Cost shortest = tree.distance(ends.source);
    if (!detail::is_least_excess(net, tree, found - shortest, margin,
                                 net.tolerance_per_arc(shortest)))
        return boost::none;
    return result;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
