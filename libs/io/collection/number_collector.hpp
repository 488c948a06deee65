// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_COLLECTION_NUMBER_COLLECTOR_HPP
#define BYWAYS_LIBS_IO_COLLECTION_NUMBER_COLLECTOR_HPP

#include "libs/io/network.hpp"
#include "libs/io/rows/number_style.hpp"
#include "libs/io/text/text_input.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace byways_io {

/// Parses the numbers of one column, the weight or a resource.
class number_collector {
public:
    enum class role { weight, resource };

    /// `name` is read only when there is something to say about it.
    number_collector(const text_input& in, const read_options& options, role kind,
                     const std::string& name, weight_list& into)
        : m_in(in), m_options(options), m_role(kind), m_name(name), m_values(into),
          m_style(options.decimal) {}

    void add(std::string_view text, std::size_t line);
    void store(number value, std::size_t line);
    /// In a file of semicolons, commas are decimal.
    void finish(bool has_semicolons) const { m_style.check(m_in, has_semicolons, false); }

private:
    void add_missing(std::string_view text, std::size_t line);
    [[noreturn]] void refuse(std::string_view text, std::size_t line) const;

    const text_input& m_in;
    const read_options& m_options;
    role m_role;
    const std::string& m_name;
    weight_list& m_values;
    number_style m_style;
};

} // namespace byways_io

#endif
