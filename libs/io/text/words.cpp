// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/text/words.hpp"

#include <algorithm>

namespace byways_io {

std::string_view trimmed(std::string_view text) {
    for (std::size_t before = 0; before != text.size();) {
        while (!text.empty() && is_blank(text.front()))
            text.remove_prefix(1);
        while (!text.empty() && is_blank(text.back()))
            text.remove_suffix(1);
        before = text.size();
        for (const std::string_view space :
             {std::string_view("\xC2\xA0"), std::string_view("\xEF\xBB\xBF")}) {
            if (text.size() >= space.size() && text.front() == space.front() &&
                text.substr(0, space.size()) == space)
                text.remove_prefix(space.size());
            if (text.size() >= space.size() && text.back() == space.back() &&
                text.substr(text.size() - space.size()) == space)
                text.remove_suffix(space.size());
        }
    }
    return text;
}

bool marks_a_missing_value(std::string_view text) {
    return is_one_of(lowered(trimmed(text)),
                     {"", "na", "n/a", "#n/a", "<na>", "nan", "null", "none", "\\n"});
}

std::string_view without_point_zero(std::string_view name) {
    const std::size_t point = name.find_first_not_of("-0123456789");
    const bool is_whole = point != 0 && point < name.size() &&
                          (name[point] == '.' || name[point] == ',') && point + 1 < name.size() &&
                          name.size() - point != 4 && // Three zeros may be thousands.
                          name.find_first_not_of('0', point + 1) == std::string_view::npos;
    return is_whole ? name.substr(0, point) : name;
}

std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& c : result)
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    return result;
}

std::string key_of(std::string_view name) {
    std::string key = lowered(name);
    const auto is_mark = [](char c) {
        return static_cast<unsigned char>(c) < 0x80 && !is_digit(c) && (c < 'a' || c > 'z');
    };
    key.erase(std::remove_if(key.begin(), key.end(), is_mark), key.end());
    return key;
}

std::vector<std::string> words_of(std::string_view name) {
    std::vector<std::string> words;
    char before = ' ';
    for (const char c : name) {
        const std::string letter = key_of(std::string_view(&c, 1));
        const bool starts_a_word = before == ' ' || is_digit(c) != is_digit(before) ||
                                   (c >= 'A' && c <= 'Z' && before >= 'a' && before <= 'z');
        if (!letter.empty())
            (starts_a_word ? words.emplace_back() : words.back()) += letter;
        before = letter.empty() ? ' ' : c;
    }
    return words;
}

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> choices) {
    return std::find(choices.begin(), choices.end(), word) != choices.end();
}

bool has_word(std::string_view name, std::initializer_list<std::string_view> choices) {
    const std::vector<std::string> words = words_of(name);
    return std::any_of(words.begin(), words.end(),
                       [&](const std::string& word) { return is_one_of(word, choices); });
}

std::string printable(std::string_view text) {
    const std::string_view digits = "0123456789abcdef";
    std::string result;
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        const bool is_high_control =
            byte >= 0x80 && byte < 0xA0 && !result.empty() && result.back() == '\xC2';
        if (is_high_control)
            result.pop_back();
        if (byte < 0x20 || byte == 0x7F || is_high_control)
            result += {'\\', 'x', digits[byte / 16], digits[byte % 16]};
        else
            result += c;
    }
    return result;
}

std::string cited(std::string_view text) {
    std::size_t length = std::min<std::size_t>(text.size(), 60);
    while (length < text.size() && length > 56 &&
           (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80)
        --length;
    return '"' + printable(text.substr(0, length)) + (length < text.size() ? "...\"" : "\"");
}

std::string cited_list(const std::vector<std::string>& items) {
    constexpr std::size_t most = 20;
    std::string result;
    for (std::size_t i = 0; i < std::min(items.size(), most); ++i)
        result += (i == 0 ? "" : ", ") + cited(items[i]);
    return items.size() > most ? result + ", ..." : result;
}

} // namespace byways_io
