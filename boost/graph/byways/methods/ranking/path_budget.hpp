// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_RANKING_PATH_BUDGET_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_RANKING_PATH_BUDGET_HPP

#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/ranking_rules.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/methods/ranking/deviation_queue.hpp>
#include <boost/graph/byways/methods/ranking/path_store.hpp>
#include <boost/graph/byways/methods/ranking/sorted_arcs.hpp>

namespace boost {
namespace byways {
namespace detail {

/// What a ranking lends to its budgets.
template <class Cost>
struct ranking_parts {
    /// Whether the call's limits rule out every path of cost `total` or more.
    bool is_beyond_limit(const Cost& total) const {
        return net.reaches_infinity(total) ||
               (lengths != nullptr && lengths->excludes(total, shortest));
    }

    const network<Cost>& net;
    path_store<Cost>& paths;
    deviation_queue<Cost>& queue;
    const length_limit<Cost>* lengths;
    Cost shortest;
    Cost last_cost;
    index inherited_edges; ///< How many edges of the latest path were ranked before.
};

/// Limits on what a path may use up. A ranking goes its usual way until a path breaks one. From
/// then on the tree's distances would mislead its searches, so this takes over the deviations.
template <class Cost>
class path_budget {
public:
    virtual ~path_budget() = default;

    /// Must be asked of every path, in turn. It returns how many of the latest path's edges keep to
    /// the limits, or `none` if all do.
    virtual index affordable_edges(const path_store<Cost>& paths) = 0;

    virtual bool has_taken_over() const = 0;

    /// Adds the next path to the store. False if there is none, or if the work limit is reached.
    virtual bool advance(ranking_parts<Cost>& ranking, sorted_arcs<Cost>& lists) = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
