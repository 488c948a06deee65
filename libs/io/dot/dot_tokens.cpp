// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/dot/dot_tokens.hpp"

#include "libs/io/limits.hpp"
#include "libs/io/text/words.hpp"

#include <utility>

namespace byways_io {
namespace {

bool is_word_character(char c) {
    return is_digit(c) || c == '_' || c == '.' || (c >= 'a' && c <= 'z') ||
           (c >= 'A' && c <= 'Z') || static_cast<unsigned char>(c) >= 0x80;
}

} // namespace

bool dot_token::is_keyword(std::string_view keyword) const {
    return type == kind::word && text.size() == keyword.size() && lowered(text) == keyword;
}

char dot_tokens::peek(std::size_t ahead) {
    while (m_position + ahead >= m_buffer.size()) {
        const std::string_view block = m_next_block();
        if (block.empty())
            return 0;
        m_buffer.erase(0, std::exchange(m_position, 0)) += block;
    }
    return m_buffer[m_position + ahead];
}

char dot_tokens::take() {
    const char c = peek();
    m_position += c != 0 ? 1 : 0;
    m_line += c == '\n' ? 1 : 0;
    return c;
}

/// False in a comment that is not closed within the limit.
bool dot_tokens::skip_space() {
    for (std::size_t skipped = 0; skipped < max_markup_bytes; ++skipped) {
        if (peek() == '/' && peek(1) == '*') {
            m_position += 2;
            while (peek() != '*' || peek(1) != '/')
                if (take() == 0 || ++skipped > max_markup_bytes)
                    return false;
            m_position += 2;
        } else if (peek() == '#' || (peek() == '/' && peek(1) == '/')) {
            while (peek() != '\n' && take() != 0 && skipped < max_markup_bytes)
                ++skipped;
        } else if (is_at_no_break_space()) {
            m_position += 2;
        } else if (is_blank(peek())) {
            take();
        } else {
            return true;
        }
    }
    return false;
}

bool dot_tokens::take_quoted(std::string& text) {
    take();
    for (char c = take(); c != '"'; c = take()) {
        if (c == 0 || text.size() > max_token_bytes)
            return false;
        if (c == '\\' && peek() == '\n')
            take();
        else if (c == '\\' && peek() == '\\')
            text += {c, take()};
        else
            text += c == '\\' && peek() == '"' ? take() : c;
    }
    return true;
}

bool dot_tokens::take_markup(std::string& text) {
    take();
    for (std::size_t depth = 1; depth != 0; text += take()) {
        if (peek() == 0 || text.size() > max_token_bytes)
            return false;
        depth = peek() == '<' ? depth + 1 : peek() == '>' ? depth - 1 : depth;
    }
    text.pop_back();
    return true;
}

void dot_tokens::take_word(std::string& text) {
    text += take();
    // Programs write 1e-05 without the quotes that the grammar asks for.
    const auto continues_exponent = [&] {
        return (peek() == '-' || peek() == '+') && is_digit(peek(1)) &&
               (text.back() == 'e' || text.back() == 'E');
    };
    while ((is_word_character(peek()) || continues_exponent()) && !is_at_no_break_space() &&
           text.size() <= max_token_bytes)
        text += take();
}

dot_token dot_tokens::next() {
    using kind = dot_token::kind;
    const std::size_t start = m_line;
    if (!skip_space())
        return {kind::fault, "a comment is not closed, or a gap passes the limit of 16 MiB", start};
    dot_token token = {kind::quoted, "", m_line};
    if (peek() == 0) {
        token.type = kind::end;
    } else if (peek() == '"' || peek() == '<') {
        if (!(peek() == '"' ? take_quoted(token.text) : take_markup(token.text)))
            return {kind::fault, "a string is opened here and not closed within 1 MiB", token.line};
    } else if (peek() == '-' && (peek(1) == '>' || peek(1) == '-')) {
        token.type = kind::symbol;
        token.text = {take(), take()};
    } else if (is_word_character(peek()) || (peek() == '-' && is_word_character(peek(1)))) {
        token.type = kind::word;
        take_word(token.text);
    } else {
        token.type = kind::symbol;
        token.text = take();
    }
    return token.text.size() > max_token_bytes
               ? dot_token{kind::fault, "a name passes the limit of 1 MiB", token.line}
               : token;
}

bool starts_like_dot(std::string_view sample) {
    dot_tokens tokens([&] { return std::exchange(sample, {}); });
    dot_token token = tokens.next();
    if (token.is_keyword("strict"))
        token = tokens.next();
    if (!token.is_keyword("graph") && !token.is_keyword("digraph"))
        return false;
    token = tokens.next();
    return (token.is_name() ? tokens.next() : token).is("{");
}

} // namespace byways_io
