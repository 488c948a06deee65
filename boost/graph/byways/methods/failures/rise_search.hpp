// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_FAILURES_RISE_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_FAILURES_RISE_SEARCH_HPP

// The harm that one failure does to all the demands into one root.
//
// When parts of the tree fail, only the distances in the subtrees that are cut off change. This
// finds by how much they rise, by Dijkstra's search from the exits, the sidetracks that leave those
// subtrees. An arc of the tree adds nothing to a rise, so a vertex takes along all of its own
// subtree that is not settled yet, down to the arcs that have failed. That is a few ranges of
// places, and a step of the search settles them at once. On a road network a failure then takes a
// few dozen steps, however large its subtree is. At worst it takes one for each vertex.

#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/methods/failures/harm.hpp>
#include <boost/graph/byways/methods/failures/ordered_tree.hpp>
#include <boost/graph/byways/methods/failures/place_set.hpp>
#include <boost/graph/byways/methods/failures/tree_demands.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

struct place_range {
    bool contains(index place) const { return place - first < end - first; }

    index first;
    index end;
};

/// Each failure takes one `cut_off`, an `offer` for each exit, and `finish`.
template <class Cost>
class rise_search {
public:
    /// `limit` may be null.
    rise_search(network<Cost>& net, detour_limit<Cost>* limit) : m_net(net), m_limit(limit) {}

    /// `list(add)` calls `add(v, amount)` for each demand from `v` to `root`.
    template <class List>
    void start(index root, const List& list) {
        tree.grow(m_net, root);
        m_amounts.clear();
        m_amounts.resize(tree.size(), 0);
        list([this](index v, double amount) { add_demand(tree.place_of(v), amount); });
        demands.assign(m_amounts);
        m_settled.reset(tree.size());
    }

    place_range subtree_of(index place) const { return {place, tree[place].end}; }
    double amount_at(index place) const { return m_amounts[place]; }
    bool has_demands(place_range places) const {
        return demands.count(places.first, places.end) != 0;
    }

    /// One subtree, or all those below one vertex.
    void cut_off(place_range places) {
        m_cut_off = places;
        m_open_places = places.end - places.first;
        m_open_demands = demands.count(places.first, places.end);
        m_tops.clear();
        m_offers.clear();
    }

    /// The subtrees of the sorted `tops`, whose arcs have failed. One may lie within another.
    void cut_off(const std::vector<index>& tops) {
        cut_off(subtree_of(tops.front()));
        m_tops = tops;
        for (const index top : tops)
            if (top >= m_cut_off.end) {
                m_settled.insert(m_cut_off.end, top);
                m_cut_off.end = tree[top].end;
                m_open_places += m_cut_off.end - top;
                m_open_demands += demands.count(top, m_cut_off.end);
            }
    }

    bool is_open(index place) const {
        return m_cut_off.contains(place) && !m_settled.contains(place);
    }

    void offer(const sidetrack<Cost>& exit) { m_offers.push_back({exit.rise, exit.tail}); }

    /// With `wants_top`, it goes on until it knows `top_rise` too.
    harm finish(bool wants_top = false) {
        m_harm = {};
        top_rise = Cost::infinity();
        if (m_offers.empty() && m_tops.empty())
            return {{}, 0, demands.amount(m_cut_off.first, m_cut_off.end)};
        m_open_demands += wants_top ? 1 : 0;
        std::make_heap(m_offers.begin(), m_offers.end(), is_later());
        while (m_open_demands != 0 && !m_offers.empty() && !m_offers.front().cost.is_infinite()) {
            std::pop_heap(m_offers.begin(), m_offers.end(), is_later());
            const rise_at best = m_offers.back();
            m_offers.pop_back();
            if (m_settled.contains(best.edges))
                continue;
            if (best.edges == m_cut_off.first) {
                top_rise = best.cost;
                m_open_demands -= wants_top ? 1 : 0;
            }
            settle(subtree_of(best.edges), best.cost);
        }
        if (m_open_demands != 0)
            for_each_open_gap([this](place_range gap) {
                m_harm.lost_amount += demands.amount(gap.first, gap.end);
            });
        m_settled.clear(m_cut_off.first, m_cut_off.end);
        return m_harm;
    }

    /// Adds to `total` what one rise does to the demands of some places.
    void charge(place_range places, const Cost& rise, harm& total) {
        if (!has_demands(places) || !(Cost() < rise))
            return;
        if (m_limit == nullptr) {
            total.added_length +=
                detail::added_length(demands.amount(places.first, places.end), rise);
            return;
        }
        demands.for_each(places.first, places.end, [&](index place, double amount) {
            if (excludes(place, rise))
                total.lost_amount += amount;
            else
                total.added_length += detail::added_length(amount, rise);
        });
    }

    ordered_tree<Cost> tree;
    tree_demands demands;
    Cost top_rise; ///< Of the first place that was cut off.

private:
    /// The `edges` of a score hold the place, so that of two equal rises the larger subtree is
    /// settled first.
    using rise_at = score<Cost>;

    struct is_later {
        bool operator()(const rise_at& a, const rise_at& b) const { return b < a; }
    };

    void add_demand(index place, double amount) {
        if (place == none || amount == 0 || excludes(place, Cost()))
            return;
        if (!tree.distance(place).fits())
            throw_length_overflow();
        m_amounts[place] += amount;
    }

    bool excludes(index place, const Cost& rise) {
        const Cost& shortest = tree.distance(place);
        return m_limit != nullptr &&
               m_limit->excludes(tree[place].vertex, shortest + rise, shortest);
    }

    /// Calls `visit` for the ranges that are neither settled nor below another failed arc. Both
    /// leave out whole subtrees.
    template <class Visit>
    void for_each_gap(place_range whole, Visit visit) const {
        auto top = m_tops.begin();
        for (index first = whole.first; first != whole.end;) {
            top = std::lower_bound(top, m_tops.end(), (std::max)(first, whole.first + 1));
            const index end = m_settled.next(
                first, top == m_tops.end() ? whole.end : (std::min)(*top, whole.end));
            if (first != end)
                visit(place_range{first, end});
            first = end == whole.end ? end : tree[end].end;
        }
    }

    template <class Visit>
    void for_each_open_gap(Visit visit) const {
        for (std::size_t i = 0; i == 0 || i < m_tops.size(); ++i)
            for_each_gap(m_tops.empty() ? m_cut_off : subtree_of(m_tops[i]), visit);
    }

    void settle(place_range subtree, const Cost& rise) {
        const index were_open = m_open_places;
        m_gaps.clear();
        for_each_gap(subtree, [&](place_range gap) {
            m_gaps.push_back(gap);
            m_settled.insert(gap.first, gap.end);
            m_open_places -= gap.end - gap.first;
            m_open_demands -= demands.count(gap.first, gap.end);
            charge(gap, rise, m_harm);
        });
        if (m_open_demands == 0)
            return;
        // The sidetracks into the subtree are read from whichever side is the smaller.
        if (were_open - m_open_places <= m_open_places)
            offer_from_heads(rise);
        else
            offer_from_tails(subtree, rise);
    }

    void offer_from_heads(const Cost& rise) {
        for (const place_range gap : m_gaps)
            for (const sidetrack<Cost>& way : tree.by_head.rows(gap.first, gap.end))
                if (is_open(way.tail)) {
                    m_offers.push_back({rise + way.rise, way.tail});
                    std::push_heap(m_offers.begin(), m_offers.end(), is_later());
                }
    }

    /// Most offers are void by now, so this drops them too.
    void offer_from_tails(place_range subtree, const Cost& rise) {
        m_offers.erase(
            std::remove_if(m_offers.begin(), m_offers.end(),
                           [this](const rise_at& old) { return m_settled.contains(old.edges); }),
            m_offers.end());
        for_each_open_gap([&](place_range gap) {
            for (const sidetrack<Cost>& way : tree.by_tail.rows(gap.first, gap.end))
                if (subtree.contains(way.head) && m_settled.contains(way.head))
                    m_offers.push_back({rise + way.rise, way.tail});
        });
        std::make_heap(m_offers.begin(), m_offers.end(), is_later());
    }

    network<Cost>& m_net;
    detour_limit<Cost>* m_limit;
    pool<double> m_amounts;

    // The failure in hand.
    /// From the first place that is cut off to the last. Any others between them count as settled.
    place_range m_cut_off = {};
    std::vector<index> m_tops; ///< Empty for one range.
    place_set m_settled;
    index m_open_places = 0;
    index m_open_demands = 0;
    harm m_harm = {};
    std::vector<rise_at> m_offers;
    pool<place_range> m_gaps;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
