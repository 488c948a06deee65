// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/collection/name_table.hpp"

#include "libs/io/text/words.hpp"

#include <boost/graph/byways/core/support/prefetch.hpp>

#include <algorithm>
#include <functional>
#include <utility>

namespace byways_io {
namespace {

constexpr std::size_t no_numeral = SIZE_MAX;

/// "007" is another name than "7".
std::size_t numeral_value(std::string_view name) {
    if (name.empty() || name.size() > 9 || (name[0] == '0' && name.size() > 1))
        return no_numeral;
    std::size_t value = 0;
    for (const char c : name) {
        if (!is_digit(c))
            return no_numeral;
        value = 10 * value + static_cast<std::size_t>(c - '0');
    }
    return value;
}

std::uint32_t hash_of(std::string_view name) {
    return static_cast<std::uint32_t>(std::hash<std::string_view>()(name));
}

} // namespace

std::optional<name_table::id> name_table::find(std::string_view name) const {
    id position = find_numeral(numeral_value(name));
    if (position == absent)
        position = m_slots[slot_of(name, hash_of(name))].position;
    return position == absent ? std::nullopt : std::optional<id>(position);
}

name_table::id name_table::intern(std::string_view name) {
    const std::size_t value = numeral_value(name);
    if (find_numeral(value) != absent)
        return m_by_value[value];
    if (value < 16 * size() + (std::size_t(1) << 22U)) {
        const std::optional<id> known = m_has_hashed_numerals ? find(name) : std::nullopt;
        if (value >= m_by_value.size())
            m_by_value.resize(value + value / 2 + 1, absent);
        return m_by_value[value] = known ? *known : append(name);
    }
    const std::uint32_t hash = hash_of(name);
    slot& place = m_slots[slot_of(name, hash)];
    if (place.position != absent)
        return place.position;
    m_has_hashed_numerals = m_has_hashed_numerals || value != no_numeral;
    const id position = append(name);
    place = {position, hash};
    if (2 * ++m_hashed_count > m_slots.size())
        grow_slots();
    return position;
}

void name_table::prefetch(std::string_view name) const {
    boost::byways::detail::prefetch(&m_slots[hash_of(name) & (m_slots.size() - 1)]);
}

/// The slot that holds the name, or else the free one where it belongs.
std::size_t name_table::slot_of(std::string_view name, std::uint32_t hash) const {
    const std::size_t mask = m_slots.size() - 1;
    std::size_t i = hash & mask;
    while (m_slots[i].position != absent &&
           (m_slots[i].hash != hash || (*this)[m_slots[i].position] != name))
        i = (i + 1) & mask;
    return i;
}

name_table::id name_table::append(std::string_view name) {
    m_text += name;
    m_ends.push_back(m_text.size());
    return static_cast<id>(size() - 1);
}

void name_table::grow_slots() {
    const std::vector<slot> old = std::exchange(m_slots, std::vector<slot>(2 * m_slots.size()));
    const std::size_t mask = m_slots.size() - 1;
    for (const slot& moved : old) {
        if (moved.position == absent)
            continue;
        std::size_t i = moved.hash & mask;
        while (m_slots[i].position != absent)
            i = (i + 1) & mask;
        m_slots[i] = moved;
    }
}

} // namespace byways_io
