// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_DISTANCE_PRODUCT_STRASSEN_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_DISTANCE_PRODUCT_STRASSEN_HPP

// The paper's route (Theorem 6, after Yuval): a small entry becomes a large power of two, the
// matrices are multiplied over the integers, and the leading digit of each result gives the least
// sum.

#include <boost/graph/byways/core/support/limit_errors.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/distance_product/matrix.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/distance_product/value_range.hpp>

#include <boost/multiprecision/cpp_int.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Integer>
class ring_matrix {
public:
    ring_matrix(std::size_t row_count, std::size_t column_count)
        : m_rows(row_count), m_columns(column_count), m_values(row_count * column_count) {}

    Integer& operator()(std::size_t i, std::size_t j) { return m_values[i * m_columns + j]; }
    const Integer& operator()(std::size_t i, std::size_t j) const {
        return m_values[i * m_columns + j];
    }

    /// Strassen's seven products of halves.
    ring_matrix times(const ring_matrix& b) const {
        if ((std::min)({m_rows, m_columns, b.m_columns}) <= 16)
            return times_by_definition(b);
        ring_matrix c(m_rows, b.m_columns);
        c.add({{0, 0, 1}, {1, 1, 1}},
              sum({{0, 0, 1}, {1, 1, 1}}).times(b.sum({{0, 0, 1}, {1, 1, 1}})));
        c.add({{1, 0, 1}, {1, 1, -1}}, sum({{1, 0, 1}, {1, 1, 1}}).times(b.sum({{0, 0, 1}})));
        c.add({{0, 1, 1}, {1, 1, 1}}, sum({{0, 0, 1}}).times(b.sum({{0, 1, 1}, {1, 1, -1}})));
        c.add({{0, 0, 1}, {1, 0, 1}}, sum({{1, 1, 1}}).times(b.sum({{1, 0, 1}, {0, 0, -1}})));
        c.add({{0, 0, -1}, {0, 1, 1}}, sum({{0, 0, 1}, {0, 1, 1}}).times(b.sum({{1, 1, 1}})));
        c.add({{1, 1, 1}}, sum({{1, 0, 1}, {0, 0, -1}}).times(b.sum({{0, 0, 1}, {0, 1, 1}})));
        c.add({{0, 0, 1}}, sum({{0, 1, 1}, {1, 1, -1}}).times(b.sum({{1, 0, 1}, {1, 1, 1}})));
        return c;
    }

private:
    struct quadrant {
        std::size_t row;
        std::size_t column;
        int sign;
    };

    /// Calls `visit(i, j, cell)` for a quadrant's cells. An odd size leaves the later ones a line
    /// short.
    template <class Visit>
    void for_each_cell(quadrant part, Visit visit) const {
        const std::size_t height = (m_rows + 1) / 2;
        const std::size_t width = (m_columns + 1) / 2;
        for (std::size_t i = 0; i < height && part.row * height + i < m_rows; ++i)
            for (std::size_t j = 0; j < width && part.column * width + j < m_columns; ++j)
                visit(i, j, (part.row * height + i) * m_columns + part.column * width + j);
    }

    static void accumulate(Integer& total, const Integer& term, int sign) {
        sign > 0 ? total += term : total -= term;
    }

    ring_matrix sum(std::initializer_list<quadrant> parts) const {
        ring_matrix result((m_rows + 1) / 2, (m_columns + 1) / 2);
        for (const quadrant part : parts)
            for_each_cell(part, [&](std::size_t i, std::size_t j, std::size_t cell) {
                accumulate(result(i, j), m_values[cell], part.sign);
            });
        return result;
    }

    void add(std::initializer_list<quadrant> parts, const ring_matrix& term) {
        for (const quadrant part : parts)
            for_each_cell(part, [&](std::size_t i, std::size_t j, std::size_t cell) {
                accumulate(m_values[cell], term(i, j), part.sign);
            });
    }

    ring_matrix times_by_definition(const ring_matrix& b) const {
        ring_matrix c(m_rows, b.m_columns);
        Integer term;
        for (std::size_t i = 0; i < m_rows; ++i)
            for (std::size_t k = 0; k < m_columns; ++k)
                for (std::size_t j = 0; j < b.m_columns && !(*this)(i, k).is_zero(); ++j)
                    c(i, j) += multiprecision::multiply(term, (*this)(i, k), b(k, j));
        return c;
    }

    std::size_t m_rows;
    std::size_t m_columns;
    std::vector<Integer> m_values;
};

template <class Integer, class T>
ring_matrix<Integer> as_powers(const distance_matrix<T>& matrix, value_range range,
                               unsigned digit_bits) {
    ring_matrix<Integer> powers(matrix.rows(), matrix.columns());
    for (std::size_t i = 0; i < matrix.rows(); ++i)
        for (std::size_t j = 0; j < matrix.columns(); ++j)
            if (matrix(i, j) != matrix.infinity())
                multiprecision::bit_set(
                    powers(i, j),
                    static_cast<unsigned>(range.span - range.offset_of(matrix(i, j))) * digit_bits);
    return powers;
}

/// The ring product tells nothing of witnesses, so each is found by a scan.
template <class T>
witness_matrix scan_for_witnesses(const distance_matrix<T>& left, const distance_matrix<T>& right,
                                  const distance_matrix<T>& product) {
    const T infinity = distance_matrix<T>::infinity();
    witness_matrix witnesses(product.rows(), product.columns());
    for (std::size_t i = 0; i < product.rows(); ++i)
        for (std::size_t j = 0; j < product.columns(); ++j)
            for (std::size_t k = 0;
                 product(i, j) != infinity && witnesses(i, j) == witness_matrix::infinity(); ++k)
                if (left(i, k) != infinity && right(k, j) != infinity &&
                    !detail::sum_overflows(left(i, k), right(k, j)) &&
                    left(i, k) + right(k, j) == product(i, j))
                    witnesses(i, j) = static_cast<std::int32_t>(k);
    return witnesses;
}

template <class T, class Integer = multiprecision::cpp_int>
distance_matrix<T> ring_product(const distance_matrix<T>& left, const distance_matrix<T>& right,
                                std::size_t memory_limit) {
    const value_range a = detail::range_of(left);
    const value_range b = detail::range_of(right);
    // A digit must hold one unit from each term of a sum without a carry.
    const unsigned digit_bits = (std::max)(bits_for(left.columns() + 1), 1U);
    const double entry_bits =
        (static_cast<double>(a.span) + static_cast<double>(b.span) + 1) * digit_bits;
    const auto entries = static_cast<double>((left.rows() + right.columns()) * left.columns() +
                                             left.rows() * right.columns());
    if (entry_bits > 2e9 ||
        2 * entries * (entry_bits / 8 + sizeof(Integer)) > static_cast<double>(memory_limit))
        detail::throw_error(memory_limit_exceeded(
            "these entries, written as powers, would pass memory_limit; use the default product"));

    const ring_matrix<Integer> powers =
        as_powers<Integer>(left, a, digit_bits).times(as_powers<Integer>(right, b, digit_bits));
    distance_matrix<T> result(left.rows(), right.columns());
    for (std::size_t i = 0; i < result.rows(); ++i)
        for (std::size_t j = 0; j < result.columns(); ++j) {
            if (powers(i, j).is_zero())
                continue;
            const std::uint64_t offset =
                a.span + b.span - multiprecision::msb(powers(i, j)) / digit_bits;
            const std::uint64_t share = (std::min)(offset, a.span);
            result(i, j) = checked_entry<T>(a.least + static_cast<std::int64_t>(share),
                                            b.least + static_cast<std::int64_t>(offset - share));
        }
    return result;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
