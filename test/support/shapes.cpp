// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/shapes.hpp"

#include "test/support/sketch.hpp"

#include <algorithm>
#include <array>

namespace byways_test {
namespace {

instance small_shape(dice& random, weight_range weights) {
    const std::size_t size = 100 + random.below(600);
    const std::size_t few = 1 + random.below(6);
    switch (random.below(10)) {
    case 0:
        return preferential_attachment(random, size, few, weights);
    case 1:
        return complete_graph(random, 10 + size / 10, weights);
    case 2:
        return hub_with_spokes(random, size, weights);
    case 3:
        return parallel_hops(random, size / 4, weights);
    case 4:
        return deep_tree(random, 2 * size, few * few, random.below(12), weights);
    case 5:
        return trellis(random, 3 + size / 40, 4 * few, weights);
    case 6:
        return ring(random, size, weights);
    case 7:
        return backbone(random, size, weights);
    case 8:
        return random_grid(random, true, 2, size / 6, weights);
    default:
        return random_grid(random, true, 10 + 2 * few, 10 + size / 50, weights, 90);
    }
}

template <class Drops>
void drop_edges(instance& query, Drops drops) {
    query.edges.erase(std::remove_if(query.edges.begin(), query.edges.end(), drops),
                      query.edges.end());
}

} // namespace

instance preferential_attachment(dice& random, std::size_t size, std::size_t degree,
                                 weight_range weights) {
    sketch result(random, size, size - 1, weights);
    const std::vector<edge_spec>& arcs = result.graph().edges;
    result.two_way(0, 1);
    for (std::size_t v = 2; v < size; ++v)
        for (std::size_t i = 0, older = arcs.size(); i < degree; ++i)
            result.two_way(v, arcs[random.below(older)].from);
    result.graph().source = size / 2;
    return std::move(result.graph());
}

instance complete_graph(dice& random, std::size_t size, weight_range weights) {
    sketch result(random, size, size - 1, weights);
    for (std::size_t from = 0; from < size; ++from)
        for (std::size_t to = 0; to < size; ++to)
            if (from != to)
                result.one_way(from, to);
    return std::move(result.graph());
}

instance hub_with_spokes(dice& random, std::size_t spokes, weight_range weights) {
    sketch result(random, spokes + 3, 2, weights);
    result.one_way(0, 1);
    for (std::size_t spoke = 3; spoke < spokes + 3; ++spoke) {
        result.two_way(1, spoke);
        result.one_way(spoke, 2);
    }
    return std::move(result.graph());
}

instance parallel_hops(dice& random, std::size_t count, weight_range weights) {
    sketch result(random, 3, 2, weights);
    for (std::size_t i = 0; i < 2 * count; ++i)
        result.one_way(i / count, i / count + 1);
    return std::move(result.graph());
}

instance deep_tree(dice& random, std::size_t size, std::size_t window, std::size_t extra_edges,
                   weight_range weights) {
    sketch result(random, size, size - 1, weights);
    for (std::size_t v = 1; v < size; ++v)
        result.two_way(v - 1 - random.below(std::min(v, window)), v);
    result.add_chords(extra_edges);
    return std::move(result.graph());
}

instance trellis(dice& random, std::size_t steps, std::size_t states, weight_range weights) {
    const std::size_t target = steps * states + 1;
    sketch result(random, target + 1, target, weights);
    for (std::size_t state = 1; state <= states; ++state) {
        result.one_way(0, state);
        result.one_way(target - state, target);
    }
    for (std::size_t from = 0; from + states < steps * states; ++from)
        for (std::size_t state = 1; state <= states; ++state)
            result.one_way(from + 1, (from / states + 1) * states + state);
    return std::move(result.graph());
}

instance ring(dice& random, std::size_t size, weight_range weights) {
    sketch result(random, size, size / 2, weights);
    for (std::size_t v = 0; v < size; ++v)
        result.two_way(v, (v + 1) % size);
    return std::move(result.graph());
}

instance backbone(dice& random, std::size_t size, weight_range weights) {
    sketch result(random, ring(random, size, weights), weights);
    result.add_chords(3 * size / 4);
    return std::move(result.graph());
}

instance wheel(dice& random, std::size_t rim_size, weight_range weights) {
    sketch result(random, ring(random, rim_size, weights), weights);
    result.add_hub(rim_size);
    return std::move(result.graph());
}

instance line_with_back_edges(dice& random, std::size_t size, std::size_t chords,
                              weight_range weights) {
    sketch result(random, size, size - 1, weights);
    for (std::size_t v = 1; v < size; ++v) {
        result.one_way(v - 1, v);
        result.one_way(v, random.below(v));
    }
    result.add_chords(chords);
    return std::move(result.graph());
}

instance grid_behind_gates(dice& random, std::size_t side, std::size_t gates,
                           weight_range weights) {
    const std::size_t source = side * side;
    const std::size_t target = source + gates + 1;
    const std::size_t last = target + 6 * side;
    sketch result(random, last + 1, target, weights);
    result.graph().source = source;
    result.graph().edges = random_grid(random, true, side, side, weights).edges;
    for (std::size_t v = source; v < last; ++v)
        result.two_way(v, v + 1);
    for (std::size_t gate = source + 1; gate < target; ++gate)
        result.two_way(gate, random.below(side));
    result.two_way(last, source - 1);
    return std::move(result.graph());
}

instance random_shape(dice& random) {
    return varied(random, small_shape);
}

instance varied(dice& random, instance (*make)(dice&, weight_range)) {
    constexpr std::array<weight_range, 7> ranges = {
        {{1, 1}, {0, 1}, {1, 2}, {0, 5}, {1, 1000}, {1, 30, 10}, {0, 9, 10}}};
    const weight_range weights = ranges.at(random.below(ranges.size()));
    instance query = make(random, weights);
    if (random.below(2) == 0) {
        query.source = random.below(query.vertex_count);
        query.target = random.below(query.vertex_count);
    }
    switch (random.below(5)) {
    case 0:
        query.directed = false;
        drop_edges(query, [](const edge_spec& e) { return e.from > e.to; });
        break;
    case 1:
        drop_edges(query, [&](const edge_spec&) { return random.below(40) == 0; });
        break;
    case 2:
        for (edge_spec& e : query.edges)
            e.weight = random.between(weights.low, weights.high);
        break;
    default:
        break;
    }
    return random.below(2) == 0 ? shuffled(random, query) : query;
}

} // namespace byways_test
