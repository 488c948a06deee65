// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_INPUT_ERROR_HPP
#define BYWAYS_LIBS_IO_INPUT_ERROR_HPP

#include <cstddef>
#include <stdexcept>
#include <string>

namespace byways_io {

/// A fault in what the user gave. Line 0 stands for the file as a whole.
class input_error : public std::runtime_error {
public:
    input_error(const std::string& file, std::size_t line, const std::string& cause)
        : std::runtime_error(file + ": " +
                             (line == 0 ? "" : "line " + std::to_string(line) + ": ") + cause) {}
};

} // namespace byways_io

#endif
