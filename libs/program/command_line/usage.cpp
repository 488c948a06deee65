// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/command_line/usage.hpp"

#include "libs/io/network.hpp"

#include <boost/algorithm/string/join.hpp>

#include <sstream>
#include <vector>

namespace byways_program {
namespace {

namespace po = boost::program_options;

const char* const introduction = R"(Usage: byways COMMAND FILE --from S --to T [options]
       byways COMMAND FILE --queries TABLE [options]
       byways failures|loads FILE [--demand TABLE] [options]

The paths beside the shortest one. FILE is DIMACS, TNTP, an edge list, CSV, TSV,
GraphML or DOT, plain or gzipped; - is standard input.

Commands:
  paths         the k shortest simple paths
                 byways paths roads.gr --from 1 --to 9 -k 5
  alternatives  short routes that share little with one another
                 byways alternatives roads.gr --from 1 --to 9 --max-overlap 0.5
  disjoint      paths that share no edge, or no vertex
                 byways disjoint links.graphml --from Oslo --to Rome --vertices
  next          the shortest path that is strictly longer than the shortest
                 byways next grid.csv --from a1 --to h8 --undirected
  replace       the best way round each edge, or vertex, of the shortest path
                 byways replace city_net.tntp --from 5 --to 19 --vertices
  prices        what a Vickrey auction pays each edge of the shortest path
                 byways prices links.graphml --from Oslo --to Rome --weight cost
  failures      the edges, vertices or risk groups whose failure hurts most
                 byways failures city_net.tntp --demand city_trips.tntp --top 10
  loads         what each edge carries when every demand takes a shortest path
                 byways loads city_net.tntp --demand city_trips.tntp --avoid-edge 7

The exit status is 0 for any answer, "no path" included, and 2 for bad input.
)";

} // namespace

po::options_description describe_options() {
    const auto value = [](const char* name) { return po::value<std::string>()->value_name(name); };
    const auto values = [](const char* name) {
        return po::value<std::vector<std::string>>()->value_name(name);
    };
    po::options_description query("Query");
    // clang-format off
    query.add_options()
        ("from", values("S"), "the source, by its name in the file; repeat it for any of several")
        ("to", values("T"), "the target, likewise")
        ("to-all", "from S to every other vertex, or zone if there are zones")
        ("all-pairs", "between all vertices, or zones if there are zones")
        ("queries", value("FILE"), "answer a table of pairs, a matrix or a TNTP trip table, in order")
        ("demand", value("FILE"), "failures, loads: the same with amounts (default: every pair counts 1)")
        ("amount", value("COLUMN"), "of --demand, by name or number")
        ("count-rows", "each row of --demand counts 1, as in a list of trips")
        ("top", value("N"), "failures, loads: only the first N")
        ("threads", value("N"), "for many pairs (default 1)")
        (",k", value("N"), "how many paths (default 10; alternatives 3; disjoint 2)")
        ("max-overlap", value("X"), "alternatives: the most of an earlier route that a later one "
                                    "may share (default 0.5; via, plateau 0.8)")
        ("local-optimality", value("X"), "via, plateau: parts of up to X times the shortest length "
                                         "must be shortest paths (default 0.25)")
        ("min-plateau", value("X"), "plateau: a stretch of X times the shortest length must lie on "
                                    "shortest paths from S and to T (default 0.1; via 0)")
        ("vertices", "replace, disjoint, failures: vertices in place of edges")
        ("risk-groups", value("COLUMN"), "disjoint, failures: the groups of edges that fail "
                                         "together, separated by ; or | or ,")
        ("both-ways", "disjoint, failures: opposite edges fail together")
        ("with-paths", "replace: print each replacement's path");
    po::options_description rules("Rules");
    rules.add_options()
        ("avoid-vertex", values("NAME"), "keep off this vertex; may be repeated")
        ("avoid-edge", values("N"), "keep off this edge, by number or label; may be repeated")
        ("no-transit", values("NAME"), "start or end at this vertex, but do not pass through it; "
                                       "may be repeated")
        ("merge-parallel", "take parallel edges as one, the cheapest")
        ("max-length", value("L"), "no path longer than this")
        ("max-stretch", value("X"), "none longer than X times the shortest (via, plateau: "
                                    "default 1.25)")
        ("max-edges", value("N"), "none with more edges")
        ("limit", values("COLUMN=X"), "none whose total of this column is above X; may be repeated")
        ("turns", value("FILE"), "a table of from_edge, to_edge and cost, where inf bans the turn; "
                                 "or of three nodes, GMNS's movements or pgRouting's restrictions")
        ("no-u-turns", "never go straight back to the vertex before")
        ("allow-sharing", "disjoint: where there are too few, share as little as possible");
    po::options_description methods("Method");
    methods.add_options()
        ("method", value("M"), "exact (default); bernstein, apsp, deterministic-zwick, buckets, "
                               "sampling or recursive; for next, wu or chen-wein-zhang; "
                               "for alternatives, via, or plateau, which suits many pairs")
        ("epsilon", value("E"), "bernstein: the error allowed (default 0.1)")
        ("seed", value("N"), "buckets, sampling, recursive (default 1)")
        ("work-limit", value("N"), "the steps that a hard search may take (by default, next: 1000000 tied "
                                   "paths; alternatives: 20000000 for each path; --limit: 6000000; "
                                   "disjoint: 1600000). It bounds time and memory")
        ("memory-limit", value("MIB"), "for matrices (default 2048)");
    const std::string formats = "one of " + boost::join(byways_io::format_names(), ", ");
    po::options_description input("Input");
    input.add_options()
        ("format", value("F"), formats.c_str())
        ("nodes", value("FILE"), "a table of the nodes' coordinates, zones and centroids")
        ("undirected", "every edge goes both ways, whatever the file says")
        ("directed", "every edge goes one way, whatever the file says")
        ("weight", value("COLUMN"), "a column's name or number, or an attribute")
        ("unweighted", "every edge counts 1")
        ("missing-weight", value("skip|N"), "leave out edges that have no weight, or give them N")
        ("source-column", value("COLUMN"), "of an edge list or CSV")
        ("target-column", value("COLUMN"), "likewise")
        ("ignore-case", "in their vertex names")
        ("header", value("yes|no"), "whether the first row is no edge")
        ("comments", value("yes|no"), "whether lines that start with # or % are comments")
        ("delimiter", value("C"), "one character, or tab or space")
        ("decimal", value("point|comma"), "the decimal mark")
        ("encoding", value("NAME"), "such as windows-1250 or shift_jis");
    po::options_description output("Output");
    output.add_options()
        ("output", value("F"), "table (default), json, csv, dot or geojson")
        ("label", value("COLUMN"), "show each edge's own name or id")
        ("full", "table: print every vertex and edge, failure or load")
        ("coordinates", value("FILE"), "geojson and maps: a table, GeoJSON points, DIMACS or TNTP")
        ("help,h", "print this text")
        ("version", "print the version");
    // clang-format on
    return po::options_description().add(query).add(rules).add(methods).add(input).add(output);
}

std::string usage_text() {
    std::ostringstream text;
    text << introduction << describe_options();
    return text.str();
}

} // namespace byways_program
