// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SUPPORT_POOL_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SUPPORT_POOL_HPP

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>

#include <boost/config.hpp>

#include <cstddef>
#include <cstdlib>
#include <new>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The storage of every `plain_pool`, so that its growth is compiled once.
class raw_pool {
public:
    raw_pool() = default;
    raw_pool(raw_pool&& other) noexcept { *this = std::move(other); }
    raw_pool& operator=(raw_pool&& other) noexcept {
        std::swap(m_bytes, other.m_bytes);
        std::swap(m_size, other.m_size);
        std::swap(m_capacity, other.m_capacity);
        return *this;
    }
    BOOST_NOINLINE ~raw_pool() { std::free(m_bytes); }

    std::size_t size() const { return m_size; }
    bool empty() const { return m_size == 0; }
    void clear() { m_size = 0; }
    void pop_back() { --m_size; }

protected:
    BOOST_NOINLINE void make_room(std::size_t count, std::size_t record_size) {
        // Starting smaller would only mean more allocations in a query on a tiny graph.
        const auto least_bytes = threshold<std::size_t>(960, 0);
        if (count <= m_capacity)
            return;
        if (count > none)
            detail::throw_error(std::length_error("a search needs more than 2^32 - 1 records"));
        count = count < 2 * m_capacity ? 2 * m_capacity : count;
        count = count * record_size < least_bytes ? least_bytes / record_size : count;
        count = count < none ? count : none;
        if (count > std::size_t(-1) / record_size)
            detail::throw_error(std::bad_alloc());
        detail::let_allocation_fail();
        // A large block mostly grows where it is, which spares the copy and its fresh pages.
        void* const larger = std::realloc(m_bytes, count * record_size);
        if (larger == nullptr)
            detail::throw_error(std::bad_alloc());
        m_bytes = larger;
        m_capacity = count;
    }

    void* m_bytes = nullptr;
    std::size_t m_size = 0;
    std::size_t m_capacity = 0;
};

template <class Record>
class plain_pool : public raw_pool {
public:
    Record* data() { return static_cast<Record*>(m_bytes); }
    const Record* data() const { return static_cast<const Record*>(m_bytes); }
    const Record* begin() const { return data(); }
    const Record* end() const { return data() + m_size; }
    Record& back() { return (*this)[m_size - 1]; }
    const Record& back() const { return (*this)[m_size - 1]; }

    Record& operator[](std::size_t i) {
        BOOST_BYWAYS_SLOW_ASSERT(i < m_size);
        return data()[i];
    }
    const Record& operator[](std::size_t i) const {
        BOOST_BYWAYS_SLOW_ASSERT(i < m_size);
        return data()[i];
    }

    void reserve(std::size_t count) { make_room(count, sizeof(Record)); }

    BOOST_FORCEINLINE void push_back(Record record) {
        if (BOOST_UNLIKELY(m_size == m_capacity))
            reserve(m_size + 1);
        ::new (static_cast<void*>(data() + m_size++)) Record(record);
    }

    void resize(std::size_t count, Record filler = Record()) {
        reserve(count);
        for (std::size_t i = std::exchange(m_size, count); i < count; ++i)
            ::new (static_cast<void*>(data() + i)) Record(filler);
    }
};

/// A growing array of a search's records. A ranking has some twenty kinds of them, and a
/// `std::vector` of each would take longer to compile than the searches themselves.
template <class Record>
using pool = std::conditional_t<std::is_trivially_copyable<Record>::value &&
                                    alignof(Record) <= alignof(std::max_align_t),
                                plain_pool<Record>, std::vector<Record>>;

template <class Pool>
Pool copy_of(const Pool& original) {
    Pool twin;
    twin.reserve(original.size());
    for (const auto& record : original)
        twin.push_back(record);
    return twin;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
