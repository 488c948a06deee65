// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_FAILURES_ORDERED_TREE_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_FAILURES_ORDERED_TREE_HPP

// The tree of the shortest paths into a root, laid out in preorder. A vertex's number in that order
// is its place, and its subtree, the vertices whose paths pass it, is the places from there up to
// its end. Every other arc is a sidetrack, and is kept with what it adds to its tail's distance.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/structure/compact_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/methods/failures/harm.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// Its ends are places.
template <class Cost>
struct sidetrack {
    Cost rise;
    index tail;
    index head;
};

template <class Cost>
class ordered_tree {
public:
    struct node {
        index vertex;
        index end;
        index tree_ordinal;
    };

    void grow(network<Cost>& net, index root) {
        m_search.reset(net.size(), net.least_cost());
        m_search.add_root(root);
        while (m_search.settle_next(net, backwards()) != none) {
        }
        lay_out();
        read_arcs(net);
    }

    index size() const { return next_index(m_nodes); }
    const node& operator[](index place) const { return m_nodes[place]; }
    const Cost& distance(index place) const { return m_distances[place]; }

    /// `none` for a vertex that has no path.
    index place_of(index v) const {
        return m_search.reached(v) ? m_places[m_search.find(v)] : none;
    }

    sidetrack<Cost> sidetrack_of(const network<Cost>& net, index tail, index head,
                                 const Cost& step) const {
        return {detail::rise_over(net, step + distance(head), distance(tail)), tail, head};
    }

    /// Gives a sidetrack another rise. An infinite one closes it.
    void set_rise(const sidetrack<Cost>& way, const Cost& rise) {
        const auto set_in = [&](compact_rows<sidetrack<Cost>>& rows, index place) {
            const auto row = rows[place];
            const auto found =
                std::find_if(row.begin(), row.end(), [&](const sidetrack<Cost>& own) {
                    return own.tail == way.tail && own.head == way.head && own.rise == way.rise;
                });
            BOOST_ASSERT(found != row.end());
            rows.entry(rows.start(place) + static_cast<index>(found - row.begin())).rise = rise;
        };
        set_in(by_tail, way.tail);
        set_in(by_head, way.head);
    }

    compact_rows<sidetrack<Cost>> by_tail;
    compact_rows<sidetrack<Cost>> by_head;

private:
    /// A vertex is settled after its parent.
    void lay_out() {
        const pool<index>& settled = m_search.settled();
        const auto parent_of = [this](index id) {
            return m_search.find(m_search.record(id).parent);
        };
        // This holds the size of a subtree, and then the place for its root's next child.
        m_counts.clear();
        m_counts.resize(settled.size(), 1);
        for (std::size_t rank = settled.size() - 1; rank != 0; --rank) {
            const index id = m_search.find(settled[rank]);
            m_counts[parent_of(id)] += m_counts[id];
        }
        m_places.resize(settled.size());
        m_nodes.resize(settled.size());
        m_distances.resize(settled.size());
        for (const index v : settled) {
            const index id = m_search.find(v);
            index place = 0;
            if (id != 0)
                place =
                    std::exchange(m_counts[parent_of(id)], m_counts[parent_of(id)] + m_counts[id]);
            m_places[id] = place;
            m_nodes[place] = {v, place + std::exchange(m_counts[id], place + 1), none};
            m_distances[place] = m_search.record(id).distance;
        }
    }

    void read_arcs(const network<Cost>& net) {
        by_tail.clear();
        by_tail.end_row(); // No failure makes a path leave the root.
        for (index tail = 1; tail < size(); ++tail) {
            node& own = m_nodes[tail];
            const index parent = m_search.at(own.vertex).parent;
            Cost tree_step = Cost::infinity();
            net.for_each_out(own.vertex, [&](index next, Cost step, index ordinal) {
                if (next == parent && step < tree_step) {
                    own.tree_ordinal = ordinal;
                    std::swap(step, tree_step);
                }
                const index head = place_of(next);
                if (head != none && !step.is_infinite())
                    by_tail.add(sidetrack_of(net, tail, head, step));
            });
            BOOST_ASSERT(own.tree_ordinal != none);
            by_tail.end_row();
        }
        by_head = compact_rows<sidetrack<Cost>>(size(), [this](auto add) {
            for (const sidetrack<Cost>& way : by_tail.rows(0, size()))
                add(way.head, way);
        });
    }

    dijkstra_search<Cost> m_search;
    pool<index> m_counts; ///< These two go by the number of a label.
    pool<index> m_places;
    pool<node> m_nodes;
    pool<Cost> m_distances;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
