// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_PROGRAM_DEMANDS_DEMAND_REPORT_HPP
#define BYWAYS_PROGRAM_DEMANDS_DEMAND_REPORT_HPP

#include "libs/io/network.hpp"
#include "libs/program/command_line/request.hpp"
#include "libs/program/demands/findings.hpp"

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace byways_program {

/// Findings with all that their writers need.
struct demand_report {
    bool has_loads() const { return asked.task == command::loads; }
    bool has_labels() const { return !asked.reading.label.empty() && !asked.avoids_vertices; }
    std::size_t edge_number(std::uint32_t edge) const {
        return net.file_edge(edge) + std::size_t(1);
    }

    // The rest is for people.

    /// "edge", "vertex", "road" or "group".
    std::string kind_of_part() const;
    /// The titles of the figures, of which loads without closures have only one.
    std::vector<std::string> figure_titles() const;
    std::vector<std::string> figures(const finding& own) const;
    /// A vertex's name, a group's name and edges, or an edge's number, label and ends.
    std::string describe(const finding& own) const;
    std::string describe_demand() const;
    std::string describe_unrouted() const;
    /// Says that all the lists are empty, or else is empty.
    std::string describe_nothing() const;

    const byways_io::network& net;
    const request& asked;
    const findings& found;
};

/// In the format that the request names.
std::string write_findings(const demand_report& out);

std::string write_findings_map(const demand_report& out);

// These three are for programs.
std::string write_findings_json(const demand_report& out);
std::string write_findings_csv(const demand_report& out);
std::string write_findings_features(const demand_report& out);

} // namespace byways_program

#endif
