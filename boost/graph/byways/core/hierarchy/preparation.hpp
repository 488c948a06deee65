// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_PREPARATION_HPP
#define BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_PREPARATION_HPP

// What a finder sees of its preparation. Only a call of `prepare` compiles what lies behind it.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>

#include <functional>
#include <memory>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The tails and heads of some arcs.
using vertex_pairs = std::vector<std::pair<index, index>>;

/// Finders share it, so only its sole owner may change it.
template <class Cost>
class preparation {
public:
    virtual ~preparation() = default;

    /// False while the weights have a negative cycle.
    virtual bool has_lengths() const = 0;

    /// It must have lengths, and outlive the tree. `shares_trees` is as for `steered_tree`.
    virtual std::unique_ptr<target_tree<Cost>> make_tree(network<Cost>& net,
                                                         bool shares_trees) const = 0;

    /// For a network on which no query has begun. Null if that has other vertices or new edges.
    virtual std::shared_ptr<preparation> for_weights_of(network<Cost>& net) const = 0;

    virtual std::shared_ptr<preparation> copy() const = 0;

    /// Whether the graph had these edges when it was prepared, be they absent or not.
    virtual bool has_all(const vertex_pairs& edges) const = 0;

    /// Has `change_rows` change these arcs, and follows suit. If it throws, it has not called that.
    virtual void update(const row_source<Cost>& rows, const vertex_pairs& changed,
                        const std::function<void()>& change_rows) = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
