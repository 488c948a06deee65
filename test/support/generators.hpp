// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_SUPPORT_GENERATORS_HPP
#define BYWAYS_TEST_SUPPORT_GENERATORS_HPP

#include "test/support/instance.hpp"

#include <cstddef>
#include <cstdint>
#include <random>
#include <string>
#include <vector>

namespace byways_test {

/// Seeded numbers that are the same with every standard library.
class dice {
public:
    explicit dice(std::uint64_t seed) : m_engine(seed) {}

    std::size_t below(std::size_t bound) { return m_engine() % bound; }
    std::int64_t between(std::int64_t low, std::int64_t high) {
        return low + static_cast<std::int64_t>(below(static_cast<std::size_t>(high - low) + 1));
    }

private:
    std::mt19937_64 m_engine;
};

/// A number of random trials, or of what they must find. Sanitizers get an eighth of each.
template <class Count>
constexpr Count rounds(Count count) {
#ifdef BYWAYS_SANITIZED
    return count / 8;
#else
    return count;
#endif
}

struct weight_range {
    std::int64_t low;
    std::int64_t high;
    std::int64_t scale = 1;
};

/// A multigraph with self-loops, small enough to enumerate. Real weights are sometimes infinite.
instance random_multigraph(dice& random, bool directed, weight_range weights,
                           std::size_t max_vertices = 9);

/// The same with the directedness and the weights drawn too: unit, with zeros, wide, or tenths.
instance random_query(dice& random);

/// A grid from corner to corner, two-way if directed, with each edge kept at `percent`.
instance random_grid(dice& random, bool directed, std::size_t width, std::size_t height,
                     weight_range weights, std::size_t percent = 100);

/// Vertices 0 to `edge_count` in a row at weight 1, then one edge from end to end at twice the
/// length.
instance chain_with_bypass(bool directed, std::size_t edge_count);

/// Shifts the weights by random potentials: some turn negative, and no cycle changes its weight.
instance with_negative_weights(dice& random, instance query, std::int64_t spread = 6);

/// Turns each edge into a row of up to `max_pieces` edges, with weights of about its own size.
instance subdivided(dice& random, const instance& query, std::size_t max_pieces);

/// The same graph with its vertices renumbered and its edges reordered.
instance shuffled(dice& random, instance query);

/// Each number below `count`, once.
std::vector<std::size_t> random_order(dice& random, std::size_t count);

/// A file of test/cases.
struct stored_case {
    std::string name;
    instance query;
    std::vector<std::int64_t> lengths;
    std::int64_t bound = absent;
};

std::vector<stored_case> read_cases(const std::string& folder);

} // namespace byways_test

#endif
