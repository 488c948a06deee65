// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_DISSECTION_HPP
#define BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_DISSECTION_HPP

// An order for a hierarchy, by nested dissection: a small cut goes last, and the parts that it
// leaves are ordered likewise. The cuts are those of inertial flow (Schild and Sommer), with hops
// from far-apart vertices in the place of coordinates.

#include <boost/graph/byways/core/hierarchy/topology.hpp>
#include <boost/graph/byways/core/hierarchy/vertex_cut.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class OnDemand = void>
class dissection {
public:
    /// `report(count)` hears how many vertices have their place.
    dissection(std::uint64_t most_triangles, std::function<void(index)> report)
        : m_cubes_left(static_cast<double>(most_triangles) / triangles_per_cube),
          m_report(std::move(report)) {}

    /// The vertices, least important first. Empty if the cuts are too large. It runs once.
    pool<index> run(const topology& g) {
        const topology core = core_of(g);
        m_placed = next_index(m_order);
        m_order.resize(g.size());
        m_is_taken.resize(core.size(), false);
        queue_parts(core, m_placed);
        while (!m_cells.empty()) {
            // A graph that has no small cuts shows that in its largest cells.
            std::pop_heap(m_cells.begin(), m_cells.end());
            const cell next = std::move(m_cells.back());
            m_cells.pop_back();
            if (!split(next))
                return {};
            m_report(m_placed);
        }
        return std::move(m_order);
    }

private:
    /// Below these sizes, trying more cuts takes longer than the best of them would save.
    static constexpr index largest_for_one_axis = 16;
    static constexpr index largest_for_two_axes = 64;
    /// A cut lies between the first and the last of this many parts. More parts would give smaller
    /// cuts, but less even ones.
    static constexpr index parts_of_an_axis = 4;

    /// On a grid, a cut makes about this many triangles for the cube of its size. So a graph that
    /// would have too many is given up at its first cuts.
    static constexpr double triangles_per_cube = 4;

    /// Connected vertices, which take the places from `first` on.
    struct cell {
        friend bool operator<(const cell& a, const cell& b) {
            return std::make_pair(a.shape.size(), a.first) <
                   std::make_pair(b.shape.size(), b.first);
        }

        topology shape;
        index first;
    };

    /// Taking out the light vertices first leaves a fifth of a road network to be cut, and spoils
    /// hardly any cut.
    topology core_of(const topology& g) {
        constexpr std::size_t most_neighbours = 4;
        // A round must take out one vertex in this many for another like it to follow.
        constexpr index least_gain = 8;
        topology core = detail::without_light_vertices(g, 2, m_order);
        for (std::size_t neighbours = 2; neighbours <= most_neighbours;) {
            const index before = core.size();
            core = detail::without_light_vertices(core, neighbours, m_order);
            neighbours += before - core.size() <= before / least_gain ? 1 : 0;
            m_report(next_index(m_order));
        }
        return core;
    }

    /// Makes a cell of each connected part that is not taken.
    void queue_parts(const topology& g, index first) {
        m_numbers.resize(g.size());
        for (index start = 0; start < g.size(); ++start) {
            if (m_is_taken[start])
                continue;
            m_pending.clear();
            const auto reach = [&](index v) {
                m_is_taken[v] = true;
                m_numbers[v] = next_index(m_pending);
                m_pending.push_back(v);
            };
            reach(start);
            cell part = {{}, first};
            for (std::size_t i = 0; i < m_pending.size(); ++i) {
                for (const index other : g.neighbours[m_pending[i]]) {
                    if (!m_is_taken[other])
                        reach(other);
                    if (m_numbers[other] != none)
                        part.shape.neighbours.add(m_numbers[other]);
                }
                part.shape.neighbours.end_row();
                part.shape.names.push_back(g.names[m_pending[i]]);
            }
            if (part.shape.size() <= 2) {
                for (const index name : part.shape.names)
                    place(name, first++);
                continue;
            }
            first += part.shape.size();
            m_cells.push_back(std::move(part));
            std::push_heap(m_cells.begin(), m_cells.end());
        }
    }

    void place(index name, index position) {
        m_order[position] = name;
        ++m_placed;
    }

    bool split(const cell& whole) {
        const topology& g = whole.shape;
        m_least_sparsity = g.size();
        m_best_cut.clear();
        // A cell is numbered breadth first, so its last vertex is far out.
        count_hops(g, count_hops(g, g.size() - 1, m_hops[0]), m_hops[1]);
        try_axis(g, 1, 0);
        if (g.size() > largest_for_one_axis) {
            count_hops(g, count_hops(g, farthest_from_both(), m_hops[2]), m_hops[3]);
            try_axis(g, 0, 1);
        }
        if (g.size() > largest_for_two_axes) {
            try_axis(g, 1, 1);
            try_axis(g, 1, -1);
        }
        if (m_best_cut.empty())
            return false;
        m_cubes_left =
            (std::max)(m_cubes_left - std::pow(static_cast<double>(m_best_cut.size()), 3), 0.0);
        m_is_taken.clear();
        m_is_taken.resize(g.size(), false);
        index position = whole.first + g.size();
        for (const index v : m_best_cut) {
            m_is_taken[v] = true;
            m_numbers[v] = none;
            place(g.names[v], --position);
        }
        queue_parts(g, whole.first);
        return true;
    }

    /// Returns the farthest vertex.
    index count_hops(const topology& g, index start, pool<index>& hops) {
        hops.clear();
        hops.resize(g.size(), none);
        hops[start] = 0;
        m_pending.clear();
        m_pending.push_back(start);
        for (std::size_t i = 0; i < m_pending.size(); ++i)
            for (const index other : g.neighbours[m_pending[i]])
                if (hops[other] == none) {
                    hops[other] = hops[m_pending[i]] + 1;
                    m_pending.push_back(other);
                }
        return m_pending.back();
    }

    index farthest_from_both() const {
        const auto remoteness = [&](index v) { return (std::min)(m_hops[0][v], m_hops[1][v]); };
        index best = 0;
        for (index v = 1; v < m_hops[0].size(); ++v)
            best = remoteness(best) < remoteness(v) ? v : best;
        return best;
    }

    /// Cuts between the two ends of an axis, and keeps the cut that is smallest for what it parts.
    void try_axis(const topology& g, std::int64_t first_share, std::int64_t second_share) {
        m_along.clear();
        for (index v = 0; v < g.size(); ++v) {
            const auto along = [&](std::size_t i) {
                return std::int64_t(m_hops[i][v]) - m_hops[i + 1][v];
            };
            m_along.emplace_back((first_share == 0 ? 0 : along(0)) +
                                     (second_share == 0 ? 0 : second_share * along(2)),
                                 v);
        }
        const std::ptrdiff_t end_size = (std::max)(g.size() / parts_of_an_axis, index(1));
        std::nth_element(m_along.begin(), m_along.begin() + end_size, m_along.end());
        std::nth_element(m_along.begin() + end_size, m_along.end() - end_size, m_along.end());
        m_sides.clear();
        m_sides.resize(g.size(), vertex_cut::neither);
        for (std::ptrdiff_t i = 0; i < end_size; ++i) {
            m_sides[m_along.begin()[i].second] = vertex_cut::at_source;
            m_sides[m_along.rbegin()[i].second] = vertex_cut::at_sink;
        }
        // A larger cut would lose even if it parted the cell into halves.
        const double half = g.size() / 2.0 + 1;
        const double most = (std::min)(std::cbrt(m_cubes_left), m_least_sparsity * half * half);
        if (!m_flow.run(g, m_sides, static_cast<index>(most)))
            return;
        m_pending.clear();
        double with_sinks = 0;
        for (index v = 0; v < g.size(); ++v) {
            with_sinks += m_flow.is_with_sinks(v) ? 1 : 0;
            if (m_flow.is_in_cut(v))
                m_pending.push_back(v);
        }
        const auto size = static_cast<double>(m_pending.size());
        const double sparsity = size / ((with_sinks + 1) * (g.size() - size - with_sinks + 1));
        if (sparsity < m_least_sparsity) {
            m_least_sparsity = sparsity;
            std::swap(m_best_cut, m_pending);
        }
    }

    double m_cubes_left;
    std::function<void(index)> m_report;
    pool<index> m_order;
    index m_placed = 0;
    std::vector<cell> m_cells;

    // For the cell in hand.
    pool<index> m_hops[4];
    std::vector<std::pair<std::int64_t, index>> m_along;
    pool<vertex_cut::side> m_sides;
    vertex_cut m_flow;
    pool<index> m_best_cut;
    double m_least_sparsity = 0;
    pool<bool> m_is_taken;
    pool<index> m_numbers; ///< In their new cells, or `none` for the cut.
    pool<index> m_pending;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
