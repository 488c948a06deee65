// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/command_line/suitability.hpp"

#include "libs/io/input_error.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>

namespace byways_program {

void check_suitability(const byways_io::network& net, const request& asked) {
    using byways_io::input_error;
    const std::string option = "--method " + asked.method_name;
    if (net.weights.first_negative_line != 0 && !net.directed)
        throw input_error(
            net.label, net.weights.first_negative_line,
            "the weight is negative, which in an undirected network makes a negative cycle");
    if (net.weights.first_negative_line != 0 && asked.is_approximate())
        throw input_error(net.label, net.weights.first_negative_line,
                          "the weight is negative, which " + option +
                              " does not allow; use --method exact");
    if (net.weights.first_negative_line != 0 && asked.task == command::alternatives)
        throw input_error(net.label, net.weights.first_negative_line,
                          "the weight is negative, which leaves an overlap without meaning; use "
                          "paths or disjoint");
    if (!net.weights.is_integral() && asked.uses_matrices())
        throw input_error(net.label, net.weights.first_fraction_line,
                          "the weight is not an integer, as " + option +
                              " needs; use --method exact");
    if (net.directed && asked.algorithm == method::wu)
        throw input_error(
            net.label, 0,
            "the network is directed, and " + option +
                " is for undirected ones; add --undirected, or use --method chen-wein-zhang");
    if (asked.output == output_format::geojson && net.coordinates.empty())
        throw input_error(net.label, 0,
                          "it has no coordinates for GeoJSON; give them with --coordinates FILE");
    const auto has = [](const auto& list, auto v) {
        return std::count(list.begin(), list.end(), v) != 0;
    };
    for (const byways_io::vertex_id v : asked.ends.targets)
        if (asked.has_sets() && has(asked.ends.sources, v)) {
            const std::string fault = byways_io::cited(net.names[v]) +
                                      " is in both the set of --from and that of --to, which ";
            if (asked.task == command::disjoint)
                throw usage_error(fault + "disjoint does not allow");
            if (asked.follows_a_paper() && !asked.has_turns() && has(asked.no_transit, v))
                throw usage_error(fault + option +
                                  " does not allow for a zone; use --method exact");
        }
    if (asked.has_sets() && asked.algorithm == method::wu)
        throw usage_error(option + " takes one --from and one --to; use --method exact");
}

} // namespace byways_program
