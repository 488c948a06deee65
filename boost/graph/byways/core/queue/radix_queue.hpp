// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_QUEUE_RADIX_QUEUE_HPP
#define BOOST_GRAPH_BYWAYS_CORE_QUEUE_RADIX_QUEUE_HPP

#include <boost/graph/byways/core/queue/sorted_front.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/testing.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// The position of the highest set bit of `word`, which is not zero.
inline unsigned highest_bit(std::uint64_t word) {
#if defined(__GNUC__)
    return 63U ^ static_cast<unsigned>(__builtin_clzll(word));
#else
    unsigned position = 0;
    for (unsigned step = 32; step != 0; step /= 2)
        position += (word >> (position + step)) != 0 ? step : 0;
    return position;
#endif
}

inline unsigned lowest_bit(std::uint64_t word) {
#if defined(__GNUC__)
    return static_cast<unsigned>(__builtin_ctzll(word));
#else
    return highest_bit(word & (0 - word));
#endif
}

/// A radix heap with 64 buckets per digit, for keys that never fall below the last one popped. An
/// item moves at most once per digit, so each operation takes constant amortized time. A bucket of
/// a few items is sorted at once into the front, and a queue that stays small never leaves that.
class radix_queue {
public:
    using item = queued<std::uint64_t, index>;

    /// Sorting this many items takes less time than filing them one digit lower.
    static constexpr std::size_t small_bucket = 12;
    static constexpr std::size_t front_capacity = 2 * small_bucket + 4;

    // NOLINTNEXTLINE(modernize-use-equals-default): that could zero the buckets.
    radix_queue() {}
    radix_queue(const radix_queue&) = delete;
    radix_queue& operator=(const radix_queue&) = delete;

    bool empty() const { return size() == 0; }
    std::size_t size() const { return m_front.size() + m_filed; }

    BOOST_NOINLINE void clear() {
        m_front.clear();
        m_last = m_floor = 0;
        m_limit = no_limit;
        if (m_nodes.empty())
            return;
        for (unsigned level = 0; level < levels && m_filed != 0; ++level)
            for (std::uint64_t& used = m_used[level]; used != 0; used &= used - 1)
                m_buckets[level * radix + lowest_bit(used)] = empty_bucket();
        m_nodes.clear();
        m_free = none;
        m_filed = 0;
    }

    BOOST_NOINLINE void push(std::uint64_t key, index value) {
        const std::uint64_t bits = (std::max)(key, m_last);
        if (bits >= m_limit)
            return file(bits, value);
        m_front.insert(bits, value);
        if (BOOST_UNLIKELY(m_front.is_full()))
            file_the_worst();
    }

    /// Whether a key equal to the last one popped is waiting.
    bool has_tie() const {
        if (!m_front.empty())
            return m_front.best().first == m_last;
        return m_filed != 0 && m_limit == m_last && m_buckets[bucket_of(m_last)].least == m_last;
    }

    /// Sorts out the next few items if none are at hand, and says whether it has.
    BOOST_FORCEINLINE bool refill() {
        if (!m_front.empty() || m_filed == 0)
            return false;
        fill_front();
        return true;
    }
    const item* begin() const { return m_front.begin(); }
    const item* end() const { return m_front.end(); }

    /// Counts as a pop for what may be pushed later.
    item top() {
        BOOST_BYWAYS_SLOW_ASSERT(!empty());
        if (m_front.empty())
            fill_front();
        m_last = m_front.best().first;
        return m_front.best();
    }

    BOOST_FORCEINLINE item pop() {
        const item least = top();
        m_front.drop_best();
        return least;
    }

private:
    static constexpr unsigned digit_bits = 6;
    static constexpr unsigned radix = 1U << digit_bits;
    static constexpr unsigned levels = 11;
    static constexpr std::uint64_t no_limit = ~std::uint64_t(0);

    struct node {
        std::uint64_t key = 0;
        index next = none;
        index value = none;
    };

    struct bucket_data {
        std::uint64_t least;
        index head;
        index size;
    };

    static bucket_data empty_bucket() { return {no_limit, none, 0}; }

    BOOST_FORCEINLINE void file(std::uint64_t key, index value) {
        if (BOOST_UNLIKELY(m_free == none))
            add_node();
        const index id = m_free;
        node& fresh = m_nodes[id];
        m_free = fresh.next;
        fresh.key = key;
        fresh.value = value;
        file_node(id);
        ++m_filed;
    }

    BOOST_NOINLINE void file_the_worst() {
        const auto worst = m_front.take_worst();
        if (m_filed == 0)
            m_floor = m_last;
        m_limit = worst.first;
        file(worst.first, worst.second);
    }

    BOOST_NOINLINE void add_node() {
        if (!std::exchange(m_has_buckets, true))
            m_buckets.fill(empty_bucket());
        m_nodes.push_back({});
        m_free = next_index(m_nodes) - 1;
    }

    /// A key is filed under the highest digit in which it differs from the floor.
    BOOST_FORCEINLINE unsigned bucket_of(std::uint64_t key) const {
        const unsigned level = highest_bit((key ^ m_floor) | 1U) / digit_bits;
        return level * radix + static_cast<unsigned>(key >> (level * digit_bits)) % radix;
    }

    BOOST_FORCEINLINE void file_node(index id) {
        const unsigned bucket = bucket_of(m_nodes[id].key);
        m_nodes[id].next = std::exchange(m_buckets[bucket].head, id);
        ++m_buckets[bucket].size;
        m_buckets[bucket].least = (std::min)(m_buckets[bucket].least, m_nodes[id].key);
        m_used[bucket / radix] |= std::uint64_t(1) << (bucket % radix);
    }

    /// Takes whole buckets, from the lowest on, until the front is half full.
    BOOST_NOINLINE void fill_front() {
        std::array<item, front_capacity> rising;
        std::size_t size = 0;
        for (unsigned level = 0; m_filed != size && size < small_bucket;) {
            while (m_used[level] == 0)
                ++level;
            const unsigned bucket = level * radix + lowest_bit(m_used[level]);
            bucket_data& taken = m_buckets[bucket];
            // The keys of a bucket at level 0 are equal, so any few of them will do.
            if (taken.size > small_bucket && level != 0) {
                if (size != 0)
                    break;
                m_used[level] &= m_used[level] - 1;
                m_floor = taken.least;
                for (index id = std::exchange(taken, empty_bucket()).head; id != none;)
                    file_node(std::exchange(id, m_nodes[id].next));
                level = 0;
                continue;
            }
            const index count = std::min<index>(taken.size, small_bucket);
            for (const std::size_t end = size + count; size != end; ++size) {
                node& moved = m_nodes[taken.head];
                std::size_t place = size;
                for (; place != 0 && rising[place - 1].first >= moved.key; --place)
                    rising[place] = rising[place - 1];
                rising[place] = {moved.key, moved.value};
                m_free = std::exchange(taken.head, std::exchange(moved.next, m_free));
            }
            taken.size -= count;
            if (taken.size == 0) {
                m_used[level] &= m_used[level] - 1;
                taken.least = no_limit;
            }
        }
        m_filed -= size;
        m_front.assign_rising(rising.data(), size);
        m_limit = m_filed == 0 ? no_limit : m_front.worst().first;
    }

    sorted_front<std::uint64_t, index, front_capacity> m_front;
    std::uint64_t m_last = 0;         ///< The last key popped.
    std::uint64_t m_limit = no_limit; ///< No key in the front is above it, and no other below.
    std::uint64_t m_floor = 0;
    std::size_t m_filed = 0;
    pool<node> m_nodes;
    index m_free = none;
    bool m_has_buckets = false;

    std::array<std::uint64_t, levels> m_used{};
    std::array<bucket_data, std::size_t(levels) * radix> m_buckets; ///< Set up with the first node.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
