// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_FAILURES_SUBTREE_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_FAILURES_SUBTREE_SEARCH_HPP

// The harm that the failure of each vertex of a tree does, or that of its arc. A sweep from the
// leaves keeps the exits of each subtree.
//
// The worst case of a search is a long chain without junctions, as in a ring. But there a failure
// changes the distances below it just as the next one down the chain does, so only one vertex is
// new.

#include <boost/graph/byways/core/search/detour_sink.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/methods/failures/harm.hpp>
#include <boost/graph/byways/methods/failures/ordered_tree.hpp>
#include <boost/graph/byways/methods/failures/rise_search.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class subtree_search {
public:
    subtree_search(rise_search<Cost>& rises, avoided_element fails)
        : m_rises(rises), m_tree(rises.tree), m_fails(fails) {}

    /// Must follow each start of the search for rises.
    void start() {
        m_exits.clear();
        m_first_exits.resize(m_tree.size());
        m_swept = m_tree.size();
    }

    /// Calls `report(place, harm)` for the failures at those of `places` that are wanted and have a
    /// demand below. Each call must be for lower places than the one before, since a subtree's
    /// exits are among those of its children.
    template <class IsWanted, class Report>
    void find(place_range places, IsWanted is_wanted, Report report) {
        BOOST_ASSERT(places.end <= m_swept);
        m_last_failed = none;
        while (m_swept > places.first) {
            const index place = --m_swept;
            m_first_exits[place] = m_exits.size();
            for (const sidetrack<Cost>& way : m_tree.by_tail[place])
                m_exits.push_back(way);
            if (place < places.end && m_rises.has_demands(m_rises.subtree_of(place)) &&
                is_wanted(place))
                report(place, fail(place));
        }
    }

private:
    /// The first place that a failure cuts off.
    index top_of(index place) const {
        return m_fails == avoided_element::vertex ? place + 1 : place;
    }

    harm fail(index place) {
        const bool is_vertex = m_fails == avoided_element::vertex;
        const auto& failed = m_tree[place];
        const arc element = {failed.vertex, is_vertex ? none : failed.tree_ordinal};
        if (place == 0)
            return {element, 0, is_vertex ? m_rises.demands.amount(0, failed.end) : 0};
        if (std::exchange(m_last_failed, place) == place + 1 && continues_chain(place))
            add_top(top_of(place));
        else
            search_below(place);
        return {element, m_harm.added_length,
                m_harm.lost_amount + (is_vertex ? m_rises.amount_at(place) : 0)};
    }

    /// Whether this failure cuts off one vertex more than that at the next place does, and that
    /// vertex is a dead end for all the others.
    bool continues_chain(index place) const {
        const index top = top_of(place);
        const place_range below = {top + 1, m_tree[place].end};
        if (place == 0 || below.first >= below.end || m_tree[below.first].end != below.end ||
            m_tree[top].end != below.end)
            return false;
        const auto out = m_tree.by_tail[top];
        const auto in = m_tree.by_head.rows(place, top + 1);
        return std::all_of(out.begin(), out.end(),
                           [&](const sidetrack<Cost>& way) {
                               return way.head == below.first || way.head == place;
                           }) &&
               std::none_of(in.begin(), in.end(),
                            [&](const sidetrack<Cost>& way) { return below.contains(way.tail); });
    }

    void add_top(index top) {
        Cost back = Cost::infinity();
        for (const sidetrack<Cost>& way : m_tree.by_tail[top])
            back = way.head == top + 1 ? (std::min)(back, way.rise) : back;
        m_top_rise = m_top_rise + back;
        if (m_top_rise.is_infinite())
            m_harm.lost_amount += m_rises.amount_at(top);
        else
            m_rises.charge({top, top + 1}, m_top_rise, m_harm);
    }

    /// The sidetracks of a subtree lie on top of the stack. Those that stay within it are dropped.
    void search_below(index place) {
        const place_range subtree = m_rises.subtree_of(place);
        const place_range cut_off = {top_of(place), subtree.end};
        m_rises.cut_off(cut_off);
        std::size_t kept = m_first_exits[subtree.end - 1];
        for (std::size_t i = kept; i < m_exits.size(); ++i)
            if (!subtree.contains(m_exits[i].head)) {
                if (cut_off.contains(m_exits[i].tail))
                    m_rises.offer(m_exits[i]);
                m_exits[kept++] = m_exits[i];
            }
        m_exits.resize(kept);
        // The next failure of a chain needs the rise of the top.
        m_harm = m_rises.finish(continues_chain(place - 1));
        m_top_rise = m_rises.top_rise;
    }

    rise_search<Cost>& m_rises;
    const ordered_tree<Cost>& m_tree;
    avoided_element m_fails;
    /// The sidetracks from the places down to `m_swept`, and where those of each place began.
    pool<sidetrack<Cost>> m_exits;
    pool<std::size_t> m_first_exits;
    index m_swept = 0;

    // The last failure.
    index m_last_failed = none;
    harm m_harm = {}; ///< To the demands that it cuts off.
    Cost m_top_rise;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
