// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SEARCH_DISTANCE_ORACLE_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SEARCH_DISTANCE_ORACLE_HPP

#include <boost/graph/byways/core/network/network.hpp>

namespace boost {
namespace byways {
namespace detail {

/// The distances of a prepared graph, each worked out when it is asked for. They know nothing of a
/// query's rules. They are exact but for rounding, or else `too_long`.
template <class Cost>
class distance_oracle {
public:
    virtual void aim(endpoints ends) = 0;
    virtual Cost from_source(index v) = 0;
    virtual Cost to_target(index v) = 0;
    virtual Cost between(index from, index to) = 0;

    /// The parent of `v` in the hierarchy, or `none`. Its ancestors separate ever larger parts of
    /// the graph around it.
    virtual index next_separator(index v) const = 0;

protected:
    ~distance_oracle() = default;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
