// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/table/column_values.hpp"

#include "libs/io/collection/name_table.hpp"
#include "libs/io/text/numbers.hpp"

#include <algorithm>
#include <cmath>
#include <string_view>

namespace byways_io {
namespace {

template <class T>
std::size_t count_different(std::vector<T> values) {
    std::sort(values.begin(), values.end());
    return static_cast<std::size_t>(std::unique(values.begin(), values.end()) - values.begin());
}

} // namespace

column_values::column_values(const table_sample& sample, std::size_t first_row, std::size_t width)
    : m_rows(sample.rows.size() - first_row), m_columns(width) {
    name_table seen;
    seen.intern("");
    for (std::size_t i = first_row; i < sample.rows.size(); ++i)
        for (std::size_t column = 0; column < width; ++column) {
            const row& fields = sample.rows[i].fields;
            const std::string_view cell =
                column < fields.size() ? std::string_view(fields[column]) : "";
            profile& own = m_columns[column];
            own.values.push_back(seen.intern(cell));
            own.blanks += cell.empty() ? 1 : 0;
            if (const std::optional<parsed_number> parsed = parse_number(cell)) {
                const double value = as_double(parsed->value);
                ++own.numbers;
                own.fractions += std::fmod(value, 1) != 0 ? 1 : 0;
                own.is_ascending = own.is_ascending && value >= own.last_number;
                own.last_number = value;
            }
        }
    m_value_count = seen.size();
}

bool column_values::may_hold_names(std::size_t column) const {
    const profile& own = m_columns[column];
    return 10 * own.blanks <= m_rows && (holds_words(column) || own.fractions == 0);
}

bool column_values::is_all_new(std::size_t column) const {
    return count_different(m_columns[column].values) == m_rows;
}

trial_network column_values::as_ends(end_columns ends) const {
    trial_network result;
    std::vector<unsigned char> roles(m_value_count);
    std::vector<std::pair<std::uint32_t, std::uint32_t>> edges;
    for (std::size_t i = 0; i < m_rows; ++i) {
        const std::uint32_t tail = m_columns[ends.source].values[i];
        const std::uint32_t head = m_columns[ends.target].values[i];
        if (tail == 0 || head == 0)
            continue;
        edges.emplace_back(tail, head);
        result.loops += tail == head ? 1 : 0;
        roles[tail] |= 1U;
        roles[head] |= 2U;
    }
    result.rows = edges.size();
    result.different_rows = count_different(std::move(edges));
    result.vertices =
        roles.size() - static_cast<std::size_t>(std::count(roles.begin(), roles.end(), 0));
    result.shared = static_cast<std::size_t>(std::count(roles.begin(), roles.end(), 3));
    return result;
}

} // namespace byways_io
