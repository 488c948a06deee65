// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SUPPORT_INDEX_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SUPPORT_INDEX_HPP

#include <cstdint>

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

inline std::uint64_t key_of(arc a) {
    return std::uint64_t(a.tail) << 32U | a.ordinal;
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
