// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_TEXT_NUMBERS_HPP
#define BYWAYS_LIBS_IO_TEXT_NUMBERS_HPP

#include <charconv>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <variant>

namespace byways_io {

/// A length or a weight. Integers stay exact.
using number = std::variant<std::int64_t, double>;

inline double as_double(number value) {
    return std::visit([](auto x) { return static_cast<double>(x); }, value);
}

/// A long double holds either kind of number.
inline long double as_long_double(number value) {
    return std::visit([](auto x) { return static_cast<long double>(x); }, value);
}

/// The whole of `text` as a `T`.
template <class T>
std::optional<T> parse_as(std::string_view text) {
    T value = 0;
    const auto result = std::from_chars(text.data(), text.data() + text.size(), value);
    return result.ec == std::errc() && result.ptr == text.data() + text.size()
               ? std::optional<T>(value)
               : std::nullopt;
}

template <>
std::optional<double> parse_as<double>(std::string_view text);

inline std::optional<std::size_t> parse_count(std::string_view text) {
    return parse_as<std::size_t>(text);
}

enum class decimal_mark { unknown, point, comma };

struct parsed_number {
    number value;
    int decimals = 0; ///< How many places after the mark it takes to write the value.
    decimal_mark mark = decimal_mark::unknown; ///< The one that the text uses.
    bool may_be_thousands = false;             ///< As in 1,234.
};

/// Reads signs, exponents and "inf", with either decimal mark unless one is given, in which case
/// the other may group thousands. Refuses NaN, minus infinity, and what fits no `number` exactly
/// enough.
std::optional<parsed_number> parse_number(std::string_view text,
                                          decimal_mark mark = decimal_mark::unknown);

/// Any finite number.
std::optional<double> parse_coordinate(std::string_view text);

inline bool is_number(std::string_view text) {
    return parse_number(text).has_value();
}

} // namespace byways_io

#endif
