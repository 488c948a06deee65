// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_QUEUE_RADIX_QUEUE_HPP
#define BOOST_GRAPH_BYWAYS_QUEUE_RADIX_QUEUE_HPP

#include <boost/graph/byways/queue/sorted_front.hpp>
#include <boost/graph/byways/support/index.hpp>
#include <boost/graph/byways/support/pool.hpp>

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
                m_heads[level * radix + lowest_bit(used)] = none;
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
        if (m_filed == 0 || m_limit != m_last)
            return false;
        index id = m_heads[bucket_of(m_last)];
        while (id != none && m_nodes[id].key != m_last)
            id = m_nodes[id].next;
        return id != none;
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
        BOOST_BYWAYS_CHECK_INDEX(!empty());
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
            m_heads.fill(none);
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
        m_nodes[id].next = std::exchange(m_heads[bucket], id);
        m_used[bucket / radix] |= std::uint64_t(1) << (bucket % radix);
    }

    /// Takes whole buckets, from the lowest on, until the front is half full.
    BOOST_NOINLINE void fill_front() {
        for (unsigned level = 0; m_filed != 0 && m_front.size() < small_bucket;) {
            while (m_used[level] == 0)
                ++level;
            index& head = m_heads[level * radix + lowest_bit(m_used[level])];
            std::uint64_t least = no_limit;
            std::size_t count = 0;
            index end = head;
            // The keys of a bucket at level 0 are equal, so any few of them will do.
            for (const bool takes_all = level != 0 && m_front.empty();
                 end != none && (takes_all || count < small_bucket);
                 end = m_nodes[end].next, ++count)
                least = (std::min)(least, m_nodes[end].key);
            if (level != 0 && end != none)
                break;
            if (end == none)
                m_used[level] &= m_used[level] - 1;
            index id = std::exchange(head, end);
            if (count > small_bucket) {
                for (m_floor = least, level = 0; id != none;)
                    file_node(std::exchange(id, m_nodes[id].next));
                continue;
            }
            for (m_filed -= count; id != end;) {
                node& moved = m_nodes[id];
                m_front.insert(moved.key, moved.value);
                m_free = std::exchange(id, std::exchange(moved.next, m_free));
            }
        }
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
    std::array<index, std::size_t(levels) * radix> m_heads; ///< Set up with the first node.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
