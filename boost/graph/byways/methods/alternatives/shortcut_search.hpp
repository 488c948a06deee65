// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_SHORTCUT_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_SHORTCUT_SEARCH_HPP

#include <boost/graph/byways/core/search/dijkstra_search.hpp>

#include <algorithm>
#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// Looks for a way between two vertices of a via route that is shorter than the route's own. Both
/// trees give lower bounds on the rest of the way, which keep the search narrow.
template <class Cost>
class shortcut_search {
public:
    /// A shortcut makes a shorter route, so it keeps to the vertices that `trees.holds`. Adds to
    /// `work`.
    template <class Trees>
    bool finds(network<Cost>& net, const Trees& trees, endpoints part, const Cost& to_beat,
               std::size_t& work) {
        const index to = part.target;
        const auto key = [&](index v, const Cost& distance) {
            return distance + (std::max)(trees.to_target(v) - trees.to_target(to),
                                         trees.from_source(to) - trees.from_source(v));
        };
        bool is_found = key(part.source, Cost()) < to_beat && part.source == to;
        const auto promising = [&](const network<Cost>&, index v, auto&& visit) {
            const Cost so_far = m_search.at(v).distance;
            net.for_each_out(v, [&](index head, const Cost& step, index) {
                ++work;
                if (!trees.holds(head) || !(key(head, so_far + step) < to_beat))
                    return;
                is_found = is_found || head == to;
                visit(head, step);
            });
        };
        m_search.reset(net.size());
        m_search.add_root(part.source);
        while (!is_found && m_search.settle_next(net, promising, key) != none) {
        }
        return is_found;
    }

private:
    dijkstra_search<Cost> m_search;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
