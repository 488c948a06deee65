// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_DISTANCE_PRODUCT_TILED_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_DISTANCE_PRODUCT_TILED_HPP

// The default distance product. Entries become offsets in the narrowest unsigned lanes that hold
// them, with infinity at half the lane's range, so that no sum wraps. A witness rides in the low
// bits of the left operand.

#include <boost/graph/byways/papers/vassilevska_williams/distance_product/kernels.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/distance_product/matrix.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/distance_product/value_range.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/distance_product/workers.hpp>

#include <boost/align/aligned_allocator.hpp>
#include <boost/core/noinit_adaptor.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class T>
using aligned_buffer = std::vector<T, noinit_adaptor<alignment::aligned_allocator<T, 64>>>;

/// `out[i] = convert(in[i], i)`, in blocks of a fixed size, which compilers vectorize at -O2.
template <class In, class Out, class Convert>
void convert_run(const In* in, std::size_t count, Out* out, Convert convert) {
    constexpr std::uint32_t block = 16;
    std::uint32_t i = 0;
    for (; i + block <= count; i += block) {
        std::array<Out, block> converted;
        const In* const from = in + i;
        for (std::uint32_t j = 0; j < block; ++j)
            converted[j] = convert(from[j], i + j);
        std::copy(converted.begin(), converted.end(), out + i);
    }
    for (; i < count; ++i)
        out[i] = convert(in[i], i);
}

template <class T>
struct product_task {
    const distance_matrix<T>& left;
    const distance_matrix<T>& right;
    std::array<value_range, 2> ranges;
    unsigned witness_bits;
    crew& workers;
    distance_matrix<T>& result;
    witness_matrix* witnesses;
};

template <class Lane, class T>
class lane_product {
public:
    static constexpr Lane lane_infinity = (std::numeric_limits<Lane>::max)() / 2;

    static bool can_hold(const product_task<T>& task) {
        const std::uint64_t limit = task.witness_bits < 8 * sizeof(Lane)
                                        ? std::uint64_t(lane_infinity) >> task.witness_bits
                                        : 0;
        return task.ranges[0].span < limit && task.ranges[1].span < limit - task.ranges[0].span;
    }

    lane_product(const product_task<T>& task, instruction_set instructions)
        : m_task(task), m_kernel(kernel_for<Lane>(instructions)), m_depth(task.left.columns()),
          m_strips((task.left.rows() + m_kernel.rows - 1) / m_kernel.rows),
          m_left(m_strips * m_kernel.rows * m_depth) {}

    void run() {
        m_task.workers.run([this](crew::task_source& tasks, std::size_t) {
            for (std::size_t strip = tasks++; strip < m_strips; strip = tasks++)
                pack_left(strip);
        });
        const std::size_t panels =
            (m_task.right.columns() + m_kernel.columns - 1) / m_kernel.columns;
        const std::size_t share = (block_depth(0) + m_strips * m_kernel.rows) * m_kernel.columns;
        aligned_buffer<Lane> scratch(share * m_task.workers.size());
        m_task.workers.run([&](crew::task_source& tasks, std::size_t member) {
            Lane* const right = scratch.data() + share * member;
            for (std::size_t panel = tasks++; panel < panels; panel = tasks++)
                multiply_panel(panel * m_kernel.columns, right,
                               right + block_depth(0) * m_kernel.columns);
        });
    }

private:
    /// A panel of the right operand this deep stays in a 512 KiB cache.
    static constexpr std::size_t depth_block = 1024;

    std::size_t block_depth(std::size_t first) const {
        return m_depth - first < depth_block ? m_depth - first : depth_block;
    }
    left_word<Lane>* left_block(std::size_t strip, std::size_t first) {
        return m_left.data() + (strip * m_depth + first) * m_kernel.rows;
    }

    auto encoder(std::size_t operand) const {
        return [least = static_cast<Lane>(m_task.ranges[operand].least),
                shift = m_task.witness_bits](T value, std::uint32_t) {
            const auto offset =
                static_cast<Lane>(static_cast<Lane>(static_cast<Lane>(value) - least) << shift);
            return value == distance_matrix<T>::infinity() ? Lane(lane_infinity) : offset;
        };
    }

    void pack_left(std::size_t strip) {
        const auto encode = encoder(0);
        const std::uint32_t witness_mask = m_task.witnesses ? ~0U : 0U;
        for (std::size_t first = 0; first < m_depth; first += depth_block)
            for (std::size_t i = 0; i < m_kernel.rows; ++i) {
                // Rows beyond the last repeat it.
                const std::size_t row =
                    (std::min)(strip * m_kernel.rows + i, m_task.left.rows() - 1);
                detail::convert_run(&m_task.left(row, first), block_depth(first),
                                    left_block(strip, first) + i * block_depth(first),
                                    [=](T value, std::uint32_t k) {
                                        const left_word<Lane> word =
                                            encode(value, k) |
                                            static_cast<Lane>(
                                                (static_cast<std::uint32_t>(first) + k) &
                                                witness_mask);
                                        return sizeof(Lane) == 2 ? word | word << 16U : word;
                                    });
            }
    }

    void multiply_panel(std::size_t column, Lane* right, Lane* best) {
        const std::size_t width = (std::min)(m_kernel.columns, m_task.right.columns() - column);
        std::fill_n(best, m_strips * m_kernel.rows * m_kernel.columns, Lane(lane_infinity));
        for (std::size_t first = 0; first < m_depth; first += depth_block) {
            for (std::size_t k = 0; k < block_depth(first); ++k) {
                Lane* const packed = right + k * m_kernel.columns;
                detail::convert_run(&m_task.right(first + k, column), width, packed, encoder(1));
                std::fill(packed + width, packed + m_kernel.columns, Lane(0));
            }
            for (std::size_t strip = 0; strip < m_strips; ++strip)
                m_kernel.run(left_block(strip, first), right, block_depth(first),
                             best + strip * m_kernel.rows * m_kernel.columns);
        }
        for (std::size_t row = 0; row < m_task.left.rows(); ++row)
            unpack(best + row * m_kernel.columns, width, row, column);
    }

    void unpack(const Lane* best, std::size_t width, std::size_t row, std::size_t column) const {
        using word = std::make_unsigned_t<T>;
        const unsigned shift = m_task.witness_bits;
        const auto base = static_cast<word>(static_cast<word>(m_task.ranges[0].least) +
                                            static_cast<word>(m_task.ranges[1].least));
        detail::convert_run(
            best, width, &m_task.result(row, column), [=](Lane lane, std::uint32_t) {
                const auto sum = static_cast<T>(base + static_cast<word>(lane >> shift));
                return lane >= lane_infinity ? distance_matrix<T>::infinity() : sum;
            });
        if (m_task.witnesses)
            detail::convert_run(best, width, &(*m_task.witnesses)(row, column),
                                [mask = (std::uint32_t(1) << shift) - 1](Lane lane, std::uint32_t) {
                                    return lane >= lane_infinity
                                               ? witness_matrix::infinity()
                                               : static_cast<std::int32_t>(lane & mask);
                                });
    }

    const product_task<T>& m_task;
    tile_kernel<Lane> m_kernel;
    std::size_t m_depth;
    std::size_t m_strips;
    aligned_buffer<left_word<Lane>> m_left;
};

/// Whether every possible sum is a finite `T`, so that none needs checking.
template <class T>
bool all_sums_fit(const std::array<value_range, 2>& ranges) {
    const auto fits = [](std::int64_t a, std::int64_t b) {
        return !detail::sum_overflows(a, b) && a + b >= std::numeric_limits<T>::lowest() &&
               a + b < distance_matrix<T>::infinity();
    };
    const auto most = [](value_range range) {
        return static_cast<std::int64_t>(static_cast<std::uint64_t>(range.least) + range.span);
    };
    return fits(ranges[0].least, ranges[1].least) && fits(most(ranges[0]), most(ranges[1]));
}

/// The plain loop, for entries so far apart that no lane holds them. Offsets add to 65 bits.
template <class T>
void checked_product(const product_task<T>& task) {
    const T infinity = distance_matrix<T>::infinity();
    witness_matrix witnesses(task.left.rows(), task.right.columns());
    std::vector<std::pair<bool, std::uint64_t>> best;
    for (std::size_t i = 0; i < task.left.rows(); ++i) {
        best.assign(task.right.columns(), {true, (std::numeric_limits<std::uint64_t>::max)()});
        for (std::size_t k = 0; k < task.left.columns(); ++k)
            for (std::size_t j = 0; j < best.size() && task.left(i, k) != infinity; ++j) {
                const std::uint64_t offset = task.ranges[0].offset_of(task.left(i, k));
                const std::uint64_t sum = offset + task.ranges[1].offset_of(task.right(k, j));
                if (task.right(k, j) != infinity && std::make_pair(sum < offset, sum) < best[j]) {
                    best[j] = {sum < offset, sum};
                    witnesses(i, j) = static_cast<std::int32_t>(k);
                }
            }
        for (std::size_t j = 0; j < best.size(); ++j) {
            const auto k = static_cast<std::size_t>(witnesses(i, j));
            task.result(i, j) = k < task.left.columns()
                                    ? checked_entry<T>(task.left(i, k), task.right(k, j))
                                    : infinity;
        }
    }
    if (task.witnesses)
        *task.witnesses = std::move(witnesses);
}

/// Returns the width in bits of the lanes that it used, or 0 for the plain loop.
template <class T>
int multiply_in_tiles(const distance_matrix<T>& left, const distance_matrix<T>& right,
                      distance_matrix<T>& result, witness_matrix* witnesses, std::size_t threads,
                      instruction_set instructions) {
    crew workers;
    workers.hire((std::min)(threads - 1, right.columns() / 64));
    result = matrix_maker::unfilled<T>(left.rows(), right.columns());
    if (witnesses)
        *witnesses =
            matrix_maker::unfilled<witness_matrix::value_type>(left.rows(), right.columns());
    product_task<T> task = {left,    right,  {},       witnesses ? bits_for(left.columns()) : 0,
                            workers, result, witnesses};
    workers.run([&](crew::task_source& tasks, std::size_t) {
        for (std::size_t operand = tasks++; operand < 2; operand = tasks++)
            task.ranges[operand] = detail::range_of(operand == 0 ? left : right);
    });
    if (!all_sums_fit<T>(task.ranges) || !lane_product<std::uint64_t, T>::can_hold(task))
        return detail::checked_product(task), 0;
    if (lane_product<std::uint16_t, T>::can_hold(task))
        return lane_product<std::uint16_t, T>(task, instructions).run(), 16;
    if (lane_product<std::uint32_t, T>::can_hold(task))
        return lane_product<std::uint32_t, T>(task, instructions).run(), 32;
    return lane_product<std::uint64_t, T>(task, instructions).run(), 64;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
