// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/text/numbers.hpp"

#include "libs/io/text/words.hpp"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <string>

namespace byways_io {
namespace {

/// Whether `digits` is like 12,345,678, with that separator.
bool is_grouped(std::string_view digits, char separator) {
    if (!digits.empty() && digits.front() == '-')
        digits.remove_prefix(1);
    if (digits.size() < 5 || digits.size() % 4 == 0 || digits.front() == '0')
        return false;
    for (std::size_t i = 0; i < digits.size(); ++i)
        if ((digits.size() - i) % 4 == 0 ? digits[i] != separator : !is_digit(digits[i]))
            return false;
    return true;
}

std::string with_plain_sign(std::string_view text) {
    const std::string_view unicode_minus = "\xE2\x88\x92";
    if (text.substr(0, unicode_minus.size()) == unicode_minus)
        return '-' + lowered(text.substr(unicode_minus.size()));
    return lowered(text.size() > 1 && text[0] == '+' && text[1] != '-' ? text.substr(1) : text);
}

/// A text with both marks, or with one twice, shows which is which.
decimal_mark evident_mark(std::string_view text) {
    const std::size_t last = text.find_last_of(".,");
    if (last == std::string_view::npos)
        return decimal_mark::unknown;
    const bool is_repeated = text.find(text[last]) != last;
    return (text[last] == ',') != is_repeated ? decimal_mark::comma : decimal_mark::point;
}

int decimal_places(std::string_view text) {
    const std::size_t exponent_at = std::min(text.find('e'), text.size());
    const std::size_t point = std::min(text.find('.'), exponent_at);
    const int exponent =
        exponent_at == text.size()
            ? 0
            : parse_as<std::int16_t>(with_plain_sign(text.substr(exponent_at + 1))).value_or(0);
    return std::max(0, static_cast<int>(exponent_at - point) - (point == exponent_at ? 0 : 1) -
                           exponent);
}

/// Like 12.5, which needs none of the rewriting that other spellings get.
std::optional<parsed_number> parse_plain_fraction(std::string_view text) {
    const std::size_t point = text.find('.');
    if (point == std::string_view::npos ||
        std::count_if(text.begin(), text.end(), is_digit) + 1 != text.end() - text.begin())
        return std::nullopt;
    const auto real = parse_as<double>(text);
    if (!real || *real == std::floor(*real))
        return std::nullopt;
    return parsed_number{*real, static_cast<int>(text.size() - point - 1), decimal_mark::point};
}

} // namespace

/// libc++ has no `from_chars` for it before version 20.
template <>
std::optional<double> parse_as<double>(std::string_view text) {
    double value = 0;
    const auto result = fast_float::from_chars(text.data(), text.data() + text.size(), value);
    const bool underflows =
        value == 0 && text.find_first_of("123456789") < text.find_first_of("eE");
    return result.ec == std::errc() && result.ptr == text.data() + text.size() && !underflows
               ? std::optional(value)
               : std::nullopt;
}

std::optional<parsed_number> parse_number(std::string_view text, decimal_mark mark) {
    if (const auto integer = parse_as<std::int64_t>(text))
        return parsed_number{*integer};
    if (const auto fraction =
            mark != decimal_mark::comma ? parse_plain_fraction(text) : std::nullopt)
        return fraction;
    std::string plain = with_plain_sign(trimmed(text));
    if (is_one_of(plain, {"inf", "infinity", "\xE2\x88\x9E"}))
        return parsed_number{std::numeric_limits<double>::infinity()};

    parsed_number result;
    result.mark = mark != decimal_mark::unknown ? mark : evident_mark(plain);
    result.may_be_thousands = mark == decimal_mark::unknown && result.mark == decimal_mark::comma &&
                              is_grouped(plain, ',');
    const char point = result.mark == decimal_mark::comma ? ',' : '.';
    const char grouping = point == ',' ? '.' : ',';
    if (plain.find(grouping) != std::string::npos) {
        if (plain.rfind(grouping) > plain.find(point) ||
            !is_grouped(std::string_view(plain).substr(0, plain.find(point)), grouping))
            return std::nullopt;
        plain.erase(std::remove(plain.begin(), plain.end(), grouping), plain.end());
    }
    std::replace(plain.begin(), plain.end(), point, '.');
    // "12.00" is an integer, and stays exact however long it is.
    const std::size_t last_significant = plain.find_last_not_of('0');
    if (last_significant != std::string::npos && plain[last_significant] == '.' &&
        plain.find('.') == last_significant && last_significant > 0 &&
        is_digit(plain[last_significant - 1]))
        plain.resize(last_significant);
    if (plain.find_first_of(".e") == std::string::npos) {
        const auto integer = parse_as<std::int64_t>(plain);
        result.value = integer.value_or(0);
        return integer ? std::optional<parsed_number>(result) : std::nullopt;
    }
    const auto real = parse_as<double>(plain);
    if (!real || !std::isfinite(*real))
        return std::nullopt;
    result.value = *real;
    if (std::fabs(*real) < 9e15 && *real == std::floor(*real))
        result.value = static_cast<std::int64_t>(*real);
    result.decimals = decimal_places(plain);
    return result;
}

std::optional<double> parse_coordinate(std::string_view text) {
    const std::optional<parsed_number> parsed = parse_number(text);
    return parsed && std::isfinite(as_double(parsed->value))
               ? std::optional<double>(as_double(parsed->value))
               : std::nullopt;
}

} // namespace byways_io
