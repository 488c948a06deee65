// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_QUEUE_SORTED_FRONT_HPP
#define BOOST_GRAPH_BYWAYS_CORE_QUEUE_SORTED_FRONT_HPP

#include <boost/config.hpp>

#include <array>
#include <cstddef>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// A `std::pair` cannot be copied as bytes, which a `pool` needs.
template <class Key, class Value>
struct queued {
    Key first;
    Value second;
};

/// The few best items of a queue, in order. In a long, thin graph a search takes nearly every item
/// soon after it came, and never needs the queue behind. Of equal keys, the latest comes first.
template <class Key, class Value, std::size_t Capacity>
class sorted_front {
public:
    using item = queued<Key, Value>;

    bool empty() const { return m_size == 0; }
    bool is_full() const { return m_size == Capacity; }
    std::size_t size() const { return m_size; }
    void clear() { m_size = 0; }

    const item& best() const { return m_items[m_size - 1]; }
    const item& worst() const { return m_items[0]; }
    const item* begin() const { return m_items.data(); }
    const item* end() const { return m_items.data() + m_size; }
    void drop_best() { --m_size; }

    BOOST_FORCEINLINE void insert(const Key& key, const Value& value) {
        std::size_t place = m_size++;
        for (; place != 0 && m_items[place - 1].first < key; --place)
            m_items[place] = std::move(m_items[place - 1]);
        m_items[place] = {key, value};
    }

    void assign_rising(const item* items, std::size_t count) {
        for (m_size = 0; m_size != count; ++m_size)
            m_items[m_size] = items[count - 1 - m_size];
    }

    item take_worst() {
        item worst = std::move(m_items[0]);
        for (std::size_t place = 1; place < Capacity; ++place)
            m_items[place - 1] = std::move(m_items[place]);
        --m_size;
        return worst;
    }

private:
    std::array<item, Capacity> m_items;
    std::size_t m_size = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
