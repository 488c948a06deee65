// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_WU_TIGHT_WALKS_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_WU_TIGHT_WALKS_HPP

// The edges of the shortest walks from the source to the target, which are called tight. Walking
// back from the target finds them, so the distances from the source are the only ones needed.
//
// Vertices that are joined by edges which are tight both ways form a tier. Tiers are put in order
// by the edges between them. Their distances are never compared, which rounding could upset, and
// never sorted, which would not take linear time.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/edge_margin.hpp>
#include <boost/graph/byways/core/structure/digraph.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/papers/wu/source_tree.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Some of the tight edges. The vertices are numbered tier by tier, and the source is vertex 0.
struct union_graph {
    index target = none;
    std::vector<index> originals; ///< The network's vertex for each of these.
    std::vector<index> tiers;
    vertex_pairs positive_edges; ///< Each points towards the target.
    vertex_pairs zero_edges;     ///< Each has its lower number first.

    index size() const { return next_index(tiers); }

    /// The paper's D+, where zero edges go both ways.
    vertex_pairs relaxed_arcs() const {
        vertex_pairs arcs = positive_edges;
        for (const auto& ends : zero_edges)
            arcs.insert(arcs.end(), {ends, {ends.second, ends.first}});
        return arcs;
    }
};

template <class Cost>
class tight_walks {
public:
    tight_walks(const network<Cost>& net, const source_tree<Cost>& tree, index target,
                const Cost& edge_margin)
        : m_tree(tree), m_margin(edge_margin) {
        flood_back_from(net, target);
        find_tiers();
        order_tiers();
    }

    const ignored_excess<Cost>& ignored() const { return m_ignored; }
    const Cost& edge_margin() const { return m_margin; }

    union_graph graph() const {
        union_graph d;
        std::vector<index> numbers(m_vertices.size());
        for (auto tier = m_ordered.rbegin(); tier != m_ordered.rend(); ++tier)
            for (index i = m_tier_starts[*tier]; i != m_tier_starts[*tier + 1]; ++i) {
                numbers[m_by_tier[i]] = d.size();
                d.originals.push_back(m_vertices[m_by_tier[i]]);
                d.tiers.push_back(static_cast<index>(tier - m_ordered.rbegin()));
            }
        d.target = numbers[0];
        std::vector<index> last_head(m_vertices.size(), none);
        for (index head = 0; head < m_vertices.size(); ++head)
            for_each_into(head, [&](const tight_arc& a) {
                if (std::exchange(last_head[a.tail], head) == head)
                    return;
                if (m_tiers[a.tail] != m_tiers[head])
                    d.positive_edges.emplace_back(numbers[a.tail], numbers[head]);
                else if (a.tail < head || !is_two_way(a))
                    d.zero_edges.emplace_back((std::min)(numbers[a.tail], numbers[head]),
                                              (std::max)(numbers[a.tail], numbers[head]));
            });
        // Of two parallel edges, one may be tight both ways and the other only one way.
        if (!(m_ignored.on_an_edge == Cost())) {
            std::sort(d.zero_edges.begin(), d.zero_edges.end());
            d.zero_edges.erase(std::unique(d.zero_edges.begin(), d.zero_edges.end()),
                               d.zero_edges.end());
        }
        return d;
    }

private:
    struct tight_arc {
        Cost excess;
        Cost excess_backwards;
        index tail;
    };

    bool is_two_way(const tight_arc& a) const { return !(m_margin < a.excess_backwards); }

    template <class Visit>
    void for_each_into(index head, Visit visit) const {
        for (const tight_arc& a : m_arcs[head])
            visit(a);
    }

    void flood_back_from(const network<Cost>& net, index target) {
        std::vector<index> ids(net.size(), none);
        ids[target] = 0;
        m_vertices = {target};
        for (index id = 0; id < m_vertices.size(); ++id, m_arcs.end_row()) {
            const Cost& level = m_tree.levels[m_vertices[id]];

            net.for_each_out(m_vertices[id], [&](index tail, const Cost& step, index) {
                const Cost excess = (m_tree.levels[tail] + step) - level;
                if (m_margin < excess)
                    return;
                if (ids[tail] == none) {
                    ids[tail] = next_index(m_vertices);
                    m_vertices.push_back(tail);
                }
                m_ignored.on_an_edge = (std::max)(m_ignored.on_an_edge, excess);
                m_arcs.add({excess, (level + step) - m_tree.levels[tail], ids[tail]});
            });
        }

        m_source = ids[m_tree.order.front()];
    }

    /// The source's tier comes first, and starts with the source.
    void find_tiers() {
        m_tiers.assign(m_vertices.size(), none);
        m_by_tier.reserve(m_vertices.size());
        add_tier(m_source);
        for (index v = 0; v < m_vertices.size(); ++v)
            if (m_tiers[v] == none)
                add_tier(v);
        m_tier_starts.push_back(next_index(m_by_tier));
    }

    void add_tier(index first) {
        const index tier = m_tiers[first] = next_index(m_tier_starts);
        m_tier_starts.push_back(next_index(m_by_tier));
        m_by_tier.push_back(first);
        for (index i = m_tier_starts.back(); i < m_by_tier.size(); ++i)
            for_each_into(m_by_tier[i], [&](const tight_arc& a) {
                if (m_tiers[a.tail] == none && is_two_way(a)) {
                    m_tiers[a.tail] = tier;
                    m_by_tier.push_back(a.tail);
                }
            });
    }

    /// From the target backwards. On the way it finds the most excess that a path can collect,
    /// supposing that it might take every edge within a tier, in the dearer direction.
    void order_tiers() {
        const index count = next_index(m_tier_starts) - 1;
        std::vector<index> waiting(count);
        std::vector<Cost> within(count);
        for (index head = 0; head < m_vertices.size(); ++head)
            for_each_into(head, [&](const tight_arc& a) {
                const index tier = m_tiers[a.tail];
                if (tier != m_tiers[head])
                    ++waiting[tier];
                else if (a.tail < head || !is_two_way(a))
                    within[tier] = within[tier] + (std::max)(a.excess, a.excess_backwards);
            });
        std::vector<Cost> beyond(count);
        if (waiting[m_tiers[0]] == 0)
            m_ordered.push_back(m_tiers[0]);
        for (std::size_t done = 0; done < m_ordered.size(); ++done) {
            const index tier = m_ordered[done];
            m_ignored.on_a_path = beyond[tier] + within[tier];
            for (index i = m_tier_starts[tier]; i != m_tier_starts[tier + 1]; ++i)
                for_each_into(m_by_tier[i], [&](const tight_arc& a) {
                    const index lower = m_tiers[a.tail];
                    if (lower == tier)
                        return;
                    beyond[lower] = (std::max)(beyond[lower], m_ignored.on_a_path + a.excess);
                    if (--waiting[lower] == 0)
                        m_ordered.push_back(lower);
                });
        }
        if (m_ordered.size() != count)
            m_ignored.on_a_path = Cost::infinity();
    }

    const source_tree<Cost>& m_tree;
    Cost m_margin;
    ignored_excess<Cost> m_ignored;
    std::vector<index> m_vertices; ///< In the order in which they were found, the target first.
    compact_rows<tight_arc> m_arcs;
    index m_source = none;
    std::vector<index> m_tiers;
    std::vector<index> m_by_tier;
    std::vector<index> m_tier_starts;
    std::vector<index> m_ordered;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
