// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_IO_TEXT_BYTE_INPUT_HPP
#define BYWAYS_IO_TEXT_BYTE_INPUT_HPP

#include <cstddef>
#include <memory>
#include <string>

struct gzFile_s;

namespace byways_io {

/// The bytes of a file, which zlib unpacks if they are gzipped.
class byte_input {
public:
    /// "-" is standard input.
    explicit byte_input(const std::string& path);

    const std::string& label() const { return m_label; }

    /// Appends a block to `bytes`. False at the end. Throws `std::runtime_error` with the cause
    /// alone, since only the caller knows the line.
    bool read(std::string& bytes);

private:
    std::string m_label;
    std::unique_ptr<gzFile_s, int (*)(gzFile_s*)> m_file;
    std::size_t m_count = 0;
};

} // namespace byways_io

#endif
