// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_BRIDGING_SET_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_BRIDGING_SET_HPP

// Zwick's deterministic choice of pivots. Once the matrix holds every distance that takes at most
// s edges, a bridging set has a vertex on a shortest path for each pair that needs exactly s. The
// witnesses give the first s vertices of each pair's walk, and a greedy set hits all those lists.

#include <boost/graph/byways/core/length/number.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/walk_matrix.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Sets of nodes, and nodes that hit them all. Each node taken is in at least half as many of the
/// remaining sets as the best one, which keeps the greedy method's logarithmic guarantee.
class hitting_set {
public:
    explicit hitting_set(index node_count) : m_sets_of(node_count), m_is_taken(node_count) {}

    bool contains(index node) const { return m_is_taken[node]; }
    std::size_t entry_count() const { return m_entry_count; }

    void add_set(const node_list& nodes) {
        for (const index node : nodes)
            m_sets_of[node].push_back(m_set_count);
        ++m_set_count;
        m_entry_count += nodes.size();
    }

    /// Takes nodes until every set is hit, and forgets the sets.
    void hit_all() {
        std::vector<bool> is_hit(m_set_count);
        std::size_t enough = 0;
        for (const std::deque<index>& sets : m_sets_of)
            enough = (std::max)(enough, sets.size());
        for (; enough != 0; enough /= 2)
            for (index node = 0; node < m_sets_of.size(); ++node) {
                std::deque<index>& sets = m_sets_of[node];
                if (sets.size() >= enough)
                    sets.erase(std::remove_if(sets.begin(), sets.end(),
                                              [&](index set) { return is_hit[set]; }),
                               sets.end());
                if (sets.size() < enough)
                    continue;
                m_is_taken[node] = true;
                for (; !sets.empty(); sets.pop_back())
                    is_hit[sets.back()] = true;
            }
        m_set_count = 0;
        m_entry_count = 0;
    }

private:
    std::vector<std::deque<index>> m_sets_of;
    std::vector<bool> m_is_taken;
    index m_set_count = 0;
    std::size_t m_entry_count = 0;
};

class bridge_finder {
public:
    /// `g` must be the first matrix, whose cells the records name.
    bridge_finder(split_graph& g, walk_records& records, const std::function<void(index)>& examine)
        : m_graph(g), m_records(records), m_examine(examine), m_stamps(g.walks.rows()),
          m_from_start(g.walks.rows()) {}

    /// The set for paths of `hops` edges, whose lengths are at most `cap` in magnitude.
    node_list find(index hops, std::int64_t cap) {
        const std::size_t n = m_graph.walks.rows();
        // Where memory is short, the lists are hit a part at a time, which may take more nodes.
        const std::size_t room = std::min<std::size_t>(
            6 * n * n + m_records.spare_bytes() / sizeof(index), std::size_t(1) << 31U);
        hitting_set bridges(m_graph.inner_count());
        std::vector<bool> is_long(n * n);
        for_each_pair([&](index from, index to) {
            if (magnitude(m_graph.walks(from, to).length) > cap)
                return;
            is_long[from * n + to] = true;
            if (follow(from, to, hops, bridges))
                return;
            if (m_visited.size() == hops)
                bridges.add_set(m_visited);
            else
                is_long[from * n + to] = false;
            if (bridges.entry_count() >= room)
                bridges.hit_all();
        });
        bridges.hit_all();
        for_each_pair([&](index from, index to) {
            if (is_long[from * n + to] && follow(from, to, hops, bridges))
                record_rest_of_walk(from, to);
        });
        node_list nodes = m_graph.inner_nodes();
        nodes.erase(std::remove_if(nodes.begin(), nodes.end(),
                                   [&](index node) { return !bridges.contains(node); }),
                    nodes.end());
        return nodes;
    }

private:
    /// A part of a walk, and the node at which it ends.
    struct part {
        index record;
        index end;
    };

    template <class Visit>
    void for_each_pair(Visit visit) const {
        for (index from = 0; from < m_graph.walks.rows(); ++from) {
            if (from < m_graph.inner_count())
                m_examine(m_graph.inner_vertices[from]);
            for (index to = 0; to < m_graph.inner_count(); ++to)
                if (to != from)
                    visit(from, to);
        }
    }

    /// Lists up to `hops` distinct nodes of a walk. True if it stops at one of the `bridges`. A
    /// part that ends at a node already seen only closes a cycle, and is skipped whole.
    bool follow(index from, index to, index hops, const hitting_set& bridges) {
        const index n = m_graph.walks.rows();
        m_visited.clear();
        m_stamps[from] = ++m_stamp;
        m_from_start[from] = 0;
        m_pending.assign(1, {m_graph.walks(from, to).record, to});
        while (!m_pending.empty() && m_visited.size() < hops) {
            const part next = m_pending.back();
            m_pending.pop_back();
            if (m_stamps[next.end] == m_stamp)
                continue;
            if (!walk_records::is_edge(next.record)) {
                const auto& halves = m_records.halves(next.record);
                m_pending.push_back({halves[1], next.end});
                m_pending.push_back({halves[0], m_records.last_cell(halves[0]) % n});
                continue;
            }
            const index tail = walk_records::cell_of(next.record) / n;
            m_stamps[next.end] = m_stamp;
            m_from_start[next.end] = m_from_start[tail] + m_graph.walks(tail, next.end).length;
            m_visited.push_back(next.end);
            if (bridges.contains(next.end))
                return true;
        }
        return false;
    }

    /// Among tied paths the witnesses need not give the one of fewest edges. So the distance from
    /// the bridge to the walk's end may not be in the matrix yet, and it is entered here.
    void record_rest_of_walk(index from, index to) {
        const index bridge = m_visited.back();
        const std::int64_t rest = m_graph.walks(from, to).length - m_from_start[bridge];
        if (bridge == to || rest >= m_graph.walks(bridge, to).length)
            return;
        index record = m_pending.back().record;
        for (m_pending.pop_back(); !m_pending.empty(); m_pending.pop_back())
            record = m_records.join(record, m_pending.back().record);
        m_graph.walks.set(bridge, to, {rest, record});
    }

    split_graph& m_graph;
    walk_records& m_records;
    const std::function<void(index)>& m_examine;
    std::vector<std::size_t> m_stamps;
    std::vector<std::int64_t> m_from_start;
    std::size_t m_stamp = 0;
    node_list m_visited;
    std::vector<part> m_pending;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
