// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_FAMILY_MATRIX_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_FAMILY_MATRIX_HPP

// Carries the caller's graph into a split graph, and detours back into arcs.

#include <boost/graph/byways/core/search/closed_arcs.hpp>
#include <boost/graph/byways/core/search/second_path_ranking.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/detour_table.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/piece_graph.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/walk_matrix.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <unordered_map>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

struct base_detour {
    index leave; ///< Positions on the whole base.
    index rejoin;
    std::vector<arc> arcs;
};

/// The graph without a family's prefix and banned arcs. Edges of the base go by identity, so
/// parallel edges and chords stay; the paper's construction drops them.
template <class Network>
class family_matrix {
public:
    family_matrix(Network& net, const path_family& family, index target)
        : m_net(net), m_root(family.root), m_nodes(net.size(), 0) {
        for (const arc a : family.base)
            m_nodes[a.tail] = none;
        m_nodes[target] = none;
        for (index v = 0; v < net.size(); ++v)
            if (m_nodes[v] != none)
                add_node(v);
        m_inner_count = next_index(m_vertices);
        for (std::size_t i = family.root; i < family.base.size(); ++i)
            add_node(family.base[i].tail);
        add_node(target);
        m_closed.reset(m_vertices.size() - m_inner_count);
        for (const std::vector<arc>* arcs : {&family.base, &family.banned})
            for (const arc a : *arcs)
                if (m_nodes[a.tail] != none)
                    m_closed.close(m_nodes[a.tail] - m_inner_count, a.ordinal);
        m_path.vertices.assign(m_vertices.begin() + m_inner_count, m_vertices.end());
        m_path.distances = {0};
        for (std::size_t i = family.root; i < family.base.size(); ++i)
            m_path.distances.push_back(m_path.distances.back() +
                                       weight_of(family.base[i].tail, net.head_of(family.base[i]),
                                                 net.cost_of(family.base[i])));
    }

    const path_profile& path() const { return m_path; }

    /// Valid after `build`.
    std::int64_t longest_path() const { return m_largest * m_net.size(); }

    split_graph build() {
        split_graph g(node_list(m_vertices.begin(), m_vertices.begin() + m_inner_count), 0,
                      next_index(m_path.vertices));
        for (index from = 0; from < m_vertices.size(); ++from) {
            m_net.examine(m_vertices[from]);
            const std::size_t first_cell = from * m_vertices.size();
            for_each_open(from, [&](index to, std::int64_t weight, index) {
                g.walks.lower(from, to, {weight, walk_records::edge(first_cell + to)});
            });
        }
        return g;
    }

    /// Any simple path within a walk's edges will do: the rest are cycles, and none is negative.
    base_detour expand(const std::vector<index>& cells) {
        const index n = next_index(m_vertices);
        std::unordered_multimap<index, index> heads;
        node_list queue;
        index end = none;
        for (const index cell : cells) {
            heads.emplace(cell / n, cell % n);
            if (cell / n >= m_inner_count)
                queue = {cell / n};
            if (cell % n >= m_inner_count)
                end = cell % n;
        }
        std::unordered_map<index, index> parents;
        for (std::size_t i = 0; i < queue.size(); ++i)
            for (auto range = heads.equal_range(queue[i]); range.first != range.second;
                 ++range.first)
                if (parents.emplace(range.first->second, queue[i]).second)
                    queue.push_back(range.first->second);
        base_detour detour = {
            m_root + queue.front() - m_inner_count, m_root + end - m_inner_count, {}};
        for (index v = end; v != queue.front(); v = parents.at(v))
            detour.arcs.push_back(lightest_arc(parents.at(v), v));
        std::reverse(detour.arcs.begin(), detour.arcs.end());
        return detour;
    }

private:
    using cost = typename Network::cost;

    void add_node(index v) {
        m_nodes[v] = next_index(m_vertices);
        m_vertices.push_back(v);
    }

    bool is_open(index from, index ordinal) const {
        return from < m_inner_count || !m_closed.contains(from - m_inner_count, ordinal);
    }

    template <class Visit>
    void for_each_open(index from, Visit visit) {
        const index tail = m_vertices[from];
        m_net.for_each_out(tail, [&](index head, const cost& step, index ordinal) {
            if (m_nodes[head] != none && is_open(from, ordinal))
                visit(m_nodes[head], weight_of(tail, head, step), ordinal);
        });
    }

    arc lightest_arc(index from, index to) {
        arc best = {m_vertices[from], none};
        std::int64_t least = 0;
        for_each_open(from, [&](index head, std::int64_t weight, index ordinal) {
            if (head == to && (best.ordinal == none || weight < least)) {
                best.ordinal = ordinal;
                least = weight;
            }
        });
        return best;
    }

    /// The potentials are taken off again, since the paper's time depends on how small the weights
    /// are. An entry is at most a few paths long, so a bound on them keeps every sum within 64
    /// bits.
    std::int64_t weight_of(index tail, index head, const cost& step) {
        const cost plus = step + potential_of(tail);
        const cost minus = potential_of(head);
        const auto size = static_cast<std::uint64_t>(
            (std::min)((plus - minus) + (minus - plus), cost(UINT64_MAX)).value());
        if (size > static_cast<std::uint64_t>(m_largest))
            note_largest(size);
        return static_cast<std::int64_t>(size) * (plus < minus ? -1 : 1);
    }
    cost potential_of(index v) const {
        const bool has_own = m_net.view().turns != nullptr && m_net.potentials().are_per_query();
        return m_net.is_terminal(v) ? cost()
                                    : m_net.potentials().potential(has_own ? v : m_net.junction(v));
    }

    BOOST_NOINLINE void note_largest(std::uint64_t size) {
        if (size > (std::uint64_t(1) << 60U) / m_net.size())
            detail::throw_error(
                std::overflow_error("the matrix methods need weights within 2^60 / num_vertices; "
                                    "use edge_replacement_paths"));
        m_largest = static_cast<std::int64_t>(size);
    }

    Network& m_net;
    index m_root;
    node_list m_nodes;
    node_list m_vertices;
    index m_inner_count = 0;
    closed_arcs m_closed; ///< By terminal.
    path_profile m_path;
    std::int64_t m_largest = 1;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
