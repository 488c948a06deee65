// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/solving/messages.hpp"

#include "libs/io/text/words.hpp"

namespace byways_program {
namespace {

std::string describe_cycle(const byways_io::network& net, const byways_solver::route& cycle) {
    std::string vertices;
    std::string edges;
    for (const byways_io::vertex_id v : cycle.vertices)
        vertices += (vertices.empty() ? "" : " -> ") + byways_io::printable(net.names[v]);
    for (const std::uint32_t edge : cycle.edges)
        edges += (edges.empty() ? "" : ", ") + std::to_string(net.file_edge(edge) + 1);
    return "a negative cycle lies between the source and the target: " + vertices + " (edges " +
           edges + ")";
}

std::string stopped_at_limit(const request& asked, std::size_t limit) {
    return asked.work_limit
               ? " stopped at a --work-limit of " + std::to_string(limit) + "; raise it"
               : " stopped at the default --work-limit; give one, such as " +
                     std::to_string(2 * limit);
}

std::string cause_of(const byways_io::network& net, const request& asked,
                     const byways_solver::failure& error) {
    using byways_solver::fault;
    const std::string option = "--method " + asked.method_name;
    switch (error.cause()) {
    case fault::negative_cycle:
        return describe_cycle(net, error.cycle());
    case fault::negative_weight:
        return "a weight is negative, which this method does not allow";
    case fault::zero_weight_cycle:
        return "a shortest path touches a cycle of zero weight, where " + option +
               " does not apply; use --method exact";
    case fault::length_overflow:
        return "a path length overflows 64 bits";
    case fault::heavy_weight:
        return option + " needs weights within 2^60 / the number of vertices; use --method exact";
    case fault::work_limit:
        return (asked.task != command::next ? "a search under --limit"
                : asked.max_resource.empty()
                    ? "too many paths tie with the shortest, and the search through them"
                    : "the search") +
               stopped_at_limit(asked, error.limit());
    case fault::memory_limit:
        return "the matrices of " + option + " would pass the --memory-limit of " +
               std::to_string(asked.memory_limit >> 20U) +
               " MiB, or have more than 46000 rows; use --method exact, which needs none";
    case fault::too_many_records:
        break;
    }
    return "the search needs more records than it can number";
}

} // namespace

std::string explain(const byways_io::network& net, const request& asked,
                    const byways_solver::failure& error) {
    return net.label + ": " + cause_of(net, asked, error);
}

std::string explain_stop(const byways_io::network& net, const request& asked, std::size_t limit,
                         std::size_t found) {
    if (asked.task == command::disjoint)
        return net.label + ": the search for the best set of paths" +
               stopped_at_limit(asked, limit) + ", or ask for fewer";
    const bool has_a_faster_method =
        asked.task == command::alternatives && asked.algorithm == method::exact;
    return net.label + ": the search for path " + std::to_string(found + 1) +
           stopped_at_limit(asked, limit) +
           (has_a_faster_method ? ", or use --method via, which is fast but not exact" : "");
}

} // namespace byways_program
