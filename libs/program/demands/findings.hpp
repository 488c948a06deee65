// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_PROGRAM_DEMANDS_FINDINGS_HPP
#define BYWAYS_PROGRAM_DEMANDS_FINDINGS_HPP

// What `failures` and `loads` find.

#include "libs/program/answer.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace byways_program {

/// What the demands come to.
struct demand_summary {
    std::size_t pair_count = 0;
    double total_amount = 0;
    std::string amount_name; ///< Empty if each pair counts 1.
    int amount_decimals = 0;
    /// The pairs that have an amount but no path, and the first few of them.
    std::size_t unrouted_count = 0;
    double unrouted_amount = 0;
    std::vector<vertex_pair> unrouted_examples;
};

/// A part of the network, with two figures. For a failure they are its lost amount and its added
/// length, and otherwise its load and the change in that.
struct finding {
    /// Whether its edges lead through its vertices, one after another.
    bool is_a_line() const { return !edges.empty() && !vertices.empty(); }

    double amount = 0;
    double effect = 0;
    std::vector<std::uint32_t> edges; ///< None for a vertex.
    std::vector<vertex_id> vertices;  ///< None for a group that has a name.
    std::string group;
    bool is_two_way = false;
    std::size_t series = 1; ///< How many parts in series it stands for. Each has both figures.
};

/// Findings of one kind, the greatest first.
struct finding_list {
    std::string title;
    std::vector<finding> shown;
    std::size_t count = 0; ///< With those that are not shown.
};

/// Programs get one list. People get one for each kind, with parts in series as one.
struct findings {
    demand_summary demand;
    /// For loads with closures: how much more has no path than in the whole network.
    std::optional<double> newly_unrouted;
    std::vector<finding_list> lists;
    std::vector<finding> background; ///< For a map of loads: all of them.
};

} // namespace byways_program

#endif
