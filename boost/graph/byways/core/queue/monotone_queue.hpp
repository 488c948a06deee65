// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_QUEUE_MONOTONE_QUEUE_HPP
#define BOOST_GRAPH_BYWAYS_CORE_QUEUE_MONOTONE_QUEUE_HPP

#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/queue/cost_heap.hpp>
#include <boost/graph/byways/core/queue/radix_queue.hpp>
#include <boost/graph/byways/core/support/index.hpp>

#include <boost/config.hpp>

#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// A priority queue for searches that never push below the last key popped.
template <class Cost>
class monotone_queue : public cost_heap<Cost, index> {
public:
    using item = queued<Cost, index>;

    /// Whether another key is no higher than `last`, which is the last one popped.
    bool has_tie(const Cost& last) const { return !this->empty() && !(last < this->top().first); }

    static bool refill() { return false; }
    static const radix_queue::item* begin() { return nullptr; }
    static const radix_queue::item* end() { return nullptr; }
};

/// A key that rounding puts below the last one popped is treated as equal to it.
template <class Word>
class monotone_queue<word_cost<Word>> : public radix_queue {
public:
    using cost = word_cost<Word>;
    using item = queued<cost, index>;

    BOOST_FORCEINLINE void push(cost key, index value) { radix_queue::push(key.bits(), value); }
    bool has_tie(cost) const { return radix_queue::has_tie(); }
    BOOST_FORCEINLINE item top() { return with_cost(radix_queue::top()); }
    BOOST_FORCEINLINE item pop() { return with_cost(radix_queue::pop()); }

private:
    static item with_cost(radix_queue::item plain) {
        return {cost::from_bits(plain.first), plain.second};
    }
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
