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

/// Writes what is `left` once `used` is spent. False if that is too much.
inline bool spend(const amount_t* used, const amount_t* left, amount_t* after, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
        if (used[i] > left[i])
            return false;
        after[i] = left[i] - used[i];
    }
    return true;
}

/// Counts the steps of the searches under budgets, which `work_limit` limits. A step is a partial
/// path that is stored, or as many comparisons of two as take the same time.
class step_counter {
public:
    /// `free_steps` are allowed for each arc of the region, if that comes to more than `limit`.
    void reset(std::size_t limit, std::size_t free_steps) {
        *this = step_counter();
        m_limit = limit;
        m_free_steps = free_steps;
    }

    void allow_for(std::size_t arc_count) {
        m_limit = (std::max)(m_limit, std::uint64_t(m_free_steps) * arc_count);
    }

    void count_path() { m_work += comparisons_per_step; }
    void count_comparisons(std::size_t count) { m_work += count; }
    std::uint64_t steps() const { return m_work / comparisons_per_step; }

    /// Takes back the steps of searches whose memory is free again, once they have given a path.
    void refund(std::uint64_t spent) { m_work -= spent * comparisons_per_step; }

    bool is_spent() const { return steps() > m_limit; }

private:
    static constexpr std::uint64_t comparisons_per_step = 32;

    std::uint64_t m_limit = 0;
    std::size_t m_free_steps = 0;
    std::uint64_t m_work = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
