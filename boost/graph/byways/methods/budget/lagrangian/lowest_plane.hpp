// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_LAGRANGIAN_LOWEST_PLANE_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_LAGRANGIAN_LOWEST_PLANE_HPP

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The function `base + slopes . x`, where `base` is not negative.
struct cutting_plane {
    double base;
    std::vector<double> slopes;
};

struct highest_point {
    double height;
    std::vector<double> place;
};

/// Where the lowest of some planes is highest, for each coordinate from 0 to `side`. This is the
/// simplex method with Bland's rule, on a table of a few dozen rows. Rounding can only make the
/// place a poorer one: any multipliers give a valid bound.
class lowest_plane {
public:
    lowest_plane(const std::vector<cutting_plane>& planes, double side)
        : m_width(planes.front().slopes.size() + 1),
          m_names(m_width + planes.size() + m_width - 1) {
        std::iota(m_names.begin(), m_names.end(), std::size_t(0));
        for (const cutting_plane& plane : planes) {
            m_rows.emplace_back(1, 1.0);
            for (const double slope : plane.slopes)
                m_rows.back().push_back(-slope);
            m_rows.back().push_back(plane.base);
        }
        for (std::size_t j = 1; j <= m_width; ++j) {
            m_rows.emplace_back(m_width + 1, 0.0);
            m_rows.back()[j % m_width] = j < m_width ? 1 : -1; // The last row is the objective.
            m_rows.back().back() = j < m_width ? side : 0;
        }
    }

    highest_point find_top() {
        for (std::size_t steps = 0; steps < pivots_per_variable * m_names.size() && improve();
             ++steps) {
        }
        highest_point top = {m_rows.back().back(), std::vector<double>(m_width - 1)};
        for (std::size_t i = 0; i + 1 < m_rows.size(); ++i)
            if (m_names[m_width + i] != 0 && m_names[m_width + i] < m_width)
                top.place[m_names[m_width + i] - 1] = (std::max)(0.0, m_rows[i].back());
        return top;
    }

private:
    /// Far more than the method needs, so this only ends a cycle that rounding has caused.
    static constexpr std::size_t pivots_per_variable = 20;
    /// The entries are near 1, and smaller ones than this are left over from rounding.
    static constexpr double noise = 1e-10;

    bool improve() {
        std::size_t column = m_width;
        for (std::size_t j = 0; j < m_width; ++j)
            if (m_rows.back()[j] < -noise && (column == m_width || m_names[j] < m_names[column]))
                column = j;
        const auto room = [&](std::size_t i) {
            return std::make_pair(m_rows[i].back() / m_rows[i][column], m_names[m_width + i]);
        };
        std::size_t row = m_rows.size();
        for (std::size_t i = 0; column != m_width && i + 1 < m_rows.size(); ++i)
            if (m_rows[i][column] > noise && (row == m_rows.size() || room(i) < room(row)))
                row = i;
        if (row == m_rows.size())
            return false;
        pivot(row, column);
        return true;
    }

    void pivot(std::size_t row, std::size_t column) {
        const double divisor = std::exchange(m_rows[row][column], 1.0);
        for (double& entry : m_rows[row])
            entry /= divisor;
        for (std::size_t i = 0; i < m_rows.size(); ++i) {
            const double factor = i == row ? 0 : std::exchange(m_rows[i][column], 0.0);
            for (std::size_t j = 0; j <= m_width && factor != 0; ++j)
                m_rows[i][j] -= factor * m_rows[row][j];
        }
        std::swap(m_names[column], m_names[m_width + row]);
    }

    std::size_t m_width;
    /// The variable of each column, and then of each row. The height is 0, and the coordinates
    /// follow.
    std::vector<std::size_t> m_names;
    std::vector<std::vector<double>> m_rows;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
