// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/pairs/pair_file.hpp"
#include "libs/io/pairs/pair_layout.hpp"
#include "libs/io/rows/delimiter.hpp"
#include "libs/io/text/words.hpp"

#include <boost/algorithm/string/join.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace byways_io {

namespace {

constexpr std::array<char, 4> pair_delimiters = {'\t', ',', ';', ' '};

/// NaN is more likely the result of a faulty sum.
bool is_no_amount(std::string_view cell) {
    return (marks_a_missing_value(cell) && lowered(cell) != "nan") || cell == "-";
}

class pair_table final : public pair_file {
public:
    pair_table(text_input in, const pair_options& options, const network& net)
        : pair_file(std::move(in), options, net), m_table(m_in, dialect()) {
        if (m_table.sample.rows.empty())
            return;
        const std::optional<pair_layout> matrix = find_matrix_layout(m_table, net, *this);
        if (matrix && (options.counts_rows || !options.amount_column.empty()))
            m_in.fail(0, "this is a matrix, and --amount and --count-rows apply only to a table "
                         "with a pair on each row");
        m_layout = matrix ? *matrix : find_pair_layout(m_in, m_table, options, net, warnings);
        if (matrix)
            amount_name = "the matrix";
        else if (m_layout.amount)
            amount_name = (m_table.head.header_line == 0 ? "column " : "") +
                          m_table.head.names[*m_layout.amount];
        choose_between_nodes_and_zones();
        if (m_layout.amount && m_table.sample.delimiter == ';')
            note_decimal_commas();
    }

    bool next(query_line& result) override {
        for (;;) {
            if (++m_column >= m_layout.destinations.size()) {
                if (!m_table.next(m_cells))
                    break;
                m_column = 0;
            }
            result = {m_table.place().line, {0, 0}, 1, ""};
            if (m_layout.destinations.empty() ? read_pair(result) : read_entry(result))
                return true;
        }
        m_column = m_layout.destinations.size();
        m_style.check(m_in, m_table.sample.delimiter == ';', true);
        if (m_blank_count != 0)
            warnings.push_back(label + ": blank amounts count as no demand; there are " +
                               std::to_string(std::exchange(m_blank_count, 0)) + ", from line " +
                               std::to_string(m_first_blank_line) + " on");
        return false;
    }

private:
    bool is_bare_pair(std::string_view line, char delimiter) {
        return split_fields(line, delimiter, m_fields) && m_fields.size() == 2 &&
               is_place(m_network, m_fields[0]) && is_place(m_network, m_fields[1]);
    }

    /// In a plain list of pairs, each line may have a delimiter of its own.
    row_dialect dialect() {
        std::map<char, std::size_t> pairs;
        char best = pair_delimiters[0];
        std::size_t lines = 0;
        for (std::string_view rest = m_in.sample(); !rest.empty() && lines < sampled_rows;) {
            const std::string_view line = trimmed(take_line(rest));
            lines += line.empty() || is_comment(line) ? 0 : 1;
            for (const char delimiter : pair_delimiters)
                if (is_bare_pair(line, delimiter) && ++pairs[delimiter] > pairs[best])
                    best = delimiter;
        }
        const auto is_name = [this](std::string_view cell) { return is_place(m_network, cell); };
        const char chosen =
            3 * pairs[best] > lines ? best : detect_delimiter(m_in.sample(), true, is_name);
        const auto keeps = [this, chosen, is_plain = pairs[best] != 0](cell_list& cells,
                                                                       std::string_view text) {
            if (!text.empty() && text.find_first_not_of(" \t,;") == std::string_view::npos)
                return false;
            for (const char delimiter : pair_delimiters)
                if (is_plain && delimiter != chosen &&
                    text.find(delimiter) != std::string_view::npos &&
                    !(is_place(m_network, cells[0]) && is_place(m_network, cell_at(cells, 1))) &&
                    (is_bare_pair(text, delimiter) ||
                     (m_fields.size() == 2 && find_pair_columns(m_fields)))) {
                    cells.assign(m_fields.begin(), m_fields.end());
                    break;
                }
            return true;
        };
        return {chosen, true, is_name, keeps};
    }

    /// One in any column shows that an amount of 1.200 may be above a thousand.
    void note_decimal_commas() {
        for (const numbered_row& own : m_table.sample.rows)
            for (const std::string& cell : own.fields)
                if (const auto parsed = parse_number(cell);
                    parsed && parsed->mark == decimal_mark::comma && !parsed->may_be_thousands)
                    m_style.parse(cell, own.line);
    }

    /// Where the header does not say which the ends are, they are zones if all can be.
    void choose_between_nodes_and_zones() {
        const bool is_matrix = !m_layout.destinations.empty();
        const std::string key = key_of(std::string(cell_at(m_table.head.names, m_layout.source)) +
                                       std::string(cell_at(m_table.head.names, m_layout.target)));
        const bool says_nodes = key.find("node") != std::string::npos;
        const bool says_zones = !says_nodes && (key.find("zone") != std::string::npos ||
                                                key.find("taz") != std::string::npos);
        const auto& zones = m_network.zone_nodes;
        if (says_zones && zones.empty() && m_network.zones.empty())
            warnings.push_back(label + ": the zones are taken for the vertices of the same names; "
                                       "--nodes FILE says which node each zone has");
        m_names_zones = !zones.empty() && !says_nodes;
        bool differs = false;
        const auto check = [&](std::string_view name) {
            const auto zone = zones.find(without_point_zero(name));
            const std::optional<vertex_id> v = m_network.names.find_in_cell(name);
            m_names_zones = m_names_zones && (!v || (zone != zones.end() && zone->second));
            differs = differs || (m_names_zones && v && zone->second != v);
        };
        if (says_zones)
            return;
        std::for_each(m_layout.destinations.begin(), m_layout.destinations.end(), check);
        for (std::size_t i = m_table.head.first_data_row; i < m_table.sample.rows.size(); ++i)
            for (const std::size_t column :
                 {m_layout.source, is_matrix ? m_layout.source : m_layout.target})
                check(cell_at(m_table.sample.rows[i].fields, column));
        if (m_names_zones && differs)
            warnings.push_back(label + ": its ends are taken for zones; if they are nodes, name "
                                       "their columns from_node and to_node");
    }

    /// These return false where there is no pair and no fault.
    bool read_pair(query_line& result) {
        const std::size_t width = m_table.head.names.size();
        if (m_cells.size() > width && width > 2)
            result.fault = "the row has more fields than the others";
        else if (m_cells.size() <= std::max(m_layout.source, m_layout.target) ||
                 m_cells.size() > width)
            result.fault = "expected a source and a target, not " +
                           cited(boost::join(row(m_cells.begin(), m_cells.end()),
                                             std::string(1, m_table.sample.delimiter)));
        else
            read_ends(m_cells[m_layout.source], m_cells[m_layout.target], result);
        return !m_layout.amount || !result.fault.empty() || read_cell(*m_layout.amount, result);
    }

    /// A matrix lists every pair, so a zero stands for none.
    bool read_entry(query_line& result) {
        const row& destinations = m_layout.destinations;
        const std::string_view origin = cell_at(m_cells, m_layout.source);
        if (m_column == 0) {
            if (m_cells.size() > destinations.size() ||
                (m_table.sample.delimiter == ' ' && m_cells.size() > 1 &&
                 m_cells.size() < destinations.size()))
                result.fault = "the row has " + std::to_string(m_cells.size()) +
                               " fields, where the matrix has " +
                               std::to_string(destinations.size());
            if (!result.fault.empty() || names_a_total(m_network, origin) ||
                (m_cells.size() == 1 && !is_place(m_network, origin)))
                m_column = destinations.size();
            return !result.fault.empty();
        }
        if (destinations[m_column].empty() || !read_cell(m_column, result) || result.amount == 0)
            return false;
        if (result.fault.empty())
            read_ends(origin, destinations[m_column], result);
        return true;
    }

    bool read_cell(std::size_t column, query_line& result) {
        if (column >= m_cells.size() && !m_table.place().ends_in_blanks) {
            result.fault = "the row lacks its amount";
            m_column = m_layout.destinations.size();
        } else if (is_no_amount(cell_at(m_cells, column))) {
            if (m_options.has_amounts && m_blank_count++ == 0)
                m_first_blank_line = result.line;
            return false;
        } else {
            read_amount(m_cells[column], result);
        }
        return true;
    }

    row m_fields; ///< Of a line that has been split again.
    table_input m_table;
    pair_layout m_layout;
    cell_list m_cells;
    std::size_t m_column = SIZE_MAX - 1; ///< In a row of a matrix.
    std::size_t m_blank_count = 0;
    std::size_t m_first_blank_line = 0;
};

} // namespace

std::unique_ptr<pair_source> read_pair_table(text_input in, const pair_options& options,
                                             const network& net) {
    return std::make_unique<pair_table>(std::move(in), options, net);
}

} // namespace byways_io
