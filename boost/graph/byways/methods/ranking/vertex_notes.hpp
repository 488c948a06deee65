// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_RANKING_VERTEX_NOTES_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_RANKING_VERTEX_NOTES_HPP

// What the searches of a ranking know about single vertices.

#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/methods/ranking/outward_bounds.hpp>
#include <boost/graph/byways/methods/ranking/prefix_trie.hpp>
#include <boost/graph/byways/methods/ranking/tree_chains.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class vertex_notes {
public:
    vertex_notes(const network<Cost>& net, const target_tree<Cost>& tree,
                 const tree_chains<Cost>& chains, const prefix_trie<Cost>& prefix,
                 const outward_bounds<Cost>& outwards)
        : m_net(net), m_tree(tree), m_chains(chains), m_prefix(prefix), m_outwards(outwards) {}

    BOOST_NOINLINE void reset() {
        m_notes.reset(m_net.size());
        m_search = 0;
    }

    void begin_search() {
        if (m_search == none)
            reset();
        ++m_search;
    }

    /// The label that this search has settled last at `v`, or `none`.
    index last_settled(index v) const {
        const note* const known = find(v);
        return known != nullptr && known->search == m_search ? known->last_settled : none;
    }

    void settle(index v, index label) { (*this)[v].last_settled = label; }

    void learn(index v, index gate, const Cost& distance) {
        note& known = (*this)[v];
        if (std::exchange(known.gate, gate) != gate || known.distance_without_gate < distance)
            known.distance_without_gate = distance;
    }

    /// A bound on the way on from `v`, for a path that has come from `tail`. With `gate`, the path
    /// has the current prefix too, and `gate` gets the vertex of that on which the bound depends.
    BOOST_NOINLINE Cost distance_from(index v, index tail, index* gate) const {
        Cost outwards = m_outwards.at(v, tail);
        const note* const known = find(v);
        if (known == nullptr || !(outwards < known->distance_without_gate) ||
            !(known->gate == tail || (gate != nullptr && m_prefix.holds(known->gate))))
            return outwards;
        if (gate != nullptr && known->gate != tail)
            *gate = known->gate;
        return known->distance_without_gate;
    }

    /// Whether the tree's path from `v` avoids the prefix. A search walks each blocked path once.
    BOOST_NOINLINE bool has_clear_path(index v) {
        m_walked.clear();
        for (;; m_net.meter().charge(1)) {
            const note* const known = find(v);
            const index slot = m_chains.find(v);
            if ((known != nullptr && known->search == m_search && known->is_blocked) ||
                (slot != none && m_prefix.meets_chain_from(slot)))
                break;
            if (slot != none && m_chains.chain_of(slot).next_slot == none)
                return true;
            m_walked.push_back(v);
            v = slot == none ? m_tree.next(v)
                             : m_chains.vertex_at(m_chains.chain_of(slot).next_slot);
        }
        for (const index blocked : m_walked)
            (*this)[blocked].is_blocked = true;
        return false;
    }

private:
    struct note {
        /// A search that ran into one vertex of its prefix, and no other, has shown how far this
        /// one is at least from the target without that gate. So a dead end is searched only once.
        Cost distance_without_gate;
        index gate = none;
        /// The rest holds for the search with this number alone.
        index search = 0;
        index last_settled = none;
        bool is_blocked = false;
    };

    const note* find(index v) const { return m_notes.contains(v) ? &m_notes.at(v) : nullptr; }

    BOOST_NOINLINE note& operator[](index v) {
        note& known = m_notes[v];
        if (known.search != m_search) {
            known.search = m_search;
            known.last_settled = none;
            known.is_blocked = false;
        }
        return known;
    }

    const network<Cost>& m_net;
    const target_tree<Cost>& m_tree;
    const tree_chains<Cost>& m_chains;
    const prefix_trie<Cost>& m_prefix;
    const outward_bounds<Cost>& m_outwards;
    sparse_map<note> m_notes;
    pool<index> m_walked;
    index m_search = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
