// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/input_error.hpp"
#include "libs/io/pairs/pair_file.hpp"
#include "libs/io/pairs/pair_layout.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>
#include <exception>
#include <utility>

namespace byways_io {
namespace {

class pair_table final : public pair_file {
public:
    pair_table(text_input in, const pair_options& options, const vertex_names& names)
        : pair_file(std::move(in), options, names),
          m_rows(m_in, delimiter_of_pairs(m_in.sample(), names), false) {
        try {
            for (pair_row own; m_top.size() < sampled_rows && read_row(own);)
                m_top.push_back(own);
        } catch (const input_error&) {
            m_failure = std::current_exception();
        }
        if (m_top.empty())
            return;
        m_layout = find_pair_layout(m_in, m_top, m_rows.delimiter(), options, names, warnings);
        m_next = m_layout.first_data_row;
        if (m_layout.weight)
            amount_name =
                (m_layout.header_line == 0 ? "column " : "") + m_layout.names[*m_layout.weight];
    }

    bool next(query_line& result) override {
        for (;;) {
            if (m_next < m_top.size())
                m_row = m_top[m_next++];
            else if (m_failure)
                std::rethrow_exception(m_failure);
            else if (!read_row(m_row))
                return false;
            result = {m_row.cells.line, {0, 0}, 1, ""};
            read_pair(result);
            // A line that starts like a comment is a pair if that is the name of one of its ends.
            if (!is_comment(m_row.text) ||
                (result.fault.empty() && std::min(m_layout.source, m_layout.target) == 0))
                return true;
        }
    }

private:
    bool read_row(pair_row& own) {
        do {
            if (!m_rows.next(own.cells))
                return false;
            own.text = trimmed(m_rows.text());
        } while (!own.text.empty() && own.text.find_first_not_of(" \t,;") == std::string::npos);
        row& fields = own.cells.fields;
        if (m_rows.delimiter() == ' ' && fields.size() > 2)
            fields.erase(std::find_if(fields.begin() + 2, fields.end(), is_comment), fields.end());
        return true;
    }

    void read_pair(query_line& result) {
        const row& fields = m_row.cells.fields;
        const std::size_t last_end = std::max(m_layout.source, m_layout.target);
        if (fields.size() > m_layout.names.size() && m_layout.names.size() > 2)
            result.fault = "the row has more fields than the others";
        else if (fields.size() <= last_end || fields.size() > m_layout.names.size())
            result.fault = "expected a source and a target, not " + cited(m_row.text);
        else
            read_ends(fields[m_layout.source], fields[m_layout.target], result);
        if (m_layout.weight && result.fault.empty())
            read_amount(*m_layout.weight < fields.size() ? fields[*m_layout.weight] : "", mark(),
                        result);
        if (result.fault.empty() || m_layout.weight || last_end != 1)
            return;
        if (const std::optional<row> bare = split_bare_pair(m_row.text, m_names)) {
            result.fault.clear();
            read_ends((*bare)[m_layout.source], (*bare)[m_layout.target], result);
        }
    }

    /// Where semicolons part the cells, a comma in a number marks its decimals.
    decimal_mark mark() const {
        return m_options.decimal == decimal_mark::unknown && m_rows.delimiter() == ';' &&
                       m_row.cells.fields.size() > *m_layout.weight &&
                       m_row.cells.fields[*m_layout.weight].find(',') != std::string::npos
                   ? decimal_mark::comma
                   : m_options.decimal;
    }

    row_reader m_rows;
    std::vector<pair_row> m_top; ///< The rows that the layout was found from.
    std::size_t m_next = 0;
    std::exception_ptr m_failure; ///< What came after those.
    table_layout m_layout;
    pair_row m_row;
};

} // namespace

std::unique_ptr<pair_source> read_pair_table(text_input in, const pair_options& options,
                                             const vertex_names& names) {
    return std::make_unique<pair_table>(std::move(in), options, names);
}

} // namespace byways_io
