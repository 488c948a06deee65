// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_SOLVER_NETWORK_HPP
#define BYWAYS_LIBS_SOLVER_NETWORK_HPP

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <variant>
#include <vector>

namespace byways_solver {

/// Vertices and edges go by their places in the arrays, from 0.
using vertex_id = std::uint32_t;
using edge_id = std::uint32_t;

using number = std::variant<std::int64_t, double>;

/// It holds every integer and every double.
inline long double widened(number value) {
    return std::visit([](auto own) { return static_cast<long double>(own); }, value);
}

constexpr std::size_t most_edges = (std::size_t(1) << 31U) - 4;

/// One number for each edge. Integers stay exact.
using column = std::variant<std::vector<std::int64_t>, std::vector<double>>;

/// A network as arrays with one entry for each edge. An array of flags may end early, and the rest
/// are then false.
struct network {
    std::size_t vertex_count = 0;
    std::vector<vertex_id> tails;
    std::vector<vertex_id> heads;
    column weights;

    std::vector<bool> is_two_way;
    /// The other direction of the edge before it, with values of its own. The two are one edge:
    /// they fail together, and are closed together.
    std::vector<bool> is_way_back;
    std::vector<bool> is_absent;

    bool has_two_way_edges() const {
        return std::count(is_two_way.begin(), is_two_way.end(), true) != 0 ||
               std::count(is_way_back.begin(), is_way_back.end(), true) != 0;
    }
};

inline bool is_set(const std::vector<bool>& flags, std::size_t place) {
    return place < flags.size() && flags[place];
}

/// Calls `visit(edge, tail, head)` for each direction in which an edge can be travelled, in the
/// order of the edges. A loop has one direction.
template <class Visit>
void for_each_arc(const network& net, Visit visit) {
    for (edge_id e = 0; e < net.tails.size(); ++e) {
        if (is_set(net.is_absent, e))
            continue;
        visit(e, net.tails[e], net.heads[e]);
        if (is_set(net.is_two_way, e) && net.tails[e] != net.heads[e])
            visit(e, net.heads[e], net.tails[e]);
    }
}

} // namespace byways_solver

#endif
