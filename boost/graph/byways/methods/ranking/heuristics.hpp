// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_RANKING_HEURISTICS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_RANKING_HEURISTICS_HPP

// A heuristic gives a search its distances to the target. The tree is the first heuristic. It
// misleads where its paths run into the prefix, as behind a bridge or around a hub. The repair is a
// new tree that avoids those vertices of the prefix, its gates. That serves every prefix which
// holds them all.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/methods/ranking/outward_bounds.hpp>
#include <boost/graph/byways/methods/ranking/prefix_trie.hpp>
#include <boost/graph/byways/methods/ranking/sorted_arcs.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <cstddef>
#include <memory>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// On a tiny graph, setting up a search costs more than running it.
inline work_meter::units least_work_of_a_repair() {
    return threshold<work_meter::units>(256, 0);
}

template <class Cost>
struct heuristic {
    heuristic(network<Cost>& net, target_tree<Cost>& distances,
              const outward_bounds<Cost>* outwards)
        : tree(distances), arcs(net, distances, outwards) {}

    target_tree<Cost>& tree;
    sorted_arcs<Cost> arcs;
    pool<index> gates;
    index number = 0; ///< No other heuristic of the ranking has had it.
    work_meter::units last_use = 0;
};

template <class Cost>
class heuristics {
public:
    heuristics(network<Cost>& net, target_tree<Cost>& tree, const tree_chains<Cost>& chains,
               const prefix_trie<Cost>& prefix)
        : m_net(net), m_chains(chains), m_prefix(prefix), m_outwards(net, tree),
          m_first(net, tree, &m_outwards) {}

    void reset(index target) {
        m_target = target;
        m_first.arcs.reset();
        m_outwards.reset();
        m_waste = 0;
        m_repairs = m_gate_repairs = 0;
    }

    bool has_repairs() const { return m_repairs != 0; }
    heuristic<Cost>& first() { return m_first; }
    const outward_bounds<Cost>& outwards() const { return m_outwards; }

    /// Of those that hold for the current prefix, the one that avoids the most of it.
    BOOST_NOINLINE heuristic<Cost>& choose() {
        heuristic<Cost>* best = &m_first;
        for (index i = 0; i < m_repairs && i < most_kept(); ++i)
            if (m_kept[i]->way.gates.size() > best->gates.size() && holds_gates(m_kept[i]->way))
                best = &m_kept[i]->way;
        best->last_use = m_net.meter().reading();
        return *best;
    }

    /// Exact distances for the current prefix.
    BOOST_NOINLINE heuristic<Cost>& repair_for_prefix() {
        pool<index> gates;
        for (const auto& part : m_prefix.runs())
            for (index slot = part.first; slot <= part.last; ++slot)
                gates.push_back(m_chains.vertex_at(slot));
        return repair(std::move(gates));
    }

    /// Notes needless work of a search that `misled` brought to `v`. Once there is enough of it,
    /// this also avoids the last vertex of the prefix on the heuristic's path from `v`. Few gates
    /// let many deviations share the result. A search that gave a path has left no prefix to repair
    /// for.
    BOOST_NOINLINE void note_waste(work_meter::units work, const heuristic<Cost>& misled, index v,
                                   bool has_failed) {
        m_waste += work;
        // Each repair waits longer, so those that do not help cost a shrinking share of the time.
        const work_meter::units paid = waste_per_pass() * m_waste / (m_gate_repairs + 1);
        if (!has_failed || paid < least_work_of_a_repair() + m_net.size())
            return;
        // A repair takes one pass, and first has to complete the tree.
        if (static_cast<double>(paid) <
            static_cast<double>(m_net.work_of_a_pass()) * (1 + m_first.tree.share_unseen()))
            return;
        if (!m_outwards.are_known()) {
            m_waste = 0;
            return m_outwards.find();
        }
        index gate = none;
        for (; v != none && misled.tree.look(v, Cost()).is_exact(); v = misled.tree.next(v))
            gate = m_prefix.holds(v) ? v : gate;
        if (gate == none)
            return;
        pool<index> gates;
        for (const index held : misled.gates)
            gates.push_back(held);
        gates.push_back(gate);
        m_waste = 0;
        ++m_gate_repairs;
        repair(std::move(gates));
    }

private:
    /// A step of these searches takes about this many times as long as one of a plain search.
    static work_meter::units waste_per_pass() { return threshold<work_meter::units>(8, 512); }

    /// Each takes as much memory as a search over the whole graph.
    static constexpr index room_for_repairs = 8;
    static index most_kept() { return threshold<index>(room_for_repairs, 2); }

    struct repaired {
        explicit repaired(network<Cost>& net)
            : tree(net, tree_growth::even), way(net, tree, nullptr) {}

        target_tree<Cost> tree;
        heuristic<Cost> way;
    };

    /// The gates that were added last are the likeliest to be missing.
    bool holds_gates(const heuristic<Cost>& way) const {
        std::size_t left = way.gates.size();
        while (left != 0 && m_prefix.holds(way.gates[left - 1]))
            --left;
        m_net.meter().charge(way.gates.size() - left);
        return left == 0;
    }

    /// Takes the place of the heuristic that has been idle longest, if there is no room.
    heuristic<Cost>& repair(pool<index> gates) {
        index place = m_repairs < most_kept() ? m_repairs : 0;
        for (index i = 1; m_repairs >= most_kept() && i < most_kept(); ++i)
            place = m_kept[i]->way.last_use < m_kept[place]->way.last_use ? i : place;
        if (!m_kept[place])
            m_kept[place].reset(new repaired(m_net));
        // Every vertex that a search may now reach needs a path in the first tree, for its slot.
        m_first.tree.complete();
        heuristic<Cost>& way = m_kept[place]->way;
        way.tree.grow_without(m_target, gates);
        way.arcs.reset();
        way.gates = std::move(gates);
        way.number = ++m_repairs;
        way.last_use = m_net.meter().reading();
        return way;
    }

    network<Cost>& m_net;
    const tree_chains<Cost>& m_chains;
    const prefix_trie<Cost>& m_prefix;
    index m_target = none;
    outward_bounds<Cost> m_outwards;
    heuristic<Cost> m_first;
    std::unique_ptr<repaired> m_kept[room_for_repairs];
    work_meter::units m_waste = 0;
    index m_repairs = 0;
    index m_gate_repairs = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
