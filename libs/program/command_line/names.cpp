// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/command_line/names.hpp"

#include "libs/io/input_error.hpp"
#include "libs/io/side_files/edge_names.hpp"
#include "libs/io/side_files/turns.hpp"
#include "libs/program/solving/arrays.hpp"

#include <algorithm>
#include <memory>
#include <set>
#include <utility>

namespace byways_program {
namespace {

using byways_io::vertex_id;

/// In the order given, and each once.
std::vector<vertex_id> find_vertices(const byways_io::network& net,
                                     const std::vector<std::string>& names,
                                     const std::string& option) {
    std::vector<vertex_id> vertices;
    std::set<vertex_id> seen;
    for (const std::string& name : names) {
        const std::optional<vertex_id> v = net.names.find_as_asked(name);
        if (!v)
            throw byways_io::input_error(
                net.label, 0,
                option + ": " + net.names.explain_unknown(name) +
                    (net.warnings.empty() ? "" : " (" + net.warnings.back() + ")"));
        if (seen.insert(*v).second)
            vertices.push_back(*v);
    }
    return vertices;
}

std::vector<std::uint32_t> find_edges(const byways_io::network& net,
                                      const std::vector<std::string>& asked) {
    std::vector<std::uint32_t> found;
    if (asked.empty())
        return found;
    const byways_io::edge_names names(net);
    for (const std::string& name : asked) {
        const std::vector<std::uint32_t> edges = names.find(name);
        if (edges.empty())
            throw byways_io::input_error(net.label, 0,
                                         "--avoid-edge: " + names.explain_unknown(name));
        found.insert(found.end(), edges.begin(), edges.end());
    }
    return found;
}

/// The edges become absent, so that neither a search nor a picture sees them.
void close_edges(byways_io::network& net, request& asked) {
    const std::set<vertex_id> avoided(asked.avoid_vertices.begin(), asked.avoid_vertices.end());
    for (std::size_t edge = 0; !avoided.empty() && edge < net.edges.size(); ++edge)
        if (avoided.count(net.edges[edge].tail) + avoided.count(net.edges[edge].head) != 0)
            net.weights.is_infinite[edge] = true;
    for (const std::uint32_t edge : std::exchange(asked.avoid_edges, {}))
        net.weights.is_infinite[edge] = true;
}

/// A road of one edge fails like any other. To disjoint paths it would only be that edge again.
void find_groups(byways_io::network& net, request& asked) {
    asked.groups = byways_io::list_risk_groups(net);
    if (asked.closes_both_ways)
        for (byways_io::risk_group& road : byways_io::list_roads(net))
            if (road.edges.size() > 1 || asked.task == command::failures)
                asked.groups.push_back(std::move(road));
    byways_solver::group_table table(net.edges.size());
    for (std::uint32_t group = 0; group < asked.groups.size(); ++group)
        for (const std::uint32_t edge : asked.groups[group].edges)
            table[edge].push_back(group);
    asked.risk_groups = std::make_shared<byways_solver::group_table>(std::move(table));
}

} // namespace

void find_names(byways_io::network& net, request& asked) {
    asked.ends = {find_vertices(net, asked.from, "--from"), find_vertices(net, asked.to, "--to")};
    asked.avoid_vertices = find_vertices(net, asked.avoided_vertices, "--avoid-vertex");
    asked.no_transit = find_vertices(net, asked.zones, "--no-transit");
    for (vertex_id v = 0; v < net.is_zone.size(); ++v)
        if (net.is_zone[v])
            asked.no_transit.push_back(v);
    asked.avoid_edges = find_edges(net, asked.avoided_edges);
    // The loads are compared with those of the whole network.
    if (asked.task != command::loads)
        close_edges(net, asked);
    if (asked.closes_both_ways || !asked.reading.risk_groups.empty())
        find_groups(net, asked);
    for (std::size_t i = 0; i < asked.max_resource.size(); ++i)
        asked.max_resource[i].amounts = std::make_shared<byways_solver::column>(
            column_of(net.resources[asked.limited_columns[i]].values));
    if (asked.turns_file.empty())
        return;
    byways_io::text_input in(byways_io::byte_input(asked.turns_file), asked.reading.encoding);
    asked.turn_costs =
        std::make_shared<byways_solver::turn_table>(byways_io::read_turns(in, asked.reading, net));
}

} // namespace byways_program
