// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_FAILURES_LOAD_TREE_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_FAILURES_LOAD_TREE_HPP

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>

#include <algorithm>
#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// Sends demands along the tree into their root, which grows only as far as they need. The rule for
/// ties leaves no choice, so a demand keeps its path when edges off that path are closed.
template <class Cost>
class load_tree {
public:
    explicit load_tree(network<Cost>& net) : m_net(net) {}

    void start(index root) {
        m_search.reset(m_net.size(), m_net.least_cost());
        m_search.add_root(root);
        m_amounts.clear();
    }

    /// Infinite if there is no path.
    Cost distance(index v) {
        while (m_search.rank(v) == none)
            if (m_search.settle_next(m_net, backwards()) == none)
                return Cost::infinity();
        return m_search.at(v).distance;
    }

    /// `v` must have a distance.
    void add(index v, double amount) {
        m_amounts.resize(m_search.settled().size(), 0);
        m_amounts[m_search.rank(v)] += amount;
    }

    /// Calls `visit(arc, load)` for each arc that has one. A vertex is settled after its parent.
    template <class Visit>
    void for_each_load(Visit visit) {
        for (std::size_t rank = m_amounts.size(); rank-- > 1;)
            m_amounts[m_search.rank(m_search.at(m_search.settled()[rank]).parent)] +=
                m_amounts[rank];
        const auto report = [&](index v) {
            const index rank = m_search.rank(v);
            if (rank != 0 && rank < m_amounts.size() && m_amounts[rank] != 0)
                visit(detail::cheapest_arc(m_net, v, m_search.at(v).parent), m_amounts[rank]);
        };
        // The rows and sums of a large tree are read sooner in the order in which they lie.
        if (m_amounts.size() < m_net.size() / 4)
            std::for_each(m_search.settled().begin(), m_search.settled().end(), report);
        else
            for (index v = 0; v < m_net.size(); ++v)
                report(v);
    }

private:
    network<Cost>& m_net;
    dijkstra_search<Cost> m_search;
    pool<double> m_amounts; ///< By rank.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
