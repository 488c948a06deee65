// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/command_line/request.hpp"

#include "libs/io/text/words.hpp"
#include "libs/program/command_line/option_values.hpp"
#include "libs/program/command_line/usage.hpp"

#include <boost/graph/byways/version.hpp>
#include <boost/program_options.hpp>

#include <algorithm>
#include <cmath>
#include <sstream>
#include <utility>

namespace byways_program {
namespace {

namespace po = boost::program_options;

byways_io::read_options read_input_options(const option_values& values) {
    byways_io::read_options options;
    options.format = values.choice<byways_io::file_format>("format", byways_io::format_names(), 1);
    options.encoding = values.text("encoding");
    options.undirected = values.has("undirected");
    options.directed = values.has("directed");
    options.unweighted = values.has("unweighted");
    options.label = values.text("label");
    options.risk_groups = values.text("risk-groups");
    if (values.has("risk-groups") && options.risk_groups.empty())
        values.refuse("risk-groups", "a column");
    if (values.has("comments"))
        options.has_comments = values.choice<bool>("comments", {"no", "yes"});
    if (values.has("missing-weight")) {
        const std::string text = byways_io::lowered(values.text("missing-weight"));
        options.missing_weight = byways_io::parse_number(text == "skip" ? "inf" : text);
        if (!options.missing_weight || options.missing_weight->may_be_thousands)
            values.refuse("missing-weight", "skip or a number");
    }
    values.allow_only_if(!options.undirected, {"directed"}, "without --undirected");
    options.ignores_case = values.has("ignore-case");
    options.weight = values.text("weight");
    options.source_column = values.text("source-column");
    options.target_column = values.text("target-column");
    options.decimal = values.choice<byways_io::decimal_mark>("decimal", {"point", "comma"}, 1);
    if (values.has("header"))
        options.has_header = values.choice<bool>("header", {"no", "yes"});
    const std::string delimiter = values.text("delimiter");
    if (values.has("delimiter") && delimiter.size() != 1 && delimiter != "tab" &&
        delimiter != "space")
        values.refuse("delimiter", "one character, or tab or space");
    options.delimiter = delimiter == "tab"     ? '\t'
                        : delimiter == "space" ? ' '
                                               : delimiter.c_str()[0];
    values.allow_only_if(!options.unweighted, {"weight", "missing-weight"}, "without --unweighted");
    return options;
}

void read_method_options(const option_values& values, request& asked) {
    asked.algorithm = values.choice<method>(
        "method", {"exact", "bernstein", "wu", "chen-wein-zhang", "via", "plateau", "apsp",
                   "buckets", "sampling", "recursive", "deterministic-zwick"});
    asked.method_name = values.text("method");
    if (asked.algorithm != method::exact &&
        (asked.takes_demands() || asked.task == command::disjoint))
        throw usage_error(byways_io::lowered(values.text("command")) +
                          " takes only --method exact");
    const bool is_for_next =
        asked.algorithm == method::wu || asked.algorithm == method::chen_wein_zhang;
    if (asked.algorithm != method::exact && is_for_next != (asked.task == command::next))
        throw usage_error(is_for_next ? "--method " + asked.method_name + " applies only to next"
                                      : "next takes --method exact, wu or chen-wein-zhang");
    if (asked.algorithm != method::exact &&
        asked.takes_via_routes() != (asked.task == command::alternatives))
        throw usage_error(asked.takes_via_routes()
                              ? "--method " + asked.method_name + " applies only to alternatives"
                              : "alternatives takes --method exact, via or plateau");

    if (values.has("epsilon"))
        asked.epsilon = byways_io::as_double(values.amount("epsilon"));
    if (asked.epsilon < 0 || std::isinf(asked.epsilon))
        values.refuse("epsilon", "a finite number from 0");
    asked.seed = values.count("seed", asked.seed);
    if (values.has("work-limit"))
        asked.work_limit = values.count("work-limit", 0);
    asked.memory_limit = values.count("memory-limit", asked.memory_limit >> 20U, 1, SIZE_MAX >> 20U)
                         << 20U;
    values.allow_only_if(asked.is_approximate(), {"epsilon"}, "to --method bernstein");
    values.allow_only_if(
        asked.task == command::next || asked.task == command::disjoint ||
            (asked.task == command::alternatives && asked.algorithm == method::exact) ||
            values.has("limit"),
        {"work-limit"}, "to next, disjoint and exact alternatives, and with --limit");
    values.allow_only_if(asked.uses_matrices(), {"memory-limit"},
                         "to --method apsp, deterministic-zwick, buckets, sampling and recursive");
    values.allow_only_if(!asked.uses_matrices(), {"vertices"}, "to --method exact and bernstein");
    values.allow_only_if(!asked.follows_a_paper(),
                         {"max-length", "max-edges", "max-stretch", "limit"}, "to --method exact");
}

void read_overlap_options(const option_values& values, request& asked) {
    const auto read = [&](const std::string& name, double fallback, bool is_fraction) {
        const double value =
            values.has(name) ? byways_io::as_double(values.amount(name)) : fallback;
        if (is_fraction ? value < 0 || value > 1 : value < 1)
            values.refuse(name, is_fraction ? "a number from 0 to 1" : "a number from 1");
        return value;
    };
    const bool is_via = asked.takes_via_routes();
    asked.max_overlap = read("max-overlap", is_via ? 0.8 : asked.max_overlap, true);
    if (values.has("max-stretch"))
        asked.max_stretch = read("max-stretch", 1, false);
    asked.local_optimality = read("local-optimality", asked.local_optimality, true);
    asked.min_plateau = read("min-plateau", asked.least_plateau(), true);
    values.allow_only_if(asked.task == command::alternatives, {"max-overlap"}, "to alternatives");
    values.allow_only_if(is_via, {"local-optimality", "min-plateau"},
                         "to --method via and plateau");
}

void read_rule_options(const option_values& values, request& asked) {
    asked.avoided_vertices = values.texts("avoid-vertex");
    asked.avoided_edges = values.texts("avoid-edge");
    asked.zones = values.texts("no-transit");
    asked.turns_file = values.text("turns");
    asked.bans_u_turns = values.has("no-u-turns");
    asked.allows_sharing = values.has("allow-sharing");
    for (const std::string& limit : values.texts("limit")) {
        const std::size_t sign = limit.rfind('=');
        const auto amount = sign == 0 || sign == std::string::npos
                                ? std::nullopt
                                : byways_io::parse_number(limit.substr(sign + 1));
        if (!amount || amount->may_be_thousands)
            throw usage_error("--limit takes a column and a number, as in toll=5, not " +
                              byways_io::cited(limit));
        std::vector<std::string>& columns = asked.reading.resources;
        const auto known = std::find(columns.begin(), columns.end(), limit.substr(0, sign));
        asked.max_resource.push_back({nullptr, amount->value});
        asked.limited_columns.push_back(static_cast<std::size_t>(known - columns.begin()));
        if (known == columns.end())
            columns.push_back(limit.substr(0, sign));
    }
    values.allow_only_if(asked.task == command::disjoint, {"allow-sharing"}, "to disjoint");
    asked.closes_both_ways = values.has("both-ways");
    values.allow_only_if(asked.task == command::disjoint ||
                             (asked.task == command::failures && !asked.avoids_vertices),
                         {"risk-groups", "both-ways"},
                         "to disjoint, and to failures without --vertices");
    values.allow_only_if(asked.algorithm != method::wu &&
                             (asked.lists_paths() || asked.algorithm == method::exact),
                         {"turns", "no-u-turns"}, "to --method exact here");
}

void read_pair_options(const option_values& values, request& asked) {
    const bool has_demands = asked.takes_demands();
    values.allow_only_if(has_demands, {"demand", "top"}, "to failures and loads");
    values.allow_only_if(!has_demands, {"queries"},
                         "to the other commands; this one takes --demand");
    values.allow_only_if(values.has("demand"), {"amount", "count-rows"}, "with --demand");
    values.allow_only_if(!values.has("amount"), {"count-rows"}, "without --amount");
    const char* const file_option = has_demands ? "demand" : "queries";
    asked.from = values.texts("from");
    asked.to = values.texts("to");
    asked.pairs_file = values.text(file_option);
    asked.amount_column = values.text("amount");
    asked.counts_rows = values.has("count-rows");
    if (has_demands && values.has("demand") && asked.pairs_file.empty())
        values.refuse("demand", "a file");
    values.allow_only_if(asked.pairs_file.empty(), {"from", "to", "to-all", "all-pairs"},
                         std::string("without --") + file_option);
    values.allow_only_if(!values.has("all-pairs"), {"from", "to", "to-all"}, "without --all-pairs");
    values.allow_only_if(asked.from.size() == 1 && asked.to.empty(), {"to-all"},
                         "with one --from, and no --to");
    values.allow_only_if(!has_demands, {"to"}, "to the other commands; this one takes --to-all");
    asked.goes_to_all = values.has("all-pairs") || values.has("to-all") ||
                        (has_demands && asked.pairs_file.empty() && asked.from.empty());
    if (!asked.is_batch() && !(values.has("from") && values.has("to")))
        throw usage_error(has_demands ? "--from needs --to-all here"
                                      : "give --from and --to, or --queries, or --all-pairs");
    if ((asked.file == "-") + (asked.pairs_file == "-") + (asked.coordinates_file == "-") +
            (asked.nodes_file == "-") + (values.text("turns") == "-") >
        1)
        throw usage_error("only one file can be standard input");
    asked.threads = values.count("threads", 1, 1, 1024);
}

void ask_for_what_is_shown(request& asked) {
    constexpr std::size_t most_for_a_table = 3000;
    asked.wants_shortest = asked.output != output_format::json;
    if (!asked.with_paths && !asked.shows_all && asked.output < output_format::dot)
        asked.most_detours = asked.output == output_format::table ? most_for_a_table : 0;
}

request read_request(const option_values& values) {
    request asked;
    if (!values.has("command"))
        throw usage_error("a command is missing: paths, alternatives, disjoint, next, replace, "
                          "prices, failures or loads");
    asked.task =
        values.choice<command>("command", {"paths", "next", "replace", "prices", "alternatives",
                                           "disjoint", "failures", "loads"});
    if (!values.has("file"))
        throw usage_error("the network's file is missing");
    asked.file = values.text("file");
    asked.reading = read_input_options(values);
    asked.nodes_file = values.text("nodes");
    asked.coordinates_file = values.text("coordinates");
    read_pair_options(values, asked);
    asked.k = values.count("-k", asked.task == command::alternatives ? 3
                                 : asked.task == command::disjoint   ? 2
                                                                     : asked.k);
    asked.merge_parallel_edges = values.has("merge-parallel");
    if (values.has("max-edges"))
        asked.max_edges = values.count("max-edges", 0);
    if (values.has("max-length"))
        asked.max_length = values.amount("max-length");
    asked.avoids_vertices = values.has("vertices");
    asked.with_paths = values.has("with-paths");
    asked.shows_all = values.has("full");
    asked.output =
        values.choice<output_format>("output", {"table", "json", "csv", "dot", "geojson"});
    if (values.has("top"))
        asked.top = values.count("top", 0);

    read_method_options(values, asked);
    read_overlap_options(values, asked);
    read_rule_options(values, asked);
    values.allow_only_if(asked.task == command::paths || asked.wants_different_routes(), {"-k"},
                         "to paths, alternatives and disjoint");
    values.allow_only_if(asked.task == command::replace, {"with-paths"}, "to replace");
    values.allow_only_if(asked.task == command::replace || asked.task == command::disjoint ||
                             asked.task == command::failures,
                         {"vertices"}, "to replace, disjoint and failures");
    values.allow_only_if(asked.output < output_format::dot || asked.takes_demands(),
                         {"queries", "all-pairs", "to-all"}, "to --output table, json and csv");
    ask_for_what_is_shown(asked);
    return asked;
}

} // namespace

parsed_arguments parse_arguments(int argc, const char* const* argv) {
    po::options_description all;
    all.add(describe_options())
        .add_options()("command", po::value<std::string>())("file", po::value<std::string>());
    po::positional_options_description positions;
    positions.add("command", 1).add("file", 1);
    po::variables_map given;
    try {
        // An abbreviation that works today could turn ambiguous when an option is added.
        const int style =
            po::command_line_style::default_style & ~po::command_line_style::allow_guessing;
        po::store(po::command_line_parser(argc, argv)
                      .options(all)
                      .positional(positions)
                      .style(style)
                      .run(),
                  given);
    } catch (const po::error& error) {
        throw usage_error(byways_io::printable(error.what()));
    }
    const option_values values(std::move(given));
    std::ostringstream text;
    if (values.has("help") || values.text("command") == "help")
        text << usage_text();
    else if (values.has("version"))
        text << "byways " << BOOST_BYWAYS_VERSION / 100000 << '.'
             << BOOST_BYWAYS_VERSION / 100 % 1000 << '.' << BOOST_BYWAYS_VERSION % 100 << '\n';
    else
        return {read_request(values), ""};
    return {{}, text.str()};
}

} // namespace byways_program
