// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_NETWORK_HPP
#define BYWAYS_LIBS_IO_NETWORK_HPP

#include "libs/io/numbers.hpp"
#include "libs/io/vertex_names.hpp"

#include <cstddef>
#include <cstdint>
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
    number operator[](std::size_t edge) const {
        return is_integral() ? number(integers[edge]) : number(reals[edge]);
    }
};

/// A network as its file gives it, with edges in file order.
struct network {
    std::string label;
    bool directed = true;
    vertex_names names;
    std::vector<link> edges;
    weight_list weights;
    std::string weight_name;      ///< Empty if edges count 1.
    std::vector<bool> is_two_way; ///< By edge, where a directed GraphML file has undirected ones.
    std::vector<bool> is_zone;    ///< By vertex, where some may only start or end a path.
    std::vector<std::optional<point>> coordinates;
    std::vector<std::string> warnings;
};

enum class file_format { detect, dimacs, tntp, edges, csv, tsv, graphml, dot };

struct read_options {
    file_format format = file_format::detect;
    std::string encoding;
    bool undirected = false;
    bool unweighted = false;
    bool ignores_case = false; ///< In the vertex names of a table.
    /// Columns go by name, or by number from 1.
    std::string weight;
    std::string source_column;
    std::string target_column;
    std::optional<bool> has_header;
    char delimiter = 0; ///< A space stands for any run of blanks.
    decimal_mark decimal = decimal_mark::unknown;
};

/// These throw `input_error`.
network read_network(const std::string& path, const read_options& options = {});
void read_coordinates(const std::string& path, const read_options& options, network& into);

} // namespace byways_io

#endif
