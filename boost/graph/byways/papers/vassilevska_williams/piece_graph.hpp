// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_PIECE_GRAPH_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_PIECE_GRAPH_HPP

// The graph for one piece of the shortest path (Figures 2 and 3). Detours may leave the path before
// the piece and rejoin it afterwards, so those two stretches become chains of inner nodes.

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/walk_matrix.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The shortest path: its vertices, and the distance of each from the first.
struct path_profile {
    node_list vertices;
    std::vector<std::int64_t> distances;
};

/// Terminals `first` to `last` of a split graph. Adjacent pieces share a vertex, or the edge
/// between them would be in neither.
struct piece {
    index first;
    index last;
};

/// The result's terminals are the piece's, and one more: its row starts at `g`'s first terminal,
/// and its column ends at `g`'s last. Each node of the chains stands for `group` vertices of the
/// path.
///
/// A caller that has offered `g`'s own entries between terminals leaves them out with
/// `keeps_direct_entries`. Going through all of those for every piece would take cubic time.
inline split_graph make_piece_graph(const split_graph& g, const path_profile& path, piece part,
                                    index group, bool keeps_direct_entries) {
    const index inner = g.inner_count();
    const index last = g.terminal_count() - 1;
    const auto distance = [&](index from, index to) {
        return path.distances[g.first_position + to] - path.distances[g.first_position + from];
    };

    // A node on the left stands at its group's first vertex, and one on the right at its last.
    node_list anchors;
    for (index position = 0; position < part.first; position += group)
        anchors.push_back(position);
    const index left_count = next_index(anchors);
    for (index position = part.last; position < last; position = anchors.back())
        anchors.push_back((std::min)(position + group, last));
    node_list vertices = g.inner_vertices;
    for (const index position : anchors)
        vertices.push_back(path.vertices[g.first_position + position]);
    split_graph result(vertices, g.first_position + part.first, part.last - part.first + 2);

    struct image {
        index node;
        index original;
        std::int64_t extra;
    };
    std::vector<image> rows;
    for (index v = 0; v < inner; ++v)
        rows.push_back({v, v, 0});
    for (index position = part.first; position <= part.last; ++position)
        rows.push_back({result.inner_count() + position - part.first, inner + position, 0});
    std::vector<image> columns = rows;
    for (index position = 0; position < part.first; ++position)
        rows.push_back({inner + position / group, inner + position,
                        distance(anchors[position / group], position)});
    for (index position = part.last + 1; position <= last; ++position) {
        const index chain = left_count + (position - part.last - 1) / group;
        columns.push_back({inner + chain, inner + position, distance(position, anchors[chain])});
    }
    for (const image& from : rows) {
        const std::size_t width =
            keeps_direct_entries || from.original < inner ? columns.size() : inner;
        for (std::size_t j = 0; j < width; ++j)
            result.walks.lower(from.node, columns[j].node,
                               g.walks(from.original, columns[j].original),
                               from.extra + columns[j].extra);
    }

    const index ends = result.walks.rows() - 1;
    for (index chain = 0; chain < anchors.size(); ++chain) {
        if (chain == 0 && left_count != 0)
            result.walks.set(ends, inner, {0, none});
        if (chain != 0 && chain != left_count)
            result.walks.set(inner + chain - 1, inner + chain,
                             {distance(anchors[chain - 1], anchors[chain]), none});
        if (anchors[chain] == last)
            result.walks.set(inner + chain, ends, {0, none});
    }
    return result;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
