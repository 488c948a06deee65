// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/text/byte_input.hpp"

#include "libs/io/input_error.hpp"
#include "libs/io/limits.hpp"
#include "libs/io/text/words.hpp"

#include <zlib.h>

#include <cerrno>
#include <cstring>
#include <stdexcept>
#include <string_view>
#include <utility>

namespace byways_io {
namespace {

constexpr std::size_t block_size = std::size_t(1) << 16U;

void refuse_other_archives(std::string_view start) {
    for (const std::string_view magic : {"PK\x03\x04", "BZh9",
                                         "\xFD"
                                         "7zXZ",
                                         "\x28\xB5\x2F\xFD"})
        if (start.substr(0, magic.size()) == magic)
            throw std::runtime_error("this is an archive or a workbook; unpack it, or save it as "
                                     "text (gzip is read as it is)");
}

} // namespace

void byte_input::release::operator()(std::FILE* file) const {
    if (file != stdin)
        std::fclose(file);
}

void byte_input::release::operator()(z_stream_s* stream) const {
    inflateEnd(stream);
    delete stream;
}

byte_input::byte_input(const std::string& path)
    : m_label(path == "-" ? "standard input" : printable(path)),
      m_file(path == "-" ? stdin : std::fopen(path.c_str(), "rb")) {
    if (!m_file)
        throw input_error(m_label, 0, std::string("cannot open it: ") + std::strerror(errno));
}

byte_input::byte_input(std::FILE* file, std::string label)
    : m_label(std::move(label)), m_file(file) {}

bool byte_input::read(std::string& bytes) {
    if (m_gzip)
        return unpack(bytes);
    if (m_raw_count != 0)
        return read_raw(bytes);
    if (!read_raw(m_packed))
        return false;
    refuse_other_archives(m_packed);
    if (m_packed.compare(0, 2, "\x1F\x8B") != 0) {
        bytes += std::exchange(m_packed, {});
        return true;
    }
    m_gzip.reset(new z_stream());
    if (inflateInit2(m_gzip.get(), 16 + MAX_WBITS) != Z_OK)
        throw std::bad_alloc();
    return unpack(bytes);
}

bool byte_input::read_raw(std::string& bytes) {
    const std::size_t before = bytes.size();
    bytes.resize(before + block_size);
    const std::size_t count = std::fread(&bytes[before], 1, block_size, m_file.get());
    if (std::ferror(m_file.get()) != 0)
        throw std::runtime_error(std::string("cannot read it: ") + std::strerror(errno));
    bytes.resize(before + count);
    m_raw_count += count;
    return count != 0;
}

bool byte_input::unpack(std::string& bytes) {
    const std::size_t before = bytes.size();
    bytes.resize(before + block_size);
    m_gzip->next_out = reinterpret_cast<Bytef*>(&bytes[before]);
    m_gzip->avail_out = block_size;
    while (m_gzip->avail_out != 0) {
        if (m_packed.empty() && !read_raw(m_packed)) {
            if (!m_between_members && m_gzip->avail_out == block_size)
                throw std::runtime_error("the gzip data is cut short");
            break;
        }
        if (m_between_members)
            m_packed.erase(0, m_packed.find_first_not_of('\0')); // Tapes and tar pad with zeros.
        if (m_packed.empty())
            continue;
        m_gzip->next_in = reinterpret_cast<Bytef*>(m_packed.data());
        m_gzip->avail_in = static_cast<uInt>(m_packed.size());
        const int status = inflate(m_gzip.get(), Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            throw std::runtime_error("the gzip data is damaged");
        m_packed_count += m_packed.size() - m_gzip->avail_in;
        m_packed.erase(0, m_packed.size() - m_gzip->avail_in);
        m_between_members = status == Z_STREAM_END;
        if (m_between_members)
            inflateReset(m_gzip.get());
    }
    bytes.resize(before + block_size - m_gzip->avail_out);
    m_unpacked_count += bytes.size() - before;
    if (m_unpacked_count > expansion_allowance && m_unpacked_count / max_expansion > m_packed_count)
        throw std::runtime_error("the gzip data expands more than " +
                                 std::to_string(max_expansion) +
                                 " times, which is the limit; if it is genuine, unpack it first");
    return bytes.size() != before;
}

} // namespace byways_io
