// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_TEXT_WORDS_HPP
#define BYWAYS_LIBS_IO_TEXT_WORDS_HPP

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace byways_io {

inline bool is_blank(char c) {
    return c == ' ' || c == '\t' || c == '\r' || c == '\n' || c == '\f' || c == '\v';
}
inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

/// Removes blanks, no-break spaces and byte-order marks from both ends.
std::string_view trimmed(std::string_view text);

/// Removes and returns the first word of `text`.
inline std::string_view take_word(std::string_view& text) {
    std::size_t first = 0;
    while (first < text.size() && is_blank(text[first]))
        ++first;
    std::size_t last = first;
    while (last < text.size() && !is_blank(text[last]))
        ++last;
    const std::string_view word = text.substr(first, last - first);
    text.remove_prefix(last);
    return word;
}

/// Removes and returns the first line of `text`.
inline std::string_view take_line(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

inline bool is_comment(std::string_view line) {
    return !line.empty() && (line[0] == '#' || line[0] == '%');
}

/// A blank, or what R, pandas, Python and databases write for one.
bool marks_a_missing_value(std::string_view text);

/// "7" for "7.0", as pandas writes a whole number once its column has held a gap.
std::string_view without_point_zero(std::string_view name);

std::string lowered(std::string_view text);

/// Lower case, without spaces or punctuation: "Free Flow Time" and "free_flow_time" have one key.
std::string key_of(std::string_view name);

/// In lower case: "from", "bus" and "2" for FromBus2 and for from_bus_2.
std::vector<std::string> words_of(std::string_view name);

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> choices);

/// Whether one of `words_of(name)` is among the choices.
bool has_word(std::string_view name, std::initializer_list<std::string_view> choices);

/// With control characters written out, so that a file cannot send commands to a terminal.
std::string printable(std::string_view text);

/// For a message: in quotes, printable, and cut short if it is long.
std::string cited(std::string_view text);
std::string cited_list(const std::vector<std::string>& items);

} // namespace byways_io

#endif
