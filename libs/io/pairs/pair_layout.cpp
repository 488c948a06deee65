// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/pairs/pair_layout.hpp"

#include "libs/io/formats/unread_formats.hpp"
#include "libs/io/table/end_choice.hpp"
#include "libs/io/text/words.hpp"

#include <boost/algorithm/string/erase.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace byways_io {

namespace {

bool names_an_amount(const std::string& name) {
    return is_one_of(key_of(name), {"trips", "demand", "amount", "flow", "volume", "count",
                                    "passengers", "traffic"});
}

/// Such as trip_id, whose sum means nothing.
bool names_a_label(const std::string& name) {
    const row words = words_of(name);
    return ends_in_id(name) || names_a_kind(name) ||
           is_one_of(key_of(name), {"tripid", "personid", "agentid"}) ||
           (words.size() > 1 && is_one_of(words.back(), {"no", "nr"}));
}

/// Such as departure_time. A survey's weight is an amount.
bool describes_a_trip(const std::string& name) {
    return (names_a_measure(name) ||
            has_word(name, {"at", "hour", "day", "departure", "depart", "fare"})) &&
           !has_word(name, {"w", "weight", "per", "trips", "demand", "flow", "volume", "count"});
}

class pair_layout_finder {
public:
    pair_layout_finder(const text_input& in, table_input& table, const network& net,
                       std::vector<std::string>& warnings)
        : m_in(in), m_table(table), m_names(table.head.names), m_network(net),
          m_warnings(warnings) {}

    pair_layout find(const pair_options& options) {
        find_head(options.has_amounts && !options.counts_rows);
        choose_ends();
        if (!options.amount_column.empty())
            m_layout.amount =
                require_column(m_in, m_table.head.header_line, m_names, options.amount_column);
        else if (options.has_amounts && !options.counts_rows &&
                 m_table.head.first_data_row < m_table.sample.rows.size())
            choose_amount();
        return m_layout;
    }

private:
    bool are_places(const row& fields, std::size_t a, std::size_t b) const {
        return is_place(m_network, fields[a]) && is_place(m_network, fields[b]);
    }

    void find_head(bool has_amounts) {
        const std::vector<numbered_row>& rows = m_table.sample.rows;
        const auto is_pair = [this](const row& fields) {
            return (fields.size() == 2 || is_number(cell_at(fields, 2))) &&
                   are_places(fields, 0, 1);
        };
        const auto hint_of = [this](const row& fields) {
            const std::optional<end_columns> ends = find_pair_columns(fields);
            if (!ends)
                return table_of_edges().hint_of(fields);
            // A vertex may have the name of one of the columns.
            const bool has_a_place = is_place(m_network, fields[ends->source]) ||
                                     is_place(m_network, fields[ends->target]);
            const bool has_only_words =
                fields.size() > 2 && std::none_of(fields.begin(), fields.end(), is_number);
            return !has_a_place ||
                           (has_only_words && !are_places(fields, ends->source, ends->target))
                       ? header_hint::certain
                       : table_of_edges().hint_of(fields);
        };
        if ((rows.back().fields.size() != 2 || !is_pair(rows.back().fields)) &&
            looks_like_square_matrix(rows, true))
            m_in.fail(
                0, "this is a matrix whose rows and columns are not named after vertices or zones; "
                   "put the destinations in its first row, and the origins in its first column");
        read_options options;
        // So pandas begins the header over its index, even if the columns' names are numbers.
        if (rows[0].fields.size() > 2 && rows[0].fields[0].empty())
            options.has_header = true;
        // Then the rows that lack an amount are the odd ones, however many they are.
        if (has_amounts && (rows[0].fields.size() == 2 ? rows[0].ends_in_blanks
                                                       : is_number(cell_at(rows[0].fields, 2))))
            options.missing_weight.emplace();
        m_table.find_head(options, {hint_of, 2, "expected a source and a target", is_pair},
                          m_warnings);
    }

    /// The columns, but for ids, in which at least half of the cells that are not blank pass a
    /// test.
    template <class Test>
    std::vector<std::size_t> columns_where(Test passes) const {
        std::vector<std::size_t> columns;
        for (std::size_t column = 0; column < m_names.size(); ++column) {
            std::size_t passed = 0;
            std::size_t filled = 0;
            for (std::size_t i = m_table.head.first_data_row; i < m_table.sample.rows.size(); ++i) {
                const std::string_view cell = cell_at(m_table.sample.rows[i].fields, column);
                passed += passes(column, cell) ? 1 : 0;
                filled += marks_a_missing_value(cell) ? 0 : 1;
            }
            if (passed != 0 && 2 * passed >= filled && !names_an_identifier(m_names[column]))
                columns.push_back(column);
        }
        return columns;
    }

    void choose_ends() {
        const bool has_header = m_table.head.header_line != 0;
        const std::optional<end_columns> named =
            has_header ? find_pair_columns(m_names) : std::nullopt;
        end_columns ends = named.value_or(usual_ends(m_table.head));
        if (has_header && !named && m_names.size() > 2) {
            const std::vector<std::size_t> columns =
                columns_where([&](std::size_t column, std::string_view cell) {
                    return !names_an_amount(m_names[column]) && is_place(m_network, cell);
                });
            if (columns.size() >= 2)
                ends = {columns[0], columns[1], false};
            // Words under an empty corner may be the origins of a matrix.
            if (columns.size() > 2 || (m_names[0].empty() && ends.source != 0 &&
                                       !is_numeric(m_table.sample, 0, m_table.head.first_data_row)))
                m_warnings.push_back(m_in.label() + ": the pairs are taken from the " +
                                     describe_ends(m_table.head, ends) +
                                     "; if that is wrong, name two of them origin and destination");
        }
        m_layout = {ends.source, ends.target, std::nullopt, {}};
    }

    /// Such as order_number, or a column that counts the rows.
    bool may_be_an_id(std::size_t column) const {
        const auto first =
            m_table.sample.rows.begin() + static_cast<std::ptrdiff_t>(m_table.head.first_data_row);
        const auto last = m_table.sample.rows.end();
        const auto breaks_the_count = [&](const numbered_row& a, const numbered_row& b) {
            const std::optional<std::size_t> before = parse_count(cell_at(a.fields, column));
            return !before || parse_count(cell_at(b.fields, column)) != *before + 1;
        };
        const row words = words_of(m_names[column]);
        return (words.size() > 1 && is_one_of(words.back(), {"number", "num"})) ||
               (!names_an_amount(m_names[column]) && last - first > 3 &&
                std::adjacent_find(first, last, breaks_the_count) == last);
    }

    void choose_amount() {
        const auto is_free = [&](std::size_t column) {
            return column != m_layout.source && column != m_layout.target;
        };
        std::vector<std::size_t> columns = columns_where([&](std::size_t column, std::string_view) {
            return is_free(column) && names_an_amount(m_names[column]);
        });
        if (columns.empty())
            columns = columns_where([&](std::size_t column, std::string_view cell) {
                return is_free(column) && is_number(cell);
            });
        row candidates;
        for (const std::size_t column : columns)
            candidates.push_back(m_names[column]);
        if (columns.size() > 1 || (columns.size() == 1 && describes_a_trip(candidates[0])))
            m_in.fail(m_table.head.header_line,
                      (columns.size() > 1
                           ? "several columns could be the amount: "
                           : "the only column of numbers is not named like an amount: ") +
                          cited_list(candidates) +
                          "; choose one with --amount, or let each row count 1 with --count-rows");
        if (!columns.empty() && !names_a_label(candidates[0]))
            m_layout.amount = columns[0];
        else if (m_names.size() > (names_an_identifier(m_names[0]) ? 3 : 2))
            m_warnings.push_back(m_in.label() +
                                 ": no column looks like an amount, so each pair counts 1; "
                                 "--amount names one, and --count-rows says that this is right");
        if (m_layout.amount && may_be_an_id(*m_layout.amount))
            m_warnings.push_back(m_in.label() + ": the column " + cited(candidates[0]) +
                                 " is taken for the amount, but may be an id; --amount confirms "
                                 "it, and --count-rows lets each row count 1");
    }

    const text_input& m_in;
    table_input& m_table;
    const row& m_names;
    const network& m_network;
    std::vector<std::string>& m_warnings;
    pair_layout m_layout;
};

} // namespace

bool is_place(const network& net, std::string_view name) {
    return net.names.find_in_cell(name) || net.zone_nodes.count(without_point_zero(name)) != 0;
}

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

pair_layout find_pair_layout(const text_input& in, table_input& table, const pair_options& options,
                             const network& net, std::vector<std::string>& warnings) {
    return pair_layout_finder(in, table, net, warnings).find(options);
}

} // namespace byways_io
