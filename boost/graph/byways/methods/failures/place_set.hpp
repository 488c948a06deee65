// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_FAILURES_PLACE_SET_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_FAILURES_PLACE_SET_HPP

#include <boost/graph/byways/core/queue/radix_queue.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost {
namespace byways {
namespace detail {

/// A set of numbers that is filled and searched a word at a time. `dynamic_bitset` cannot end a
/// search early, and so would read the whole set for each small subtree.
class place_set {
public:
    void reset(index size) {
        m_words.clear();
        m_words.resize(size / word_bits + std::size_t(1), 0);
    }

    bool contains(index i) const { return (m_words[i / word_bits] >> i % word_bits & 1U) != 0; }

    /// The first member from `first` on, or `end` if none is below that.
    index next(index first, index end) const {
        index word = first / word_bits;
        std::uint64_t bits = m_words[word] & from(first);
        while (bits == 0 && word < end / word_bits)
            bits = m_words[++word];
        return bits == 0 ? end : (std::min)(end, word * word_bits + lowest_bit(bits));
    }

    void insert(index first, index end) {
        std::uint64_t bits = from(first);
        for (index word = first / word_bits; word < end / word_bits; bits = from(0))
            m_words[word++] |= bits;
        m_words[end / word_bits] |= bits & ~from(end);
    }

    /// All the members must lie from `first` up to `end`.
    void clear(index first, index end) {
        std::fill(m_words.data() + first / word_bits, m_words.data() + end / word_bits + 1, 0);
    }

private:
    static constexpr index word_bits = 64;

    static std::uint64_t from(index i) { return ~std::uint64_t(0) << i % word_bits; }

    pool<std::uint64_t> m_words;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
