// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_SHARED_COST_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_SHARED_COST_HPP

#include <boost/graph/byways/core/length/number.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// How often parts are shared, and then a length. Undoing an arc takes both back, so either may be
/// negative.
template <class Cost>
class shared_cost {
public:
    shared_cost() = default;
    shared_cost(std::int64_t share_count, Cost length)
        : m_shares(share_count), m_size(std::move(length)) {}

    explicit shared_cost(const Cost& length)
        : shared_cost(length.is_infinite() ? +endless : 0, length) {}

    static shared_cost infinity() { return {endless, Cost()}; }
    bool is_infinite() const { return m_shares >= endless; }
    std::int64_t shares() const { return m_shares; }
    /// The length, without its sign.
    const Cost& size() const { return m_size; }
    bool fits() const { return m_size.fits(); }

    /// This cost under potentials, which only rounding can make negative. Plain costs allow no
    /// share.
    shared_cost reduced(const shared_cost& from, const shared_cost& to) const {
        return (std::max)((*this + to) - from, shared_cost());
    }
    BOOST_FORCEINLINE Cost reduced(const Cost& from, const Cost& to) const {
        return m_shares > 0    ? Cost::infinity()
               : m_is_negative ? to - (from + m_size)
                               : (m_size + to) - from;
    }

    friend shared_cost operator-(shared_cost a) {
        a.m_shares = -a.m_shares;
        a.m_is_negative = !a.m_is_negative && Cost() < a.m_size;
        return a;
    }

    friend shared_cost operator+(const shared_cost& a, const shared_cost& b) {
        shared_cost sum = a.m_size < b.m_size ? b : a;
        sum.m_shares = a.m_shares + b.m_shares;
        if (a.m_is_negative == b.m_is_negative) {
            sum.m_size = a.m_size + b.m_size;
        } else {
            sum.m_size = sum.m_size - (std::min)(a.m_size, b.m_size);
            sum.m_is_negative = sum.m_is_negative && Cost() < sum.m_size;
        }
        return sum;
    }

    friend shared_cost operator-(const shared_cost& a, const shared_cost& b) { return a + -b; }

    friend bool operator<(const shared_cost& a, const shared_cost& b) {
        if (a.m_shares != b.m_shares)
            return a.m_shares < b.m_shares;
        if (a.m_is_negative != b.m_is_negative)
            return a.m_is_negative;
        return a.m_is_negative ? b.m_size < a.m_size : a.m_size < b.m_size;
    }

private:
    /// More than any paths can share, and small enough to be added up.
    static constexpr std::int64_t endless = std::int64_t(1) << 60U;

    std::int64_t m_shares = 0;
    Cost m_size;
    bool m_is_negative = false;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
