// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_BENCHMARK_TRIPLE_LOOP_HPP
#define BYWAYS_LIBS_BENCHMARK_TRIPLE_LOOP_HPP

#include <cstddef>
#include <cstdint>

namespace byways_benchmark {

/// The reordered triple loop, which the compiler vectorizes, on square 32-bit matrices. `result`
/// starts at infinity.
void triple_loop(const std::int32_t* left, const std::int32_t* right, std::int32_t* result,
                 std::size_t size);

} // namespace byways_benchmark

#endif
