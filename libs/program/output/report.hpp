// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_OUTPUT_REPORT_HPP
#define BYWAYS_LIBS_PROGRAM_OUTPUT_REPORT_HPP

#include "libs/io/network.hpp"
#include "libs/program/answer.hpp"
#include "libs/program/command_line/request.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace byways_program {

/// An answer with all that its writers need.
class report {
public:
    report(const byways_io::network& source_network, const request& source_request,
           const answer& result);

    const byways_io::network& net;
    const request& asked;
    const answer& found;
    bool is_in_degrees; ///< Known only for GeoJSON.

    std::string name(vertex_id v) const { return net.names[v]; }

    /// The file's number of an edge, from 1.
    std::size_t edge_number(std::uint32_t edge) const {
        return net.file_edge(edge) + std::size_t(1);
    }
    bool has_labels() const { return !asked.reading.label.empty(); }

    /// Without the noise of binary rounding.
    number rounded(number value) const;
    std::string text(number value) const;
    /// The names of the columns that --limit names, each once, and a path's totals of them.
    std::vector<std::pair<std::string, number>> totals(const route& path) const;

    /// Whether `v` is a source or a target of the query.
    bool is_end(vertex_id v) const;

    /// How much longer than the shortest path.
    std::string excess(number length) const;

    /// The length of a path's edges from position `first` up to `end`.
    number length_of(const route& path, std::size_t first, std::size_t end) const;

    /// The vertex that replacement `i` avoids, or the file's number, from 1, of the edge.
    vertex_id avoided_vertex(std::size_t i) const { return found.shortest->vertices[i + 1]; }
    std::size_t avoided_edge(std::size_t i) const { return edge_number(found.shortest->edges[i]); }
    std::string avoided_label(std::size_t i) const {
        return net.edge_label(found.shortest->edges[i]);
    }
    number avoided_weight(std::size_t i) const { return net.weights[found.shortest->edges[i]]; }

private:
    double m_magnitude = 0; ///< Of the sums that the answer's numbers come from.
};

/// The positions in `net.resources` of the columns whose totals are shown.
std::vector<std::size_t> shown_resources(const byways_io::network& net);

/// A sum of numbers from a file has no more decimals than they have. It is good for 14 digits of
/// itself, or of the `magnitude` of the sums that it comes from.
number rounded_sum(number value, int most_decimals, double magnitude);

/// A number that needs no rounding.
std::string plain_text(number value);

std::string write_table(const report& out);
std::string write_json(const report& out);
std::string write_geojson(const report& out);
std::string write_csv(const report& out);
std::string write_dot(const report& out);
std::string write_route_diagram(const report& out);

/// What stands once above all answers.
std::string write_table_heading(const byways_io::network& net, const request& asked);
std::string write_csv_heading(const byways_io::network& net, const request& asked);

/// These two pick the writer that the request names.
std::string write_heading(const byways_io::network& net, const request& asked);
std::string write_answer(const report& out);

/// The pieces of a ranking. `position` counts from 0.
std::string csv_path_row(const report& out, const route& path, std::size_t position);
std::string open_json_paths(const report& out);
std::string json_path_item(const report& out, const route& path, std::size_t position);
std::string close_json_list();

/// A cell of CSV. A leading apostrophe keeps a spreadsheet from running a name as a formula.
std::string text_cell(const std::string& text);

/// A path's vertices, edges and labels as JSON arrays, for a cell of CSV.
std::string json_vertices(const report& out, const route& path);
std::string json_edges(const report& out, const route& path);
std::string json_labels(const report& out, const route& path);

/// Whole numbers stay whole unless their sum would overflow.
number plus(number a, number b);

/// Says that edges count 1, and that the answer is approximate, where that is so.
std::vector<std::string> caveats(const byways_io::network& net, const request& asked);

} // namespace byways_program

#endif
