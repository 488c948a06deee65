// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_OUTPUT_MAP_LAYOUT_HPP
#define BYWAYS_LIBS_PROGRAM_OUTPUT_MAP_LAYOUT_HPP

// Chooses the part of a network that a map shows, and where.

#include "libs/io/network.hpp"

#include <vector>

namespace byways_program {

struct map_layout {
    std::vector<bool> is_shown; ///< By vertex.
    /// By vertex, in points. Empty if Graphviz is to place them.
    std::vector<byways_io::point> places;
};

/// With coordinates, a map has every vertex that can be placed. Without, it has as many as Graphviz
/// can lay out well, the nearest to `focus` first.
map_layout lay_out_map(const byways_io::network& net,
                       const std::vector<byways_io::vertex_id>& focus);

/// Finds room for labels on a map, each as near to its place as the earlier ones allow.
class label_placer {
public:
    /// Keeps later labels off something that cannot move.
    void reserve(byways_io::point middle, double width, double height) {
        m_taken.push_back({middle, width, height});
    }

    /// Returns the middle of the label. Its size is in points.
    byways_io::point place(byways_io::point wanted, double width, double height);

private:
    struct box {
        byways_io::point middle;
        double width;
        double height;
    };

    std::vector<box> m_taken;
};

} // namespace byways_program

#endif
