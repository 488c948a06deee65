// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_DISTANCE_PRODUCT_VALUE_RANGE_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_DISTANCE_PRODUCT_VALUE_RANGE_HPP

// Every product works on offsets from an operand's least entry, which are never negative.

#include <boost/graph/byways/core/length/number.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/distance_product/matrix.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>

namespace boost {
namespace byways {
namespace detail {

struct value_range {
    std::int64_t least = 0;
    std::uint64_t span = 0;

    std::uint64_t offset_of(std::int64_t value) const {
        return static_cast<std::uint64_t>(value) - static_cast<std::uint64_t>(least);
    }
};

/// The range of the finite entries.
template <class T>
value_range range_of(const distance_matrix<T>& matrix) {
    constexpr T infinity = distance_matrix<T>::infinity();
    constexpr T lowest = std::numeric_limits<T>::lowest();
    // A fixed number of independent columns is what compilers vectorize at -O2.
    constexpr std::size_t width = 16;
    std::array<T, width> least;
    std::array<T, width> most;
    least.fill(infinity);
    most.fill(lowest);
    const auto note = [&](std::size_t column, T value) {
        const T finite = value == infinity ? lowest : value;
        least[column] = value < least[column] ? value : least[column];
        most[column] = finite > most[column] ? finite : most[column];
    };
    const T* values = matrix.data();
    std::size_t left = matrix.rows() * matrix.columns();
    for (; left >= width; left -= width, values += width)
        for (std::size_t column = 0; column < width; ++column)
            note(column, values[column]);
    for (; left != 0; --left)
        note(0, *values++);

    value_range range;
    range.least = *std::min_element(least.begin(), least.end());
    if (range.least == infinity)
        return {};
    range.span = range.offset_of(*std::max_element(most.begin(), most.end()));
    return range;
}

/// `a + b` as a finite entry, or an exception.
template <class T>
T checked_entry(std::int64_t a, std::int64_t b) {
    const std::int64_t sum = detail::checked_sum(a, b);
    if (sum < std::numeric_limits<T>::lowest() || sum >= distance_matrix<T>::infinity())
        throw_length_overflow();
    return static_cast<T>(sum);
}

/// The number of bits that hold every number below `count`.
inline unsigned bits_for(std::size_t count) {
    unsigned bits = 0;
    while (bits < 63 && std::uint64_t(1) << bits < count)
        ++bits;
    return bits;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
