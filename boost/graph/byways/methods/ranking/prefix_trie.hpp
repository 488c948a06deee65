// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_RANKING_PREFIX_TRIE_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_RANKING_PREFIX_TRIE_HPP

// All paths ranked so far, as a trie of segments, so that a path stores only what is new in it.
// One prefix of the trie is current: the searches keep off it, and it can be read out.

#include <boost/graph/byways/core/network/work_meter.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/methods/ranking/tree_chains.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class prefix_trie {
public:
    /// Enters a chain at slot `first`, by the arc `entry_ordinal` from slot `parent_last` of
    /// segment `parent`.
    struct segment {
        Cost prefix_cost; ///< The cost of the prefix up to slot `first`.
        index entry_ordinal;
        index parent;
        index parent_last;
        index first;
        index depth;
        index edges_before;
    };

    /// A segment of the current prefix. The hull covers it and all the runs below it in its chain.
    /// The span covers it and those that adjoin it: a path that goes against the tree has a run for
    /// each vertex, and a test should not have to visit them all.
    struct run {
        index segment_id;
        index first;
        index last;
        index below;
        index hull_first;
        index hull_last;
        index span_last;
        index below_span;
    };

    prefix_trie(const tree_chains<Cost>& chains, work_meter& meter)
        : m_chains(chains), m_meter(meter) {}

    void reset() {
        m_segments.clear();
        drop_runs_from(0);
    }

    const segment& operator[](index id) const { return m_segments[id]; }
    index size() const { return next_index(m_segments); }

    BOOST_NOINLINE index add(index parent, index parent_last, index entry_ordinal, index first,
                             const Cost& prefix_cost) {
        const bool is_root = parent == none;
        m_segments.push_back({prefix_cost, entry_ordinal, parent, parent_last, first,
                              is_root ? 0 : m_segments[parent].depth + 1,
                              is_root ? 0 : edges_to(parent, parent_last) + 1});
        return size() - 1;
    }

    index edges_to(index id, index slot) const {
        return m_segments[id].edges_before + (slot - m_segments[id].first);
    }

    /// Makes the prefix that ends at `slot` of segment `id` current, changing only what differs.
    BOOST_FORCEINLINE void select(index id, index slot) {
        if (m_runs.empty() || m_runs.back().segment_id != id || m_runs.back().last != slot)
            change_prefix(id, slot);
    }

    /// Whether `v` lies on the current prefix.
    BOOST_NOINLINE bool holds(index v) const {
        const index slot = m_chains.find(v);
        if (slot == none)
            return false;
        for (index r = top_run(slot);
             r != none && m_runs[r].hull_first <= slot && slot <= m_runs[r].hull_last;
             r = m_runs[r].below_span) {
            if (m_runs[r].first <= slot && slot <= m_runs[r].span_last)
                return true;
            m_meter.charge(1);
        }
        return false;
    }

    /// Whether the current prefix meets the rest of the chain, from `slot` on.
    bool meets_chain_from(index slot) const {
        return top_run(slot) != none && m_runs[top_run(slot)].hull_last >= slot;
    }

    /// The current prefix, in travel order.
    const pool<run>& runs() const { return m_runs; }
    index edge_count() const { return edges_to(m_runs.back().segment_id, m_runs.back().last); }

    /// The arc by which the prefix enters a run other than its first.
    arc entry_of(const run& part) const {
        const segment& entered = m_segments[part.segment_id];
        return {m_chains.vertex_at(entered.parent_last), entered.entry_ordinal};
    }

private:
    struct place {
        index segment_id;
        index slot;
    };

    BOOST_NOINLINE void change_prefix(index id, index slot) {
        if (m_top_run.size() < m_chains.chain_count())
            m_top_run.resize(2 * std::size_t(m_chains.chain_count()), none);
        for (;; slot = m_segments[id].parent_last, id = m_segments[id].parent) {
            m_pending.push_back({id, slot});
            const index depth = m_segments[id].depth;
            if (depth == 0 || (depth < m_runs.size() && m_runs[depth].segment_id == id))
                break;
        }
        drop_runs_from(m_segments[id].depth);
        for (; !m_pending.empty(); m_pending.pop_back())
            push_run(m_pending.back().segment_id, m_pending.back().slot);
    }

    void drop_runs_from(index depth) {
        for (; m_runs.size() > depth; m_runs.pop_back())
            m_top_run[m_chains.slot(m_runs.back().last).chain] = m_runs.back().below;
    }

    index top_run(index slot) const { return m_top_run[m_chains.slot(slot).chain]; }

    void push_run(index id, index last) {
        const index first = m_segments[id].first;
        BOOST_ASSERT(first <= last && m_chains.slot(first).chain == m_chains.slot(last).chain);
        const index below =
            std::exchange(m_top_run[m_chains.slot(first).chain], next_index(m_runs));
        run added = {id, first, last, below, first, last, last, below};
        if (below != none) {
            const run& under = m_runs[below];
            added.hull_first = (std::min)(first, under.hull_first);
            added.hull_last = (std::max)(last, under.hull_last);
            if (last + 1 == under.first) {
                added.span_last = under.span_last;
                added.below_span = under.below_span;
            }
        }
        m_runs.push_back(added);
    }

    const tree_chains<Cost>& m_chains;
    work_meter& m_meter;
    pool<segment> m_segments;
    pool<run> m_runs;
    pool<index> m_top_run;
    pool<place> m_pending;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
