// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_NETWORK_MERGED_ROWS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_NETWORK_MERGED_ROWS_HPP

#include <boost/graph/byways/core/network/row_source.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>

#include <algorithm>

namespace boost {
namespace byways {
namespace detail {

/// Takes parallel edges as one: the first of the cheapest, which is the one that the trees take.
/// The others stay among the in-arcs, where they change no distance.
template <class Cost>
class merged_rows final : public row_filter<Cost> {
public:
    explicit merged_rows(index vertex_count) : m_size(vertex_count) {}

    row_piece<Cost> read_out(index tail, index, row_room<Cost>& room, const Cost&) const override {
        m_chosen.reset(m_size);
        m_all.clear();
        detail::read_row(*this->inner, row_side::out, tail, room, [&](const link<Cost>& next) {
            if (!m_chosen.contains(next.other) ||
                is_lighter(next, m_all[m_chosen.at(next.other)])) {
                m_chosen[next.other] = next_index(m_all);
                m_all.push_back(next);
            }
        });
        index number = 0;
        return detail::rewrite<Cost>(
            {m_all.data(), m_all.data() + m_all.size(), none}, room,
            [&](const link<Cost>& next) { return m_chosen.at(next.other) == number++; });
    }

    /// A negative loop is in the row itself, and beats the others.
    void add_loops(index v, row_room<Cost>& loops) const override {
        row_room<Cost> all;
        row_room<Cost> room;
        this->inner->add_loops(v, all);
        bool is_wanted = !all.empty();
        if (is_wanted)
            detail::read_row(*this->inner, row_side::out, v, room,
                             [&](const link<Cost>& next) { is_wanted &= next.other != v; });
        if (is_wanted)
            loops.push_back(*std::min_element(all.begin(), all.end(), &is_lighter));
    }

private:
    static bool is_lighter(const link<Cost>& a, const link<Cost>& b) {
        const bool is_gain = (a.ordinal & negative_mark) != 0;
        if (is_gain != ((b.ordinal & negative_mark) != 0))
            return is_gain;
        return is_gain ? b.step < a.step : a.step < b.step;
    }

    index m_size;
    mutable row_room<Cost> m_all;
    mutable sparse_map<index> m_chosen; ///< For each head, a position in `m_all`.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
