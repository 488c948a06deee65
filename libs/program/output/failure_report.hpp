// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_OUTPUT_FAILURE_REPORT_HPP
#define BYWAYS_LIBS_PROGRAM_OUTPUT_FAILURE_REPORT_HPP

#include "libs/io/network.hpp"
#include "libs/program/answer.hpp"
#include "libs/program/command_line/request.hpp"

#include <string>
#include <vector>

namespace byways_program {

/// A ranking of failures with all that its writers need.
struct failure_report {
    /// A vertex, or the two ends of an edge.
    std::vector<vertex_id> vertices_of(const impact& own) const;
    bool has_labels() const { return !asked.reading.label.empty() && !asked.avoids_vertices; }

    /// For people: a vertex's name, or an edge's number, label and ends.
    std::string describe(const impact& own) const;
    std::string describe_demand() const;

    const byways_io::network& net;
    const request& asked;
    const failure_ranking& found;
};

/// In the format that the request names.
std::string write_failures(const failure_report& out);

std::string write_failure_map(const failure_report& out);

} // namespace byways_program

#endif
