// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_SUPPORT_ROUNDS_HPP
#define BYWAYS_TEST_SUPPORT_ROUNDS_HPP

// Seeded rounds, each with a graph of its own. Two settings of the environment change them:
// BYWAYS_SEED is the seed of the first round, and BYWAYS_EFFORT multiplies their number.

#include "test/support/generators.hpp"

#include <cstddef>
#include <functional>

namespace byways_test {

/// Most rounds run with some or all of the library's thresholds shrunk. A failure names the seed
/// that makes its round the first.
void run_rounds(std::size_t count, const std::function<void(dice&)>& round);

/// A graph with one to two edges for each vertex, of which any share goes both ways. Its weights
/// may tie, be zero, span four orders of magnitude, have decimals, or be negative.
instance sparse_graph(dice& random, std::size_t vertex_count);

/// Mostly a sparse graph of 5 to 40 vertices. One in `rarity` has hundreds, and may have any shape.
instance random_graph(dice& random, std::size_t rarity);

} // namespace byways_test

#endif
