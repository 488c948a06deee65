// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_TABLES_THREADS_HPP
#define BYWAYS_LIBS_PROGRAM_TABLES_THREADS_HPP

#include <cstddef>
#include <functional>

namespace byways_program {

/// How many of the `wanted` threads the system lets us work with. If that is fewer, it says so.
std::size_t usable_threads(std::size_t wanted);

/// Calls `work(number)` on up to `count` threads, of which this is number 0. It must not throw.
void on_threads(std::size_t count, const std::function<void(std::size_t)>& work);

} // namespace byways_program

#endif
