// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_FAILURES_TREE_DEMANDS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_FAILURES_TREE_DEMANDS_HPP

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>

#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// The demands of a group by their places in its tree, added up over any range of places. Nothing
/// is subtracted, so a small amount does not drown beside a large one.
class tree_demands {
public:
    /// `amounts` has one for each place.
    void assign(const pool<double>& amounts) {
        m_places.clear();
        m_before.clear();
        for (index place = 0; place < amounts.size(); ++place) {
            m_before.push_back(next_index(m_places));
            if (amounts[place] != 0)
                m_places.push_back(place);
        }
        const std::size_t count = m_places.size();
        m_before.push_back(next_index(m_places));
        m_sums.resize(2 * count);
        for (std::size_t i = m_sums.size(); i-- > 1;)
            m_sums[i] =
                i >= count ? amounts[m_places[i - count]] : m_sums[2 * i] + m_sums[2 * i + 1];
    }

    /// How many of the places from `first` up to `end` have a demand.
    index count(index first, index end) const { return m_before[end] - m_before[first]; }

    double amount(index first, index end) const {
        double sum = 0;
        for (std::size_t low = m_places.size() + m_before[first],
                         high = m_places.size() + m_before[end];
             low < high; low = (low + 1) / 2, high /= 2)
            sum += (low % 2 != 0 ? m_sums[low] : 0) + (high % 2 != 0 ? m_sums[high - 1] : 0);
        return sum;
    }

    /// Calls `visit(place, amount)` for each of them.
    template <class Visit>
    void for_each(index first, index end, Visit visit) const {
        for (index i = m_before[first]; i != m_before[end]; ++i)
            visit(m_places[i], m_sums[m_places.size() + i]);
    }

private:
    pool<index> m_places;
    pool<index> m_before; ///< How many places before each have a demand.
    pool<double> m_sums;  ///< A binary tree, whose second half is the amounts.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
