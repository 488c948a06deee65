// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_NETWORK_HPP
#define BYWAYS_LIBS_IO_NETWORK_HPP

#include "libs/io/collection/name_table.hpp"
#include "libs/io/collection/vertex_names.hpp"
#include "libs/io/text/numbers.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace byways_io {

struct link {
    vertex_id tail;
    vertex_id head;
};

struct point {
    double x;
    double y;
};

/// One weight per edge: integers until a fraction turns up.
struct weight_list {
    std::vector<std::int64_t> integers;
    std::vector<double> reals;
    std::vector<bool> is_infinite;
    int decimals = 0;
    std::size_t first_negative_line = 0;
    std::size_t first_fraction_line = 0;

    bool is_integral() const { return reals.empty(); }
    /// `line` has the first fraction.
    void make_real(std::size_t line) {
        if (!is_integral())
            return;
        first_fraction_line = line;
        reals.assign(integers.begin(), integers.end());
        integers = std::vector<std::int64_t>();
    }
    number operator[](std::size_t edge) const {
        return is_integral() ? number(integers[edge]) : number(reals[edge]);
    }
};

/// A second number for each edge. None is negative.
struct resource_column {
    std::string name;
    weight_list values;
};

/// A network as its file gives it, with edges in file order. An edge of the file that has another
/// weight on the way back is two of these.
struct network {
    std::string label;
    bool directed = true;
    vertex_names names;
    std::vector<link> edges;
    weight_list weights;
    std::string ends_name;        ///< The columns that hold the ends, if the file is a table.
    std::string weight_name;      ///< Empty if edges count 1.
    std::vector<bool> is_two_way; ///< By edge, where a directed network has undirected ones.
    std::vector<std::uint32_t> file_edges; ///< By edge, if some of the file's edges are two.
    std::string direction_source; ///< What in the file says that edges go both ways, if that is not
                                  ///< usual for its format.
    std::vector<resource_column> resources;
    name_table labels;
    std::vector<name_table::id> label_numbers; ///< By the file's edge, if labels are asked for.

    /// By the file's edge, its cell in the column of risk groups, if that is asked for.
    std::vector<std::string> group_cells;
    std::vector<bool> is_zone;    ///< By vertex, where some may only start or end a path.
    std::vector<vertex_id> zones; ///< Where trips start and end, if the file says so. Paths may
                                  ///< pass those that `is_zone` lacks.
    /// By the name of each zone in a table of nodes, its node, unless no single one stands for it.
    std::map<std::string, std::optional<vertex_id>, std::less<>> zone_nodes;
    bool numbers_zones_as_nodes = false; ///< Whether most of those zones have their node's name.
    std::vector<std::optional<point>> coordinates;
    std::vector<std::string> warnings;

    /// The edge's place in the file, from 0.
    std::uint32_t file_edge(std::uint32_t edge) const {
        return file_edges.empty() ? edge : file_edges[edge];
    }
    /// The edge itself, unless it is the way back of the one before.
    std::uint32_t first_way(std::uint32_t edge) const {
        return edge != 0 && file_edge(edge) == file_edge(edge - 1) ? edge - 1 : edge;
    }

    std::size_t file_edge_count() const {
        return file_edges.empty() ? edges.size() : file_edges.back() + std::size_t(1);
    }
    std::size_t two_way_count() const {
        return edges.size() - file_edge_count() +
               static_cast<std::size_t>(std::count(is_two_way.begin(), is_two_way.end(), true));
    }
    name_table::id label_number(std::uint32_t edge) const { return label_numbers[file_edge(edge)]; }
    std::string edge_label(std::uint32_t edge) const {
        return std::string(labels[label_number(edge)]);
    }

    /// Whether the file's edge does, be it one of these or two.
    bool goes_both_ways(std::uint32_t edge) const {
        return !directed || (edge < is_two_way.size() && is_two_way[edge]) ||
               (edge + 1 < edges.size() && file_edge(edge + 1) == file_edge(edge));
    }

    /// Calls `visit(link)` for each direction in which an edge can be travelled. A loop has one.
    template <class Visit>
    void for_each_way(std::uint32_t edge, Visit visit) const {
        const link ends = edges[edge];
        visit(ends);
        if (ends.tail != ends.head && (!directed || (edge < is_two_way.size() && is_two_way[edge])))
            visit(link{ends.head, ends.tail});
    }
};

enum class file_format { detect, dimacs, tntp, edges, csv, tsv, graphml, dot };

/// Those of the formats after `detect`, in order.
std::vector<std::string> format_names();

struct read_options {
    file_format format = file_format::detect;
    std::string encoding;
    bool directed = false;
    bool undirected = false;
    bool unweighted = false;
    bool ignores_case = false; ///< In the vertex names of a table.
    /// Columns go by name, or by number from 1.
    std::string weight;
    std::string source_column;
    std::string target_column;
    std::string label;
    std::string risk_groups;
    std::vector<std::string> resources;
    /// For an edge that has none. Infinity leaves the edge out.
    std::optional<parsed_number> missing_weight;
    std::optional<bool> has_comments;
    std::optional<bool> has_header;
    char delimiter = 0; ///< A space stands for any run of blanks.
    decimal_mark decimal = decimal_mark::unknown;

    bool overrides_direction() const { return directed || undirected; }
};

/// It throws `input_error`.
network read_network(const std::string& path, const read_options& options = {});

} // namespace byways_io

#endif
