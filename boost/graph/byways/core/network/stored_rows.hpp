// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_NETWORK_STORED_ROWS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_NETWORK_STORED_ROWS_HPP

#include <boost/graph/byways/core/network/row_source.hpp>
#include <boost/graph/byways/core/structure/compact_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/prefetch.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <tuple>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// A copy of a graph's rows, which threads may share while nothing changes it.
///
/// An absent edge may keep its place, in case it comes back. Its link is at the end of the row, has
/// the ordinal `none`, and is never shown to a search.
template <class Cost>
class stored_rows final : public row_source<Cost> {
public:
    using rows = compact_rows<link<Cost>>;

    /// In a symmetric graph, the arcs out of a vertex serve as those into it.
    /// `loops` are the self-loops that no row has, in the order of their vertices and ordinals.
    stored_rows(rows out, bool is_symmetric, row_room<Cost> loops = {})
        : m_out(std::move(out)), m_loops(std::move(loops)), m_is_symmetric(is_symmetric) {
        for (index tail = 0; tail < m_out.size() && !m_has_absent; ++tail)
            m_has_absent = !m_out[tail].empty() && !is_present(m_out[tail].end()[-1]);
        if (!is_symmetric)
            m_in = rows(m_out.size(), [this](auto add) {
                for (int absent = 0; absent <= (m_has_absent ? 1 : 0); ++absent)
                    for (index tail = 0; tail < m_out.size(); ++tail)
                        for (const link<Cost>& next : m_out[tail])
                            if (is_present(next) == (absent == 0))
                                add(next.other, {next.step, tail, next.ordinal});
            });
    }

    stored_rows(stored_rows&&) noexcept = default;
    stored_rows(const stored_rows& other)
        : row_source<Cost>(), m_out(other.m_out.copy()), m_in(other.m_in.copy()),
          m_loops(detail::copy_of(other.m_loops)), m_is_symmetric(other.m_is_symmetric),
          m_has_absent(other.m_has_absent) {}

    row_piece<Cost> read_out(index tail, index, row_room<Cost>&, const Cost&) const override {
        return present_in(m_out[tail]);
    }

    row_piece<Cost> read_in(index head, index, row_room<Cost>&,
                            const best_offer<Cost>*) const override {
        return present_in(in()[head]);
    }

    link<Cost> read_arc(arc a) const override { return entry(number_of(a)); }

    void add_loops(index v, row_room<Cost>& loops) const override {
        for (index id = first_loop({v, 0}); id != m_loops.size() && m_loops[id].other == v; ++id)
            loops.push_back(m_loops[id]);
    }

    void fetch(row_side side, const index* vertices, std::size_t count) const override {
        const rows& wanted = side == row_side::out ? m_out : in();
        for (std::size_t i = 0; i < count; ++i)
            detail::prefetch(wanted[vertices[i]].begin());
    }

    std::size_t arc_count() const override { return m_out.arc_count() + m_loops.size(); }

    /// Where an arc stands among all. Its ordinal says so, unless its row has left some out. The
    /// loops come last.
    index number_of(arc a) const {
        const auto row = m_out[a.tail];
        const auto is_before = [&](const link<Cost>& next) {
            return (next.ordinal & ~negative_mark) < a.ordinal;
        };
        const link<Cost>* const found =
            a.ordinal < row.size() && row[a.ordinal].ordinal == a.ordinal
                ? row.begin() + a.ordinal
                : std::partition_point(row.begin(), row.end(), is_before);
        if (BOOST_LIKELY(found != row.end() && (found->ordinal & ~negative_mark) == a.ordinal))
            return m_out.start(a.tail) + static_cast<index>(found - row.begin());
        BOOST_ASSERT(first_loop(a) != m_loops.size() && m_loops[first_loop(a)].other == a.tail);
        return static_cast<index>(m_out.arc_count()) + first_loop(a);
    }
    /// Calls `visit(arc)` for each number in turn. An absent arc has the ordinal `none`.
    template <class Visit>
    void for_each_arc(Visit visit) const {
        for (index tail = 0; tail < m_out.size(); ++tail)
            for (const link<Cost>& next : m_out[tail])
                visit(arc{tail, is_present(next) ? next.ordinal & ~negative_mark : none});
        for (const link<Cost>& loop : m_loops)
            visit(arc{loop.other, loop.ordinal});
    }

    const link<Cost>& entry(index number) const {
        return number < m_out.arc_count() ? m_out.entry(number)
                                          : m_loops[number - m_out.arc_count()];
    }

    /// With the absent edges.
    const rows& out() const { return m_out; }
    const rows& in() const { return m_is_symmetric ? m_out : m_in; }

    /// The new row has the same heads as the old. Then `replace_in` must follow for each head whose
    /// links have changed.
    void replace_out(index tail, const link<Cost>* first, const link<Cost>* last) {
        BOOST_ASSERT(static_cast<std::size_t>(last - first) == m_out[tail].size());
        for (index id = m_out.start(tail); first != last; ++first) {
            m_has_absent = m_has_absent || !is_present(*first);
            m_out.entry(id++) = *first;
        }
    }

    void replace_in(index tail, index head) {
        if (m_is_symmetric)
            return;
        link<Cost>* const first = &m_in.entry(m_in.start(head));
        link<Cost>* const last = first + m_in[head].size();
        link<Cost>* place = first;
        for (const link<Cost>& next : m_out[tail])
            if (next.other == head) {
                place = std::find_if(place, last,
                                     [&](const link<Cost>& old) { return old.other == tail; });
                *place++ = {next.step, tail, next.ordinal};
            }
        std::sort(first, last, [](const link<Cost>& a, const link<Cost>& b) {
            return std::make_tuple(!is_present(a), a.other, a.ordinal) <
                   std::make_tuple(!is_present(b), b.other, b.ordinal);
        });
    }

private:
    static bool is_present(const link<Cost>& next) { return next.ordinal != none; }

    BOOST_NOINLINE index first_loop(arc a) const {
        const auto is_before = [&](const link<Cost>& loop) {
            return std::tie(loop.other, loop.ordinal) < std::tie(a.tail, a.ordinal);
        };
        return static_cast<index>(std::partition_point(m_loops.begin(), m_loops.end(), is_before) -
                                  m_loops.begin());
    }

    row_piece<Cost> present_in(typename rows::row all) const {
        if (BOOST_UNLIKELY(m_has_absent) && !all.empty() && !is_present(all.last[-1]))
            all.last = std::partition_point(all.first, all.last, &is_present);
        return {all.first, all.last, none};
    }

    rows m_out;
    rows m_in;
    row_room<Cost> m_loops;
    bool m_is_symmetric;
    bool m_has_absent = false;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
