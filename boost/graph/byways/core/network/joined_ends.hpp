// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_NETWORK_JOINED_ENDS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_NETWORK_JOINED_ENDS_HPP

#include <boost/graph/byways/core/network/end_set.hpp>
#include <boost/graph/byways/core/network/row_source.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>

#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// Makes one vertex of all the sources, the origin, and one of all the targets, the sink. Unlike
/// the added arcs of `terminal_rows`, that leaves nothing which disjoint paths would have to share.
template <class Cost>
class joined_ends final : public row_filter<Cost> {
public:
    /// No vertex may be in both sets.
    joined_ends(const row_source<Cost>& rows, index vertex_count, const end_sets<Cost>& ends)
        : m_origin(vertex_count), m_ends(ends) {
        row_room<Cost> room;
        for (const link<Cost>& start : ends.sources.links())
            detail::read_row(rows, row_side::out, start.other, room, [&](link<Cost> next) {
                if (!join(next, sink()))
                    return;
                m_real_arcs.push_back({start.other, next.ordinal});
                m_out.push_back({next.step + start.step, next.other, next_index(m_out)});
            });
        for (const link<Cost>& stop : ends.targets.links())
            detail::read_row(rows, row_side::in, stop.other, room, [&](link<Cost> next) {
                if (join(next, origin()))
                    m_in.push_back({next.step + stop.step, next.other, next.ordinal});
            });
    }

    index origin() const { return m_origin; }
    index sink() const { return m_origin + 1; }

    /// The arc of the rows below.
    arc real_arc(arc a) const { return a.tail == origin() ? m_real_arcs[a.ordinal] : a; }

    row_piece<Cost> read_out(index tail, index from, row_room<Cost>& room,
                             const Cost& dearest) const override {
        if (tail >= origin() || is_end(tail))
            return detail::whole_row_if<Cost>(tail == origin(), m_out);
        return detail::rewrite(this->inner->read_out(tail, from, room, dearest), room,
                               [this](link<Cost>& next) { return join(next, sink()); });
    }

    row_piece<Cost> read_in(index head, index from, row_room<Cost>& room,
                            const best_offer<Cost>*) const override {
        if (head >= origin() || is_end(head))
            return detail::whole_row_if<Cost>(head == sink(), m_in);
        return detail::rewrite(this->inner->read_in(head, from, room, nullptr), room,
                               [this](link<Cost>& next) { return join(next, origin()); });
    }

    link<Cost> read_arc(arc a) const override {
        if (a.tail == origin())
            return m_out[a.ordinal];
        link<Cost> own = this->inner->read_arc(a);
        join(own, sink());
        return own;
    }

    void fetch(row_side, const index*, std::size_t) const override {}

private:
    bool is_end(index v) const { return m_ends.sources.contains(v) || m_ends.targets.contains(v); }

    /// Leads a link to `open` in place of one of its vertices. False for a link to the other set.
    bool join(link<Cost>& next, index open) const {
        if (!is_end(next.other))
            return true;
        const bool is_source = m_ends.sources.contains(next.other);
        next = {next.step + (is_source ? m_ends.sources : m_ends.targets).step_of(next.other),
                is_source ? origin() : sink(), next.ordinal};
        return next.other == open;
    }

    index m_origin;
    const end_sets<Cost>& m_ends;
    row_room<Cost> m_out;
    row_room<Cost> m_in;
    pool<arc> m_real_arcs; ///< By the ordinals of the origin.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
