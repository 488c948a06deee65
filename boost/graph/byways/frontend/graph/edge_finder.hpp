// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_EDGE_FINDER_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_EDGE_FINDER_HPP

// Finds the descriptor of an arc in constant amortized time, however the graph stores its edges.

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/frontend/graph/graph_kinds.hpp>
#include <boost/graph/byways/frontend/graph/vertex_table.hpp>

#include <boost/graph/graph_traits.hpp>

#include <cstddef>
#include <iterator>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

struct outgoing {
    template <class Graph>
    static auto edges_at(const vertex_t<Graph>& v, const Graph& g) {
        return out_edges(v, g);
    }
};

/// With this, an arc is a vertex and a position among its in-edges.
struct incoming {
    template <class Graph>
    static auto edges_at(const vertex_t<Graph>& v, const Graph& g) {
        return in_edges(v, g);
    }
};

template <class Graph, class Side = outgoing,
          class Iterator = typename graph_traits<Graph>::out_edge_iterator,
          bool = can_jump<Iterator>::value>
class edge_finder {
public:
    static edge_t<Graph> find(const Graph& g, const vertex_t<Graph>& v, arc a) {
        auto edge = Side::edges_at(v, g).first;
        edge += static_cast<typename std::iterator_traits<Iterator>::difference_type>(a.ordinal);
        return *edge;
    }
};

/// Lists, sets and filters must be walked. A vertex of high degree is walked once, into an array.
template <class Graph, class Side, class Iterator>
class edge_finder<Graph, Side, Iterator, false> {
public:
    edge_t<Graph> find(const Graph& g, const vertex_t<Graph>& v, arc a) {
        if (a.ordinal <= longest_walk()) {
            auto row = Side::edges_at(v, g).first;
            for (index i = 0; i != a.ordinal; ++i)
                ++row;
            return *row;
        }
        if (a.tail >= m_rows.size())
            m_rows.resize(a.tail + std::size_t(1), none);
        if (m_rows[a.tail] == none) {
            m_starts.push_back(m_edges.size());
            for (auto row = Side::edges_at(v, g); row.first != row.second; ++row.first)
                m_edges.push_back(*row.first);
            m_rows[a.tail] = next_index(m_starts) - 1;
        }
        return m_edges[m_starts[m_rows[a.tail]] + a.ordinal];
    }

private:
    /// A walk this short costs less than the array would.
    static index longest_walk() { return threshold<index>(16, 0); }

    std::vector<index> m_rows;
    std::vector<std::size_t> m_starts;
    std::vector<edge_t<Graph>> m_edges;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
