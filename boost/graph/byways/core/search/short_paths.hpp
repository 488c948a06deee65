// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SEARCH_SHORT_PATHS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SEARCH_SHORT_PATHS_HPP

// The vertices on the paths from the source to the target that are no longer than a limit, with
// their distances from the source, and the arcs of those paths. On a map they fill an ellipse.

#include <boost/graph/byways/core/length/real_scale.hpp>
#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/structure/compact_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/inlined.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// Its ends go by their numbers in the region.
template <class Cost>
struct region_arc {
    Cost step;
    Cost total;  ///< Of the shortest walk from the source to the target that takes it.
    index edges; ///< Of that walk.
    index tail;
    index head;
    index ordinal;
};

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
        m_arcs = {};
        // Pages that stay unused cost nothing, and this spares copying on a sparse graph.
        m_arcs.reserve(m_net.size(), 2 * std::size_t(m_net.size()));
        const auto within_limit = [&](const network<Cost>& net, index v, auto&& visit) {
            const search_label<Cost> own = m_forward.at(v);
            const index next = m_tree.next(v);
            const auto offer = [&](index head, const cost& step,
                                   index ordinal) BOOST_BYWAYS_INLINED {
                // Rounding must not cut a vertex off from its own path in the tree.
                const bool is_onward = head == next;
                const cost reach = own.distance + step;
                if (!is_onward && !(reach < left_out))
                    return;
                const estimate<Cost> beyond =
                    is_onward ? estimate<Cost>{m_tree.distance(head), m_tree.edges_from(head)}
                              : m_tree.look(head, reach);
                if (!beyond.is_exact())
                    return;
                const cost total = reach + beyond.distance;
                if (!is_onward && real(total) > limit) {
                    left_out = (std::min)(left_out, total);
                    return;
                }
                m_arcs.add({step, total, own.edges + 1 + beyond.edges, own.rank, head, ordinal});
                visit(head, step);
            };
            net.for_each_out(v, offer);
            m_arcs.end_row();
        };
        while (m_forward.settle_next(m_net, within_limit) != none) {
        }
        for (index id = 0; id < m_arcs.arc_count(); ++id)
            m_arcs.entry(id).head = number(m_arcs.entry(id).head);
        BOOST_ASSERT(m_arcs.size() == vertices().size() && number(ends.target) != none);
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

    /// A row for each number, in order of ordinal.
    const compact_rows<region_arc<Cost>>& arcs() const { return m_arcs; }
    arc arc_of(index id) const {
        return {vertices()[m_arcs.entry(id).tail], m_arcs.entry(id).ordinal};
    }

    /// Its place among `arcs`, or `none`.
    index id_of(arc a) const {
        const index tail = number(a.tail);
        if (tail == none)
            return none;
        const auto row = m_arcs[tail];
        const auto found =
            std::partition_point(row.begin(), row.end(), [&](const region_arc<Cost>& own) {
                return own.ordinal < a.ordinal;
            });
        return found != row.end() && found->ordinal == a.ordinal
                   ? m_arcs.start(tail) + static_cast<index>(found - row.begin())
                   : none;
    }

private:
    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    dijkstra_search<cost> m_forward;
    compact_rows<region_arc<Cost>> m_arcs;
    cost m_least_left_out;
    double m_left_out = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
