// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/table/table_layout.hpp"

#include "libs/io/table/direction_column.hpp"
#include "libs/io/table/end_choice.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>

namespace byways_io {
namespace {

class layout_finder {
public:
    layout_finder(const text_input& in, const table_sample& sample, const table_head& head,
                  const read_options& options)
        : m_in(in), m_sample(sample), m_options(options), m_has_header(head.header_line != 0) {
        static_cast<table_head&>(m_layout) = head;
    }

    table_layout find(bool has_fixed_columns, std::vector<std::string>& warnings) {
        m_layout.label = column_asked_for(m_options.label);
        m_layout.risk_groups = column_asked_for(m_options.risk_groups);
        m_layout.weight = numbers_asked_for(m_options.weight);
        choose_ends(has_fixed_columns, warnings);
        find_direction_column();
        find_reverse_cost();
        if (m_options.weight.empty() && !m_options.unweighted) {
            if (has_fixed_columns && m_layout.names.size() > 2 && m_layout.risk_groups != 2)
                m_layout.weight = 2;
            else
                choose_weight();
        }
        find_weight_back();
        for (const std::string& name : m_options.resources)
            add_resource(*numbers_asked_for(name));
        warn_of_unused_directions(warnings);
        return m_layout;
    }

private:
    std::optional<std::size_t> column_asked_for(const std::string& name) const {
        if (name.empty())
            return std::nullopt;
        return require_column(m_in, m_layout.line, m_layout.names, name);
    }

    /// AequilibraE calls the pair travel_time_ab and travel_time_ba by its common part.
    std::optional<std::size_t> numbers_asked_for(const std::string& name) const {
        const bool is_a_pair = !name.empty() && !find_column(m_layout.names, name) &&
                               find_column(m_layout.names, name + "_ab");
        return column_asked_for(is_a_pair ? name + "_ab" : name);
    }

    void add_resource(std::size_t column) {
        std::optional<std::size_t> back;
        if (m_layout.reverse_cost)
            back = column == m_layout.cost
                       ? m_layout.reverse_cost
                       : find_column(m_layout.names, "reverse_" + m_layout.names[column]);
        else if (m_layout.has_values_back)
            back = column_back(column);
        m_layout.resources.push_back({column, back.value_or(column)});
    }

    void choose_ends(bool has_fixed_columns, std::vector<std::string>& warnings) {
        const std::optional<std::size_t> source = column_asked_for(m_options.source_column);
        const std::optional<std::size_t> target = column_asked_for(m_options.target_column);
        const end_choice choice =
            source || target || has_fixed_columns
                ? end_choice{complete_ends(m_layout, source, target), std::nullopt, ""}
                : find_ends(m_in, m_sample, m_layout, m_layout.weight, m_options);
        m_layout.source = choice.ends.source;
        m_layout.target = choice.ends.target;
        m_id = choice.id;
        if (!choice.warning.empty())
            warnings.push_back(m_in.label() + ": " + choice.warning);
        if (id_space_of(m_layout.source) != id_space_of(m_layout.target))
            warnings.push_back(m_in.label() + ": the two ends have their ids from different sets, "
                                              "but an id that is in both is one vertex");
        if (m_layout.source == m_layout.target)
            m_in.fail(m_layout.line, "one column is both the source and the target; give "
                                     "--source-column and --target-column");
    }

    /// Neo4j puts it in brackets, as in :START_ID(Town).
    std::string id_space_of(std::size_t column) const {
        const std::string& name = m_layout.names[column];
        return name.substr(std::min(name.find("_ID("), name.size()));
    }

    bool is_end_or_weight(std::size_t column) const {
        return column == m_layout.source || column == m_layout.target || column == m_layout.weight;
    }

    /// Many tables have a column named "type". It is Gephi's only if its values are. And in
    /// timetables, a "direction" of 0 or 1 means out or back, so it takes AequilibraE's ends.
    void find_direction_column() {
        const row& names = m_layout.names;
        const bool is_aequilibrae = key_of(names[m_layout.source]) == "anode";
        for (std::size_t column = 0; column < names.size() && m_has_header; ++column) {
            const std::optional<direction_column> kind = direction_column_named(names[column]);
            const auto says_a_direction = [&](const numbered_row& entry) {
                return column < entry.fields.size() && !entry.fields[column].empty() &&
                       read_direction(*kind, entry.fields[column]);
            };
            if (kind && !is_end_or_weight(column) &&
                (kind != direction_column::aequilibrae || is_aequilibrae) &&
                (!m_layout.direction || kind == direction_column::directed) &&
                std::any_of(m_sample.rows.begin() +
                                static_cast<std::ptrdiff_t>(m_layout.first_data_row),
                            m_sample.rows.end(), says_a_direction))
                m_layout.direction = column;
        }
    }

    void find_reverse_cost() {
        const row& names = m_layout.names;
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

    /// Such as speed_ba for speed_ab.
    std::optional<std::size_t> column_back(std::size_t column) const {
        row words = words_of(m_layout.names[column]);
        const auto way = std::find(words.begin(), words.end(), "ab");
        if (way == words.end())
            return std::nullopt;
        *way = "ba";
        for (std::size_t other = 0; other < m_layout.names.size(); ++other)
            if (words_of(m_layout.names[other]) == words)
                return other;
        return std::nullopt;
    }

    /// Two-way edges are split whichever column is the weight, since a resource may differ by
    /// direction too.
    void find_weight_back() {
        for (std::size_t column = 0; column < m_layout.names.size() && m_layout.direction; ++column)
            m_layout.has_values_back = m_layout.has_values_back || column_back(column);
        m_layout.weight_back = m_layout.weight;
        if (m_layout.reverse_cost && m_layout.weight == m_layout.cost)
            m_layout.weight_back = m_layout.reverse_cost;
        else if (m_layout.weight && m_layout.has_values_back && !m_layout.reverse_cost)
            m_layout.weight_back = column_back(*m_layout.weight).value_or(*m_layout.weight);
    }

    void warn_of_unused_directions(std::vector<std::string>& warnings) const {
        if (m_options.overrides_direction() || m_layout.direction || m_layout.reverse_cost)
            return;
        for (std::size_t column = 0; column < m_layout.names.size(); ++column)
            if (!is_end_or_weight(column) && column != m_layout.label &&
                names_a_direction(m_layout.names[column]))
                return warnings.push_back(
                    m_in.label() + ": the column " + cited(m_layout.names[column]) +
                    " may say which way edges go, but is not used, so each row is a one-way edge; "
                    "--directed says that this is right, and --undirected makes all edges two-way");
    }

    bool is_no_weight(std::size_t column) const {
        const std::string& name = m_layout.names[column];
        // GTFS's other numbers are kinds of passage, stairs, slopes and widths.
        const bool are_pathways = find_column(m_layout.names, "pathway_mode").has_value();
        return is_end_or_weight(column) || column == m_layout.direction ||
               column == m_layout.risk_groups || names_an_identifier(name) ||
               (!names_a_weight(name) &&
                (column == m_layout.label || column == m_id || are_pathways || ends_in_id(name) ||
                 names_a_direction(name)));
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
            if (is_numeric(m_sample, column, m_layout.first_data_row) ||
                names_a_weight(names[column]) || (!m_has_header && names.size() == 3))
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
            fail_on_several_weights(m_in, m_layout.line, candidate_names);
        if (!candidates.empty() && !names_a_kind(names[candidates[0]]))
            m_layout.weight = candidates[0];
    }

    const text_input& m_in;
    const table_sample& m_sample;
    const read_options& m_options;
    bool m_has_header;
    std::optional<std::size_t> m_id;
    table_layout m_layout;
};

} // namespace

table_layout find_layout(const text_input& in, const table_sample& sample, const table_head& head,
                         const read_options& options, bool has_fixed_columns,
                         std::vector<std::string>& warnings) {
    return layout_finder(in, sample, head, options).find(has_fixed_columns, warnings);
}

} // namespace byways_io
