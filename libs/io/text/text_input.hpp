// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_TEXT_TEXT_INPUT_HPP
#define BYWAYS_LIBS_IO_TEXT_TEXT_INPUT_HPP

#include "libs/io/input_error.hpp"
#include "libs/io/text/byte_input.hpp"
#include "libs/io/text/decoder.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace byways_io {

/// A file as UTF-8 text with "\n" for every line end, read a line or a block at a time.
class text_input {
public:
    /// A reader whose lines are of use one by one gets all those before a bad byte.
    enum class bad_bytes { fail_at_once, fail_when_reached };

    text_input(byte_input bytes, const std::string& encoding,
               bad_bytes policy = bad_bytes::fail_at_once);

    const std::string& label() const { return m_bytes.label(); }
    /// Such as ".csv": in lower case, and without a final ".gz".
    std::string extension() const;
    bool defers_failures() const { return m_policy == bad_bytes::fail_when_reached; }
    bool has_guessed_encoding() const { return m_decoder && m_decoder->has_guessed(); }

    /// The start of the text, for telling formats apart. Call it before reading.
    std::string_view sample() const { return m_text; }

    /// The view holds until the next read.
    bool next_line(std::string_view& line);
    /// Empty at the end.
    std::string_view next_block();

    /// Of the last line read.
    std::size_t line_number() const { return m_line_number; }

    [[noreturn]] void fail(const std::string& cause) const;
    [[noreturn]] void fail(std::size_t line, const std::string& cause) const;

private:
    bool fill();
    void stop_at(std::size_t position, const std::string& cause);
    void unify_line_ends(std::size_t from);

    byte_input m_bytes;
    std::string m_encoding;
    bad_bytes m_policy;
    std::optional<input_error> m_failure; ///< What ends the text.
    std::optional<decoder> m_decoder;
    std::string m_undecoded;
    std::string m_text;
    std::size_t m_position = 0;
    std::size_t m_line_number = 0;
    bool m_after_return = false;
    bool m_ended = false;
};

} // namespace byways_io

#endif
