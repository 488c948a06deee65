// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_OUTER_PATHS_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_OUTER_PATHS_HPP

// Two disjoint paths in the DAG: one from the source up to a reversal's top, and one from its
// bottom on to the target. Only the ranks between the two can clash. Two tokens walk them, the
// lower one always moving next, so that neither can step where the other has been (Perl and
// Shiloach).

#include <boost/graph/byways/core/structure/digraph.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/pair_set.hpp>

#include <boost/optional/optional.hpp>

#include <functional>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Where a path turns back, and where it turns forward again: the paper's A and B, as ranks.
struct reversal {
    index top;
    index bottom;
};

/// An arc that a token must take. The default lets it take any.
struct forced_arc {
    index tail = 0;
    index head = 0;

    bool allows(index from, index to) const {
        return to <= tail || from >= head || (from == tail && to == head);
    }
};

struct outer_paths {
    vertex_sequence first;  ///< From a rank below the bottom, to the top.
    vertex_sequence second; ///< From the bottom, to a rank above the top.
};

class outer_path_search {
public:
    outer_path_search(const digraph& dag, std::function<void(index)> examine)
        : m_dag(dag), m_examine(std::move(examine)) {}

    /// `is_open(rank)` can keep both paths off ranks between the two.
    template <class IsOpen>
    optional<outer_paths> find(reversal at, IsOpen is_open, forced_arc first_arc = {},
                               forced_arc second_arc = {}) {
        const vertex_pairs entries = trace_ways_to_top(at, is_open, first_arc);
        pair_set seen;
        for (const auto& entry : entries) {
            m_stack.assign(1, {entry.second, at.bottom, 0});
            while (!m_stack.empty()) {
                const tokens now = m_stack.back();
                if (now.second > at.top)
                    return collect(entry.first);
                const bool first_moves = now.first < now.second;
                const index from = first_moves ? now.first : now.second;
                if (now.moves_tried == m_dag.out()[from].size()) {
                    m_stack.pop_back();
                    continue;
                }
                const index to = m_dag.out()[from][m_stack.back().moves_tried++];
                const bool is_legal =
                    first_moves ? m_towards_top.contains(to) && first_arc.allows(from, to)
                                : to != at.top && is_open(to) && second_arc.allows(from, to);
                const tokens next = {first_moves ? to : now.first, first_moves ? now.second : to,
                                     0};
                if (is_legal && next.first != next.second && seen.insert(next.first, next.second)) {
                    m_examine(to);
                    m_stack.push_back(next);
                }
            }
        }
        return boost::none;
    }

private:
    struct tokens {
        index first;
        index second;
        index moves_tried;
    };

    /// Marks the ranks above the bottom that lead to the top, and returns the arcs that jump over
    /// the bottom into them.
    template <class IsOpen>
    vertex_pairs trace_ways_to_top(reversal at, IsOpen is_open, forced_arc forced) {
        vertex_pairs entries;
        m_towards_top.reset(m_dag.size());
        m_towards_top.insert(at.top, none);
        for (index id = 0; id < m_towards_top.size(); ++id) {
            const index head = m_towards_top.vertex(id);
            for (const index tail : m_dag.in()[head]) {
                if (!forced.allows(tail, head))
                    continue;
                if (tail < at.bottom)
                    entries.emplace_back(tail, head);
                else if (tail > at.bottom && is_open(tail) && !m_towards_top.contains(tail))
                    m_towards_top.insert(tail, head);
            }
        }
        return entries;
    }

    outer_paths collect(index entry_tail) const {
        outer_paths paths = {{entry_tail}, {}};
        for (const tokens& state : m_stack) {
            if (paths.first.back() != state.first)
                paths.first.push_back(state.first);
            if (paths.second.empty() || paths.second.back() != state.second)
                paths.second.push_back(state.second);
        }
        while (m_towards_top.at(paths.first.back()) != none)
            paths.first.push_back(m_towards_top.at(paths.first.back()));
        return paths;
    }

    const digraph& m_dag;
    std::function<void(index)> m_examine;
    sparse_map<index> m_towards_top;
    std::vector<tokens> m_stack;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
