// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_FAILURES_STEADY_SUM_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_FAILURES_STEADY_SUM_HPP

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace boost {
namespace byways {
namespace detail {

/// A sum of doubles that does not depend on their order, and so not on which thread comes first.
///
/// Each term is cut into digits of 32 bits, at places that are the same for all. The digits of one
/// place add up exactly, and only the three highest places in use are kept. That loses less than
/// 2^-64 of the largest term, for each of up to 2^32 terms.
class steady_sum {
public:
    void add(double term) {
        BOOST_ASSERT(term >= 0);
        if (term == 0)
            return;
        std::uint64_t bits = 0;
        std::memcpy(&bits, &term, sizeof bits);
        const auto exponent = static_cast<unsigned>(bits >> fraction_bits);
        const std::uint64_t one = std::uint64_t(1) << fraction_bits;
        const std::uint64_t digits = bits % one | (exponent == 0 ? 0 : one);
        // The term is `digits` times 2 to the power of `scale + lowest_power`.
        const unsigned scale = (std::max)(exponent, 1U) + places * digit_bits;
        const unsigned top = (scale + fraction_bits) / digit_bits;
        for (m_top = (std::max)(m_top, top - places); m_top < top; ++m_top)
            m_sums = {{0, m_sums[0], m_sums[1]}};
        for (unsigned i = 0; i < places; ++i) {
            const unsigned low = (m_top - i) * digit_bits;
            if (low + digit_bits > scale && low <= scale + fraction_bits)
                m_sums[i] += static_cast<std::uint32_t>(low < scale ? digits << (scale - low)
                                                                    : digits >> (low - scale));
        }
    }

    bool is_zero() const { return m_top == 0; }

    double value() const {
        long double total = 0;
        for (const std::uint64_t sum : m_sums)
            total = total * (std::uint64_t(1) << digit_bits) + static_cast<long double>(sum);
        const int lowest_place = static_cast<int>(m_top) - static_cast<int>(places - 1);
        return static_cast<double>(
            std::ldexp(total, lowest_place * static_cast<int>(digit_bits) + lowest_power));
    }

private:
    static constexpr unsigned places = 3;
    static constexpr unsigned digit_bits = 32;
    static constexpr unsigned fraction_bits = 52;
    static constexpr int lowest_power = -1075 - static_cast<int>(places * digit_bits);

    std::array<std::uint64_t, places> m_sums = {}; ///< From the highest place down.
    unsigned m_top = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
