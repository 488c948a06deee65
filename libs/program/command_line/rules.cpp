// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/command_line/rules.hpp"

#include "libs/io/input_error.hpp"
#include "libs/io/side_files/edge_names.hpp"
#include "libs/io/side_files/turns.hpp"

#include <algorithm>
#include <set>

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

void close_edges(byways_io::network& net, const request& asked) {
    const byways_io::edge_names names(net);
    for (const std::string& name : asked.avoided_edges) {
        const std::vector<std::uint32_t> edges = names.find(name);
        if (edges.empty())
            throw byways_io::input_error(net.label, 0,
                                         "--avoid-edge: " + names.explain_unknown(name));
        for (const std::uint32_t edge : edges)
            net.weights.is_infinite[edge] = true;
    }
}

} // namespace

void apply_rules(byways_io::network& net, request& asked) {
    network_rules& rules = asked.rules;
    rules.sources = find_vertices(net, asked.from, "--from");
    rules.targets = find_vertices(net, asked.to, "--to");
    for (const vertex_id v : find_vertices(net, asked.avoided_vertices, "--avoid-vertex"))
        rules.avoided.insert(v);
    for (std::size_t edge = 0; !rules.avoided.empty() && edge < net.edges.size(); ++edge)
        if (rules.avoids(net.edges[edge].tail) || rules.avoids(net.edges[edge].head))
            net.weights.is_infinite[edge] = true;
    if (!asked.avoided_edges.empty())
        close_edges(net, asked);
    if (asked.turns_file.empty())
        return;
    byways_io::text_input in(byways_io::byte_input(asked.turns_file), asked.reading.encoding);
    rules.turns = byways_io::read_turns(in, asked.reading, net);
}

} // namespace byways_program
