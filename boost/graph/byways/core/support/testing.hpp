// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SUPPORT_TESTING_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SUPPORT_TESTING_HPP

// What changes where the tests define BOOST_BYWAYS_TESTING.

#include <boost/assert.hpp>

#include <cstdint>
#include <new>

// For the checks that would slow down every program that is built without NDEBUG.
#ifdef BOOST_BYWAYS_TESTING
#define BOOST_BYWAYS_SLOW_ASSERT(condition) BOOST_ASSERT(condition)
#else
#define BOOST_BYWAYS_SLOW_ASSERT(condition) static_cast<void>(0)
#endif

namespace boost {
namespace byways {
namespace detail {

#ifdef BOOST_BYWAYS_TESTING

/// Each bit shrinks some of the thresholds. It must not change while a search or a finder lives.
inline std::uint64_t& shrunk_thresholds() {
    static std::uint64_t bits = 0;
    return bits;
}

template <class Number>
Number threshold(Number usual, Number shrunk) {
    const auto bit = static_cast<std::uint64_t>(usual * 3 + shrunk) % 61;
    return (shrunk_thresholds() >> bit & 1U) != 0 ? shrunk : usual;
}

inline void let_allocation_fail() {
    ::operator delete(::operator new(1));
}

#else

/// A size or an amount of work at which a mechanism starts. The tests may put the second value in
/// its place, so that small graphs reach the mechanism. Answers must be right with either.
template <class Number>
constexpr Number threshold(Number usual, Number /*shrunk*/) {
    return usual;
}

/// Comes before each allocation by the C library, so that a test which replaces `operator new` can
/// make that one fail too.
inline void let_allocation_fail() {}

#endif

} // namespace detail
} // namespace byways
} // namespace boost

#endif
