// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_OUTPUT_TEXT_TABLE_HPP
#define BYWAYS_LIBS_PROGRAM_OUTPUT_TEXT_TABLE_HPP

// What the program's tables for people are made of.

#include "libs/io/text/words.hpp"

#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace byways_program {

inline std::string as_one_word(const std::string& text) {
    const std::string name = byways_io::printable(text);
    return name.empty() || name.find_first_of(" \";") != std::string::npos
               ? '"' + boost::replace_all_copy(name, "\"", "\\\"") + '"'
               : name;
}

inline std::string counted(std::size_t count, const std::string& one, const std::string& several) {
    return std::to_string(count) + ' ' + (count == 1 ? one : several);
}

/// Lines up columns. One whose title ends in a space is flush left.
class text_table {
public:
    explicit text_table(std::vector<std::string> titles)
        : m_rows{std::move(titles)}, m_details(1) {}

    void add(std::vector<std::string> cells, std::string details) {
        m_rows.push_back(std::move(cells));
        m_details.push_back(std::move(details));
    }

    std::string text() const {
        std::vector<std::size_t> widths(m_rows[0].size());
        for (const auto& cells : m_rows)
            for (std::size_t column = 0; column < widths.size(); ++column)
                widths[column] = std::max(widths[column], width_of(cells[column]));
        std::string result;
        for (std::size_t i = 0; i < m_rows.size(); ++i) {
            for (std::size_t column = 0; column < widths.size(); ++column) {
                const std::string& cell = m_rows[i][column];
                const std::string padding(widths[column] - width_of(cell), ' ');
                result +=
                    (m_rows[0][column].back() == ' ' ? cell + padding : padding + cell) + "  ";
            }
            result.erase(result.find_last_not_of(' ') + 1) += '\n' + m_details[i];
        }
        return result;
    }

private:
    static std::size_t width_of(const std::string& text) {
        return static_cast<std::size_t>(std::count_if(
            text.begin(), text.end(), [](unsigned char c) { return (c & 0xC0U) != 0x80; }));
    }

    std::vector<std::vector<std::string>> m_rows;
    std::vector<std::string> m_details;
};

} // namespace byways_program

#endif
