// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_PREFIX_BALANCES_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_PREFIX_BALANCES_HPP

// What is left of the budgets at the end of each prefix of the ranked paths.

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/methods/budget/budgets.hpp>
#include <boost/graph/byways/methods/ranking/path_budget.hpp>

#include <algorithm>
#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class prefix_balances {
public:
    explicit prefix_balances(const budget_list& budgets) : m_budgets(budgets) {}

    void reset() {
        m_before_slots.clear();
        m_before_slots.resize(m_budgets.size(), 0);
        m_at_segments.clear();
    }

    /// Enters the latest path. Returns how many of its edges keep to the limits, or `none` if all
    /// do.
    index enter_latest(const path_store<Cost>& paths) {
        const std::size_t count = m_budgets.size();
        add_slots(paths.chains);
        const std::size_t known = m_at_segments.size() / count;
        m_at_segments.resize(paths.trie.size() * count);
        for (const auto& part : paths.trie.runs()) {
            if (part.segment_id < known)
                continue;
            const auto& entered = paths.trie[part.segment_id];
            index stop = none;
            for (std::size_t i = 0; i < count; ++i) {
                const amount_t before =
                    entered.parent == none ? m_budgets[i].limit
                                           : left_of(i, paths, entered.parent, entered.parent_last);
                const amount_t entry =
                    entered.parent == none ? 0 : m_budgets[i].draw(paths.trie.entry_of(part));
                if (entry > before)
                    return entered.edges_before - 1;
                m_at_segments[part.segment_id * count + i] = before - entry;
                stop = (std::min)(stop, first_too_dear(i, part.first, part.last, before - entry));
            }
            if (stop != none)
                return paths.trie.edges_to(part.segment_id, stop);
        }
        return none;
    }

    /// Writes what is left at `slot` of a segment. That prefix must keep to the limits.
    void read(const path_store<Cost>& paths, index segment, index slot, amount_t* left) const {
        for (std::size_t i = 0; i < m_budgets.size(); ++i)
            left[i] = left_of(i, paths, segment, slot);
    }

private:
    void add_slots(const tree_chains<Cost>& chains) {
        const std::size_t count = m_budgets.size();
        for (auto slot = static_cast<index>(m_before_slots.size() / count - 1);
             slot < chains.size(); ++slot) {
            const arc onwards = chains.tree_arc(slot);
            for (std::size_t i = 0; i < count; ++i)
                m_before_slots.push_back(
                    m_before_slots[slot * count + i] +
                    (onwards.ordinal == none ? 0 : m_budgets[i].draw(onwards)));
        }
    }

    /// What the tree's arcs draw from slot `first` to slot `last`, if that is an amount.
    amount_t between(std::size_t i, index first, index last) const {
        return m_before_slots[last * m_budgets.size() + i] -
               m_before_slots[first * m_budgets.size() + i];
    }

    amount_t left_of(std::size_t i, const path_store<Cost>& paths, index segment,
                     index slot) const {
        return m_at_segments[segment * m_budgets.size() + i] -
               between(i, paths.trie[segment].first, slot);
    }

    /// The first slot whose tree arc cannot be paid for, or `none`.
    index first_too_dear(std::size_t i, index first, index last, amount_t left) const {
        for (index slot = first; slot != last; left -= between(i, slot, slot + 1), ++slot)
            if (between(i, slot, slot + 1) > left)
                return slot;
        return none;
    }

    const budget_list& m_budgets;
    /// Running totals over the tree arcs of all slots. They may wrap: only differences are used.
    pool<amount_t> m_before_slots;
    pool<amount_t> m_at_segments;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
