// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_COLLECTION_NAME_TABLE_HPP
#define BYWAYS_LIBS_IO_COLLECTION_NAME_TABLE_HPP

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace byways_io {

/// Numbers distinct texts in the order in which they come. Looking up names is most of the work of
/// reading a large edge list, and a node-based hash map misses the cache several times for each.
class name_table {
public:
    using id = std::uint32_t;

    std::size_t size() const { return m_ends.size() - 1; }

    /// The view holds until the next name is added.
    std::string_view operator[](id position) const {
        return {m_text.data() + m_ends[position], m_ends[position + 1] - m_ends[position]};
    }

    std::optional<id> find(std::string_view name) const;

    /// Adds the name if it is new.
    id intern(std::string_view name);

    /// Whether lookups now wait for memory, so that `prefetch` pays.
    bool has_outgrown_the_cache() const { return m_hashed_count > 10'000; }

    /// Starts to load what a lookup of `name` will need.
    void prefetch(std::string_view name) const;

private:
    static constexpr id absent = UINT32_MAX;

    struct slot {
        id position = absent;
        std::uint32_t hash = 0;
    };

    id find_numeral(std::size_t value) const {
        return value < m_by_value.size() ? m_by_value[value] : absent;
    }
    std::size_t slot_of(std::string_view name, std::uint32_t hash) const;
    id append(std::string_view name);
    void grow_slots();

    std::string m_text;
    std::vector<std::size_t> m_ends = {0};
    /// Names that are plain numerals go by their value, unless that would leave the array too
    /// sparse.
    std::vector<id> m_by_value;
    bool m_has_hashed_numerals = false;
    std::vector<slot> m_slots = std::vector<slot>(16);
    std::size_t m_hashed_count = 0;
};

} // namespace byways_io

#endif
