// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_DISTANCE_PRODUCT_MATRIX_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_DISTANCE_PRODUCT_MATRIX_HPP

#include <boost/graph/byways/core/support/throw_error.hpp>

#include <boost/core/noinit_adaptor.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost {

namespace byways {
namespace detail {
struct matrix_maker;
} // namespace detail
} // namespace byways

/// A dense matrix of integers in row-major order. The largest value of `T` stands for infinity.
template <class T>
class distance_matrix {
    static_assert(std::is_integral<T>::value && std::is_signed<T>::value && sizeof(T) <= 8,
                  "Byways: a distance_matrix holds signed integers of up to 64 bits");

public:
    using value_type = T;

    static constexpr T infinity() { return (std::numeric_limits<T>::max)(); }

    distance_matrix() = default;
    distance_matrix(std::size_t row_count, std::size_t column_count, T value = infinity())
        : distance_matrix(unfilled(), row_count, column_count) {
        std::fill(m_values.begin(), m_values.end(), value);
    }

    std::size_t rows() const { return m_rows; }
    std::size_t columns() const { return m_columns; }

    T& operator()(std::size_t i, std::size_t j) { return m_values[i * m_columns + j]; }
    const T& operator()(std::size_t i, std::size_t j) const { return m_values[i * m_columns + j]; }
    T* data() { return m_values.data(); }
    const T* data() const { return m_values.data(); }

    friend bool operator==(const distance_matrix& a, const distance_matrix& b) {
        return a.m_rows == b.m_rows && a.m_columns == b.m_columns && a.m_values == b.m_values;
    }
    friend bool operator!=(const distance_matrix& a, const distance_matrix& b) { return !(a == b); }

private:
    friend struct byways::detail::matrix_maker;
    struct unfilled {};

    distance_matrix(unfilled, std::size_t row_count, std::size_t column_count)
        : m_rows(row_count), m_columns(column_count) {
        if (column_count != 0 && row_count > m_values.max_size() / column_count)
            byways::detail::throw_error(std::length_error("the matrix has too many entries"));
        m_values.resize(row_count * column_count);
    }

    std::size_t m_rows = 0;
    std::size_t m_columns = 0;
    std::vector<T, noinit_adaptor<std::allocator<T>>> m_values;
};

/// For each entry of a product, the least k that attains it, or infinity where the entry is
/// infinite.
using witness_matrix = distance_matrix<std::int32_t>;

namespace byways {
namespace detail {

struct matrix_maker {
    /// A matrix whose entries are all about to be written.
    template <class T>
    static distance_matrix<T> unfilled(std::size_t row_count, std::size_t column_count) {
        return {typename distance_matrix<T>::unfilled(), row_count, column_count};
    }
};

} // namespace detail
} // namespace byways

namespace graph {
using boost::distance_matrix;
using boost::witness_matrix;
} // namespace graph

} // namespace boost

#endif
