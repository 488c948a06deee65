// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// A matrix has the destinations in its header, and an origin at the start of each row.

#include "libs/io/pairs/pair_layout.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace byways_io {

namespace {

/// Whether it may be meant for a place. If it is none, its first amount gets the error.
bool is_label(const network& net, std::string_view name) {
    return is_place(net, name) || parse_count(without_point_zero(name));
}

/// Tries one row as the header.
class matrix_finder {
public:
    matrix_finder(const table_sample& sample, std::size_t header, const network& net)
        : m_sample(sample), m_below(sample.rows.begin() + static_cast<std::ptrdiff_t>(header) + 1),
          m_network(net), m_names(sample.rows[header].fields) {
        // R leaves the corner out, and puts an X before a name that is a number.
        for (std::string& name : m_names)
            if (name.size() > 1 && name[0] == 'X' && parse_count(name.substr(1)) &&
                !is_place(net, name))
                name.erase(0, 1);
        const auto is_a_place = [&](const std::string& name) { return is_place(net, name); };
        const auto is_wider = [&](const numbered_row& own) {
            return own.fields.size() == m_names.size() + 1;
        };
        if (!sample.rows[header].ends_in_blanks &&
            std::all_of(m_below, sample.rows.end(), is_wider) &&
            (is_square(0) ||
             (m_names.size() > 2 && std::all_of(m_names.begin(), m_names.end(), is_a_place))))
            m_names.insert(m_names.begin(), "");
    }

    std::optional<pair_layout> find() const {
        const auto is_a_label = [&](const std::string& name) { return is_label(m_network, name); };
        const auto first = std::find_if(m_names.begin() + 1, m_names.end(), is_a_label);
        const auto corner = static_cast<std::size_t>(first - m_names.begin());
        const auto labels =
            static_cast<std::size_t>(std::count_if(first, m_names.end(), is_a_label));
        const bool names_origins =
            m_sample.delimiter != ' ' && has_word(m_names[0], {"origin", "from", "zone"});
        if (labels < (names_origins && m_names.size() == 2 ? 1 : 2) ||
            2 * labels <= m_names.size() - corner ||
            (is_a_label(m_names[0]) && !(labels > 2 && is_square(1))) ||
            !in_most_rows([&](const row& own) {
                const std::string_view cell = cell_at(own, corner);
                return is_number(cell) || marks_a_missing_value(cell) || cell == "-";
            }))
            return std::nullopt;
        // An index may stand before the origins. Two named columns of places are the ends of pairs.
        std::optional<std::size_t> origins;
        for (std::size_t column = 0; column < corner; ++column)
            if (in_most_rows(
                    [&](const row& own) { return is_label(m_network, cell_at(own, column)); })) {
                if (origins && !names_an_identifier(m_names[*origins]))
                    return std::nullopt;
                origins = column;
            }
        row destinations(corner);
        for (auto name = first; name != m_names.end(); ++name)
            destinations.push_back(names_a_total(m_network, *name) ? "" : *name);
        return origins ? std::optional(pair_layout{*origins, 0, std::nullopt, destinations})
                       : std::nullopt;
    }

    /// pandas numbers the columns of a table of pairs so, if they have no names.
    bool may_be_unnamed_columns() const {
        for (std::size_t column = 1; column < m_names.size(); ++column)
            if (parse_count(m_names[column]) != column - 1)
                return false;
        return m_names[0].empty() && !is_square(1) &&
               (m_names.size() <= 4 || !is_place(m_network, "0"));
    }

private:
    template <class Test>
    bool in_most_rows(Test passes) const {
        return 2 * std::count_if(m_below, m_sample.rows.end(),
                                 [&](const numbered_row& own) { return passes(own.fields); }) >=
               m_sample.rows.end() - m_below;
    }

    /// Whether the header's names, from `first` on, start the rows in turn.
    bool is_square(std::ptrdiff_t first) const {
        const auto [name, own] = std::mismatch(
            m_names.begin() + first, m_names.end(), m_below, m_sample.rows.end(),
            [](const std::string& a, const numbered_row& b) { return a == b.fields[0]; });
        return own == m_sample.rows.end() && (name == m_names.end() || m_sample.is_partial);
    }

    const table_sample& m_sample;
    std::vector<numbered_row>::const_iterator m_below;
    const network& m_network;
    row m_names;
};

} // namespace

bool names_a_total(const network& net, std::string_view name) {
    return (has_word(name, {"total", "totals", "sum"}) || key_of(name) == "all") &&
           !is_place(net, name);
}

std::optional<pair_layout> find_matrix_layout(table_input& table, const network& net,
                                              pair_source& source) {
    constexpr std::size_t most_titles = 10;
    const std::vector<numbered_row>& rows = table.sample.rows;
    for (std::size_t i = 0, title_width = 1; i + 1 < rows.size() && i <= most_titles; ++i) {
        const row& fields = rows[i].fields;
        const matrix_finder finder(table.sample, i, net);
        std::optional<pair_layout> layout =
            fields.size() > title_width ? finder.find() : std::nullopt;
        if (layout && !finder.may_be_unnamed_columns()) {
            table.head = {i + 1, rows[i].line, rows[i].line, false, false, fields};
            return layout;
        }
        if (layout && is_place(net, "0"))
            source.warnings.push_back(source.label +
                                      ": it is read as pairs in columns without names; if it is a "
                                      "matrix, write origin in its corner");
        if (is_label(net, fields[0]) || find_pair_columns(fields))
            break;
        // Above a pivot table, pandas repeats the name of its values.
        if (fields.size() < 3 || fields[1] != fields.back())
            title_width = std::max(title_width, fields.size());
    }
    return std::nullopt;
}

} // namespace byways_io
