// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_TEXT_BYTE_INPUT_HPP
#define BYWAYS_LIBS_IO_TEXT_BYTE_INPUT_HPP

#include <cstddef>
#include <cstdio>
#include <memory>
#include <string>

struct z_stream_s;

namespace byways_io {

/// The bytes of a file, unpacked if it is gzipped.
class byte_input {
public:
    /// "-" is standard input.
    explicit byte_input(const std::string& path);
    /// Takes over `file`.
    byte_input(std::FILE* file, std::string label);

    const std::string& label() const { return m_label; }

    /// Appends a block to `bytes`. False at the end. Throws `std::runtime_error` with the cause
    /// alone, since only the caller knows the line.
    bool read(std::string& bytes);

private:
    struct release {
        void operator()(std::FILE* file) const;
        void operator()(z_stream_s* stream) const;
    };

    bool read_raw(std::string& bytes);
    bool unpack(std::string& bytes);

    std::string m_label;
    std::unique_ptr<std::FILE, release> m_file;
    std::unique_ptr<z_stream_s, release> m_gzip;
    std::string m_packed;
    std::size_t m_raw_count = 0;
    std::size_t m_packed_count = 0;
    std::size_t m_unpacked_count = 0;
    bool m_between_members = false;
};

} // namespace byways_io

#endif
