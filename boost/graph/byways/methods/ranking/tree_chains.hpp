// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_RANKING_TREE_CHAINS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_RANKING_TREE_CHAINS_HPP

// The parts of the target's tree that ranked paths use, laid out in arrays. A vertex's place is its
// slot, and a chain is a run of slots that follow one another in the tree. A path is then a few
// runs, which are tested, searched for their best deviation and copied out a run at a time.

#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/inlined.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/methods/ranking/deviation_bounds.hpp>
#include <boost/graph/byways/methods/ranking/sorted_arcs.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class tree_chains {
public:
    struct slot_data {
        index chain;
        index tree_ordinal;
    };

    struct chain_data {
        Cost last_step;
        index last;
        index next_slot; ///< Where the tree goes on from `last`; `none` at the target.
    };

    tree_chains(const network<Cost>& net, const target_tree<Cost>& tree)
        : m_net(net), m_tree(tree) {}

    /// Makes room for a few paths like the first, which saves copying as the arrays grow.
    void reset(index first_path_edges) {
        const std::size_t room = 4 * std::size_t(first_path_edges) + 64;
        m_slots.reset(m_net.size());
        m_slots.reserve(room);
        m_chains.clear();
        bounds.reset(room);
    }

    /// The slot of `v`, or `none`.
    index find(index v) const { return m_slots.find(v); }

    /// The slot of `v`, which is laid out with the rest of its tree path if need be. `reach` is the
    /// cost of a path to `v`.
    BOOST_NOINLINE index place(index v, Cost reach, sorted_arcs<Cost>& lists) {
        if (find(v) != none)
            return find(v);
        const index first = m_slots.size();
        for (index previous = none;;) {
            const index next = m_tree.next(v);
            ways_on ways;
            if (next != none && previous != none) {
                ways = scan(v, reach, previous, next);
            } else if (next != none) {
                // No run of deviations includes this slot, and its own deviation will need the
                // list.
                const auto& arcs = lists.of(v, reach);
                ways = {arcs.tree_step, arcs.tree_ordinal, score<Cost>::infinity()};
            }
            if (next != none && ways.tree_ordinal == none)
                throw_changed_graph();
            const bool is_last = next == none || find(next) != none;
            m_slots.insert(v, {next_index(m_chains), ways.tree_ordinal});
            bounds.push_back(is_last ? Cost::infinity() : ways.tree_step, ways.best_other);
            if (is_last) {
                m_chains.push_back({ways.tree_step, size() - 1, next == none ? none : find(next)});
                return first;
            }
            reach = reach + ways.tree_step;
            previous = std::exchange(v, next);
        }
    }

    index size() const { return m_slots.size(); }
    const slot_data& slot(index i) const { return m_slots.record(i); }
    index vertex_at(index i) const { return m_slots.vertex(i); }
    arc tree_arc(index i) const { return {vertex_at(i), slot(i).tree_ordinal}; }
    const chain_data& chain_of(index i) const { return m_chains[slot(i).chain]; }
    index chain_count() const { return next_index(m_chains); }

    /// Lower bounds for leaving the tree at each slot, for a path that arrives from the slot
    /// before.
    deviation_bounds<Cost> bounds;

    /// False if every arc off the tree at slot `i` leads back to the slots from `first` on.
    bool may_be_left(index i, index first) const {
        const row_piece<Cost> row = m_net.peek_out(vertex_at(i));
        for (const link<Cost>& next : row)
            if (next.ordinal != slot(i).tree_ordinal &&
                !(first <= find(next.other) && find(next.other) < i))
                return true;
        return row.resume != none;
    }

private:
    struct ways_on {
        Cost tree_step = Cost::infinity();
        index tree_ordinal = none;
        score<Cost> best_other = score<Cost>::infinity();
    };

    ways_on scan(index v, const Cost& reach, index previous, index next) const {
        const index own_edges = m_tree.edges_from(v);
        const Cost distance = m_tree.distance(v);
        ways_on ways;
        Cost dearest = Cost::infinity();
        m_net.for_each_out(
            v,
            [&](index head, Cost step, index ordinal) BOOST_BYWAYS_INLINED {
                if (head == next && step < ways.tree_step) {
                    ways.tree_ordinal = ordinal;
                    std::swap(step, ways.tree_step);
                }
                if (head != previous && m_tree.least_by(step, head) < ways.best_other)
                    ways.best_other = (std::min)(
                        ways.best_other,
                        detail::score_by(step, m_tree.look(head, reach + step), own_edges));
                dearest = (std::max)(ways.best_other.cost, distance);
            },
            dearest);
        return ways;
    }

    const network<Cost>& m_net;
    const target_tree<Cost>& m_tree;
    sparse_map<slot_data> m_slots; ///< Its record numbers are the slots.
    pool<chain_data> m_chains;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
