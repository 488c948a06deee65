// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/text/decoder.hpp"

#include "libs/io/text/words.hpp"

#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <cstring>
#include <stdexcept>
#include <utility>

namespace byways_io {
namespace {

using namespace std::string_view_literals;

std::string marked_encoding(std::string_view start) {
    const auto begins = [&](std::string_view mark) { return start.substr(0, mark.size()) == mark; };
    if (begins("\xFF\xFE\0\0"sv) || begins("\0\0\xFE\xFF"sv))
        return start[0] == 0 ? "UTF-32BE" : "UTF-32LE";
    if (begins("\xFF\xFE") ||
        (start.size() >= 4 && start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0))
        return "UTF-16LE";
    if (begins("\xFE\xFF") ||
        (start.size() >= 4 && start[0] == 0 && start[1] != 0 && start[2] == 0 && start[3] != 0))
        return "UTF-16BE";
    const std::string declaration =
        begins("<?xml") ? lowered(start.substr(0, start.find('>'))) : "";
    const std::size_t quote = declaration.find_first_of("\"'", declaration.find("encoding"));
    if (quote == std::string::npos)
        return "";
    const std::string name =
        declaration.substr(quote + 1, declaration.find(declaration[quote], quote + 1) - quote - 1);
    // A declaration that can be read as ASCII is in no wider UTF, whatever it says.
    return name.rfind("utf", 0) == 0 ||
                   name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_") !=
                       std::string::npos
               ? ""
               : name;
}

/// Converts what it can, and returns false at bytes that are not of the encoding.
bool convert(void* converter, std::string& bytes, std::string& text) {
    const std::size_t before = text.size();
    std::size_t left = bytes.size();
    std::size_t room = 12 * left;
    text.resize(before + room);
    char* from = bytes.data();
    char* to = text.data() + before;
    const bool is_valid = iconv(static_cast<iconv_t>(converter), &from, &left, &to, &room) !=
                              static_cast<std::size_t>(-1) ||
                          errno == EINVAL;
    text.resize(text.size() - room);
    bytes.erase(0, bytes.size() - left);
    return is_valid;
}

/// The length of the UTF-8 character that starts `bytes`, or 0 if there is none.
std::size_t character_length(std::string_view bytes) {
    const auto at = [&](std::size_t i) { return static_cast<unsigned char>(bytes[i]); };
    const std::size_t length = at(0) < 0x80   ? 1
                               : at(0) < 0xC2 ? 0
                               : at(0) < 0xE0 ? 2
                               : at(0) < 0xF0 ? 3
                               : at(0) < 0xF5 ? 4
                                              : 0;
    if (length <= 1 || length > bytes.size())
        return length == 1 ? 1 : 0;
    for (std::size_t i = 1; i < length; ++i)
        if ((at(i) & 0xC0U) != 0x80)
            return 0;
    const bool is_out_of_range = (at(0) == 0xE0 && at(1) < 0xA0) ||
                                 (at(0) == 0xED && at(1) > 0x9F) ||
                                 (at(0) == 0xF0 && at(1) < 0x90) || (at(0) == 0xF4 && at(1) > 0x8F);
    return is_out_of_range ? 0 : length;
}

/// Passes over ASCII eight bytes at a time, and stops short of `end`.
std::size_t skip_ascii(std::string_view bytes, std::size_t position, std::size_t end) {
    for (std::uint64_t word = 0; position + sizeof word < end; position += sizeof word) {
        std::memcpy(&word, bytes.data() + position, sizeof word);
        if ((word & 0x8080808080808080U) != 0)
            break;
    }
    return position;
}

} // namespace

void decoder::release::operator()(void* converter) const {
    iconv_close(static_cast<iconv_t>(converter));
}

decoder::converter decoder::open(const std::string& encoding) {
    iconv_t opened = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1)
        throw std::runtime_error("the encoding " + cited(encoding) + " is unknown");
    return converter(opened);
}

decoder::decoder(std::string encoding, std::string_view start)
    : m_encoding(encoding.empty() ? marked_encoding(start) : std::move(encoding)) {
    if (!m_encoding.empty())
        m_converter = open(m_encoding);
}

void decoder::decode(std::string& bytes, bool is_last, std::string& text) {
    if (!m_converter)
        return repair_utf8(bytes, is_last, text);
    if (!convert(m_converter.get(), bytes, text) || (is_last && !bytes.empty()))
        throw std::runtime_error("the text is not valid " + m_encoding +
                                 "; name its encoding with --encoding");
}

void decoder::repair_utf8(std::string& bytes, bool is_last, std::string& text) {
    const std::string_view all = bytes;
    const std::size_t end =
        is_last ? all.size() : all.size() - std::min<std::size_t>(all.size(), 3);
    std::size_t copied = 0;
    std::size_t position = 0;
    while (position < end) {
        position = skip_ascii(all, position, end);
        if (const std::size_t length = character_length(all.substr(position))) {
            position += length;
            continue;
        }
        text += all.substr(copied, position - copied);
        if (!std::exchange(m_guessed, true))
            m_fallback = open("WINDOWS-1252");
        std::string single(1, all[position]);
        if (!convert(m_fallback.get(), single, text))
            text += {'\xC2', all[position]}; // The code page leaves five bytes unassigned.
        copied = ++position;
    }
    text += all.substr(copied, position - copied);
    bytes.erase(0, position);
}

} // namespace byways_io
