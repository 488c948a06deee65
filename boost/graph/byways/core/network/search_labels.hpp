// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_NETWORK_SEARCH_LABELS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_NETWORK_SEARCH_LABELS_HPP

#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/vertex_numbers.hpp>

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
};

/// The labels of Dijkstra's search. The way in sees them, so that it need not read the weight of an
/// edge that can improve none.
template <class Cost>
struct search_labels {
    const search_label<Cost>* find(index v) const {
        return ids[v] == none ? nullptr : &records[ids[v]];
    }

    /// The rule for ties: fewer edges, then the parent nearer the root, and then the lower one. It
    /// leaves no choice, so a label does not depend on the order in which vertices were settled.
    BOOST_FORCEINLINE bool loses(const search_label<Cost>& old, const Cost& cost, index edges,
                                 index parent, const Cost& parent_distance) const {
        if (old.distance < cost || old.rank != none)
            return false;
        if (cost < old.distance || edges != old.edges || old.parent == none)
            return cost < old.distance || edges < old.edges;
        const Cost& rival = records[ids[old.parent]].distance;
        return parent_distance < rival || (parent < old.parent && !(rival < parent_distance));
    }

    vertex_numbers ids;
    pool<search_label<Cost>> records;
};

/// The best that any edge into a vertex could offer to its tail.
template <class Cost>
struct best_offer {
    BOOST_FORCEINLINE bool may_improve(index tail) const { return may_improve(tail, cost); }
    BOOST_FORCEINLINE bool may_improve(index tail, const Cost& least) const {
        const index id = labels.ids[tail];
        return id == none || !(labels.records[id].distance < least);
    }

    const search_labels<Cost>& labels;
    Cost cost;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
