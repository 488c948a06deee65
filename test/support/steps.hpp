// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_SUPPORT_STEPS_HPP
#define BYWAYS_TEST_SUPPORT_STEPS_HPP

#include "test/support/instance.hpp"

#include <cstddef>
#include <vector>

namespace byways_test {

struct step_along {
    std::size_t edge;
    std::size_t to;
};

enum class loops { left_out, kept };

/// The ways out of each vertex. A loop that is kept is one way, even in an undirected graph.
inline std::vector<std::vector<step_along>> steps_by_vertex(const instance& query,
                                                            loops rule = loops::left_out) {
    std::vector<std::vector<step_along>> steps(query.vertex_count);
    for (std::size_t i = 0; i < query.edges.size(); ++i) {
        const edge_spec& e = query.edges[i];
        if (e.weight == absent || (e.from == e.to && rule == loops::left_out))
            continue;
        steps[e.from].push_back({i, e.to});
        if (!query.directed && e.from != e.to)
            steps[e.to].push_back({i, e.from});
    }
    return steps;
}

} // namespace byways_test

#endif
