// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_SUPPORT_SKETCH_HPP
#define BYWAYS_TEST_SUPPORT_SKETCH_HPP

#include "test/support/generators.hpp"

#include <utility>

namespace byways_test {

/// A directed graph under construction. An edge that is given no weight draws one from the range.
class sketch {
public:
    sketch(dice& random, instance start, weight_range weights)
        : m_random(random), m_weights(weights), m_graph(std::move(start)) {}
    sketch(dice& random, std::size_t size, std::size_t target, weight_range weights)
        : sketch(random, {size, true, 0, target, {}, weights.scale}, weights) {}

    std::size_t add_vertex() { return m_graph.vertex_count++; }

    void one_way(std::size_t from, std::size_t to, std::int64_t weight) {
        m_graph.edges.push_back({from, to, weight});
    }
    void one_way(std::size_t from, std::size_t to) { one_way(from, to, draw()); }

    void two_way(std::size_t from, std::size_t to, std::int64_t weight) {
        one_way(from, to, weight);
        one_way(to, from, weight);
    }
    void two_way(std::size_t from, std::size_t to) { two_way(from, to, draw()); }

    void add_chords(std::size_t count) {
        for (std::size_t i = 0; i < count; ++i) {
            const std::size_t from = m_random.below(m_graph.vertex_count);
            two_way(from, m_random.below(m_graph.vertex_count));
        }
    }

    /// A new vertex, with a two-way edge to each of the first `spokes` vertices.
    void add_hub(std::size_t spokes) {
        const std::size_t hub = add_vertex();
        for (std::size_t v = 0; v < spokes; ++v)
            two_way(v, hub);
    }

    instance& graph() { return m_graph; }

private:
    std::int64_t draw() { return m_random.between(m_weights.low, m_weights.high); }

    dice& m_random;
    weight_range m_weights;
    instance m_graph;
};

} // namespace byways_test

#endif
