// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/rounds.hpp"

#include "test/support/shapes.hpp"

#include <boost/graph/byways/core/support/testing.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <string>

namespace byways_test {
namespace {

std::uint64_t setting(const char* name, std::uint64_t usual) {
    const char* const given = std::getenv(name);
    const std::string text = given != nullptr ? given : "";
    if (text.size() > 19 || text.find_first_not_of("0123456789") != std::string::npos)
        BOOST_FAIL(name << " must be a whole number of up to 19 digits, not " << text);
    return text.empty() ? usual : std::stoull(text);
}

std::int64_t draw_weight(dice& random, std::size_t kind) {
    switch (kind) {
    case 0:
        return 1;
    case 1:
        return random.between(0, 2);
    case 2:
        return random.between(1, 10);
    case 3:
        return random.below(2) == 0 ? 1 : random.between(1, 100);
    default:
        break;
    }
    std::int64_t most = 10;
    for (std::size_t digits = random.below(4); digits != 0; --digits)
        most *= 10;
    return kind == 4 && random.below(6) == 0 ? 0 : random.between(1, most);
}

} // namespace

void run_rounds(std::size_t count, const std::function<void(dice&)>& round) {
    constexpr std::uint64_t seed_count = 10000000000000000000U;
    std::uint64_t& shrunk = boost::byways::detail::shrunk_thresholds();
    std::uint64_t seed = setting("BYWAYS_SEED", 1);
    for (std::uint64_t left = rounds(count) * setting("BYWAYS_EFFORT", 1); left != 0; --left) {
        BOOST_TEST_CONTEXT("BYWAYS_SEED=" << seed) {
            dice random(seed);
            seed = random.below(seed_count);
            const std::size_t mode = random.below(4);
            shrunk = mode == 0 ? 0 : mode == 1 ? UINT64_MAX : random.below(SIZE_MAX);
            round(random);
        }
    }
    shrunk = 0;
}

instance sparse_graph(dice& random, std::size_t vertex_count) {
    const std::size_t n = vertex_count;
    instance graph = {n, random.below(4) != 0, 0, n - 1, {}, random.below(3) == 0 ? 100 : 1};
    const std::size_t weight_kind = random.below(9);
    // In layers, nearly every edge lies on a shortest path, which is hard for next-to-shortest
    // ones.
    const std::size_t layer_size = weight_kind >= 7 ? 2 + random.below(3) : 0;
    const std::size_t two_way_quarters = graph.directed ? random.below(5) : 0;
    const bool is_same_both_ways = random.below(2) == 0;
    // Edges between near numbers give long paths and narrow passages.
    const std::size_t span = random.below(2) == 0 ? n : 2 + random.below(6);
    const auto weigh = [&](std::size_t a, std::size_t b) {
        if (layer_size == 0)
            return draw_weight(random, weight_kind);
        const std::size_t gap = std::max(a, b) / layer_size - std::min(a, b) / layer_size;
        const bool is_raised = weight_kind == 7 ? gap == 0 : random.below(12) == 0;
        return static_cast<std::int64_t>(gap) + (is_raised ? random.between(1, 9) : 0);
    };
    const auto join = [&](std::size_t a, std::size_t b) {
        const std::int64_t weight = weigh(a, b);
        graph.edges.push_back({a, b, weight});
        if (random.below(4) < two_way_quarters)
            graph.edges.push_back({b, a, is_same_both_ways ? weight : weigh(b, a)});
    };
    for (std::size_t v = 1; v < n; ++v)
        join(v - 1 - random.below(std::min(v, span)), v);
    for (std::size_t extra = 1 + random.below(n); extra != 0; --extra) {
        const std::size_t from = random.below(n);
        const std::size_t step = random.below(random.below(8) == 0 ? n : span);
        join(from, random.below(3) == 0 ? (from + step) % n : (from + n - step % n) % n);
    }
    if (graph.directed && random.below(10) == 0)
        graph = with_negative_weights(random, graph, 30);
    return shuffled(random, graph);
}

instance random_graph(dice& random, std::size_t rarity) {
    if (random.below(rarity) != 0)
        return sparse_graph(random, 5 + random.below(36));
    return random.below(3) == 0 ? random_shape(random)
                                : sparse_graph(random, 100 + random.below(300));
}

} // namespace byways_test
