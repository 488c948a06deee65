// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SEARCH_SECOND_PATH_RANKING_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SEARCH_SECOND_PATH_RANKING_HPP

// Roditty and Zwick's reduction of k shortest simple paths to 2k second shortest paths.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/queue/cost_heap.hpp>
#include <boost/graph/byways/core/support/index.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The paths, other than `base`, that start with its first `root` arcs and first leave it by an arc
/// that is not banned. From `root` on, `base` is a shortest path that keeps off its own prefix.
struct path_family {
    std::vector<arc> base;
    index root;
    std::vector<arc> banned;
};

/// `best_of(family)` gives the arcs of a family's best path, if any. Beyond the arc by which it
/// leaves the base, that path must be as short as possible. Approximate paths do not come out
/// in order.
template <class Cost, class BestOf>
arc_paths rank_by_second_paths(network<Cost>& net, std::vector<arc> shortest, std::size_t k,
                               BestOf best_of) {
    std::vector<path_family> families;
    std::vector<std::vector<arc>> candidates;
    cost_heap<Cost, std::size_t> queue;
    const auto queue_best = [&](std::size_t id) {
        optional<std::vector<arc>> best = families.size() < k ? best_of(families[id]) : boost::none;
        if (!best)
            return;
        queue.push(net.cost_of(*best), id);
        candidates[id] = std::move(*best);
    };
    const auto accept = [&](std::vector<arc> arcs, index root) {
        const Cost total = net.cost_of(arcs);
        if (net.reaches_infinity(total))
            return;
        if (!total.fits())
            throw_length_overflow();
        families.push_back({std::move(arcs), root, {}});
        net.progress(families.size(), k);
        candidates.emplace_back();
        queue_best(families.size() - 1);
    };

    if (k != 0)
        accept(std::move(shortest), 0);
    while (families.size() < k && !queue.empty()) {
        const std::size_t id = queue.pop().second;
        std::vector<arc> arcs = std::move(candidates[id]);
        const auto deviation =
            std::mismatch(arcs.begin(), arcs.end(), families[id].base.begin()).first;
        const auto root = static_cast<index>(deviation - arcs.begin()) + 1;
        families[id].banned.push_back(*deviation);
        accept(std::move(arcs), root);
        queue_best(id);
    }

    arc_paths paths;
    paths.reserve(families.size());
    for (path_family& family : families)
        paths.push_back(std::move(family.base));
    return paths;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
