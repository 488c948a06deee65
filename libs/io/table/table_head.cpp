// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/table/table_head.hpp"

#include "libs/io/text/words.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace byways_io {
namespace {

header_hint hint_of_ends(const row& fields) {
    const std::optional<end_columns> ends = find_end_columns(fields);
    const std::vector<end_columns> twins = find_twin_columns(fields);
    if ((ends && ends->is_conclusive) ||
        std::any_of(twins.begin(), twins.end(), [](end_columns own) { return own.is_conclusive; }))
        return header_hint::strong;
    return ends ? header_hint::weak : header_hint::none;
}

/// "Aa 0" for "Gate 12".
std::string style_of(std::string_view name) {
    std::string style;
    for (const char c : name) {
        const bool is_small = (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 0x80;
        const char kind = is_digit(c) ? '0' : is_small ? 'a' : c >= 'A' && c <= 'Z' ? 'A' : c;
        if (style.empty() || style.back() != kind)
            style += kind;
    }
    return style;
}

class head_finder {
public:
    head_finder(const text_input& in, const table_sample& sample, const read_options& options,
                const table_kind& kind)
        : m_in(in), m_sample(sample), m_rows(sample.rows), m_options(options), m_kind(kind) {
        std::map<std::size_t, std::size_t> counts;
        for (const numbered_row& entry : m_rows)
            if (entry.fields.size() >= kind.least_width &&
                ++counts[entry.fields.size()] >= counts[m_width])
                m_width = entry.fields.size();
        if (m_width == 2 && options.missing_weight && counts[3] != 0)
            m_width = 3;
        if (m_width == 0)
            in.fail(m_rows[0].line, kind.too_narrow);
    }

    table_head find() {
        std::optional<numbered_row> header = find_header();
        if (!header && m_options.has_header != false && is_header(m_sample.top_comment.fields))
            header = m_sample.top_comment;
        if (!header)
            header = find_header_by_style();
        if (!header)
            return number_the_columns();
        m_head.line = m_head.header_line = header->line;
        m_head.names = header->fields;
        if (m_head.first_data_row < m_rows.size())
            add_numbers(m_width);
        return m_head;
    }

    table_head number_the_columns() {
        m_head.line = m_rows[std::min(m_head.first_data_row, m_rows.size() - 1)].line;
        for (std::size_t i = m_head.first_data_row; i < m_rows.size(); ++i)
            add_numbers(std::min(m_rows[i].fields.size(), m_width));
        return m_head;
    }

private:
    void add_numbers(std::size_t width) {
        while (m_head.names.size() < width)
            m_head.names.push_back(std::to_string(m_head.names.size() + 1));
    }

    bool names_a_chosen_column(const row& fields) const {
        const auto is_here = [&](const std::string& wanted) {
            return !wanted.empty() && !parse_count(wanted) && find_column(fields, wanted);
        };
        return is_here(m_options.source_column) || is_here(m_options.target_column) ||
               is_here(m_options.weight);
    }

    /// LinTim and others put the header in a comment.
    bool is_header(const row& comment) const {
        const auto is_as_wide = [&](const numbered_row& own) {
            return own.fields.size() == comment.size();
        };
        if (comment.size() == m_width && m_kind.hint_of(comment) != header_hint::none)
            return true;
        if (comment.size() < std::max<std::size_t>(m_width, 3) ||
            std::any_of(comment.begin(), comment.end(), is_number))
            return false;
        // Any remark splits at its blanks, so there it takes more to show a header.
        const auto is_short = [](const std::string& name) { return words_of(name).size() <= 4; };
        if (m_sample.delimiter != ' ' && is_numeric(m_sample, m_width - 1, 0) &&
            std::any_of(m_rows.begin(), m_rows.end(), is_as_wide) &&
            std::all_of(comment.begin(), comment.end(), is_short))
            return true;
        return comment.size() == m_width &&
               (ends_in_id(comment[0]) ||
                (!comment[0].empty() && names_an_identifier(comment[0])) ||
                names_a_chosen_column(comment));
    }

    bool is_data(std::size_t i) const { return m_kind.is_data && m_kind.is_data(m_rows[i].fields); }

    /// A row whose first names come again further down is an edge, whatever it looks like.
    bool has_recurring_name(std::size_t i) const {
        const row& fields = m_rows[i].fields;
        const auto is_named = [&](const std::string& other) {
            return !other.empty() &&
                   (other == fields[0] || (fields.size() > 1 && other == fields[1]));
        };
        return std::any_of(m_rows.begin() + static_cast<std::ptrdiff_t>(i) + 1, m_rows.end(),
                           [&](const numbered_row& later) {
                               return later.fields != fields && later.fields.size() >= 2 &&
                                      (is_named(later.fields[0]) || is_named(later.fields[1]));
                           });
    }

    bool has_telling_names(std::size_t i) const {
        const row& fields = m_rows[i].fields;
        const header_hint hint = m_kind.hint_of(fields);
        if (fields.size() < m_width && hint == header_hint::none)
            return false;
        if (names_a_chosen_column(fields) ||
            (hint == header_hint::certain && fields.size() >= m_width))
            return true;
        return hint >= header_hint::strong && fields.size() >= std::min<std::size_t>(m_width, 3) &&
               !has_recurring_name(i) && std::none_of(fields.begin(), fields.end(), is_number);
    }

    /// Whether a row has words in all the columns that hold numbers below it.
    bool has_words_above_numbers(std::size_t i) const {
        bool any = false;
        for (std::size_t column = 0; column < m_rows[i].fields.size(); ++column) {
            if (!is_numeric(m_sample, column, std::max(i + 1, m_rows.size() / 2)))
                continue;
            if (is_number(m_rows[i].fields[column]))
                return false;
            any = true;
        }
        return any;
    }

    /// Whether a row is all words, of which two are written unlike any name below them, and those
    /// have at most `most_styles`.
    bool stands_out(std::size_t i, end_columns ends, std::size_t most_styles) const {
        constexpr std::size_t least_rows_below = 3;
        if (m_options.has_header || i + least_rows_below >= m_rows.size() ||
            m_rows[i].fields.size() < m_width)
            return false;
        const row& fields = m_rows[i].fields;
        std::set<std::string> styles;
        for (std::size_t j = i + 1; j < m_rows.size(); ++j)
            for (const std::size_t column : {ends.source, ends.target})
                if (column < m_rows[j].fields.size())
                    styles.insert(style_of(m_rows[j].fields[column]));
        return styles.size() <= most_styles && styles.count(style_of(fields[ends.source])) == 0 &&
               styles.count(style_of(fields[ends.target])) == 0 &&
               std::none_of(fields.begin(), fields.end(), is_number);
    }

    /// For a table of words alone. Names such as bus0 and bus1 leave little doubt.
    std::optional<numbered_row> find_header_by_style() {
        std::size_t& i = m_head.first_data_row;
        if (i == m_rows.size() || is_data(i))
            return std::nullopt;
        const std::vector<end_columns> twins = find_twin_columns(m_rows[i].fields);
        if (!twins.empty() && stands_out(i, twins[0], m_rows.size()))
            return m_rows[i++];
        m_head.is_guessed = stands_out(i, {0, 1, false}, 2);
        return m_head.is_guessed ? std::optional(m_rows[i++]) : std::nullopt;
    }

    /// Whether a header is one field short because the rows below start with names of their own. R
    /// numbers them from 1, and by default puts them in quotes.
    bool precedes_row_names(std::size_t i) const {
        const row& fields = m_rows[i].fields;
        if (fields.size() + 1 != m_width || fields.size() < 2 || i + 1 == m_rows.size() ||
            m_options.has_header == false || std::any_of(fields.begin(), fields.end(), is_number))
            return false;
        std::set<std::string> names;
        bool are_counted = true;
        for (std::size_t j = i + 1; j < m_rows.size(); ++j) {
            names.insert(m_rows[j].fields[0]);
            are_counted = are_counted && parse_count(m_rows[j].fields[0]) == j - i;
        }
        if (m_rows[i].starts_with_a_quote && m_rows[i + 1].starts_with_a_quote &&
            (are_counted || names.size() == m_rows.size() - i - 1) &&
            (is_number(m_rows[i + 1].fields[0]) || fields.size() > 2))
            return true;
        if (m_kind.hint_of(fields) == header_hint::none && m_options.has_header != true)
            return false;
        if (fields.size() > 2 || m_width == m_kind.least_width
                ? names.size() == m_rows.size() - i - 1
                : are_counted && !is_numeric(m_sample, 2, i + 1))
            return true;
        if (fields.size() == 2 && are_counted && m_options.source_column.empty())
            m_in.fail(m_rows[i].line,
                      std::string(
                          "the header is one field short, so the first column may be row names; ") +
                          (m_kind.is_data ? "give every column a name"
                                          : "say where the ends are with --source-column and "
                                            "--target-column, by number"));
        return false;
    }

    /// A spreadsheet's last columns may be blank in most rows, but a title is not split so.
    bool may_have_sparse_columns(std::size_t i) const {
        return m_kind.hint_of(m_rows[i].fields) != header_hint::none ||
               (m_sample.delimiter != ' ' && has_words_above_numbers(i));
    }

    /// Skips titles too. A row of counts is left to the reader, which can check it.
    std::optional<numbered_row> find_header() {
        const std::size_t reach = std::min<std::size_t>(m_rows.size(), 30);
        std::optional<numbered_row> header;
        std::size_t& i = m_head.first_data_row;
        for (; i < reach; ++i) {
            const row& fields = m_rows[i].fields;
            if (fields.size() == 1)
                continue;
            if (is_data(i) || (m_options.has_header == false && fields.size() == m_width))
                break;
            // A title may split into as many words as the header below it.
            if (i + 1 < m_rows.size() && m_rows[i + 1].fields.size() >= m_width &&
                m_kind.hint_of(m_rows[i + 1].fields) == header_hint::certain &&
                m_kind.hint_of(fields) != header_hint::certain &&
                std::none_of(fields.begin(), fields.end(), is_number))
                continue;
            if (precedes_row_names(i)) {
                header = m_rows[i++];
                header->fields.insert(header->fields.begin(), "");
                m_head.has_row_names = true;
                break;
            }
            if ((m_options.has_header == true && fields.size() >= m_width) || has_telling_names(i))
                return m_rows[i++];
            const bool starts_with_numbers = is_number(fields[0]) && is_number(fields[1]);
            if (starts_with_numbers || has_recurring_name(i) ||
                (fields.size() == m_width && !has_words_above_numbers(i)) ||
                (header && fields.size() > m_width && !has_words_above_numbers(i) &&
                 fields.size() <= header->fields.size()))
                break;
            if (fields.size() == m_width || (fields.size() > m_width && may_have_sparse_columns(i)))
                header = m_rows[i];
        }
        return header;
    }

    const text_input& m_in;
    const table_sample& m_sample;
    const std::vector<numbered_row>& m_rows;
    const read_options& m_options;
    const table_kind& m_kind;
    std::size_t m_width = 0; ///< The commonest number of fields.
    table_head m_head;
};

} // namespace

table_kind table_of_edges() {
    return {hint_of_ends, 2,
            "expected a source and a target in each row; --delimiter or "
            "--format can say how to read the file",
            nullptr};
}

table_head find_head(const text_input& in, const table_sample& sample, const read_options& options,
                     const table_kind& kind) {
    return head_finder(in, sample, options, kind).find();
}

table_head numbered_head(const text_input& in, const table_sample& sample,
                         const read_options& options) {
    return head_finder(in, sample, options, table_of_edges()).number_the_columns();
}

bool is_numeric(const table_sample& sample, std::size_t column, std::size_t first_row) {
    std::ptrdiff_t lead = 0;
    for (std::size_t i = first_row; i < std::min(sample.rows.size(), sampled_rows); ++i) {
        const row& fields = sample.rows[i].fields;
        if (column < fields.size() && !marks_a_missing_value(fields[column]))
            lead += is_number(fields[column]) ? 1 : -1;
    }
    return lead > 0;
}

} // namespace byways_io
