// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_DETOUR_TABLE_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_DETOUR_TABLE_HPP

// The best detour so far round each edge of the shortest path. A running minimum along each row of
// a distance matrix takes the place of the paper's sorted list and successor structure.

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/piece_graph.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/walk_matrix.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The edges of a detour's walk, as cells of the first matrix. Edges that share a detour share
/// this.
using detour_cells = std::shared_ptr<const std::vector<index>>;

/// What a row or a column of distances means.
struct detour_end {
    index node;
    index position; ///< Where on the shortest path its walks start, or end.
    index edge;     ///< The first edge that they avoid, or the first that they no longer do.
};

class detour_table {
public:
    detour_table(const path_profile& path, const walk_records& records)
        : m_path(path), m_records(records), m_best(path.vertices.size() - 1, {no_walk, none}),
          m_cells(m_best.size()) {}

    /// `ends` must be in order of `edge`. A detour from position j to k avoids edges j to k - 1.
    void offer(const walk_matrix& distances, const std::vector<detour_end>& starts,
               const std::vector<detour_end>& ends) {
        for (const detour_end& start : starts) {
            walk least = {no_walk, none};
            auto end = ends.rbegin();
            for (index edge = ends.back().edge; edge-- > start.edge;) {
                for (; end != ends.rend() && end->edge > edge; ++end) {
                    const walk way = distances(start.node, end->node);
                    const std::int64_t bypassed =
                        m_path.distances[end->position] - m_path.distances[start.position];
                    if (way.length != no_walk && way.length - bypassed < least.length)
                        least = {way.length - bypassed, way.record};
                }
                if (least.length < m_best[edge].length)
                    m_best[edge] = least;
            }
        }
        expand_winners();
    }

    const std::vector<detour_cells>& detours() const { return m_cells; }

private:
    /// At once, so that a piece's records can be dropped when it is done.
    void expand_winners() {
        index previous = none;
        for (std::size_t edge = 0; edge < m_best.size(); ++edge) {
            const index record = std::exchange(m_best[edge].record, none);
            if (record != none)
                m_cells[edge] =
                    record == previous
                        ? m_cells[edge - 1]
                        : std::make_shared<std::vector<index>>(m_records.cells_of(record));
            previous = record;
        }
    }

    const path_profile& m_path;
    const walk_records& m_records;
    std::vector<walk> m_best; ///< Lengths are the excess over the shortest path.
    std::vector<detour_cells> m_cells;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
