// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_ROWS_DELIMITER_HPP
#define BYWAYS_LIBS_IO_ROWS_DELIMITER_HPP

#include <string_view>

namespace byways_io {

/// The delimiter that splits the rows of `sample` most evenly. A space stands for any run of
/// blanks.
char detect_delimiter(std::string_view sample, bool has_comments = true);

} // namespace byways_io

#endif
