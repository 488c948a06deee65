// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_WHOLE_TREE_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_WHOLE_TREE_HPP

#include <boost/graph/byways/core/search/dijkstra_search.hpp>

namespace boost {
namespace byways {
namespace detail {

/// The shortest paths between a root and all other vertices, in arrays that threads may share. The
/// network lets paths through zones, and it is the tree that keeps them out.
template <class Cost>
class whole_tree {
public:
    struct label {
        Cost distance;
        index parent;
        index ordinal; ///< Of the arc between the vertex and its parent.
    };

    /// A zone gets its path, but lies on no other's.
    void grow_into(index root, network<Cost>& net, dijkstra_search<Cost>& search) {
        grow(root, net, search, backwards());
        for (index v = 0; v < net.size(); ++v)
            if (search.reached(v)) {
                const search_label<Cost>& own = search.at(v);
                labels[v] = {own.distance, own.parent,
                             v == root ? none : detail::cheapest_arc(net, v, own.parent).ordinal};
            }
    }

    /// This leaves out the zones and the terminals, and the ordinals are for the caller to fill in.
    void grow_out_of(index root, network<Cost>& net, dijkstra_search<Cost>& search) {
        grow(root, net, search, forwards());
        for (const index v : search.settled())
            labels[v] = {search.at(v).distance, search.at(v).parent, none};
    }

    pool<label> labels;

private:
    template <class Direction>
    void grow(index root, network<Cost>& net, dijkstra_search<Cost>& search, Direction direction) {
        labels.clear();
        labels.resize(net.size(), {Cost::infinity(), none, none});
        search.reset(net.size(), net.least_cost());
        search.add_root(root);
        const auto queue = [&](const search_label<Cost>& next, index id)
                               BOOST_BYWAYS_INLINED { search.queue(id, next.distance); };
        for (index id = 0; (id = search.take_nearest(net, direction)) != none;) {
            const index v = search.record(id).vertex;
            // The layer of turns keeps its states out of zones.
            if (v == root || net.state_at(v) != nullptr ||
                !(net.is_terminal(v) || net.real_rows().is_zone(v)))
                search.settle(id, net, direction, queue);
        }
    }
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
