// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_PROGRAM_OUTPUT_MAP_CANVAS_HPP
#define BYWAYS_PROGRAM_OUTPUT_MAP_CANVAS_HPP

#include "libs/io/network.hpp"
#include "libs/program/output/map_layout.hpp"

#include <cstddef>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace byways_program {

/// A picture of a whole network in grey, on which some roads and vertices are marked.
class map_canvas {
public:
    /// The ends of a road, lower first, or a vertex as both.
    using site = std::pair<byways_io::vertex_id, byways_io::vertex_id>;

    /// Where not all vertices can be drawn, those around `focus` are.
    map_canvas(const byways_io::network& net, const std::vector<byways_io::vertex_id>& focus);

    std::size_t shown_vertices() const { return m_shown; }
    bool is_shown(site ends) const {
        return m_layout.is_shown[ends.first] && m_layout.is_shown[ends.second];
    }
    bool has_names() const { return m_shown <= most_with_names; }

    /// The first mark of a site counts, and lies on top of later ones. `more` has further
    /// attributes.
    void mark(site ends, const std::string& colour, double width, const std::string& more = "");

    /// Texts of one colour at one site share a badge, which starts with the first one's `prefix`.
    void add_badge(site ends, const std::string& colour, const std::string& prefix,
                   const std::string& text);

    /// `legend` is in Graphviz's HTML.
    std::string write(const std::string& legend);

private:
    struct badge {
        site ends;
        std::string colour;
        std::string prefix;
        std::vector<std::string> texts;
    };

    /// Beyond these, names, dots and badges would hide the roads.
    static constexpr std::size_t most_with_names = 60;
    static constexpr std::size_t most_with_dots = 2000;

    bool has_places() const { return !m_layout.places.empty(); }
    std::string plain_vertex(byways_io::vertex_id v);
    std::string plain_roads() const;
    std::string write_badge(std::size_t place);

    const byways_io::network& m_net;
    map_layout m_layout;
    std::size_t m_shown;
    label_placer m_labels;
    std::set<site> m_marked;
    std::vector<std::pair<site, std::string>> m_marks;
    std::vector<badge> m_badges;
};

} // namespace byways_program

#endif
