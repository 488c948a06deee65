// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/solving/arrays.hpp"

#include <limits>
#include <vector>

namespace byways_program {
namespace {

/// An infinite value becomes the largest one.
template <class Value>
byways_solver::column column_of(std::vector<Value> values, const std::vector<bool>& is_infinite) {
    for (std::size_t edge = 0; edge < values.size(); ++edge)
        if (is_infinite[edge])
            values[edge] = std::numeric_limits<Value>::max();
    return values;
}

} // namespace

byways_solver::column column_of(const byways_io::weight_list& list) {
    return list.is_integral() ? column_of(list.integers, list.is_infinite)
                              : column_of(list.reals, list.is_infinite);
}

byways_solver::network arrays_of(const byways_io::network& net) {
    byways_solver::network arrays;
    arrays.vertex_count = net.names.size();
    arrays.tails.reserve(net.edges.size());
    arrays.heads.reserve(net.edges.size());
    for (const byways_io::link ends : net.edges) {
        arrays.tails.push_back(ends.tail);
        arrays.heads.push_back(ends.head);
    }
    arrays.weights = column_of(net.weights);
    arrays.is_two_way = net.directed ? net.is_two_way : std::vector<bool>(net.edges.size(), true);
    for (std::uint32_t edge = 0; edge < net.file_edges.size(); ++edge)
        arrays.is_way_back.push_back(net.first_way(edge) != edge);
    arrays.is_absent = net.weights.is_infinite;
    return arrays;
}

} // namespace byways_program
