// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_REPLACEMENT_SEARCH_KEY_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_REPLACEMENT_SEARCH_KEY_HPP

// The key of an A* search: a label's cost so far, followed by a bound on the rest.
//
// With ordinary sums, two labels at one vertex have different keys unless they cost the same. Under
// `max` a dear rest hides the difference, and the worse label could be settled first. So where
// costs are not sums, the cost so far breaks ties.

#include <boost/graph/byways/core/length/combined_cost.hpp>
#include <boost/graph/byways/core/length/score.hpp>

namespace boost {
namespace byways {
namespace detail {

template <class Cost, bool = has_differences<Cost>::value>
struct search_keys {
    using key = score<Cost>;
    static const key& make(const score<Cost>& total, const Cost&) { return total; }
};

template <class Cost>
struct search_keys<Cost, false> {
    struct key {
        Cost total;
        score<Cost> so_far;

        friend bool operator<(const key& a, const key& b) {
            return a.total < b.total || (!(b.total < a.total) && a.so_far < b.so_far);
        }
    };

    static key make(const score<Cost>& total, const Cost& so_far) {
        return {total.cost, {so_far, total.edges}};
    }
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
