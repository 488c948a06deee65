// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_COMMAND_LINE_REQUEST_HPP
#define BYWAYS_LIBS_PROGRAM_COMMAND_LINE_REQUEST_HPP

#include "libs/io/collection/risk_groups.hpp"
#include "libs/io/network.hpp"
#include "libs/solver/request.hpp"

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace byways_program {

using command = byways_solver::problem;
using byways_solver::method;
enum class output_format { table, json, csv, dot, geojson };

/// What the command line asks for. The rules that go by names are filled in by `find_names`.
struct request : byways_solver::request {
    std::string file;
    byways_io::read_options reading;
    std::string nodes_file;
    std::string coordinates_file;

    std::vector<std::string> from;
    std::vector<std::string> to;
    byways_solver::end_sets ends;
    std::string pairs_file; ///< Of --queries or --demand.
    std::string amount_column;
    bool counts_rows = false;
    bool goes_to_all = false; ///< From every place, unless `from` names one.
    std::optional<std::size_t> top;

    std::vector<std::string> avoided_vertices;
    std::vector<std::string> avoided_edges;
    std::vector<std::string> zones; ///< Of --no-transit.
    std::string turns_file;
    std::vector<std::size_t> limited_columns; ///< For each of `max_resource`, its place among the
                                              ///< resources that are read.

    bool closes_both_ways = false;
    std::vector<byways_io::risk_group> groups; ///< By the numbers that `risk_groups` has.

    std::string method_name;
    output_format output = output_format::table;
    bool with_paths = false;
    bool shows_all = false;

    bool is_batch() const { return !pairs_file.empty() || goes_to_all; }
    bool has_closures() const { return !avoided_edges.empty() || !avoided_vertices.empty(); }
    bool is_for_people() const {
        return output == output_format::table || output == output_format::dot;
    }
    bool has_sets() const { return ends.sources.size() > 1 || ends.targets.size() > 1; }
};

class usage_error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Either a request, or the text that --help or --version asks for. Throws `usage_error`.
struct parsed_arguments {
    request asked;
    std::string text;
};

parsed_arguments parse_arguments(int argc, const char* const* argv);

} // namespace byways_program

#endif
