// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/text/decoder.hpp"

#include "libs/io/text/words.hpp"

#include <iconv.h>
#include <utf8proc.h>

#include <algorithm>
#include <cerrno>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace byways_io {

namespace {

std::string marked_encoding(std::string_view start) {
    using namespace std::string_view_literals;
    if (is_one_of(start.substr(0, 4), {"\xFF\xFE\0\0"sv, "\0\0\xFE\xFF"sv}))
        return "UTF-32";
    if (is_one_of(start.substr(0, 2), {"\xFF\xFE", "\xFE\xFF"}))
        return "UTF-16";
    if (start.size() >= 4 && (start[0] == 0) != (start[1] == 0) &&
        (start[0] == 0) == (start[2] == 0) && (start[1] == 0) == (start[3] == 0))
        return start[0] == 0 ? "UTF-16BE" : "UTF-16LE";
    const std::string tag =
        start.substr(0, 5) == "<?xml" ? lowered(start.substr(0, start.find('>'))) : "";
    const std::size_t quote = tag.find_first_of("\"'", tag.find("encoding"));
    const std::string name =
        quote == std::string::npos
            ? ""
            : tag.substr(quote + 1, tag.find_first_of("\"'/", quote + 1) - quote - 1);
    // A declaration that can be read as ASCII is in no wider UTF, whatever it says.
    return name.rfind("utf", 0) == 0 ? "" : name;
}

} // namespace

decoder::decoder(std::string encoding, std::string_view start)
    : m_encoding(encoding.empty() ? marked_encoding(start) : std::move(encoding)) {
    iconv_t opened = iconv_open("UTF-8", m_encoding.empty() ? "WINDOWS-1252" : m_encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1)
        throw std::runtime_error("the encoding " + cited(m_encoding) + " is unknown");
    m_converter.reset(opened, iconv_close);
}

bool decoder::convert(std::string& bytes, bool is_last, std::string& text) {
    auto* const converter = static_cast<iconv_t>(m_converter.get());
    std::size_t left = bytes.size();
    std::size_t room = 12 * (left + 1);
    text.resize(text.size() + room);
    char* from = bytes.data();
    char* to = text.data() + text.size() - room;
    const bool is_valid =
        iconv(converter, &from, &left, &to, &room) != SIZE_MAX || (errno == EINVAL && !is_last);
    if (is_last) // Some code pages hold a letter back, in case an accent follows.
        iconv(converter, nullptr, nullptr, &to, &room);
    text.resize(text.size() - room);
    bytes.erase(0, bytes.size() - left);
    return is_valid;
}

void decoder::decode(std::string& bytes, bool is_last, std::string& text) {
    if (!m_encoding.empty() && !convert(bytes, is_last, text))
        throw std::runtime_error("the text is not valid " + m_encoding +
                                 "; name its encoding with --encoding");
    const auto* next = reinterpret_cast<const utf8proc_uint8_t*>(bytes.data());
    const auto* const end = next + bytes.size();
    for (utf8proc_int32_t letter = 0; m_encoding.empty() && end - next > (is_last ? 0 : 3);) {
        const auto length =
            *next < 0x80 ? std::find_if(next, end, [](auto byte) { return byte >= 0x80; }) - next
                         : utf8proc_iterate(next, end - next, &letter);
        m_guessed = m_guessed || length < 0;
        if (length > 0)
            text.append(reinterpret_cast<const char*>(next), static_cast<std::size_t>(length));
        else if (std::string single(next, next + 1); !convert(single, true, text))
            text += '\xC2' + single; // The code page leaves five bytes unassigned.
        next += std::max<std::ptrdiff_t>(length, 1);
    }
    bytes.erase(0, bytes.size() - static_cast<std::size_t>(end - next));
}

} // namespace byways_io
