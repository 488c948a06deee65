// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_RANKING_TREE_CHAINS_HPP
#define BOOST_GRAPH_BYWAYS_RANKING_TREE_CHAINS_HPP

// The parts of the target's tree that ranked paths use, laid out in arrays. A vertex's place is its
// slot, and a chain is a run of slots that follow one another in the tree. A path is then a few
// runs, which are tested, searched for their best fork and copied out a run at a time.

#include <boost/graph/byways/length/score.hpp>
#include <boost/graph/byways/network/network.hpp>
#include <boost/graph/byways/ranking/fork_bounds.hpp>
#include <boost/graph/byways/ranking/sorted_arcs.hpp>
#include <boost/graph/byways/search/target_tree.hpp>
#include <boost/graph/byways/support/index.hpp>
#include <boost/graph/byways/support/pool.hpp>
#include <boost/graph/byways/support/sparse_map.hpp>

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

    /// Makes room for the first path and as much again, which saves copying as the arrays grow.
    void reset(index first_path_edges) {
        const std::size_t room = 2 * std::size_t(first_path_edges) + 64;
        m_slots.reset(m_net.size());
        m_slots.reserve(room);
        m_chains.clear();
        m_bounds.reset(room);
    }

    /// The slot of `v`, or `none`.
    index find(index v) const { return m_slots.find(v); }

    /// The slot of `v`, which is laid out with the rest of its tree path if need be. `reach` is the
    /// cost of a path to `v`.
    BOOST_NOINLINE index place(index v, Cost reach) {
        if (find(v) != none)
            return find(v);
        const index first = m_slots.size();
        for (index previous = none;;) {
            const index next = m_tree.next(v);
            const ways_on ways = next == none ? ways_on() : scan(v, reach, previous, next);
            const bool is_last = next == none || find(next) != none;
            m_slots.insert(v, {next_index(m_chains), ways.tree_ordinal});
            m_bounds.push_back(is_last ? Cost::infinity() : ways.tree_step, ways.best_other);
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
    fork_bounds<Cost>& bounds() { return m_bounds; }

private:
    struct ways_on {
        Cost tree_step = Cost::infinity();
        index tree_ordinal = none;
        score<Cost> best_other = score<Cost>::infinity();
    };

    ways_on scan(index v, const Cost& reach, index previous, index next) const {
        const index own_edges = m_tree.edges_from(v);
        ways_on ways;
        m_net.for_each_out(v, [&](index head, Cost step, index ordinal) {
            if (head == next && step < ways.tree_step) {
                ways.tree_ordinal = ordinal;
                std::swap(step, ways.tree_step);
            }
            if (head != previous && !step.is_infinite() && !(ways.best_other.cost < step))
                ways.best_other =
                    (std::min)(ways.best_other,
                               detail::score_by(step, m_tree.look(head, reach + step), own_edges));
        });
        if (ways.tree_ordinal == none)
            throw_changed_graph();
        return ways;
    }

    const network<Cost>& m_net;
    const target_tree<Cost>& m_tree;
    sparse_map<slot_data> m_slots; ///< Its record numbers are the slots.
    pool<chain_data> m_chains;
    fork_bounds<Cost> m_bounds;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
