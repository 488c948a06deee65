// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_NETWORK_SEARCH_LABELS_HPP
#define BOOST_GRAPH_BYWAYS_NETWORK_SEARCH_LABELS_HPP

#include <boost/graph/byways/length/score.hpp>
#include <boost/graph/byways/support/index.hpp>
#include <boost/graph/byways/support/pool.hpp>
#include <boost/graph/byways/support/vertex_numbers.hpp>

#include <boost/config.hpp>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
struct search_label {
    Cost distance;
    index edges;
    index parent; ///< The neighbour nearer the root.
    index rank;   ///< How many vertices were settled before this one; `none` until it is.
    index vertex;

    /// The rule for ties: fewer edges, and then the lower parent. It leaves no choice, so a label
    /// does not depend on the order in which the vertices were settled.
    BOOST_FORCEINLINE bool loses_to(const Cost& cost, index edge_count, index from) const {
        return !(distance < cost) && rank == none &&
               (cost < distance || edge_count < edges || (edge_count == edges && from < parent));
    }
};

/// The labels of Dijkstra's search. The way in sees them, so that it need not read the weight of an
/// edge that can improve none.
template <class Cost>
struct search_labels {
    const search_label<Cost>* find(index v) const {
        return ids[v] == none ? nullptr : &records[ids[v]];
    }

    vertex_numbers ids;
    pool<search_label<Cost>> records;
};

/// The best that any edge into a vertex could offer to its tail.
template <class Cost>
struct best_offer {
    BOOST_FORCEINLINE bool may_improve(index tail) const {
        const index id = labels.ids[tail];
        return id == none || !(labels.records[id].distance < cost);
    }

    const search_labels<Cost>& labels;
    Cost cost;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
