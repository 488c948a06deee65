// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_VERTEX_NAMES_HPP
#define BYWAYS_LIBS_IO_VERTEX_NAMES_HPP

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>

namespace byways_io {

using vertex_id = std::uint32_t;

/// Vertices by the names that the file gives them.
class vertex_names {
public:
    vertex_names() = default;
    /// The names 1 to `count`, which need no table.
    explicit vertex_names(std::size_t count) : m_numbered(count) {}

    // The table points into the names.
    vertex_names(const vertex_names&) = delete;
    vertex_names& operator=(const vertex_names&) = delete;
    vertex_names(vertex_names&&) = default;
    vertex_names& operator=(vertex_names&&) = default;
    ~vertex_names() = default;

    std::size_t size() const { return m_numbered + m_names.size(); }
    std::string operator[](vertex_id v) const;
    std::optional<vertex_id> find(std::string_view name) const;

    /// From now on, names that differ only in the case of A to Z are one vertex.
    void ignore_case() { m_ignores_case = true; }

    bool is_ascii() const;

    /// Two names that differ only in letter case, a final full stop or a final ".0".
    std::optional<std::pair<std::string, std::string>> find_lookalikes() const;

    /// Adds the name if it is new.
    vertex_id intern(std::string_view name);

    /// Says that there is no such vertex, and which names are near.
    std::string explain_unknown(std::string_view name) const;

private:
    std::size_t m_numbered = 0;
    bool m_ignores_case = false;
    std::deque<std::string> m_names;
    std::deque<std::string> m_lowered_names;
    std::unordered_map<std::string_view, vertex_id> m_ids;
};

} // namespace byways_io

#endif
