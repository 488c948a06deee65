// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_ROWS_DELIMITER_HPP
#define BYWAYS_LIBS_IO_ROWS_DELIMITER_HPP

#include <functional>
#include <string_view>

namespace byways_io {

/// The delimiter that splits the rows of `sample` most evenly. A space stands for any run of
/// blanks. A line that starts with a name is no comment.
char detect_delimiter(std::string_view sample, bool has_comments = true,
                      const std::function<bool(std::string_view)>& is_name = nullptr);

} // namespace byways_io

#endif
