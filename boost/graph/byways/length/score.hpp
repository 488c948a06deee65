// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_LENGTH_SCORE_HPP
#define BOOST_GRAPH_BYWAYS_LENGTH_SCORE_HPP

#include <boost/graph/byways/support/index.hpp>

namespace boost {
namespace byways {
namespace detail {

/// A cost with the number of edges behind it, which breaks ties. Without that, a search would
/// wander wherever edges add nothing to a length.
template <class Cost>
struct score {
    Cost cost;
    index edges;

    static score infinity() { return {Cost::infinity(), 0}; }

    friend bool operator<(const score& a, const score& b) {
        return a.cost < b.cost || (!(b.cost < a.cost) && a.edges < b.edges);
    }
    friend score operator+(const score& a, const score& b) {
        return {a.cost + b.cost, a.edges + b.edges};
    }
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
