// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/table_layout.hpp"

#include "libs/io/words.hpp"

#include <algorithm>
#include <map>

namespace byways_io {
namespace {

class layout_finder {
public:
    layout_finder(const text_input& in, const std::vector<numbered_row>& rows,
                  const read_options& options)
        : m_in(in), m_rows(rows), m_options(options) {
        std::map<std::size_t, std::size_t> counts;
        for (const numbered_row& entry : rows)
            if (entry.fields.size() >= 2 && ++counts[entry.fields.size()] >= counts[m_width])
                m_width = entry.fields.size();
    }

    table_layout find(const numbered_row& top_comment) {
        if (m_width < 2)
            m_in.fail(m_rows[0].line, "expected a source and a target in each row; --delimiter or "
                                      "--format can say how to read the file");
        std::optional<numbered_row> header = find_header();
        if (!header && top_comment.fields.size() == m_width &&
            find_end_columns(top_comment.fields) && m_options.has_header != false)
            header = top_comment;
        m_has_header = header.has_value();
        m_line = header ? header->line
                        : m_rows[std::min(m_layout.first_data_row, m_rows.size() - 1)].line;
        m_layout.names = header ? header->fields : row();
        for (std::size_t i = m_layout.first_data_row; i < m_rows.size(); ++i)
            while (m_layout.names.size() <
                   (header ? m_width : std::min(m_rows[i].fields.size(), m_width)))
                m_layout.names.push_back(std::to_string(m_layout.names.size() + 1));
        choose_ends();
        if (!m_options.weight.empty())
            m_layout.weight = require_column(m_in, m_line, m_layout.names, m_options.weight);
        else if (!m_options.unweighted)
            choose_weight();
        return m_layout;
    }

private:
    /// Whether most of the values in a column are numbers, from a row on.
    bool is_numeric(std::size_t column, std::size_t first_row) const {
        std::ptrdiff_t lead = 0;
        for (std::size_t i = first_row; i < m_rows.size(); ++i)
            if (column < m_rows[i].fields.size() && !m_rows[i].fields[column].empty())
                lead += is_number(m_rows[i].fields[column]) ? 1 : -1;
        return lead > 0;
    }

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

    bool names_the_ends(std::size_t i) const {
        const row& fields = m_rows[i].fields;
        const std::optional<end_columns> ends = find_end_columns(fields);
        const auto is_here = [&](const std::string& wanted) {
            return !wanted.empty() && !parse_count(wanted) && find_column(fields, wanted);
        };
        if (fields.size() < m_width && !ends)
            return false;
        if (is_here(m_options.source_column) || is_here(m_options.target_column) ||
            is_here(m_options.weight))
            return true;
        return ends && ends->is_conclusive && fields.size() >= std::min<std::size_t>(m_width, 3) &&
               !has_recurring_name(i) &&
               std::none_of(fields.begin(), fields.end(),
                            [](const std::string& field) { return is_number(field); });
    }

    /// Whether a row has words in all the columns that hold numbers below it.
    bool has_words_above_numbers(std::size_t i) const {
        bool any = false;
        for (std::size_t column = 0; column < m_rows[i].fields.size(); ++column) {
            if (!is_numeric(column, std::max(i + 1, m_rows.size() / 2)))
                continue;
            if (is_number(m_rows[i].fields[column]))
                return false;
            any = true;
        }
        return any;
    }

    /// Skips titles too. A row of counts is left to the reader, which can check it.
    std::optional<numbered_row> find_header() {
        const std::size_t reach = std::min<std::size_t>(m_rows.size(), 30);
        std::optional<numbered_row> header;
        std::size_t& i = m_layout.first_data_row;
        for (; i < reach; ++i) {
            const row& fields = m_rows[i].fields;
            if (fields.size() == 1)
                continue;
            if (m_options.has_header == false && fields.size() == m_width)
                break;
            if ((m_options.has_header == true && fields.size() >= m_width) || names_the_ends(i))
                return m_rows[i++];
            const bool starts_with_numbers = is_number(fields[0]) && is_number(fields[1]);
            if (starts_with_numbers || has_recurring_name(i) ||
                (fields.size() == m_width && !has_words_above_numbers(i)))
                break;
            if (fields.size() == m_width || (fields.size() > m_width && find_end_columns(fields)))
                header = m_rows[i];
        }
        return header;
    }

    void choose_ends() {
        const row& names = m_layout.names;
        if (const std::optional<end_columns> ends =
                m_has_header ? find_end_columns(names) : std::nullopt) {
            m_layout.source = ends->source;
            m_layout.target = ends->target;
        } else if (names.size() > 2 && names_an_identifier(names[0])) {
            m_layout.source = 1;
            m_layout.target = 2;
        }
        if (!m_options.source_column.empty())
            m_layout.source = require_column(m_in, m_line, names, m_options.source_column);
        if (!m_options.target_column.empty())
            m_layout.target = require_column(m_in, m_line, names, m_options.target_column);
        if (m_layout.source == m_layout.target)
            m_in.fail(m_line, "one column is both the source and the target; give --source-column "
                              "and --target-column");
    }

    void choose_weight() {
        const row& names = m_layout.names;
        std::vector<std::size_t> candidates;
        std::vector<std::size_t> named_weight;
        for (std::size_t column = 0; column < names.size(); ++column) {
            if (column == m_layout.source || column == m_layout.target ||
                names_an_identifier(names[column]))
                continue;
            if (key_of(names[column]) == "weight")
                named_weight.push_back(column);
            if (is_numeric(column, m_layout.first_data_row) || names_a_weight(names[column]) ||
                (!m_has_header && names.size() == 3))
                candidates.push_back(column);
        }
        if (named_weight.size() == 1)
            candidates = named_weight;
        row candidate_names(candidates.size());
        std::transform(candidates.begin(), candidates.end(), candidate_names.begin(),
                       [&](std::size_t column) { return names[column]; });
        if (candidates.size() > 1)
            fail_on_several_weights(m_in, m_line, candidate_names);
        if (!candidates.empty())
            m_layout.weight = candidates[0];
    }

    const text_input& m_in;
    const std::vector<numbered_row>& m_rows;
    const read_options& m_options;
    std::size_t m_width = 0; ///< The commonest number of fields.
    std::size_t m_line = 0;
    bool m_has_header = false;
    table_layout m_layout;
};

} // namespace

table_layout find_layout(const text_input& in, const std::vector<numbered_row>& rows,
                         const numbered_row& top_comment, const read_options& options) {
    return layout_finder(in, rows, options).find(top_comment);
}

} // namespace byways_io
