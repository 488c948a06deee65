// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_REPLACEMENT_ONE_BY_ONE_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_REPLACEMENT_ONE_BY_ONE_HPP

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/detour_sink.hpp>
#include <boost/graph/byways/methods/budget/ruled_ranking.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The plain method: one query for each part of the shortest path. The part is closed by a budget
/// that nothing may draw on, so all the queries share one tree. `mirror(arc)` is the other way
/// along an undirected edge, in real arcs.
template <class Cost, class Mirror>
void replace_one_by_one(network<Cost>& net, ruled_ranking<Cost>& ranking, avoided_element avoids,
                        const Mirror& mirror, detour_sink<Cost>& out) {
    if (!ranking.find_shortest())
        return;
    const std::vector<arc> shortest = ranking.last_arcs();
    if (!out.set_shortest(shortest, ranking.last_cost()))
        return;
    for (index i = 0; i < out.size(); net.progress(++i, out.size())) {
        if (!out.wants(i))
            continue;
        const bool is_edge = avoids == avoided_element::edge;
        const arc along = net.real_arc(shortest[is_edge ? i : i + 1]);
        const arc against = is_edge ? mirror(along) : along;
        const auto is_closed = [=, &net](arc a) {
            const arc real = net.real_arc(a);
            return amount_t(is_edge ? real == along || real == against : real.tail == along.tail);
        };
        if (ranking.find_shortest({{0, is_closed}})) {
            const std::vector<arc> arcs = ranking.last_arcs();
            const auto leaves = std::mismatch(arcs.begin(), arcs.end(), shortest.begin()).first;
            index step = none;
            for (auto a = leaves; a != arcs.end(); ++a)
                step = out.add_step(*a, step);
            out.set(i, ranking.last_cost(),
                    {static_cast<index>(leaves - arcs.begin()), step, none, next_index(shortest)});
        }
    }
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
