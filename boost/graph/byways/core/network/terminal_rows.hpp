// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_NETWORK_TERMINAL_ROWS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_NETWORK_TERMINAL_ROWS_HPP

#include <boost/graph/byways/core/network/end_set.hpp>
#include <boost/graph/byways/core/network/row_source.hpp>
#include <boost/graph/byways/core/support/index.hpp>

#include <boost/assert.hpp>

#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// Adds two vertices: the origin, with an arc to every source, and the sink, with an arc from every
/// target.
template <class Cost>
class terminal_rows final : public row_filter<Cost> {
public:
    terminal_rows(index vertex_count, const end_sets<Cost>& ends)
        : m_origin(vertex_count), m_sources(ends.sources), m_targets(ends.targets) {}

    index origin() const { return m_origin; }
    index sink() const { return m_origin + 1; }

    row_piece<Cost> read_out(index tail, index from, row_room<Cost>& room,
                             const Cost& dearest) const override {
        if (tail >= origin())
            return detail::whole_row_if<Cost>(tail == origin(), m_sources.links());
        if (from == last_piece)
            return one_link({m_targets.step_of(tail), sink(), to_the_sink}, room);
        return with_last_piece_if(m_targets.contains(tail),
                                  this->inner->read_out(tail, from, room, dearest));
    }

    row_piece<Cost> read_in(index head, index from, row_room<Cost>& room,
                            const best_offer<Cost>* offer) const override {
        if (head >= origin())
            return detail::whole_row_if<Cost>(head == sink(), m_targets.links());
        if (from == last_piece)
            return one_link({m_sources.step_of(head), origin(), 0}, room);
        return with_last_piece_if(m_sources.contains(head),
                                  this->inner->read_in(head, from, room, offer));
    }

    link<Cost> read_arc(arc a) const override {
        return a.tail == origin()         ? m_sources.links()[a.ordinal]
               : a.ordinal == to_the_sink ? link<Cost>{m_targets.step_of(a.tail), sink(), a.ordinal}
                                          : this->inner->read_arc(a);
    }

    void fetch(row_side side, const index* vertices, std::size_t count) const override {
        std::size_t real = 0;
        while (real < count && vertices[real] < origin())
            ++real;
        this->inner->fetch(side, vertices, real);
    }

    std::size_t arc_count() const override {
        return this->inner->arc_count() + m_sources.links().size() + m_targets.links().size();
    }

private:
    /// Resumes a real vertex's row at its one added arc.
    static constexpr index last_piece = none - 1;

    static row_piece<Cost> one_link(const link<Cost>& only, row_room<Cost>& room) {
        room[0] = only;
        return {room.data(), room.data() + 1, none};
    }

    static row_piece<Cost> with_last_piece_if(bool is_terminal, row_piece<Cost> piece) {
        BOOST_ASSERT(piece.resume != last_piece);
        if (is_terminal && piece.resume == none)
            piece.resume = last_piece;
        return piece;
    }

    index m_origin;
    const end_set<Cost>& m_sources;
    const end_set<Cost>& m_targets;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
