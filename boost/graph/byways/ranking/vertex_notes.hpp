// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_RANKING_VERTEX_NOTES_HPP
#define BOOST_GRAPH_BYWAYS_RANKING_VERTEX_NOTES_HPP

// What the searches of a ranking know about single vertices.

#include <boost/graph/byways/ranking/prefix_trie.hpp>
#include <boost/graph/byways/ranking/tree_chains.hpp>
#include <boost/graph/byways/search/target_tree.hpp>
#include <boost/graph/byways/support/index.hpp>
#include <boost/graph/byways/support/pool.hpp>
#include <boost/graph/byways/support/sparse_map.hpp>

#include <boost/config.hpp>

#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class vertex_notes {
public:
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

    vertex_notes(const network<Cost>& net, const target_tree<Cost>& tree,
                 const tree_chains<Cost>& chains, const prefix_trie<Cost>& prefix)
        : m_net(net), m_tree(tree), m_chains(chains), m_prefix(prefix) {}

    BOOST_NOINLINE void reset() {
        m_notes.reset(m_net.size());
        m_search = 0;
    }

    void begin_search() {
        if (m_search == none)
            reset();
        ++m_search;
    }

    const note* find(index v) const { return m_notes.contains(v) ? &m_notes.at(v) : nullptr; }

    index last_settled(const note* known) const {
        return known != nullptr && known->search == m_search ? known->last_settled : none;
    }

    BOOST_NOINLINE note& operator[](index v) {
        note& known = m_notes[v];
        if (known.search != m_search) {
            known.search = m_search;
            known.last_settled = none;
            known.is_blocked = false;
        }
        return known;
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
    const network<Cost>& m_net;
    const target_tree<Cost>& m_tree;
    const tree_chains<Cost>& m_chains;
    const prefix_trie<Cost>& m_prefix;
    sparse_map<note> m_notes;
    pool<index> m_walked;
    index m_search = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
