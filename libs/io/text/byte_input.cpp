// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/text/byte_input.hpp"

#include "libs/io/input_error.hpp"
#include "libs/io/limits.hpp"
#include "libs/io/text/words.hpp"

#include <unistd.h>
#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <cstddef>
#include <cstring>
#include <stdexcept>
#include <string>

namespace byways_io {

byte_input::byte_input(const std::string& path)
    : m_label(path == "-" ? "standard input" : printable(path)),
      m_file(path == "-" ? gzdopen(dup(STDIN_FILENO), "rb") : gzopen(path.c_str(), "rb"), gzclose) {
    if (!m_file)
        throw input_error(m_label, 0, std::string("cannot open it: ") + std::strerror(errno));
}

bool byte_input::read(std::string& bytes) {
    constexpr unsigned block_size = 1U << 16U;
    const std::size_t before = bytes.size();
    bytes.resize(before + block_size);
    const auto count =
        static_cast<std::size_t>(std::max(gzread(m_file.get(), &bytes[before], block_size), 0));
    bytes.resize(before + count);
    int status = Z_OK;
    gzerror(m_file.get(), &status);
    if (count == 0 && status != Z_OK)
        throw std::runtime_error(status == Z_ERRNO
                                     ? std::string("cannot read it: ") + std::strerror(errno)
                                 : status == Z_BUF_ERROR ? "the gzip data is cut short"
                                                         : "the gzip data is damaged");
    m_count += count;
    // A pipe has no offset.
    if (const auto packed = gzoffset(m_file.get());
        m_count > expansion_allowance && packed > 0 &&
        m_count / max_expansion > static_cast<std::size_t>(packed))
        throw std::runtime_error("the gzip data expands more than " +
                                 std::to_string(max_expansion) +
                                 " times, which is the limit; if it is genuine, unpack it first");
    return count != 0;
}

} // namespace byways_io
