// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_SEPARATION_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_SEPARATION_HPP

#include <boost/graph/byways/core/network/end_set.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/support/index.hpp>

namespace boost {
namespace byways {
namespace detail {

enum class disjoint_in { edges, vertices };

/// What the paths of a query may not share. They may all share their ends.
template <class Cost>
struct separation {
    /// Whether `v` is one of the caller's sources or targets.
    bool is_end(const network<Cost>& net, index v) const {
        return v == ends.source || v == ends.target ||
               (sets != nullptr && v < net.view().real_size &&
                (sets->sources.contains(v) || sets->targets.contains(v)));
    }

    endpoints ends;
    disjoint_in kind;
    const end_sets<Cost>* sets; ///< Null unless the view has added vertices.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
