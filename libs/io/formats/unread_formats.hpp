// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_FORMATS_UNREAD_FORMATS_HPP
#define BYWAYS_LIBS_IO_FORMATS_UNREAD_FORMATS_HPP

// Formats that are not read, and that would pass for edge lists if they were not recognized.

#include "libs/io/network.hpp"
#include "libs/io/rows/rows.hpp"
#include "libs/io/text/text_input.hpp"

#include <string>
#include <vector>

namespace byways_io {

/// `what` completes "this is".
[[noreturn]] void refuse_format(const text_input& in, const std::string& what);

/// GML, Pajek, JSON and others that the start of the text shows beyond doubt.
void refuse_unread_formats(const text_input& in);

/// The formats whose lines look like edges, so that only a file's name or its comments give them
/// away. That can be wrong, so it is for files whose format the user has not stated.
void refuse_likely_formats(const text_input& in, const read_options& options);

/// By the first rows of a table. With `has_chosen_columns`, its width alone does not show it.
bool looks_like_square_matrix(const std::vector<numbered_row>& rows, bool has_chosen_columns);

/// For a file that goes with a network, and should be a table: XML and JSON.
void refuse_markup(const text_input& in);

} // namespace byways_io

#endif
