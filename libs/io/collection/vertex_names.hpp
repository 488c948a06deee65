// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_COLLECTION_VERTEX_NAMES_HPP
#define BYWAYS_LIBS_IO_COLLECTION_VERTEX_NAMES_HPP

#include "libs/io/collection/name_table.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace byways_io {

using vertex_id = std::uint32_t;

/// Vertices by the names that the file gives them. In GraphML those are the ids, and a vertex may
/// also have a caption, which is what people know it by.
class vertex_names {
public:
    vertex_names() = default;
    /// The names 1 to `count`, which need no table.
    explicit vertex_names(std::size_t count) : m_numbered(count) {}

    std::size_t size() const { return m_numbered + m_names.size(); }
    std::string operator[](vertex_id v) const;
    std::optional<vertex_id> find(std::string_view name) const;

    /// Adds the name if it is new.
    vertex_id intern(std::string_view name) {
        return m_ignores_case ? intern_in_any_case(name) : m_names.intern(name);
    }

    bool has_outgrown_the_cache() const { return m_names.has_outgrown_the_cache(); }

    /// Announces a name that will soon be interned.
    void prefetch(std::string_view name) const;

    /// From now on, names that differ only in the case of A to Z are one vertex.
    void ignore_case() { m_ignores_case = true; }

    void set_caption(vertex_id v, const std::string& caption);

    /// By its name, or failing that by a caption that no other vertex has.
    std::optional<vertex_id> find_as_asked(std::string_view name) const;

    /// The same, where 7 and 7.0 may stand for each other.
    std::optional<vertex_id> find_in_cell(std::string_view name) const;

    /// The caption if there is one, with the name too if the caption would not find this vertex.
    std::string shown(vertex_id v) const;

    bool is_ascii() const;

    /// Says so if two names differ only in Unicode normalization, or, if they may have been
    /// `typed`, in letter case, a final full stop or a final ".0". Empty if none do.
    std::string describe_lookalikes(bool typed) const;

    /// Says that there is no such vertex, and which names are near.
    std::string explain_unknown(std::string_view name) const;

private:
    vertex_id intern_in_any_case(std::string_view name);
    std::vector<std::string> names_near(std::string_view name) const;

    std::size_t m_numbered = 0;
    bool m_ignores_case = false;
    name_table m_names;
    name_table m_lowered_names;
    std::vector<std::string> m_captions;
    std::unordered_map<std::string, std::vector<vertex_id>> m_by_caption;
};

} // namespace byways_io

#endif
