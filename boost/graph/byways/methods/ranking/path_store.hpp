// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_RANKING_PATH_STORE_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_RANKING_PATH_STORE_HPP

// Keeps the ranked paths. Adding one stores only what is new in it.

#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/methods/ranking/prefix_trie.hpp>
#include <boost/graph/byways/methods/ranking/sorted_arcs.hpp>
#include <boost/graph/byways/methods/ranking/tree_chains.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class path_store {
public:
    /// A segment of the latest path, whose deviations are not queued yet.
    struct fresh_segment {
        index segment;
        index last;
        index own_ordinal; ///< The arc by which the path leaves the segment's first slot.
    };

    path_store(const network<Cost>& net, const target_tree<Cost>& tree)
        : chains(net, tree), trie(chains, net.meter()) {}

    /// Forgets the tree's layout too.
    void reset(index first_path_edges) {
        trie.reset();
        chains.reset(first_path_edges);
    }

    /// Starts with the tree's path from the source.
    void start(index source, sorted_arcs<Cost>& lists) {
        trie.reset();
        fresh.clear();
        const index slot = chains.place(source, Cost(), lists);
        follow_tree(trie.add(none, none, none, slot, Cost()));
    }

    /// Adds the path that leaves a slot by a search's labels, up to `last_label`, and then follows
    /// the tree. It becomes the trie's current prefix. Returns the ordinal of its first new arc.
    template <class Labels>
    BOOST_NOINLINE index add(index origin, index slot, const Labels& labels, index last_label,
                             sorted_arcs<Cost>& lists) {
        BOOST_ASSERT(fresh.empty() && last_label != 0);
        // From the far end, so that a spur which goes against the tree lies in one chain.
        for (index id = last_label; id != 0; id = labels[id].parent) {
            chains.place(labels[id].vertex, labels[id].prefix_cost.cost, lists);
            m_spur.push_back(id);
        }
        const index first_ordinal = labels[m_spur.back()].ordinal;
        index segment = origin;
        for (; !m_spur.empty(); m_spur.pop_back()) {
            const auto& reached = labels[m_spur.back()];
            if (segment != origin)
                fresh.push_back({segment, slot, reached.ordinal});
            const index parent_last = std::exchange(slot, chains.find(reached.vertex));
            segment =
                trie.add(segment, parent_last, reached.ordinal, slot, reached.prefix_cost.cost);
        }
        follow_tree(segment);
        return first_ordinal;
    }

    /// The same for a way that is given in full. Each of `steps` has the `vertex` that it reaches,
    /// the `ordinal` of its arc, and the `prefix_cost` up to there.
    template <class Steps>
    void add_whole(index origin, index slot, const Steps& steps, sorted_arcs<Cost>& lists) {
        BOOST_ASSERT(fresh.empty() && !steps.empty());
        index segment = origin;
        for (std::size_t i = 0; i < steps.size(); ++i) {
            const index before =
                std::exchange(slot, chains.place(steps[i].vertex, steps[i].prefix_cost, lists));
            const index onwards = i + 1 < steps.size() ? steps[i + 1].ordinal : none;
            // Only at its first slot may a segment be left by another arc than the tree's.
            if (i != 0 && slot == before + 1 &&
                chains.slot(slot).chain == chains.slot(before).chain &&
                steps[i].ordinal == chains.slot(before).tree_ordinal &&
                onwards == chains.slot(slot).tree_ordinal) {
                fresh.back().last = slot;
                continue;
            }
            segment = trie.add(segment, before, steps[i].ordinal, slot, steps[i].prefix_cost);
            if (onwards != none)
                fresh.push_back({segment, slot, onwards});
        }
        trie.select(segment, slot);
    }

    /// The score of the prefix that ends at `slot` of a segment.
    BOOST_NOINLINE score<Cost> prefix_cost_at(index segment, index slot) const {
        const auto& entered = trie[segment];
        return {chains.bounds.survey(entered.prefix_cost, entered.first, slot, slot).across,
                trie.edges_to(segment, slot)};
    }

    std::vector<arc> latest_arcs() const {
        std::vector<arc> arcs;
        for (const auto& part : trie.runs()) {
            if (part.segment_id != 0)
                arcs.push_back(trie.entry_of(part));
            for (index slot = part.first; slot != part.last; ++slot)
                arcs.push_back(chains.tree_arc(slot));
        }
        return arcs;
    }

    /// Drops every path that follows the latest for more than `edge_count` edges.
    void drop_beyond(index edge_count) {
        while (!fresh.empty() && trie[fresh.back().segment].edges_before > edge_count)
            fresh.pop_back();
        if (!fresh.empty()) {
            const auto& entered = trie[fresh.back().segment];
            fresh.back().last =
                (std::min)(fresh.back().last, entered.first + (edge_count - entered.edges_before));
        }
    }

    tree_chains<Cost> chains;
    prefix_trie<Cost> trie;
    pool<fresh_segment> fresh;

private:
    /// Continues from the start of `segment` along the tree, with one more segment per chain.
    BOOST_NOINLINE void follow_tree(index segment) {
        for (;;) {
            const index first = trie[segment].first;
            const auto chain = chains.chain_of(first);
            if (chains.slot(first).tree_ordinal != none)
                fresh.push_back({segment, chain.last, chains.slot(first).tree_ordinal});
            if (chain.next_slot == none)
                return trie.select(segment, chain.last);
            segment =
                trie.add(segment, chain.last, chains.slot(chain.last).tree_ordinal, chain.next_slot,
                         prefix_cost_at(segment, chain.last).cost + chain.last_step);
        }
    }

    pool<index> m_spur;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
