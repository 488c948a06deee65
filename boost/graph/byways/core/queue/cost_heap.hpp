// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_QUEUE_COST_HEAP_HPP
#define BOOST_GRAPH_BYWAYS_CORE_QUEUE_COST_HEAP_HPP

#include <boost/graph/byways/core/queue/sorted_front.hpp>
#include <boost/graph/byways/core/support/pool.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

#include <boost/config.hpp>

namespace boost {
namespace byways {
namespace detail {

/// A binary heap of values by cost, for searches whose keys may fall. An item that is better than
/// all of the heap waits in front of it, and does not climb past the rest only to come down again.
template <class Cost, class Value>
class cost_heap {
public:
    using item = queued<Cost, Value>;

    bool empty() const { return m_front.empty() && m_items.empty(); }
    std::size_t size() const { return m_front.size() + m_items.size(); }
    void reserve(std::size_t count) { m_items.reserve(count); }
    const item& top() const { return m_front.empty() ? m_items[0] : m_front.best(); }

    void clear() {
        m_front.clear();
        m_items.clear();
    }

    BOOST_NOINLINE void push(const Cost& key, const Value& value) {
        if (!m_items.empty() && m_items[0].first < key)
            return push_behind({key, value});
        m_front.insert(key, value);
        if (m_front.is_full())
            push_behind(m_front.take_worst());
    }

    item pop() {
        if (m_front.empty())
            return pop_behind();
        item least = m_front.best();
        m_front.drop_best();
        return least;
    }

private:
    /// More than a thin graph's search holds at once, and few enough to sort by insertion.
    static constexpr std::size_t front_capacity = 8;

    struct later {
        bool operator()(const item& a, const item& b) const { return b.first < a.first; }
    };

    BOOST_NOINLINE void push_behind(item added) {
        m_items.push_back(std::move(added));
        std::push_heap(m_items.data(), m_items.data() + m_items.size(), later());
    }

    BOOST_NOINLINE item pop_behind() {
        std::pop_heap(m_items.data(), m_items.data() + m_items.size(), later());
        item least = std::move(m_items.back());
        m_items.pop_back();
        return least;
    }

    sorted_front<Cost, Value, front_capacity> m_front;
    pool<item> m_items;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
