// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_WU_NEXT_TO_SHORTEST_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_WU_NEXT_TO_SHORTEST_HPP

// Wu, Guo and Wang: the next-to-shortest path of an undirected graph is its shortest detour or its
// shortest zigzag.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/papers/wu/detour.hpp>
#include <boost/graph/byways/papers/wu/shortest_union.hpp>
#include <boost/graph/byways/papers/wu/source_tree.hpp>
#include <boost/graph/byways/papers/wu/zigzag_path.hpp>
#include <boost/graph/byways/papers/wu/zigzag_search.hpp>

#include <boost/optional/optional.hpp>

#include <vector>

namespace boost {
namespace byways {
namespace detail {

struct wu_result {
    optional<std::vector<arc>> arcs;
    optional<zigzag_type> decided_by; ///< Empty for a detour.
    bool is_tied = false; ///< The path is longer than the shortest, but within the tolerance.
};

template <class Cost>
wu_result wu_search(network<Cost>& net, endpoints ends, const source_tree<Cost>& tree) {
    using cost = Cost;
    constexpr std::size_t step_count = 4;
    if (ends.source == ends.target || !tree.contains(ends.target))
        return {};
    const cost& shortest = tree.levels[ends.target];
    if (!shortest.fits())
        throw_length_overflow();
    net.progress(1, step_count);

    const cost margin = net.rounding_margin(shortest);
    const shortest_union<cost> d(net, tree, ends.target, margin);
    const shortest_detour<Cost> detour(net, tree, d);
    net.progress(2, step_count);
    const zero_components components(d.graph());
    net.progress(3, step_count);

    cost least_excess = detour.excess();
    optional<zigzag> best;
    const auto excess_of = [&](index low, index high) {
        const cost descent = d.level(d.original(high)) - d.level(d.original(low));
        return descent + descent;
    };
    zigzag_search(
        d.graph(), components,
        [&](index low, index high) { return excess_of(low, high) < least_excess; },
        [&](const zigzag& found) {
            least_excess = excess_of(components.representative(found.bottom),
                                     components.representative(found.top));
            best = found;
        })
        .run();
    net.progress(step_count, step_count);

    wu_result result;
    if (best) {
        vertex_sequence path = zigzag_path(d.graph(), components).build(*best);
        for (index& v : path)
            v = d.original(v);
        result = {std::vector<arc>(), best->type};
        detail::append_cheapest_arcs(net, path, *result.arcs);
    } else if (!least_excess.is_infinite()) {
        result.arcs = detour.arcs();
    }
    result.is_tied = result.arcs && !(shortest + margin < net.cost_of(*result.arcs));
    return result;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
