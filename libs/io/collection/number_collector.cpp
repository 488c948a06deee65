// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/collection/number_collector.hpp"

#include "libs/io/text/words.hpp"

#include <algorithm>
#include <cmath>

namespace byways_io {

/// A value for missing weights is in other units than a resource, but an edge that is left out may
/// lack both.
void number_collector::add_missing(std::string_view text, std::size_t line) {
    const std::optional<parsed_number>& given = m_options.missing_weight;
    if (given && (m_role == role::weight || std::isinf(as_double(given->value)))) {
        m_values.decimals = std::max(m_values.decimals, given->decimals);
        return store(given->value, line);
    }
    const std::string place =
        cited(m_name) + (trimmed(text).empty() ? "" : ", only " + cited(text));
    m_in.fail(
        line,
        m_role == role::resource
            ? "the edge has no value in " + place + ", which --limit needs"
            : "the edge has no weight in " + place +
                  "; add --missing-weight skip to leave such edges out, or --missing-weight N to "
                  "give them a weight, or choose another with --weight, or none with --unweighted");
}

void number_collector::refuse(std::string_view text, std::size_t line) const {
    const std::string fault = " is not a 64-bit integer, a decimal or inf";
    if (m_role == role::resource)
        m_in.fail(line, "the value " + cited(text) + " in " + cited(m_name) + fault +
                            ", as --limit needs");
    m_in.fail(
        line,
        "the weight " + cited(text) + fault +
            (m_values.is_infinite.empty() ? "; if the file has no weights, add --unweighted" : ""));
}

void number_collector::add(std::string_view text, std::size_t line) {
    const std::optional<parsed_number> parsed = m_style.parse(text, line);
    if (!parsed && marks_a_missing_value(text))
        return add_missing(text, line);
    if (!parsed)
        refuse(text, line);
    if (m_role == role::resource && as_double(parsed->value) < 0)
        m_in.fail(line,
                  "the value of " + cited(m_name) + " is negative, which --limit does not allow");
    m_values.decimals = std::max(m_values.decimals, parsed->decimals);
    store(parsed->value, line);
}

void number_collector::store(number value, std::size_t line) {
    m_values.is_infinite.push_back(std::isinf(as_double(value)));
    if (m_values.is_infinite.back())
        value = std::int64_t(0);
    if (as_double(value) < 0 && m_values.first_negative_line == 0)
        m_values.first_negative_line = line;
    if (m_values.is_integral() && std::holds_alternative<std::int64_t>(value))
        return m_values.integers.push_back(std::get<std::int64_t>(value));
    m_values.make_real(line);
    m_values.reals.push_back(as_double(value));
}

} // namespace byways_io
