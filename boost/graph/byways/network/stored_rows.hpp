// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_NETWORK_STORED_ROWS_HPP
#define BOOST_GRAPH_BYWAYS_NETWORK_STORED_ROWS_HPP

#include <boost/graph/byways/network/row_source.hpp>
#include <boost/graph/byways/structure/compact_rows.hpp>
#include <boost/graph/byways/support/index.hpp>
#include <boost/graph/byways/support/prefetch.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// A copy of a graph's rows. Nothing changes it, so threads may share it.
template <class Cost>
class stored_rows final : public row_source<Cost> {
public:
    using rows = compact_rows<link<Cost>>;

    /// In a symmetric graph, the arcs out of a vertex serve as those into it.
    stored_rows(rows out, bool is_symmetric) : m_out(std::move(out)), m_is_symmetric(is_symmetric) {
        if (!is_symmetric)
            m_in = rows(m_out.size(), [this](auto add) {
                for (index tail = 0; tail < m_out.size(); ++tail)
                    for (const link<Cost>& next : m_out[tail])
                        add(next.other, {next.step, tail, next.ordinal});
            });
    }

    row_piece<Cost> read_out(index tail, index, row_room<Cost>&, const Cost&) const override {
        return {m_out[tail].begin(), m_out[tail].end(), none};
    }

    row_piece<Cost> read_in(index head, index, row_room<Cost>&,
                            const best_offer<Cost>*) const override {
        return {in()[head].begin(), in()[head].end(), none};
    }

    link<Cost> read_arc(arc a) const override { return m_out.entry(number_of(a)); }

    void fetch(row_side side, const index* vertices, std::size_t count) const override {
        const rows& wanted = side == row_side::out ? m_out : in();
        for (std::size_t i = 0; i < count; ++i)
            detail::prefetch(wanted[vertices[i]].begin());
    }

    std::size_t arc_count() const override { return m_out.arc_count(); }

    /// Where an arc stands among all. Its ordinal says so, unless its row has left some out.
    index number_of(arc a) const {
        const auto row = m_out[a.tail];
        const auto is_before = [&](const link<Cost>& next) {
            return (next.ordinal & ~negative_mark) < a.ordinal;
        };
        const link<Cost>* const found =
            a.ordinal < row.size() && row[a.ordinal].ordinal == a.ordinal
                ? row.begin() + a.ordinal
                : std::partition_point(row.begin(), row.end(), is_before);
        BOOST_ASSERT(found != row.end() && (found->ordinal & ~negative_mark) == a.ordinal);
        return m_out.start(a.tail) + static_cast<index>(found - row.begin());
    }

private:
    const rows& in() const { return m_is_symmetric ? m_out : m_in; }

    rows m_out;
    rows m_in;
    bool m_is_symmetric;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
