// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/text/text_input.hpp"

#include "libs/io/input_error.hpp"
#include "libs/io/limits.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace byways_io {

namespace {

void refuse_binary_formats(std::string_view start) {
    const auto begins = [&](std::string_view magic) {
        return start.substr(0, magic.size()) == magic;
    };
    if (begins("PK\x03\x04") || begins("BZh9") || begins("\3757zXZ") || begins("\x28\xB5\x2F\xFD"))
        throw std::runtime_error("this is an archive or a workbook; unpack it, or save it as "
                                 "text (gzip is read as it is)");
    if (const char* const name = begins("\x89HDF")         ? "HDF5 file, such as an OMX matrix"
                                 : begins("SQLite format") ? "SQLite database, such as a GeoPackage"
                                 : begins("PAR1\x15")      ? "Parquet file"
                                                           : nullptr)
        throw std::runtime_error(std::string("this is a binary ") + name + "; export it as CSV");
}

} // namespace

text_input::text_input(byte_input bytes, const std::string& encoding, bad_bytes policy)
    : m_bytes(std::move(bytes)), m_encoding(encoding), m_policy(policy) {
    while (m_text.size() < 100'000 && !m_failure && fill()) {
    }
    while (m_text.compare(0, 3, "\xEF\xBB\xBF") == 0)
        m_text.erase(0, 3);
}

std::string text_input::extension() const {
    std::string name = lowered(label());
    if (name.size() > 3 && name.compare(name.size() - 3, 3, ".gz") == 0)
        name.resize(name.size() - 3);
    return name.substr(std::min(name.rfind('.'), name.size()));
}

bool text_input::next_line(std::string_view& line) {
    std::size_t end = m_text.find('\n', m_position);
    while (end == std::string::npos && m_text.size() - m_position <= max_token_bytes && fill())
        end = m_text.find('\n', m_position);
    if (m_position == m_text.size())
        return false;
    ++m_line_number;
    end = std::min(end, m_text.size());
    if (end - m_position > max_token_bytes)
        fail("the line is longer than the limit of 1 MiB");
    line = std::string_view(m_text).substr(m_position, end - m_position);
    m_position = std::min(end + 1, m_text.size());
    return true;
}

std::string_view text_input::next_block() {
    while (m_position == m_text.size() && fill()) {
    }
    const std::string_view block =
        std::string_view(m_text).substr(std::exchange(m_position, m_text.size()));
    m_line_number += static_cast<std::size_t>(std::count(block.begin(), block.end(), '\n'));
    return block;
}

void text_input::fail(const std::string& cause) const {
    fail(m_line_number, cause);
}

void text_input::fail(std::size_t line, const std::string& cause) const {
    throw input_error(label(), line, cause);
}

bool text_input::fill() {
    if (m_failure)
        throw input_error(*m_failure);
    if (m_ended)
        return false;
    m_text.erase(0, std::exchange(m_position, 0));
    const std::size_t before = m_text.size();
    std::string cause;
    try {
        m_ended = !m_bytes.read(m_undecoded);
        if (!m_decoder) {
            refuse_binary_formats(m_undecoded);
            m_decoder.emplace(m_encoding, m_undecoded);
        }
        m_decoder->decode(m_undecoded, m_ended, m_text);
    } catch (const std::runtime_error& error) {
        if (!m_decoder)
            fail(0, error.what());
        cause = error.what();
    }
    unify_line_ends(before);
    if (m_ended && !m_text.empty() && m_text.back() == '\x1A')
        m_text.pop_back(); // The end-of-file mark of DOS.
    if (const std::size_t zero = m_text.find('\0', before); zero != std::string::npos) {
        const std::string_view start = std::string_view(m_text).substr(0, zero);
        // Then what precedes it is no text either.
        if (std::any_of(start.begin(), start.end(), [](unsigned char c) { return c < '\t'; }))
            m_policy = bad_bytes::fail_at_once;
        stop_at(zero, "this is binary, not text: it has a zero byte");
    } else if (!cause.empty()) {
        stop_at(m_text.size(), cause);
    }
    return true;
}

void text_input::stop_at(std::size_t position, const std::string& cause) {
    m_text.resize(position);
    m_text.resize(m_text.rfind('\n') + 1);
    const auto lines = static_cast<std::size_t>(std::count(m_text.begin(), m_text.end(), '\n'));
    if (m_policy == bad_bytes::fail_at_once)
        fail(m_line_number + 1 + lines, cause);
    m_failure.emplace(label(), m_line_number + 1 + lines, cause);
}

void text_input::unify_line_ends(std::size_t from) {
    if (!m_after_return && m_text.find('\r', from) == std::string::npos)
        return;
    std::size_t kept = from;
    for (std::size_t i = from; i < m_text.size(); ++i) {
        const char c = m_text[i];
        if (!std::exchange(m_after_return, c == '\r') || c != '\n')
            m_text[kept++] = c == '\r' ? '\n' : c;
    }
    m_text.resize(kept);
}

} // namespace byways_io
