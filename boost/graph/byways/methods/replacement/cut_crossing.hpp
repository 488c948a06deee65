// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_REPLACEMENT_CUT_CROSSING_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_REPLACEMENT_CUT_CROSSING_HPP

// Undirected edge replacement in O(m + n log n), after Malik, Mittal and Gupta. Removing edge i of
// the shortest path splits the target's tree into the blocks up to i and the rest. The replacement
// follows the source's tree to the best edge across that cut, and the target's tree from there.

#include <boost/graph/byways/core/queue/monotone_queue.hpp>
#include <boost/graph/byways/core/search/detour_sink.hpp>
#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/methods/replacement/path_blocks.hpp>

#include <numeric>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class cut_crossing {
public:
    using cost = Cost;

    cut_crossing(network<Cost>& net, target_tree<Cost>& tree, path_blocks<Cost>& blocks)
        : m_net(net), m_tree(tree), m_blocks(blocks), m_leave(net.size(), none),
          m_steps(net.size(), none) {}

    void run(detour_sink<Cost>& out) {
        m_tree.complete();
        grow_source_tree();
        pool<crossing> crossings;
        monotone_queue<cost> queue;
        for (const index tail : m_source_tree.settled())
            m_net.for_each_out(tail, [&](index head, const cost& step, index ordinal) {
                const index block = m_blocks.block_of(tail);
                if (block < m_blocks.block_of(head) &&
                    !(m_blocks.arcs()[block] == arc{tail, ordinal})) {
                    queue.push(m_source_tree.at(tail).distance + step + m_tree.distance(head),
                               next_index(crossings));
                    crossings.push_back({{tail, ordinal}, head});
                }
            });

        m_next_open.resize(out.size() + std::size_t(1));
        std::iota(m_next_open.begin(), m_next_open.end(), index(0));
        for (index answered = 0; !queue.empty();) {
            const auto best = queue.pop();
            const crossing& edge = crossings[best.second];
            const index rejoin = m_blocks.block_of(edge.head);
            index i = first_open(m_blocks.block_of(edge.via.tail));
            if (i >= rejoin)
                continue;
            const index outbound = out.add_step(edge.via, store_outbound(edge.via.tail, out));
            const index inbound = m_blocks.store_inbound(edge.head, out);
            for (; i < rejoin; i = first_open(i)) {
                out.set(i, best.first, {m_leave[edge.via.tail], outbound, inbound, rejoin});
                m_next_open[i] = i + 1;
                m_net.progress(++answered, out.size());
            }
        }
    }

private:
    struct crossing {
        arc via;
        index head;
    };

    /// With zero weights, a shortest path to a vertex may run over the very edge that is to be
    /// avoided. One that leaves no later than the vertex's own block always exists, since the
    /// tree path can be walked backwards, so the search admits only those.
    void grow_source_tree() {
        m_source_tree.reset(m_net.size());
        for (index position = 0; position <= m_blocks.arcs().size(); ++position) {
            m_source_tree.add_root(m_blocks.vertex_at(position), m_blocks.cost_to(position));
            m_leave[m_blocks.vertex_at(position)] = position;
        }
        const auto admitted = [&](const network<Cost>& net, index v, auto&& visit) {
            if (m_leave[v] == none)
                m_leave[v] = m_leave[m_source_tree.at(v).parent];
            net.for_each_out(v, [&](index head, const cost& step, index) {
                if (m_blocks.position_of(head) == none && m_leave[v] <= m_blocks.block_of(head))
                    visit(head, step);
            });
        };
        while (m_source_tree.settle_next(m_net, admitted) != none) {
        }
    }

    /// The first position from `i` on that has no answer yet.
    index first_open(index i) {
        while (m_next_open[i] != i)
            i = m_next_open[i] = m_next_open[m_next_open[i]];
        return i;
    }

    index store_outbound(index v, detour_sink<Cost>& out) {
        return out.add_chain(
            v, [&](index u) { return m_blocks.position_of(u) != none; },
            [&](index u) -> index& { return m_steps[u]; },
            [&](index u) {
                const index parent = m_source_tree.at(u).parent;
                return std::make_pair(detail::cheapest_arc(m_net, parent, u), parent);
            });
    }

    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    path_blocks<Cost>& m_blocks;
    dijkstra_search<cost> m_source_tree;
    std::vector<index> m_leave;
    std::vector<index> m_steps;
    std::vector<index> m_next_open;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
