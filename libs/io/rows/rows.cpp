// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/rows/rows.hpp"

#include "libs/io/limits.hpp"
#include "libs/io/text/numbers.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>

namespace byways_io {
namespace {

/// Moves a quoted field from the start of `line` to `field`. False if it is not closed.
bool take_quoted(std::string_view& line, std::string& field) {
    do {
        const std::size_t close = line.find('"', 1);
        if (close == std::string_view::npos)
            return false;
        field += line.substr(1, close);
        line.remove_prefix(close + 1);
    } while (!line.empty() && line[0] == '"');
    field.pop_back();
    return true;
}

/// Calls `take(line)` at the start of each field, to remove its quoted part, and then `add` with
/// the rest. False if `take` is.
template <class TakeQuoted, class Add>
bool for_each_field(std::string_view line, char delimiter, bool has_comments, TakeQuoted take,
                    Add add) {
    for (std::size_t count = 0; !line.empty(); ++count) {
        while (!line.empty() && is_blank(line[0]) && (delimiter == ' ' || line[0] != delimiter))
            line.remove_prefix(1);
        if (delimiter == ' ' && count >= 2 && has_comments && is_comment(line))
            break;
        if (!take(line))
            return false;
        std::size_t length = 0;
        while (length < line.size() &&
               (delimiter == ' ' ? !is_blank(line[length]) : line[length] != delimiter))
            ++length;
        const std::string_view text = line.substr(0, length);
        const auto is_plain = [](char c) { return c > ' ' && c <= '~'; };
        add(length == 0 || (is_plain(text.front()) && is_plain(text.back())) ? text
                                                                             : trimmed(text));
        line.remove_prefix(std::min(length + 1, line.size()));
    }
    return true;
}

/// Markdown needs only one dash in a cell, as in "|:-|-:|". `line` has nothing but a rule's marks.
bool is_markdown_rule(std::string_view line) {
    row cells;
    split_fields(line, '|', cells);
    if (!cells.empty() && cells.front().empty())
        cells.erase(cells.begin());
    return cells.size() >= 2 && std::all_of(cells.begin(), cells.end(), [](std::string_view cell) {
               if (!cell.empty() && cell.front() == ':')
                   cell.remove_prefix(1);
               if (!cell.empty() && cell.back() == ':')
                   cell.remove_suffix(1);
               return !cell.empty() && cell.find_first_not_of('-') == std::string_view::npos;
           });
}

/// No decoration, comment or quote starts with one, so most rows skip the tests for those.
bool is_letter_or_digit(char c) {
    return (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
}

} // namespace

bool states_delimiter(std::string_view line) {
    return line.size() == 5 && lowered(line.substr(0, 4)) == "sep=";
}

bool is_decoration(std::string_view line) {
    if (line.find_first_not_of("-+|: \t") == std::string_view::npos)
        return line.find("---") != std::string_view::npos || is_markdown_rule(line);
    const std::string_view count = take_word(line);
    return count.substr(0, 1) == "(" && parse_count(count.substr(1)) &&
           is_one_of(trimmed(line), {"row)", "rows)"});
}

bool split_fields(std::string_view line, char delimiter, row& fields, bool has_comments) {
    fields.clear();
    const bool is_closed = for_each_field(
        line, delimiter, has_comments,
        [&](std::string_view& rest) {
            std::string& field = fields.emplace_back();
            return rest.empty() || rest[0] != '"' || take_quoted(rest, field);
        },
        [&](std::string_view text) { fields.back() += text; });
    while (!fields.empty() && fields.back().empty())
        fields.pop_back();
    return is_closed;
}

std::string describe_skipped_row(const text_input& in, std::size_t line) {
    return in.label() + ": line " + std::to_string(line) +
           " looks like an edge, but is skipped as a comment; --comments no reads it, and "
           "--comments yes skips it quietly";
}

bool row_reader::next(cell_list& cells) {
    for (std::string_view line; m_in.next_line(line);) {
        m_place.line = m_in.line_number();
        const bool starts_plainly = !line.empty() && is_letter_or_digit(line[0]);
        if ((!m_started && states_delimiter(line)) ||
            (!starts_plainly && (is_decoration(line) || take_comment(trimmed(line)))))
            continue;
        m_place.starts_with_a_quote = !starts_plainly && trimmed(line).substr(0, 1) == "\"";
        m_place.ends_in_blanks =
            !line.empty() && line.back() == m_dialect.delimiter && line.back() != ' ';
        cells.clear();
        // Most rows have no quotes, and their cells need no copies.
        if (!for_each_field(
                line, m_dialect.delimiter, m_dialect.has_comments,
                [](std::string_view rest) { return rest.empty() || rest[0] != '"'; },
                [&](std::string_view text) { cells.emplace_back(text.data(), text.size()); })) {
            m_place.ends_in_blanks =
                m_place.ends_in_blanks || line.rfind("\"\"") == line.size() - 2;
            split_quoted_row(line);
            cells.assign(m_unquoted.begin(), m_unquoted.end());
        }
        for (; !cells.empty() && cells.back().empty(); cells.pop_back())
            m_place.ends_in_blanks = m_place.ends_in_blanks || m_dialect.delimiter != ' ';
        if (!cells.empty() &&
            (!m_dialect.keeps ||
             m_dialect.keeps(cells, m_in.line_number() == m_place.line ? line : "")))
            return m_started = true;
    }
    return false;
}

void row_reader::split_quoted_row(std::string_view line) {
    for (std::string joined(line);
         !split_fields(joined, m_dialect.delimiter, m_unquoted, m_dialect.has_comments);
         (joined += '\n') += line)
        if (!m_in.next_line(line) || joined.size() > max_token_bytes ||
            m_in.line_number() - m_place.line > 1000)
            m_in.fail(m_place.line, "a quote is opened here and not closed");
}

bool row_reader::take_comment(std::string_view line) {
    if (!m_dialect.has_comments || !is_comment(line))
        return false;
    numbered_row whole = {{}, m_place.line};
    const bool is_a_row =
        split_fields(line, m_dialect.delimiter, whole.fields) && whole.fields.size() >= 2;
    const auto is_name = [&](const std::string& cell) {
        // A spreadsheet leaves these where it has failed to look a name up.
        return is_comment(cell) &&
               (m_dialect.is_name(cell) ||
                is_one_of(cell, {"#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!"}));
    };
    if (is_a_row && m_dialect.is_name &&
        (is_name(whole.fields[0]) || (whole.fields[0].size() > 1 && is_name(whole.fields[1]))))
        return false;
    if (!m_started) {
        m_top_comment.line = m_place.line;
        split_fields(trimmed(line.substr(1)), m_dialect.delimiter, m_top_comment.fields);
    }
    if (is_a_row && m_comments.size() < 1000)
        m_comments.push_back(std::move(whole));
    return true;
}

} // namespace byways_io
