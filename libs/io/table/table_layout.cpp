// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/table/table_layout.hpp"

#include "libs/io/text/words.hpp"

#include <algorithm>
#include <map>
#include <set>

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
        if (m_width == 2 && options.missing_weight && counts[3] != 0)
            m_width = 3;
    }

    table_layout find(const numbered_row& top_comment, bool has_fixed_columns) {
        if (m_width < 2)
            m_in.fail(m_rows[0].line, "expected a source and a target in each row; --delimiter or "
                                      "--format can say how to read the file");
        std::optional<numbered_row> header = has_fixed_columns ? std::nullopt : find_header();
        if (!header && !has_fixed_columns && top_comment.fields.size() == m_width &&
            find_end_columns(top_comment.fields) && m_options.has_header != false)
            header = top_comment;
        m_has_header = header.has_value();
        m_layout.header_line = header ? header->line : 0;
        m_line = header ? header->line
                        : m_rows[std::min(m_layout.first_data_row, m_rows.size() - 1)].line;
        m_layout.names = header ? header->fields : row();
        for (std::size_t i = m_layout.first_data_row; i < m_rows.size(); ++i)
            while (m_layout.names.size() <
                   (header ? m_width : std::min(m_rows[i].fields.size(), m_width)))
                m_layout.names.push_back(std::to_string(m_layout.names.size() + 1));
        choose_ends();
        if (!m_options.label.empty())
            m_layout.label = require_column(m_in, m_line, m_layout.names, m_options.label);
        if (!m_options.weight.empty())
            m_layout.weight = require_column(m_in, m_line, m_layout.names, m_options.weight);
        find_direction_columns();
        if (m_options.weight.empty() && !m_options.unweighted) {
            if (has_fixed_columns && m_layout.names.size() > 2)
                m_layout.weight = 2;
            else
                choose_weight();
        }
        return m_layout;
    }

private:
    /// Whether most of the values in a column are numbers, from a row on.
    bool is_numeric(std::size_t column, std::size_t first_row) const {
        std::ptrdiff_t lead = 0;
        for (std::size_t i = first_row; i < m_rows.size(); ++i)
            if (column < m_rows[i].fields.size() &&
                !marks_a_missing_value(m_rows[i].fields[column]))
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
        if (!find_end_columns(fields) && m_options.has_header != true)
            return false;
        if (fields.size() > 2 ? names.size() == m_rows.size() - i - 1
                              : are_counted && !is_numeric(2, i + 1))
            return true;
        if (fields.size() == 2 && are_counted && m_options.source_column.empty())
            m_in.fail(m_rows[i].line,
                      "the header is one field short, so the first column may be row names; say "
                      "where the ends are with --source-column and --target-column, by number");
        return false;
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
            if (precedes_row_names(i)) {
                header = m_rows[i++];
                header->fields.insert(header->fields.begin(), "");
                m_layout.has_row_names = true;
                break;
            }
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

    /// Many tables have a column named "type". It is Gephi's only if its values are.
    void find_direction_columns() {
        const row& names = m_layout.names;
        for (std::size_t column = 0; column < names.size() && m_has_header; ++column) {
            const std::optional<direction_column> kind = direction_column_named(names[column]);
            const auto says_a_direction = [&](const numbered_row& entry) {
                return column < entry.fields.size() && !entry.fields[column].empty() &&
                       read_direction(*kind, entry.fields[column]);
            };
            if (kind && column != m_layout.source && column != m_layout.target &&
                column != m_layout.weight &&
                (!m_layout.direction || kind == direction_column::directed) &&
                std::any_of(m_rows.begin() + static_cast<std::ptrdiff_t>(m_layout.first_data_row),
                            m_rows.end(), says_a_direction))
                m_layout.direction = column;
        }
        for (const std::string& cost :
             {m_layout.weight ? names[*m_layout.weight] : "cost", std::string("cost")})
            for (const std::string& reverse :
                 {"reverse_" + cost,
                  std::string(key_of(cost) == "cost" ? "rcost" : "reverse_" + cost)})
                if (m_has_header && !m_layout.cost && find_column(names, cost) &&
                    find_column(names, reverse)) {
                    m_layout.cost = find_column(names, cost);
                    m_layout.reverse_cost = find_column(names, reverse);
                }
    }

    bool is_no_weight(std::size_t column) const {
        const std::string& name = m_layout.names[column];
        return column == m_layout.source || column == m_layout.target ||
               column == m_layout.direction || names_an_identifier(name) ||
               (column == m_layout.label && !names_a_weight(name));
    }

    void choose_weight() {
        const row& names = m_layout.names;
        std::vector<std::size_t> candidates;
        std::vector<std::size_t> named_weight;
        for (std::size_t column = 0; column < names.size(); ++column) {
            if (is_no_weight(column))
                continue;
            if (key_of(names[column]) == "weight")
                named_weight.push_back(column);
            if (is_numeric(column, m_layout.first_data_row) || names_a_weight(names[column]) ||
                (!m_has_header && names.size() == 3))
                candidates.push_back(column);
        }
        if (named_weight.size() == 1)
            candidates = named_weight;
        else if (m_layout.cost)
            candidates = {*m_layout.cost};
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
                         const numbered_row& top_comment, const read_options& options,
                         bool has_fixed_columns) {
    return layout_finder(in, rows, options).find(top_comment, has_fixed_columns);
}

} // namespace byways_io
