// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_TABLE_BANNER_HPP
#define BYWAYS_LIBS_IO_TABLE_BANNER_HPP

// What stands above the rows of an edge list, in the formats of the public archives and of some
// editors.

#include "libs/io/network.hpp"
#include "libs/io/text/text_input.hpp"

#include <string>

namespace byways_io {

struct banner {
    enum class dialect { plain, matrix_market, konect, snap, ucinet, trivial_graph, apoc, sif };
    enum class symmetry { none, mirrored, negated };

    dialect kind = dialect::plain;
    symmetry reverse_edges = symmetry::none;

    /// Whether the columns are the two ends and then the weight, without a header.
    bool fixes_columns() const {
        return kind == dialect::matrix_market || kind == dialect::konect ||
               kind == dialect::ucinet || kind == dialect::trivial_graph;
    }
};

/// Refuses what is no network of one set of vertices with real weights.
banner read_banner(const text_input& in, const read_options& options);

/// Reads the lines above the edges that are no comments: UCINET's keywords, or the vertices of the
/// Trivial Graph Format.
void read_preamble(text_input& in, const banner& top, vertex_names& names);

} // namespace byways_io

#endif
