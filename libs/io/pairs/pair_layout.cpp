// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/pairs/pair_layout.hpp"

#include "libs/io/formats/unread_formats.hpp"
#include "libs/io/input_error.hpp"
#include "libs/io/rows/delimiter.hpp"
#include "libs/io/table/end_choice.hpp"
#include "libs/io/text/words.hpp"

#include <boost/algorithm/string/erase.hpp>

#include <algorithm>
#include <array>
#include <map>

namespace byways_io {
namespace {

constexpr std::array<char, 4> pair_delimiters = {'\t', ',', ';', ' '};

bool is_bare_pair(std::string_view line, char delimiter, const vertex_names& names, row& fields) {
    return split_fields(line, delimiter, fields) && fields.size() == 2 &&
           names.find_as_asked(fields[0]) && names.find_as_asked(fields[1]);
}

/// As for edges, and also such as o_zone_id and d_zone_id.
std::optional<end_columns> find_pair_columns(row names) {
    if (const std::optional<end_columns> usual = find_end_columns(names))
        return usual;
    for (std::string& name : names) {
        name = key_of(name);
        for (const char* const filler : {"zone", "taz", "node", "id"})
            boost::erase_all(name, filler);
        name = is_one_of(name, {"o", "orig"}) ? "origin" : name == "d" ? "dest" : name;
    }
    return find_end_columns(names);
}

bool names_an_amount(const std::string& name) {
    return is_one_of(key_of(name), {"trips", "demand", "amount", "flow", "volume", "count",
                                    "passengers", "traffic"});
}

class pair_layout_finder {
public:
    pair_layout_finder(const text_input& in, const vertex_names& names,
                       std::vector<std::string>& warnings)
        : m_in(in), m_names(names), m_warnings(warnings) {}

    table_layout find(const std::vector<pair_row>& rows, char delimiter,
                      const pair_options& options) {
        numbered_row top_comment;
        for (const pair_row& own : rows)
            if (!is_comment(own.text) || split_bare_pair(own.text, m_names)) {
                m_rows.push_back(own.cells);
                m_texts.push_back(own.text);
            } else if (m_rows.empty()) {
                top_comment.line = own.cells.line;
                split_fields(trimmed(own.text.substr(1)), delimiter, top_comment.fields);
            }
        m_layout.names = {"1", "2"};
        if (std::any_of(m_rows.begin(), m_rows.end(),
                        [](const numbered_row& own) { return own.fields.size() >= 2; }))
            lay_out_as_edges(top_comment.fields.size() > 2 ? top_comment : numbered_row());
        check_first_rows();
        if (m_layout.header_line != 0 && m_layout.names.size() > 2)
            choose_ends();
        if (options.has_amounts && m_layout.first_data_row < m_rows.size())
            choose_amount(options.amount_column);
        return m_layout;
    }

private:
    void lay_out_as_edges(const numbered_row& top_comment) {
        read_options options;
        options.unweighted = true;
        // So pandas begins the header over its index, even if the columns' names are numbers.
        if (m_rows[0].fields.size() > 2 && m_rows[0].fields[0].empty())
            options.has_header = true;
        // The causes that the networks' reader gives name options that are not for this file.
        const char* cause = "this is a matrix, which is not read; write one pair on each row, as "
                            "DataFrame.stack does in pandas";
        try {
            if (!split_bare_pair(m_texts.back(), m_names))
                refuse_adjacency_matrix(m_in, m_rows, options);
            cause = "the header is one field short; give every column a name";
            static_cast<table_head&>(m_layout) =
                find_head(m_in, {m_rows, top_comment}, options, table_of_edges);
            const end_columns ends = usual_ends(m_layout);
            m_layout.source = ends.source;
            m_layout.target = ends.target;
        } catch (const input_error&) {
            m_in.fail(0, cause);
        }
    }

    bool is_vertex(const row& fields, std::size_t column) const {
        return column < fields.size() && m_names.find_as_asked(fields[column]);
    }

    /// Corrects where the data starts, by the names of the vertices.
    void check_first_rows() {
        for (std::size_t i = 0; i <= m_layout.first_data_row && i < m_rows.size(); ++i) {
            const numbered_row& own = m_rows[i];
            if (split_bare_pair(m_texts[i], m_names)) {
                if (own.line <= m_layout.header_line)
                    take_header({{"1", "2"}, 0}, {0, 1, false});
                m_layout.first_data_row = i;
                return;
            }
            if (own.line != m_layout.header_line || !m_layout.has_row_names)
                for (const char delimiter : pair_delimiters)
                    if (is_header(m_texts[i], delimiter, own.line)) {
                        m_layout.first_data_row = i + 1;
                        return;
                    }
            if (i < m_layout.first_data_row && own.line != m_layout.header_line &&
                (own.fields.size() >= 2 || is_vertex(own.fields, 0)))
                m_warnings.push_back(m_in.label() + ": line " + std::to_string(own.line) +
                                     " is skipped as a title");
        }
    }

    /// Takes a line for the header if it names the ends, and those names are no vertices.
    bool is_header(const std::string& text, char delimiter, std::size_t line) {
        numbered_row header = {{}, line};
        split_fields(text, delimiter, header.fields);
        const std::optional<end_columns> ends = find_pair_columns(header.fields);
        const bool is_it = ends && header.fields.size() == m_layout.names.size() &&
                           !is_vertex(header.fields, ends->source) &&
                           !is_vertex(header.fields, ends->target);
        if (is_it)
            take_header(header, *ends);
        return is_it;
    }

    void take_header(const numbered_row& header, const end_columns& ends) {
        m_layout.names = header.fields;
        m_layout.header_line = header.line;
        m_layout.source = ends.source;
        m_layout.target = ends.target;
    }

    /// The columns, but for ids, in which most of the rows pass a test.
    template <class Test>
    std::vector<std::size_t> columns_where(Test passes) const {
        std::vector<std::size_t> columns;
        for (std::size_t column = 0; column < m_layout.names.size(); ++column) {
            const auto count = std::count_if(
                m_rows.begin() + static_cast<std::ptrdiff_t>(m_layout.first_data_row), m_rows.end(),
                [&](const numbered_row& own) { return passes(own.fields, column); });
            if (2 * static_cast<std::size_t>(count) >= m_rows.size() - m_layout.first_data_row &&
                !names_an_identifier(m_layout.names[column]))
                columns.push_back(column);
        }
        return columns;
    }

    void choose_ends() {
        if (const std::optional<end_columns> named = find_pair_columns(m_layout.names))
            return take_header({m_layout.names, m_layout.header_line}, *named);
        const std::vector<std::size_t> columns =
            columns_where([&](const row& fields, std::size_t column) {
                return !names_an_amount(m_layout.names[column]) && is_vertex(fields, column);
            });
        if (columns.size() >= 2)
            take_header({m_layout.names, m_layout.header_line}, {columns[0], columns[1], false});
        if (columns.size() > 2)
            m_warnings.push_back(m_in.label() + ": the pairs are taken from the columns " +
                                 cited(m_layout.names[columns[0]]) + " and " +
                                 cited(m_layout.names[columns[1]]) +
                                 "; if that is wrong, name two of them origin and destination");
    }

    void choose_amount(const std::string& chosen) {
        const row& names = m_layout.names;
        if (!chosen.empty()) {
            m_layout.weight = require_column(m_in, m_layout.header_line, names, chosen);
            return;
        }
        const auto is_free = [&](std::size_t column) {
            return column != m_layout.source && column != m_layout.target;
        };
        std::vector<std::size_t> columns = columns_where([&](const row&, std::size_t column) {
            return is_free(column) && names_an_amount(names[column]);
        });
        if (columns.empty())
            columns = columns_where([&](const row& fields, std::size_t column) {
                return is_free(column) && column < fields.size() && is_number(fields[column]);
            });
        row candidates;
        for (const std::size_t column : columns)
            candidates.push_back(names[column]);
        if (columns.size() > 1)
            m_in.fail(m_layout.header_line,
                      "several columns could be the amount: " + cited_list(candidates) +
                          "; choose one with --amount");
        if (!columns.empty())
            m_layout.weight = columns[0];
        else if (names.size() > (names_an_identifier(names[0]) ? 3 : 2))
            m_warnings.push_back(m_in.label() + ": no column looks like an amount, so each pair "
                                                "counts 1; --amount names one");
    }

    const text_input& m_in;
    const vertex_names& m_names;
    std::vector<std::string>& m_warnings;
    std::vector<numbered_row> m_rows; ///< Without the comments.
    std::vector<std::string> m_texts;
    table_layout m_layout;
};

} // namespace

std::optional<row> split_bare_pair(std::string_view line, const vertex_names& names) {
    row fields;
    for (const char delimiter : pair_delimiters)
        if (is_bare_pair(line, delimiter, names, fields))
            return fields;
    return std::nullopt;
}

char delimiter_of_pairs(std::string_view sample, const vertex_names& names) {
    std::map<char, std::size_t> pairs;
    char best = pair_delimiters[0];
    std::size_t lines = 0;
    row fields;
    for (std::string_view rest = sample; !rest.empty() && lines < sampled_rows;) {
        const std::string_view line = trimmed(take_line(rest));
        lines += line.empty() || is_comment(line) ? 0 : 1;
        for (const char delimiter : pair_delimiters)
            if (is_bare_pair(line, delimiter, names, fields) && ++pairs[delimiter] > pairs[best])
                best = delimiter;
    }
    return 3 * pairs[best] > lines ? best : detect_delimiter(sample);
}

table_layout find_pair_layout(const text_input& in, const std::vector<pair_row>& rows,
                              char delimiter, const pair_options& options,
                              const vertex_names& names, std::vector<std::string>& warnings) {
    table_layout layout = pair_layout_finder(in, names, warnings).find(rows, delimiter, options);
    // The finder has counted the rows without the comments.
    std::size_t first = 0;
    for (std::size_t left = layout.first_data_row; left != 0; ++first)
        left -= !is_comment(rows[first].text) || split_bare_pair(rows[first].text, names) ? 1 : 0;
    layout.first_data_row = first;
    return layout;
}

} // namespace byways_io
