// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_BUDGET_EDGE_BUDGET_HPP
#define BOOST_GRAPH_BYWAYS_BUDGET_EDGE_BUDGET_HPP

#include <boost/graph/byways/budget/edge_price.hpp>
#include <boost/graph/byways/search/ranking_rules.hpp>
#include <boost/graph/byways/search/target_tree.hpp>
#include <boost/graph/byways/support/index.hpp>
#include <boost/graph/byways/support/sparse_map.hpp>

#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class edge_budget final : public path_budget<Cost> {
public:
    using cost = Cost;

    edge_budget(network<Cost>& net, const target_tree<Cost>& tree)
        : m_net(net), m_tree(tree), m_price(net) {}

    /// The tree must hold the source.
    void build() override {
        const unmetered scope(m_net.meter());
        count_edges_from(m_ends.source);
        m_nodes.reset(m_net.size());
        m_horizon = cost::infinity();
        if (m_hops.contains(m_ends.target)) {
            m_price.choose(m_ends, m_limit, m_tree.distance(m_ends.source),
                           m_tree.edges_from(m_ends.source), m_hops.at(m_ends.target).distance,
                           m_hops.at(m_ends.target).edge_count);
            find_distances(m_tree.distance(m_ends.source));
        }
        this->m_is_built = true;
    }

    void widen_beyond(const cost& total) override {
        if (!(total < m_horizon) && !m_horizon.is_infinite())
            find_distances(total);
    }

    cost distance(index v, index used) const override {
        index id = m_nodes.contains(v) && used <= m_limit ? m_nodes.at(v) : none;
        while (id != none && m_entries[id].edge_count > m_limit - used)
            id = m_entries[id].older;
        return id == none ? cost::infinity() : m_entries[id].distance;
    }

private:
    using path_budget<Cost>::m_ends;
    using path_budget<Cost>::m_horizon;
    using path_budget<Cost>::m_limit;

    /// The cheapest of the ways from the source that have the fewest edges.
    struct fewest {
        cost distance;
        index edge_count;
    };

    struct entry {
        cost distance;
        index vertex;
        index edge_count;
        index older;
    };

    void count_edges_from(index source) {
        m_hops.reset(m_net.size());
        m_hops.reserve(m_net.size());
        m_hops.insert(source, {cost(), 0});
        for (index id = 0; id < m_hops.size() && m_hops.record(id).edge_count < m_limit; ++id) {
            const fewest here = m_hops.record(id);
            m_net.for_each_out(m_hops.vertex(id), [&](index head, const cost& step, index) {
                const fewest there = {here.distance + step, here.edge_count + 1};
                if (!m_hops.contains(head))
                    m_hops.insert(head, there);
                else if (m_hops.at(head).edge_count == there.edge_count &&
                         there.distance < m_hops.at(head).distance)
                    m_hops[head] = there;
            });
        }
    }

    /// Bellman-Ford from the target, keeping each round's improvements.
    BOOST_NOINLINE void find_distances(const cost& beyond) {
        m_price.raise_horizon(beyond);
        m_horizon = m_price.horizon();
        m_nodes.reset(m_net.size());
        m_entries.clear();
        improve(m_ends.target, 0, cost());
        for (index id = 0; id < m_entries.size(); ++id) {
            const entry reached = m_entries[id];
            m_net.examine(reached.vertex);
            m_net.for_each_in(reached.vertex, [&](index tail, const cost& step) {
                if (m_hops.contains(tail) &&
                    reached.edge_count < m_limit - m_hops.at(tail).edge_count)
                    improve(tail, reached.edge_count + 1, step + reached.distance);
            });
        }
    }

    void improve(index v, index edge_count, const cost& candidate) {
        const index newest = m_nodes.contains(v) ? m_nodes.at(v) : none;
        if ((newest != none && !(candidate < m_entries[newest].distance)) ||
            !m_price.admits(v, edge_count, candidate))
            return;
        if (newest != none && m_entries[newest].edge_count == edge_count) {
            m_entries[newest].distance = candidate;
            return;
        }
        m_nodes[v] = next_index(m_entries);
        m_entries.push_back({candidate, v, edge_count, newest});
    }

    network<Cost>& m_net;
    const target_tree<Cost>& m_tree;

    edge_price<Cost> m_price;
    sparse_map<fewest> m_hops;
    sparse_map<index> m_nodes; ///< The entry with the most edges.
    std::vector<entry> m_entries;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
