// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_DISTANCE_PRODUCT_KERNELS_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_DISTANCE_PRODUCT_KERNELS_HPP

// The innermost loop of the distance product, for each instruction set. A tile of the result stays
// in registers while packed strips of the operands stream past it.

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>

#if defined(__GNUC__) && defined(__x86_64__) && !defined(_WIN32)
#define BOOST_BYWAYS_X86_KERNELS
#endif

namespace boost {
namespace byways {
namespace detail {

enum class instruction_set { portable, avx2, avx512 };

inline instruction_set best_instruction_set() {
#ifdef BOOST_BYWAYS_X86_KERNELS
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx512bw"))
        return instruction_set::avx512;
    if (__builtin_cpu_supports("avx2"))
        return instruction_set::avx2;
#endif
    return instruction_set::portable;
}

/// A left entry as it is packed. A 16-bit one is stored twice over, since 32 bits can be broadcast
/// straight from memory.
template <class Lane>
using left_word = std::conditional_t<sizeof(Lane) == 2, std::uint32_t, Lane>;

/// `run(left, right, depth, tile)` lowers a tile of `rows` by `columns`. `left` holds `rows` runs
/// of `depth` words, and `right` holds `depth` runs of `columns` lanes.
template <class Lane>
struct tile_kernel {
    std::size_t rows;
    std::size_t columns;
    void (*run)(const left_word<Lane>*, const Lane*, std::size_t, Lane*);
};

template <class Lane, std::size_t Rows, std::size_t Columns>
void portable_tile(const left_word<Lane>* left, const Lane* right, std::size_t depth, Lane* tile) {
    std::array<Lane, Rows * Columns> best;
    std::copy_n(tile, best.size(), best.begin());
    for (std::size_t k = 0; k < depth; ++k, right += Columns)
        for (std::size_t i = 0; i < Rows; ++i)
            for (std::size_t j = 0; j < Columns; ++j) {
                const auto sum =
                    static_cast<Lane>(static_cast<Lane>(left[i * depth + k]) + right[j]);
                best[i * Columns + j] = sum < best[i * Columns + j] ? sum : best[i * Columns + j];
            }
    std::copy(best.begin(), best.end(), tile);
}

#ifdef BOOST_BYWAYS_X86_KERNELS

template <class T, std::size_t Bytes>
struct vector_of {
    // NOLINTNEXTLINE(modernize-use-using): GCC drops the attribute from an alias.
    typedef T type __attribute__((vector_size(Bytes)));
};

/// Inlined into the functions below, whose instruction set it then uses.
template <class Lane, std::size_t Bytes, std::size_t Rows, std::size_t Vectors>
inline __attribute__((always_inline)) void
vector_tile(const left_word<Lane>* left, const Lane* right, std::size_t depth, Lane* tile) {
    using lanes = typename vector_of<Lane, Bytes>::type;
    using words = typename vector_of<left_word<Lane>, Bytes>::type;
    constexpr std::size_t width = Bytes / sizeof(Lane);
    lanes best[Rows * Vectors];
#pragma GCC unroll 32
    for (std::size_t i = 0; i < Rows * Vectors; ++i)
        std::memcpy(&best[i], tile + i * width, Bytes);
    for (std::size_t k = 0; k < depth; ++k, right += Vectors * width) {
#pragma GCC unroll 8
        for (std::size_t i = 0; i < Rows; ++i) {
            const words repeated = words{} + left[i * depth + k];
#pragma GCC unroll 8
            for (std::size_t j = 0; j < Vectors; ++j) {
                lanes sum;
                std::memcpy(&sum, right + j * width, Bytes);
                sum += reinterpret_cast<lanes>(repeated);
                const lanes old = best[i * Vectors + j];
                best[i * Vectors + j] = sum < old ? sum : old;
            }
        }
    }
#pragma GCC unroll 32
    for (std::size_t i = 0; i < Rows * Vectors; ++i)
        std::memcpy(tile + i * width, &best[i], Bytes);
}

template <class Lane>
__attribute__((target("avx512bw"))) void avx512_tile(const left_word<Lane>* left, const Lane* right,
                                                     std::size_t depth, Lane* tile) {
    vector_tile<Lane, 64, 5, 4>(left, right, depth, tile);
}

template <class Lane>
__attribute__((target("avx2"))) void avx2_tile(const left_word<Lane>* left, const Lane* right,
                                               std::size_t depth, Lane* tile) {
    vector_tile<Lane, 32, 5, 2>(left, right, depth, tile);
}

#endif

template <class Lane>
tile_kernel<Lane> kernel_for(instruction_set instructions) {
#ifdef BOOST_BYWAYS_X86_KERNELS
    if (instructions == instruction_set::avx512)
        return {5, 256 / sizeof(Lane), avx512_tile<Lane>};
    if (instructions == instruction_set::avx2)
        return {5, 64 / sizeof(Lane), avx2_tile<Lane>};
#endif
    static_cast<void>(instructions);
    return {4, 64 / sizeof(Lane), portable_tile<Lane, 4, 64 / sizeof(Lane)>};
}

} // namespace detail
} // namespace byways
} // namespace boost

#undef BOOST_BYWAYS_X86_KERNELS

#endif
