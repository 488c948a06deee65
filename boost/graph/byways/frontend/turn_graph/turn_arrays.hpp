// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_TURN_GRAPH_TURN_ARRAYS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_TURN_GRAPH_TURN_ARRAYS_HPP

// The arrays of a turn graph. Its first vertices are the ways along the edges of the caller's
// graph, then come the departures from each junction, and then the arrivals.

#include <boost/graph/byways/core/structure/compact_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/iterator/iterator_facade.hpp>
#include <boost/property_map/property_map.hpp>

#include <functional>

namespace boost {
namespace byways {
namespace detail {

struct turn_edge {
    friend bool operator==(turn_edge a, turn_edge b) { return a.idx == b.idx; }
    friend bool operator!=(turn_edge a, turn_edge b) { return a.idx != b.idx; }
    friend bool operator<(turn_edge a, turn_edge b) { return a.idx < b.idx; }

    index tail;
    index idx; ///< Named as in a compressed_sparse_row_graph, whose quick check of weights serves
               ///< too.
};

class turn_edge_iterator : public iterator_facade<turn_edge_iterator, turn_edge,
                                                  std::random_access_iterator_tag, turn_edge> {
public:
    turn_edge_iterator() = default;
    explicit turn_edge_iterator(turn_edge first) : m_edge(first) {}

private:
    friend class boost::iterator_core_access;

    turn_edge dereference() const { return m_edge; }
    bool equal(const turn_edge_iterator& other) const { return m_edge == other.m_edge; }
    void increment() { ++m_edge.idx; }
    void decrement() { --m_edge.idx; }
    void advance(std::ptrdiff_t count) { m_edge.idx += static_cast<index>(count); }
    std::ptrdiff_t distance_to(const turn_edge_iterator& other) const {
        return std::ptrdiff_t(other.m_edge.idx) - std::ptrdiff_t(m_edge.idx);
    }

    turn_edge m_edge = {none, none};
};

struct turn_edge_numbers : put_get_helper<index, turn_edge_numbers> {
    using key_type = turn_edge;
    using value_type = index;
    using reference = index;
    using category = readable_property_map_tag;

    index operator[](turn_edge e) const { return e.idx; }
};

template <class Vertex, class Edge, class Weight>
struct turn_arrays {
    index way_count() const { return next_index(ways); }
    index departure(index junction) const { return way_count() + junction; }
    index arrival(index junction) const { return departure(next_index(junctions)) + junction; }

    pool<Edge> ways;
    pool<Vertex> junctions;
    /// Throws for what is not a vertex of the caller's graph.
    std::function<index(const Vertex&, const char*)> locate;
    compact_rows<index> heads;
    pool<Weight> weights;
    compact_rows<turn_edge> in;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
