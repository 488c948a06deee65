// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_NETWORK_TERMINAL_ROWS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_NETWORK_TERMINAL_ROWS_HPP

#include <boost/graph/byways/core/network/row_source.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>

#include <boost/assert.hpp>

#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// The ordinal of a target's arc to the sink. A real arc's is lower.
constexpr index to_the_sink = negative_mark - 1;

/// Adds two vertices: the origin, with an arc to every source, and the sink, with an arc from every
/// target.
template <class Cost>
class terminal_rows final : public row_filter<Cost> {
public:
    void reset(index vertex_count) {
        m_origin = vertex_count;
        for (terminals* side : {&m_sources, &m_targets}) {
            side->numbers.reset(vertex_count);
            side->links.clear();
        }
    }

    index origin() const { return m_origin; }
    index sink() const { return m_origin + 1; }

    /// A vertex that is added twice counts once.
    void add_source(index v, const Cost& step) { m_sources.add(v, step); }
    void add_target(index v, const Cost& step) { m_targets.add(v, step); }

    row_piece<Cost> read_out(index tail, index from, row_room<Cost>& room,
                             const Cost& dearest) const override {
        if (tail >= origin())
            return m_sources.whole_row_if(tail == origin());
        if (from == last_piece)
            return one_link({m_targets.step_of(tail), sink(), to_the_sink}, room);
        return with_last_piece_if(m_targets.numbers.contains(tail),
                                  this->inner->read_out(tail, from, room, dearest));
    }

    row_piece<Cost> read_in(index head, index from, row_room<Cost>& room,
                            const best_offer<Cost>* offer) const override {
        if (head >= origin())
            return m_targets.whole_row_if(head == sink());
        if (from == last_piece)
            return one_link({m_sources.step_of(head), origin(), 0}, room);
        return with_last_piece_if(m_sources.numbers.contains(head),
                                  this->inner->read_in(head, from, room, offer));
    }

    link<Cost> read_arc(arc a) const override {
        return a.tail == origin()         ? m_sources.links[a.ordinal]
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
        return this->inner->arc_count() + m_sources.links.size() + m_targets.links.size();
    }

private:
    /// Resumes a real vertex's row at its one added arc.
    static constexpr index last_piece = none - 1;

    struct terminals {
        void add(index v, const Cost& step) {
            if (!numbers.contains(v))
                links.push_back({step, v, numbers.insert(v, true)});
        }
        const Cost& step_of(index v) const { return links[numbers.find(v)].step; }
        row_piece<Cost> whole_row_if(bool is_wanted) const {
            return {links.data(), links.data() + (is_wanted ? links.size() : 0), none};
        }

        sparse_map<bool> numbers;
        row_room<Cost> links;
    };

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

    index m_origin = none;
    terminals m_sources;
    terminals m_targets;
};

/// Whether an arc is missing, or touches a terminal that is added to `vertex_count` vertices.
inline bool is_added_arc(arc a, index vertex_count) {
    return a.tail >= vertex_count || a.ordinal >= to_the_sink;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
