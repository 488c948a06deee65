// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_LENGTH_SCORE_HPP
#define BOOST_GRAPH_BYWAYS_CORE_LENGTH_SCORE_HPP

#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/support/index.hpp>

#include <boost/config.hpp>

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

    friend score operator+(const score& a, const score& b) {
        return {a.cost + b.cost, a.edges + b.edges};
    }
};

template <class Cost>
bool operator<(const score<Cost>& a, const score<Cost>& b) {
    return a.cost < b.cost || (!(b.cost < a.cost) && a.edges < b.edges);
}

#if defined(BOOST_HAS_INT128)
/// The processor cannot guess which of two scores is the lower, so this has no branch.
template <class Word>
bool operator<(const score<word_cost<Word>>& a, const score<word_cost<Word>>& b) {

    return (uint128_type(a.cost.bits()) << 64U | a.edges) <
           (uint128_type(b.cost.bits()) << 64U | b.edges);
}
#endif

} // namespace detail
} // namespace byways
} // namespace boost

#endif
