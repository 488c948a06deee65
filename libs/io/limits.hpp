// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_LIMITS_HPP
#define BYWAYS_LIBS_IO_LIMITS_HPP

// What the readers refuse, so that a hostile file cannot take all memory. See doc/program.md.

#include <cstddef>

namespace byways_io {

constexpr std::size_t max_vertex_count = 200'000'000;
constexpr std::size_t max_edge_count = 500'000'000;
constexpr std::size_t max_isolated_vertices = 10'000'000;
constexpr std::size_t max_token_bytes = std::size_t(1)
                                        << 20U; ///< A line, a quoted field or a name.
constexpr std::size_t max_markup_bytes = std::size_t(16) << 20U; ///< One tag of GraphML.
constexpr std::size_t max_nesting = 100;
constexpr std::size_t max_subgraph_edges = 10'000'000;
constexpr std::size_t max_expansion = 200; ///< Of gzip, once it has given `expansion_allowance`.
constexpr std::size_t expansion_allowance = std::size_t(16) << 20U;

} // namespace byways_io

#endif
