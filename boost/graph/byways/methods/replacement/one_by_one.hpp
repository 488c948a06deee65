// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_REPLACEMENT_ONE_BY_ONE_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_REPLACEMENT_ONE_BY_ONE_HPP

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/detour_sink.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The plain method: one query for each part of the shortest path. `best_without(is_closed)` gives
/// the arcs of the shortest path that takes no closed arc, if there is one. `mirror(arc)` is the
/// other way along an undirected edge, in real arcs.
template <class Cost, class Search, class Mirror>
void replace_one_by_one(network<Cost>& net, Search&& best_without, avoided_element avoids,
                        const Mirror& mirror, detour_sink<Cost>& out) {
    arc along = {none, none};
    arc against = along;
    const bool is_edge = avoids == avoided_element::edge;
    const auto is_closed = [&](arc a) {
        const arc real = net.real_arc(a);
        return is_edge ? real == along || real == against : real.tail == along.tail;
    };
    const optional<std::vector<arc>> shortest = best_without(is_closed);
    if (!shortest || !out.set_shortest(*shortest, net.cost_of(*shortest)))
        return;
    for (index i = 0; i < out.size(); net.progress(++i, out.size())) {
        if (!out.wants(i))
            continue;
        along = net.real_arc((*shortest)[is_edge ? i : i + 1]);
        against = is_edge ? mirror(along) : along;
        const optional<std::vector<arc>> arcs = best_without(is_closed);
        if (!arcs)
            continue;
        const auto leaves = std::mismatch(arcs->begin(), arcs->end(), shortest->begin()).first;
        const auto rejoins =
            std::mismatch(arcs->rbegin(), arcs->rend(), shortest->rbegin(), shortest->rend());
        index step = none;
        for (auto a = leaves; a != rejoins.first.base(); ++a)
            step = out.add_step(*a, step);
        out.set(i, net.cost_of(*arcs),
                {static_cast<index>(leaves - arcs->begin()), step, none,
                 static_cast<index>(shortest->rend() - rejoins.second)});
    }
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
