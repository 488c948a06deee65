// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_FAILURES_SUBTREE_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_FAILURES_SUBTREE_SEARCH_HPP

// The harm that each failure does to all the demands into one root.
//
// When a vertex of the tree fails, or its arc, only the distances in its subtree change. This finds
// by how much they rise, by Dijkstra's search from the subtree's exits, the sidetracks that leave
// it. An arc of the tree adds nothing to a rise, so a vertex takes along all of its own subtree
// that is not settled yet. That is a few ranges of places, and a step of the search settles them at
// once. On a road network a failure then takes a few dozen steps, however large its subtree is. At
// worst it takes one for each vertex.
//
// That worst case is a long chain without junctions, as in a ring. But there a failure changes the
// distances below it just as the next one down the chain does, so only one vertex is new.

#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/detour_sink.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/methods/failures/harm.hpp>
#include <boost/graph/byways/methods/failures/ordered_tree.hpp>
#include <boost/graph/byways/methods/failures/place_set.hpp>
#include <boost/graph/byways/methods/failures/tree_demands.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class subtree_search {
public:
    /// `limit` may be null.
    subtree_search(network<Cost>& net, avoided_element fails, detour_limit<Cost>* limit)
        : m_net(net), m_fails(fails), m_limit(limit) {}

    /// `list(add)` calls `add(v, amount)` for each demand from `v` to `root`.
    template <class List>
    void start(index root, const List& list) {
        m_tree.grow(m_net, root);
        m_amounts.clear();
        m_amounts.resize(m_tree.size(), 0);
        list([this](index v, double amount) { add_demand(m_tree.place_of(v), amount); });
        m_demands.assign(m_amounts);
        m_settled.reset(m_tree.size());
        m_exits.clear();
        m_first_exits.resize(m_tree.size());
        m_swept = m_tree.size();
    }

    index size() const { return m_tree.size(); }

    /// The failures at the places from `first` up to `end`. Each call must be for lower places than
    /// the one before, since a subtree's exits are among those of its children.
    void find(index first, index end, pool<harm>& harms) {
        BOOST_ASSERT(end <= m_swept);
        m_last_failed = none;
        while (m_swept > first) {
            const index place = --m_swept;
            m_first_exits[place] = m_exits.size();
            for (const sidetrack<Cost>& way : m_tree.by_tail[place])
                m_exits.push_back(way);
            if (place < end && m_demands.count(place, m_tree[place].end) != 0)
                note_harm(harms, fail(place));
        }
    }

private:
    struct range {
        bool contains(index place) const { return place - first < end - first; }

        index first;
        index end;
    };

    /// The `edges` of a score hold the place, so that of two equal rises the larger subtree is
    /// settled first.
    using offer = score<Cost>;
    struct is_later {
        bool operator()(const offer& a, const offer& b) const { return b < a; }
    };

    void add_demand(index place, double amount) {
        if (place == none || amount == 0 || excludes(place, Cost()))
            return;
        if (!m_tree.distance(place).fits())
            throw_length_overflow();
        m_amounts[place] += amount;
    }

    bool excludes(index place, const Cost& rise) {
        const Cost& shortest = m_tree.distance(place);
        return m_limit != nullptr &&
               m_limit->excludes(m_tree[place].vertex, shortest + rise, shortest);
    }

    /// The first place that a failure cuts off.
    index top_of(index place) const {
        return m_fails == avoided_element::vertex ? place + 1 : place;
    }

    harm fail(index place) {
        const bool is_vertex = m_fails == avoided_element::vertex;
        const auto& failed = m_tree[place];
        const arc element = {failed.vertex, is_vertex ? none : failed.tree_ordinal};
        if (place == 0)
            return {element, 0, is_vertex ? m_demands.amount(0, failed.end) : 0};
        if (std::exchange(m_last_failed, place) == place + 1 && continues_chain(place))
            add_top(top_of(place));
        else
            search_below(place);
        return {element, m_harm.added_length,
                m_harm.lost_amount + (is_vertex ? m_amounts[place] : 0)};
    }

    /// Whether this failure cuts off one vertex more than that at the next place does, and that
    /// vertex is a dead end for all the others.
    bool continues_chain(index place) const {
        const index top = top_of(place);
        const range below = {top + 1, m_tree[place].end};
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
            m_harm.lost_amount += m_amounts[top];
        else
            charge_demands({top, top + 1}, m_top_rise);
    }

    void search_below(index place) {
        m_harm = {};
        m_cut_off = {top_of(place), m_tree[place].end};
        m_open_places = m_cut_off.end - m_cut_off.first;
        // The next failure of a chain needs the rise of the top, which then counts as a demand.
        const index wanted_top = continues_chain(place - 1) ? 1 : 0;
        m_open_demands = m_demands.count(m_cut_off.first, m_cut_off.end) + wanted_top;
        m_top_rise = Cost::infinity();
        queue_exits({place, m_cut_off.end});
        if (m_offers.empty()) {
            m_harm.lost_amount = m_demands.amount(m_cut_off.first, m_cut_off.end);
            return;
        }
        while (m_open_demands != 0 && !m_offers.empty()) {
            std::pop_heap(m_offers.begin(), m_offers.end(), is_later());
            const offer best = m_offers.back();
            m_offers.pop_back();
            if (m_settled.contains(best.edges))
                continue;
            if (best.edges == m_cut_off.first) {
                m_top_rise = best.cost;
                m_open_demands -= wanted_top;
            }
            settle({best.edges, m_tree[best.edges].end}, best.cost);
        }
        if (m_open_demands != 0)
            for_each_gap(m_cut_off, [this](range gap) {
                m_harm.lost_amount += m_demands.amount(gap.first, gap.end);
            });
        m_settled.clear(m_cut_off.first, m_cut_off.end);
    }

    /// The sidetracks of a subtree lie on top of the stack. Those that stay within it are dropped.
    void queue_exits(range subtree) {
        std::size_t kept = m_first_exits[subtree.end - 1];
        m_offers.clear();
        for (std::size_t i = kept; i < m_exits.size(); ++i)
            if (!subtree.contains(m_exits[i].head)) {
                if (m_cut_off.contains(m_exits[i].tail))
                    m_offers.push_back({m_exits[i].rise, m_exits[i].tail});
                m_exits[kept++] = m_exits[i];
            }
        m_exits.resize(kept);
        std::make_heap(m_offers.begin(), m_offers.end(), is_later());
    }

    /// Calls `visit` for the ranges that are not settled. What is settled is whole subtrees.
    template <class Visit>
    void for_each_gap(range whole, Visit visit) const {
        for (index first = whole.first; first != whole.end;) {
            const index end = m_settled.next(first, whole.end);
            if (first != end)
                visit(range{first, end});
            first = end == whole.end ? end : m_tree[end].end;
        }
    }

    void settle(range subtree, const Cost& rise) {
        const index were_open = m_open_places;
        m_gaps.clear();
        for_each_gap(subtree, [&](range gap) {
            m_gaps.push_back(gap);
            m_settled.insert(gap.first, gap.end);
            m_open_places -= gap.end - gap.first;
            m_open_demands -= m_demands.count(gap.first, gap.end);
            charge_demands(gap, rise);
        });
        if (m_open_demands == 0)
            return;
        // The sidetracks into the subtree are read from whichever side is the smaller.
        if (were_open - m_open_places <= m_open_places)
            offer_from_heads(rise);
        else
            offer_from_tails(subtree, rise);
    }

    void charge_demands(range gap, const Cost& rise) {
        if (m_demands.count(gap.first, gap.end) == 0 || !(Cost() < rise))
            return;
        if (m_limit == nullptr) {
            m_harm.added_length += detail::added_length(m_demands.amount(gap.first, gap.end), rise);
            return;
        }
        m_demands.for_each(gap.first, gap.end, [&](index place, double amount) {
            if (excludes(place, rise))
                m_harm.lost_amount += amount;
            else
                m_harm.added_length += detail::added_length(amount, rise);
        });
    }

    void offer_from_heads(const Cost& rise) {
        for (const range gap : m_gaps)
            for (const sidetrack<Cost>& way : m_tree.by_head.rows(gap.first, gap.end))
                if (m_cut_off.contains(way.tail) && !m_settled.contains(way.tail)) {
                    m_offers.push_back({rise + way.rise, way.tail});
                    std::push_heap(m_offers.begin(), m_offers.end(), is_later());
                }
    }

    /// Most offers are void by now, so this drops them too.
    void offer_from_tails(range subtree, const Cost& rise) {
        m_offers.erase(
            std::remove_if(m_offers.begin(), m_offers.end(),
                           [this](const offer& old) { return m_settled.contains(old.edges); }),
            m_offers.end());
        for_each_gap(m_cut_off, [&](range gap) {
            for (const sidetrack<Cost>& way : m_tree.by_tail.rows(gap.first, gap.end))
                if (subtree.contains(way.head))
                    m_offers.push_back({rise + way.rise, way.tail});
        });
        std::make_heap(m_offers.begin(), m_offers.end(), is_later());
    }

    network<Cost>& m_net;
    avoided_element m_fails;
    detour_limit<Cost>* m_limit;

    ordered_tree<Cost> m_tree;
    pool<double> m_amounts;
    tree_demands m_demands;
    /// The sidetracks from the places down to `m_swept`, and where those of each place began.
    pool<sidetrack<Cost>> m_exits;
    pool<std::size_t> m_first_exits;
    index m_swept = 0;

    // The failure in hand.
    index m_last_failed = none;
    harm m_harm = {}; ///< To the demands that it cuts off.
    Cost m_top_rise;
    range m_cut_off = {};
    place_set m_settled;
    index m_open_places = 0;
    index m_open_demands = 0;
    std::vector<offer> m_offers;
    pool<range> m_gaps;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
