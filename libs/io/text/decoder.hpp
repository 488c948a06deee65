// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_TEXT_DECODER_HPP
#define BYWAYS_LIBS_IO_TEXT_DECODER_HPP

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
    struct release {
        void operator()(void* converter) const;
    };
    using converter = std::unique_ptr<void, release>;

    static converter open(const std::string& encoding);
    void repair_utf8(std::string& bytes, bool is_last, std::string& text);

    std::string m_encoding;
    converter m_converter;
    converter m_fallback;
    bool m_guessed = false;
};

} // namespace byways_io

#endif
