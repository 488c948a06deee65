// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_DOT_DOT_TOKENS_HPP
#define BYWAYS_LIBS_IO_DOT_DOT_TOKENS_HPP

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

namespace byways_io {

struct dot_token {
    enum class kind { end, word, quoted, symbol, fault };

    kind type = kind::end;
    std::string text; ///< For a fault, its cause.
    std::size_t line = 1;

    bool is(std::string_view symbol) const { return type == kind::symbol && text == symbol; }
    bool is_keyword(std::string_view keyword) const;
    bool is_name() const { return type == kind::word || type == kind::quoted; }
};

/// Splits DOT into tokens. `next_block` gives the text, and an empty block at its end.
class dot_tokens {
public:
    explicit dot_tokens(std::function<std::string_view()> next_block)
        : m_next_block(std::move(next_block)) {}

    dot_token next();

private:
    /// Zero at the end.
    char peek(std::size_t ahead = 0);
    char take();
    bool is_at_no_break_space() { return peek() == '\xC2' && peek(1) == '\xA0'; }
    bool skip_space();
    bool take_quoted(std::string& text);
    bool take_markup(std::string& text);
    void take_word(std::string& text);

    std::function<std::string_view()> m_next_block;
    std::string m_buffer;
    std::size_t m_position = 0;
    std::size_t m_line = 1;
};

/// Whether the text opens a graph, as in "digraph name {".
bool starts_like_dot(std::string_view sample);

} // namespace byways_io

#endif
