// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/solver/checks.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <stdexcept>
#include <string>

namespace byways_solver {
namespace {

void require(bool holds, const char* complaint) {
    if (!holds)
        throw std::invalid_argument(complaint);
}

void check_place(const char* kind, std::size_t place, std::size_t count) {
    if (place >= count)
        throw std::invalid_argument("the network has no " + (kind + (' ' + std::to_string(place))));
}

std::size_t size_of(const column& values) {
    return std::visit([](const auto& all) { return all.size(); }, values);
}

bool suits_its_problem(const request& asked) {
    if (asked.algorithm == method::exact)
        return true;
    if (asked.takes_via_routes())
        return asked.task == problem::alternatives;
    if (asked.algorithm == method::wu || asked.algorithm == method::chen_wein_zhang)
        return asked.task == problem::next;
    return asked.task == problem::paths || !asked.lists_paths();
}

} // namespace

void check_network(const network& net) {
    const std::size_t count = net.tails.size();
    require(count <= most_edges && net.vertex_count <= most_edges,
            "the network has more than 2^31 - 4 vertices or edges");
    require(net.heads.size() == count && size_of(net.weights) == count,
            "the tails, heads and weights differ in number");
    for (edge_id e = 0; e < count; ++e) {
        check_vertex(net, std::max(net.tails[e], net.heads[e]));
        require(!is_set(net.is_way_back, e) ||
                    (e != 0 && !is_set(net.is_way_back, e - 1) &&
                     net.tails[e] == net.heads[e - 1] && net.heads[e] == net.tails[e - 1]),
                "a way back does not follow its edge");
    }
}

void check_vertex(const network& net, vertex_id v) {
    check_place("vertex", v, net.vertex_count);
}

void check_request(const network& net, const request& asked) {
    const bool has_integers = std::holds_alternative<std::vector<std::int64_t>>(net.weights);
    for (const edge_id e : asked.avoid_edges)
        check_place("edge", e, net.tails.size());
    for (const auto* const listed : {&asked.avoid_vertices, &asked.no_transit})
        for (const vertex_id v : *listed)
            check_vertex(net, v);
    for (const resource_limit& own : asked.max_resource) {
        require(own.amounts && size_of(*own.amounts) == net.tails.size(),
                "a resource lacks one value for each edge");
        require(!std::isnan(widened(own.limit)), "the limit of a resource is NaN");
    }
    if (asked.turn_costs)
        for (const auto& [turn, cost] : *asked.turn_costs) {
            check_place("edge", std::max(std::get<0>(turn), std::get<2>(turn)), net.tails.size());
            require(widened(cost) >= 0, "the cost of a turn is negative or NaN");
            require(!has_integers || std::floor(widened(cost)) == widened(cost),
                    "the weights are integers, and the cost of a turn is not");
        }
    require(suits_its_problem(asked), "the method does not solve this problem");
    require(!asked.uses_matrices() || (has_integers && !asked.avoids_vertices),
            "the matrix methods need integer weights, and replace only edges");
    if (asked.follows_a_paper())
        require(!asked.has_limits() &&
                    (!asked.has_turns() || (asked.lists_paths() && asked.algorithm != method::wu)),
                "a paper's method cannot keep to these rules");
    if (asked.risk_groups)
        require(asked.risk_groups->size() <= net.tails.size() &&
                    (asked.task == problem::disjoint ||
                     (asked.task == problem::failures && !asked.avoids_vertices)),
                "risk groups list the network's edges, for disjoint paths or for the failures of "
                "those groups");
}

void check_ends(const network& net, const request& asked, const end_sets& ends) {
    for (const auto* const listed : {&ends.sources, &ends.targets})
        for (const vertex_id v : *listed)
            check_vertex(net, v);
    if (ends.is_one_pair())
        return;
    require(asked.algorithm != method::wu, "Wu's method takes one source and one target");
    const std::set<vertex_id> sources(ends.sources.begin(), ends.sources.end());
    for (const vertex_id v : ends.targets) {
        if (sources.count(v) == 0)
            continue;
        require(asked.task != problem::disjoint,
                "a vertex is both a source and a target of disjoint paths");
        require(!asked.follows_a_paper() || asked.has_turns() ||
                    std::count(asked.no_transit.begin(), asked.no_transit.end(), v) == 0,
                "a paper's method cannot keep out of a zone that is both a source and a target");
    }
}

} // namespace byways_solver
