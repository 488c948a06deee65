// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_READERS_HPP
#define BYWAYS_LIBS_IO_READERS_HPP

// One reader per format. BGL's do not serve: they give no line numbers, its GraphML reader hides
// the vertices' ids, and its DOT reader refuses unquoted non-ASCII names and overflows the stack on
// deep braces.

#include "libs/io/network.hpp"
#include "libs/io/text/text_input.hpp"

namespace byways_io {

network read_dimacs(text_input& in, const read_options& options);
network read_tntp(text_input& in, const read_options& options);
network read_table(text_input& in, const read_options& options);
network read_networkx(text_input& in, const read_options& options);
network read_graphml(text_input& in, const read_options& options);
network read_dot(text_input& in, const read_options& options);

/// Whether the first row is two names and a dictionary.
bool starts_like_networkx(std::string_view sample);

/// Picks the reader by the options, the content and the name, in that order.
network read_any(text_input& in, const read_options& options);

} // namespace byways_io

#endif
