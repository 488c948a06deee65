// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_FAILURES_GROUP_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_FAILURES_GROUP_SEARCH_HPP

// The harm that the failure of each risk group does. A harm names a group as it would a vertex.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/detour_sink.hpp>
#include <boost/graph/byways/core/structure/compact_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/methods/failures/harm.hpp>
#include <boost/graph/byways/methods/failures/ordered_tree.hpp>
#include <boost/graph/byways/methods/failures/rise_search.hpp>
#include <boost/graph/byways/methods/failures/subtree_search.hpp>

#include <algorithm>
#include <functional>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The groups of an arc, as the searches see it.
using group_lookup = std::function<compact_rows<index>::row(arc)>;

/// For all the demands into one root. Most groups, such as the two ways along a road, matter to a
/// tree by one arc alone, and share the sweep for single arcs.
template <class Cost>
class group_search {
public:
    group_search(network<Cost>& net, rise_search<Cost>& rises, index group_count,
                 group_lookup groups_of)
        : m_net(net), m_rises(rises), m_tree(rises.tree), m_sweep(rises, avoided_element::edge),
          m_group_count(group_count), m_groups_of(std::move(groups_of)) {}

    /// Must follow each start of the search for rises.
    void start() {
        m_sweep.start();
        read_members();
        m_listed.clear();
        for (index group = 0; group < m_group_count; ++group)
            if (read_group(group))
                m_listed.push_back(
                    {m_tops.front(), {group, m_tops.size() == 1 && m_closed.empty()}});
        m_by_top = compact_rows<failure>(m_tree.size(), [this](auto add) {
            for (const auto& own : m_listed)
                add(own.first, own.second);
        });
    }

    /// The groups whose first arc in the tree is at one of `places`, in the order that the sweep
    /// needs.
    void find(place_range places, pool<harm>& harms) {
        const auto has_lone_arc = [this](index place) {
            const auto groups = m_by_top[place];
            return std::any_of(groups.begin(), groups.end(),
                               [](failure own) { return own.is_lone; });
        };
        const auto note = [&](index group, const harm& found) {
            note_harm(harms, {{group, none}, found.added_length, found.lost_amount});
        };
        m_sweep.find(places, has_lone_arc, [&](index place, const harm& found) {
            for (const failure own : m_by_top[place])
                if (own.is_lone)
                    note(own.group, found);
        });
        for (const failure own : m_by_top.rows(places.first, places.end))
            if (!own.is_lone)
                note(own.group, fail(own.group));
    }

private:
    struct failure {
        index group;
        bool is_lone;
    };

    /// An arc of the tree is listed as a sidetrack without a head.
    void read_members() {
        m_found.clear();
        for (index tail = 1; tail < m_tree.size(); ++tail)
            m_net.for_each_out(
                m_tree[tail].vertex, [&](index next, const Cost& step, index ordinal) {
                    const auto groups = m_groups_of({m_tree[tail].vertex, ordinal});
                    const index head = groups.empty() ? none : m_tree.place_of(next);
                    if (head == none)
                        return;
                    const sidetrack<Cost> way = ordinal == m_tree[tail].tree_ordinal
                                                    ? sidetrack<Cost>{Cost(), tail, none}
                                                    : m_tree.sidetrack_of(m_net, tail, head, step);
                    for (const index group : groups)
                        m_found.push_back({group, way});
                });
        m_members = compact_rows<sidetrack<Cost>>(m_group_count, [this](auto add) {
            for (const auto& own : m_found)
                add(own.first, own.second);
        });
    }

    /// Lists a group's arcs of the tree, and its sidetracks out of what those cut off. False if no
    /// demand is cut off.
    bool read_group(index group) {
        m_tops.clear();
        m_closed.clear();
        bool has_demands = false;
        index end = 0;
        // They come in order of their tails, but a tail's arc of the tree may follow its
        // sidetracks.
        const auto members = m_members[group];
        for (auto top = members.begin(), way = top; top != members.end(); ++top) {
            if (top->head != none)
                continue;
            m_tops.push_back(top->tail);
            has_demands = has_demands || m_rises.has_demands(m_rises.subtree_of(top->tail));
            for (end = (std::max)(end, m_tree[top->tail].end);
                 way != members.end() && way->tail < end; ++way)
                if (way->head != none && way->tail >= top->tail)
                    m_closed.push_back(*way);
        }
        return has_demands;
    }

    harm fail(index group) {
        read_group(group);
        for (const sidetrack<Cost>& way : m_closed)
            m_tree.set_rise(way, Cost::infinity());
        m_rises.cut_off(m_tops);
        index end = 0;
        for (const index top : m_tops) {
            if (top < end)
                continue;
            end = m_tree[top].end;
            for (const sidetrack<Cost>& way : m_tree.by_tail.rows(top, end))
                if (!m_rises.is_open(way.head))
                    m_rises.offer(way);
        }
        const harm found = m_rises.finish();
        for (const sidetrack<Cost>& way : m_closed)
            m_tree.set_rise({Cost::infinity(), way.tail, way.head}, way.rise);
        return found;
    }

    network<Cost>& m_net;
    rise_search<Cost>& m_rises;
    ordered_tree<Cost>& m_tree;
    subtree_search<Cost> m_sweep;
    index m_group_count;
    group_lookup m_groups_of;
    std::vector<std::pair<index, sidetrack<Cost>>> m_found;
    compact_rows<sidetrack<Cost>> m_members; ///< By group.
    std::vector<std::pair<index, failure>> m_listed;
    compact_rows<failure> m_by_top;

    // The group in hand.
    std::vector<index> m_tops;
    pool<sidetrack<Cost>> m_closed;
};

/// For one demand, by one search for each group on its `shortest` path. `best_without(group)` gives
/// the cost of the shortest path without it, which is infinite if no path is left or allowed.
template <class Cost, class Search>
void fail_groups_along(const network<Cost>& net, const std::vector<arc>& shortest, double amount,
                       const group_lookup& groups_of, const Search& best_without,
                       pool<harm>& harms) {
    const Cost least = net.cost_of(shortest);
    std::vector<index> met;
    for (const arc a : shortest)
        met.insert(met.end(), groups_of(a).begin(), groups_of(a).end());
    std::sort(met.begin(), met.end());
    met.erase(std::unique(met.begin(), met.end()), met.end());
    for (const index group : met)
        note_harm(harms,
                  detail::harm_of_detour(net, {group, none}, amount, best_without(group), least));
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
