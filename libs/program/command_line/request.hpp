// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_COMMAND_LINE_REQUEST_HPP
#define BYWAYS_LIBS_PROGRAM_COMMAND_LINE_REQUEST_HPP

#include "libs/io/network.hpp"
#include "libs/io/side_files/turns.hpp"

#include <boost/optional/optional.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

namespace byways_program {

enum class command { paths, next, replace, prices, alternatives, disjoint, failures };
enum class method {
    exact,
    bernstein,
    wu,
    chen_wein_zhang,
    via,
    apsp,
    buckets,
    sampling,
    recursive,
    deterministic_zwick
};
enum class output_format { table, json, csv, dot, geojson };

/// How many times --limit may be given.
constexpr std::size_t most_limits = 6;

/// What a request names, once it has been found in the network.
struct network_rules {
    bool avoids(byways_io::vertex_id v) const { return avoided.count(v) != 0; }

    std::vector<byways_io::vertex_id> sources;
    std::vector<byways_io::vertex_id> targets;
    std::set<byways_io::vertex_id> avoided;
    byways_io::turn_costs turns;
};

/// What the command line asks for.
struct request {
    command task = command::paths;
    std::string file;
    byways_io::read_options reading;
    std::string coordinates_file;

    std::vector<std::string> from;
    std::vector<std::string> to;
    std::string pairs_file; ///< Of --queries or --demand.
    std::string amount_column;
    bool goes_to_all = false; ///< From every place, unless `from` names one.
    std::optional<std::size_t> top;
    std::size_t threads = 1;

    std::size_t k = 10;
    std::optional<byways_io::number> max_length;
    std::size_t max_edges = std::numeric_limits<std::size_t>::max();
    bool merges_parallel_edges = false;
    double max_overlap = 0.5;
    double max_stretch = std::numeric_limits<double>::infinity();
    double local_optimality = 0.25;
    bool avoids_vertices = false; ///< For `disjoint`, keeps vertices apart.

    bool with_paths = false;

    std::vector<std::string> avoided_vertices;
    std::vector<std::string> avoided_edges;
    std::vector<byways_io::number> limits; ///< One for each of `reading.resources`.
    std::string turns_file;
    bool bans_u_turns = false;
    bool allows_sharing = false;
    network_rules rules;

    method algorithm = method::exact;
    std::string method_name;
    double epsilon = 0.1;
    std::uint64_t seed = 1;
    boost::optional<std::size_t> work_limit; ///< Empty for the library's default.
    std::size_t memory_limit = std::size_t(1) << 31U;

    output_format output = output_format::table;
    bool shows_all = false;

    bool is_batch() const { return !pairs_file.empty() || goes_to_all; }
    bool has_sets() const { return rules.sources.size() > 1 || rules.targets.size() > 1; }
    bool has_turns() const { return bans_u_turns || !turns_file.empty(); }
    bool is_approximate() const { return algorithm == method::bernstein; }
    bool uses_matrices() const { return algorithm >= method::apsp; }
    bool lists_paths() const { return task != command::replace && task != command::prices; }
    bool wants_different_routes() const {
        return task == command::alternatives || task == command::disjoint;
    }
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
