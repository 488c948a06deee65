// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_IO_TEXT_DECODER_HPP
#define BYWAYS_IO_TEXT_DECODER_HPP

// iconv decodes. Files that are in UTF-16 without a mark, or that mix UTF-8 with Windows-1252, must
// stay readable, and no library promises that: those that detect encodings choose one for a whole
// file, by statistics. So those two rules are here.

#include <memory>
#include <string>
#include <string_view>

namespace byways_io {

/// Turns a file's bytes into UTF-8, block by block. Errors are `std::runtime_error`s with the cause
/// alone.
class decoder {
public:
    /// With no `encoding`, the file's start decides: a byte-order mark, the zeros of UTF-16, or an
    /// XML declaration. Otherwise it is UTF-8, and bytes that cannot be are Windows-1252.
    decoder(std::string encoding, std::string_view start);

    /// Moves the whole characters of `bytes` to `text`.
    void decode(std::string& bytes, bool is_last, std::string& text);

    bool has_guessed() const { return m_guessed; }

private:
    /// Converts what it can, and returns false at bytes that are not of the encoding.
    bool convert(std::string& bytes, bool is_last, std::string& text);

    std::string m_encoding; ///< Empty for that mix.
    std::shared_ptr<void> m_converter;
    bool m_guessed = false;
};

} // namespace byways_io

#endif
