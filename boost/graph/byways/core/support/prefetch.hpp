// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SUPPORT_PREFETCH_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SUPPORT_PREFETCH_HPP

// Hints that change no result.

#include <boost/graph/byways/core/support/index.hpp>

#include <boost/config.hpp>

namespace boost {
namespace byways {
namespace detail {

BOOST_FORCEINLINE void prefetch(const void* address) {
#if defined(__GNUC__)
    __builtin_prefetch(address);
#else
    static_cast<void>(address);
#endif
}

/// Keeps the compiler from dropping the load behind `value`, where there is no address to prefetch.
BOOST_FORCEINLINE void keep_load(index value) {
    const volatile index kept = value;
    static_cast<void>(kept);
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
