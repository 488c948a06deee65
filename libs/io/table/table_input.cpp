// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/table/table_input.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace byways_io {

table_input::table_input(text_input& in, row_dialect dialect)
    : sample{{}, {}, dialect.delimiter, true}, m_in(in), m_rows(in, std::move(dialect)) {
    extend_sample(sampled_rows);
    sample.top_comment = m_rows.top_comment();
}

void table_input::extend_sample(std::size_t row_count) try {
    constexpr std::size_t most_bytes = std::size_t(8) << 20U;
    std::size_t bytes = 0;
    for (cell_list cells; sample.is_partial && sample.rows.size() < row_count &&
                          (sample.rows.size() < sampled_rows || bytes < most_bytes);) {
        sample.is_partial = m_rows.next(cells);
        if (sample.is_partial)
            sample.rows.emplace_back(m_rows.place()).fields.assign(cells.begin(), cells.end());
        for (const std::string_view cell : cells)
            bytes += sizeof(std::string) + cell.size();
    }
} catch (const input_error&) {
    if (!m_in.defers_failures())
        throw;
    sample.is_partial = false;
    m_failure = std::current_exception();
}

void table_input::find_head(const read_options& options, const table_kind& kind,
                            std::vector<std::string>& warnings) {
    head = byways_io::find_head(m_in, sample, options, kind);
    const auto& is_name = m_rows.dialect().is_name;
    for (std::size_t i = 0; i < head.first_data_row; ++i)
        if (const numbered_row& own = sample.rows[i];
            own.line != head.header_line &&
            (own.fields.size() >= 2 || (is_name && is_name(own.fields[0]))))
            warnings.push_back(m_in.label() + ": line " + std::to_string(own.line) +
                               " is skipped as a title");
}

bool table_input::next_sampled(cell_list& cells) {
    m_next = std::max(m_next, head.first_data_row);
    if (m_next == sample.rows.size() && m_failure)
        std::rethrow_exception(m_failure);
    if (m_next == sample.rows.size())
        return next_read(cells);
    m_place = &sample.rows[m_next++];
    cells.assign(m_place->fields.begin(), m_place->fields.end());
    return true;
}

} // namespace byways_io
