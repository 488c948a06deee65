// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_SUPPORT_INDEX_HPP
#define BOOST_GRAPH_BYWAYS_SUPPORT_INDEX_HPP

#include <boost/assert.hpp>

#include <cstdint>

// Checking every index would slow down a program that is built without NDEBUG, so only the tests
// ask for it.
#ifdef BOOST_BYWAYS_CHECK_INDICES
#define BOOST_BYWAYS_CHECK_INDEX(condition) BOOST_ASSERT(condition)
#else
#define BOOST_BYWAYS_CHECK_INDEX(condition) static_cast<void>(0)
#endif

namespace boost {
namespace byways {
namespace detail {

/// Numbers a vertex, or a record in one of the searches' pools.
using index = std::uint32_t;

constexpr index none = 0xFFFFFFFFU;

/// An edge as travelled: the `ordinal`-th out-edge of vertex `tail`.
struct arc {
    index tail;
    index ordinal;
};

inline bool operator==(arc a, arc b) {
    return a.tail == b.tail && a.ordinal == b.ordinal;
}

/// The number that the next element of `pool` will have.
template <class Pool>
index next_index(const Pool& pool) {
    return static_cast<index>(pool.size());
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
