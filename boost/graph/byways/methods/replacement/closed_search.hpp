// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_REPLACEMENT_CLOSED_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_REPLACEMENT_CLOSED_SEARCH_HPP

#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>

#include <boost/optional/optional.hpp>

#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The shortest path without some arcs, by A* within the tree. Lengths must be sums, and there may
/// be no parallel arcs, which holds under turns.
template <class Cost>
class closed_search {
public:
    closed_search(network<Cost>& net, target_tree<Cost>& tree, endpoints ends)
        : m_net(net), m_tree(tree), m_ends(ends), m_is_connected(tree.connect(ends)) {}

    template <class IsClosed>
    optional<std::vector<arc>> operator()(const IsClosed& is_closed) {
        if (!m_is_connected)
            return boost::none;
        // A path that leaves the tree may be shorter than one beyond its horizon.
        while (!search(is_closed) || m_tree.horizon() < m_search.at(m_ends.target).distance) {
            if (m_tree.horizon().is_infinite())
                return boost::none;
            m_tree.widen(m_search.work());
        }
        std::vector<arc> arcs;
        detail::append_cheapest_arcs(m_net, m_search.path_to(m_ends.target), arcs);
        return arcs;
    }

private:
    template <class IsClosed>
    bool search(const IsClosed& is_closed) {
        const auto open_arcs = [&](const network<Cost>& net, index tail, auto&& visit) {
            const Cost so_far = m_search.at(tail).distance;
            net.for_each_out(tail, [&](index head, const Cost& step, index ordinal) {
                // Rounding must not cut a vertex off from its own path in the tree.
                if ((head == m_tree.next(tail) || m_tree.look(head, so_far + step).is_exact()) &&
                    !is_closed(arc{tail, ordinal}))
                    visit(head, step);
            });
        };
        const auto key = [&](index v, const Cost& distance) {
            return distance + m_tree.distance(v);
        };
        m_search.reset(m_net.size());
        m_search.add_root(m_ends.source);
        for (index v = none; v != m_ends.target;)
            if ((v = m_search.settle_next(m_net, open_arcs, key)) == none)
                return false;
        return true;
    }

    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    endpoints m_ends;
    bool m_is_connected;
    dijkstra_search<Cost> m_search;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
