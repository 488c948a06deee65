// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_ALTERNATIVES_SHORT_PATHS_HPP
#define BOOST_GRAPH_BYWAYS_ALTERNATIVES_SHORT_PATHS_HPP

// The vertices on the paths from the source to the target that are no longer than a limit, with
// their distances from the source. On a map they fill an ellipse.

#include <boost/graph/byways/alternatives/overlap.hpp>
#include <boost/graph/byways/search/dijkstra_search.hpp>
#include <boost/graph/byways/search/target_tree.hpp>
#include <boost/graph/byways/support/index.hpp>
#include <boost/graph/byways/support/inlined.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class short_paths {
public:
    using cost = Cost;

    short_paths(network<Cost>& net, target_tree<Cost>& tree) : m_net(net), m_tree(tree) {}

    /// The tree must hold the source.
    BOOST_NOINLINE void find(endpoints ends, const real_scale<cost>& real, double limit) {
        while (!m_tree.horizon().is_infinite() && real(m_tree.horizon()) <= limit)
            m_tree.widen(0);
        cost left_out = m_tree.horizon();
        m_forward.reset(m_net.size(), m_net.least_cost());
        m_forward.add_root(ends.source);
        const auto within_limit = [&](const network<Cost>& net, index v, auto&& visit) {
            const cost so_far = distance(v);
            net.for_each_out(v, [&](index head, const cost& step, index) BOOST_BYWAYS_INLINED {
                const estimate<Cost> beyond = m_tree.look(head, so_far + step);
                if (!beyond.is_exact() && head != m_tree.next(v))
                    return;
                const cost total = so_far + step + m_tree.distance(head);
                // Rounding must not cut a vertex off from its own path in the tree.
                if (real(total) <= limit || head == m_tree.next(v))
                    visit(head, step);
                else
                    left_out = (std::min)(left_out, total);
            });
        };
        while (m_forward.settle_next(m_net, within_limit) != none) {
        }
        m_least_left_out = left_out;
        m_left_out = real(left_out);
    }

    /// No path that was left out is shorter. Infinite if none was.
    const cost& least_left_out() const { return m_least_left_out; }
    double left_out() const { return m_left_out; }

    /// In order of distance from the source, which gives each its `number`.
    const pool<index>& vertices() const { return m_forward.settled(); }
    index number(index v) const { return m_forward.rank(v); }
    const cost& distance(index v) const { return m_forward.at(v).distance; }
    index previous(index v) const { return m_forward.at(v).parent; }

private:
    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    dijkstra_search<cost> m_forward;
    cost m_least_left_out;
    double m_left_out = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
