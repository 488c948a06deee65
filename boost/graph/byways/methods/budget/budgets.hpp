// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_BUDGETS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_BUDGETS_HPP

#include <boost/graph/byways/core/support/index.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// How much of a resource an arc or a path uses, in fixed units. Sums of these do not round, so
/// searches that add them in different orders agree on what keeps to a limit.
using amount_t = std::uint64_t;

/// A limit on one resource.
struct resource_budget {
    /// Less than the largest amount.
    amount_t limit;
    /// What an arc uses, or `limit + 1` if that is more than the limit.
    std::function<amount_t(arc)> draw;
};

using budget_list = std::vector<resource_budget>;

/// Whether each of `count` amounts is at most what is `left` of it.
inline bool fits_in(const amount_t* used, const amount_t* left, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i)
        if (used[i] > left[i])
            return false;
    return true;
}

/// Takes `used` from what is `left`, unless that is too much.
inline bool spend(amount_t used, amount_t& left) {
    const bool fits = used <= left;
    left -= fits ? used : 0;
    return fits;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
