// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/benchmark/triple_loop.hpp"

namespace byways_benchmark {

void triple_loop(const std::int32_t* left, const std::int32_t* right, std::int32_t* result,
                 std::size_t size) {
    for (std::size_t i = 0; i < size; ++i)
        for (std::size_t k = 0; k < size; ++k) {
            const std::int32_t first = left[i * size + k];
            for (std::size_t j = 0; j < size; ++j) {
                const std::int32_t sum = first + right[k * size + j];
                result[i * size + j] = sum < result[i * size + j] ? sum : result[i * size + j];
            }
        }
}

} // namespace byways_benchmark
