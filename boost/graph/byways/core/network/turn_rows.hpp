// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_NETWORK_TURN_ROWS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_NETWORK_TURN_ROWS_HPP

#include <boost/graph/byways/core/network/end_set.hpp>
#include <boost/graph/byways/core/network/turn_states.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// A caller's `turn_costs`. It goes by the states' places in the order in which they were made.
template <class Cost>
class turn_rule {
public:
    virtual ~turn_rule() = default;

    virtual void add_state(arc real) = 0;

    /// Infinite if the turn is banned.
    virtual Cost cost_of(index from, index to) = 0;
};

/// The edge-based graph of the rows below. No turn is stored, and the states out of a vertex are
/// made when a search first comes near it, so memory follows the search. The two numbers after the
/// caller's vertices are an origin and a sink, as in `terminal_rows`, and the states come next.
///
/// An arc has the ordinal of the edge that it enters. It can be started again on its storage.
template <class Cost>
class turn_rows final : public turn_states<Cost> {
public:
    /// Returns the number of vertices. Routes depart from the sources in `ends`, or from every
    /// vertex if it has none.
    index reset(const row_source<Cost>& rows, index vertex_count, const end_sets<Cost>& ends,
                std::unique_ptr<turn_rule<Cost>> rule) {
        const std::uint64_t size = std::uint64_t(vertex_count) + rows.arc_count() + 2;
        if (size >= none - 2)
            detail::throw_error(
                std::length_error("turns need fewer than 2^32 - 5 vertices and edges in all"));
        this->m_first = vertex_count + 2;
        this->m_states.clear();
        m_junctions.reset(vertex_count);
        // Pages that stay unused cost nothing, and this spares copying.
        this->m_states.reserve(static_cast<std::size_t>(size) - this->m_first);
        m_junctions.reserve(vertex_count);
        m_ends = &ends;
        m_rule = std::move(rule);
        m_swept = 0;
        return static_cast<index>(size);
    }

    index origin() const { return this->m_first - 2; }
    index sink() const { return this->m_first - 1; }

    row_piece<Cost> read_out(index tail, index, row_room<Cost>& room,
                             const Cost& dearest) const override {
        if (tail < origin() ? !departs(tail) : !has_state(tail))
            return detail::whole_row_if<Cost>(tail == origin(), m_ends->sources.links());
        const index from = tail < origin() ? none : tail - this->m_first;
        const index v = from == none ? tail : this->m_states[from].head;
        const junction own = open(v);
        link<Cost>* const first = make_room(room, own.out_count);
        link<Cost>* last = first;
        const index end = own.first_out + (from != none && own.is_zone ? 0 : own.out_count);
        for (index to = own.first_out; to != end; ++to) {
            if (to == from || dearest < this->m_states[to].step)
                continue;
            *last = link_between(from, to);
            last += last->step.is_infinite() ? 0 : 1;
        }
        const auto passed_over = static_cast<index>(end - own.first_out - (last - first));
        if (m_ends->targets.contains(v))
            *last++ = {m_ends->targets.step_of(v), sink(), to_the_sink};
        return {first, last, none, passed_over};
    }

    row_piece<Cost> read_in(index head, index, row_room<Cost>& room,
                            const best_offer<Cost>* offer) const override {
        if (head == sink())
            return read_arrivals(room);
        if (head < origin() && m_ends->sources.contains(head)) {
            room[0] = {m_ends->sources.step_of(head), origin(), 0};
            return {room.data(), room.data() + 1, none};
        }
        if (!has_state(head))
            return {nullptr, nullptr, none};
        const index to = head - this->m_first;
        const state entered = this->m_states[to];
        const junction own = open_around(entered.tail);
        // Every turn into the state costs its edge at least.
        const Cost least = offer != nullptr ? entered.step + offer->cost : Cost();
        link<Cost>* const first = make_room(room, own.in_count);
        link<Cost>* last = first;
        for (index from = own.is_zone ? none : own.last_in; from != none;
             from = this->m_states[from].next_in) {
            if (from == to ||
                (offer != nullptr && !offer->may_improve(this->m_first + from, least)))
                continue;
            *last = link_between(from, to);
            last->other = this->m_first + from;
            last += last->step.is_infinite() ? 0 : 1;
        }
        const auto passed_over = static_cast<index>(own.in_count - (last - first));
        if (departs(entered.tail))
            *last++ = {entered.step, entered.tail, entered.ordinal};
        return {first, last, none, passed_over};
    }

    link<Cost> read_arc(arc a) const override {
        if (a.tail == origin())
            return m_ends->sources.links()[a.ordinal];
        const index from = a.tail < origin() ? none : a.tail - this->m_first;
        const index v = from == none ? a.tail : this->m_states[from].head;
        return a.ordinal == to_the_sink
                   ? link<Cost>{m_ends->targets.step_of(v), sink(), to_the_sink}
                   : link_between(from, state_of({v, a.ordinal}) - this->m_first);
    }

    void fetch(row_side side, const index* vertices, std::size_t count) const override {
        for (std::size_t i = 0; i < count; ++i)
            if (const state* const own = this->find(vertices[i]))
                this->inner->fetch(side, side == row_side::out ? &own->head : &own->tail, 1);
    }

    std::size_t arc_count() const override {
        std::size_t count = m_ends->sources.links().size();
        for (index v = 0; v < origin(); ++v) {
            const junction own = open_around(v);
            count += (own.in_count + std::size_t(1)) * (own.out_count + std::size_t(1));
        }
        return count;
    }

    void number_all_states() const override {
        while (m_swept < origin())
            open(m_swept++);
    }

    index state_of(arc real) const override {
        const junction own = open(real.tail);
        const state* const first = this->m_states.data() + own.first_out;
        const state* const last = first + own.out_count;
        const state* const found = std::partition_point(first, last, [&](const state& next) {
            return (next.ordinal & ~negative_mark) < real.ordinal;
        });
        return found != last && (found->ordinal & ~negative_mark) == real.ordinal
                   ? this->m_first + own.first_out + static_cast<index>(found - first)
                   : none;
    }

    Cost turn_cost(arc a) const override {
        if (a.tail < origin())
            return Cost();
        const index to = state_of({this->find(a.tail)->head, a.ordinal});
        return m_rule->cost_of(a.tail - this->m_first, to - this->m_first);
    }

private:
    using state = typename turn_states<Cost>::state;

    /// The states at one of the caller's vertices. Those out of it lie in a row, and those into it
    /// form a list.
    struct junction {
        index first_out = none;
        index out_count = 0;
        index last_in = none;
        index in_count = 0;
        bool has_all_in = false;
        bool is_zone = false;
    };

    bool departs(index v) const {
        return m_ends->sources.contains(v) || m_ends->sources.links().empty();
    }

    /// A method may go through all the numbers, and so meet one that has not been given out.
    bool has_state(index v) const {
        while (BOOST_UNLIKELY(this->find(v) == nullptr) && v >= this->m_first && m_swept < origin())
            open(m_swept++);
        return this->find(v) != nullptr;
    }

    /// With one place more, for the arc to the sink or from a departure.
    static link<Cost>* make_room(row_room<Cost>& room, std::size_t count) {
        return count < room.size() ? room.data() : detail::enlarge<Cost>(room, count + 1);
    }

    link<Cost> link_between(index from, index to) const {
        const state& entered = this->m_states[to];
        const Cost turn = from == none ? Cost() : m_rule->cost_of(from, to);
        if (BOOST_LIKELY((entered.ordinal & negative_mark) == 0))
            return {turn + entered.step, this->m_first + to, entered.ordinal};
        return {(turn - entered.step) + (entered.step - turn), this->m_first + to,
                turn < entered.step ? entered.ordinal : entered.ordinal & ~negative_mark};
    }

    row_piece<Cost> read_arrivals(row_room<Cost>& room) const {
        std::size_t count = 0;
        for (const link<Cost>& stop : m_ends->targets.links()) {
            const junction own = open_around(stop.other);
            link<Cost>* const links = make_room(room, count + own.in_count);
            for (index from = own.last_in; from != none; from = this->m_states[from].next_in)
                links[count++] = {stop.step, this->m_first + from, to_the_sink};
            if (departs(stop.other))
                links[count++] = stop;
        }
        return {room.data(), room.data() + count, none};
    }

    /// Makes sure of the states out of `v`.
    junction open(index v) const {
        if (m_junctions[v].first_out == none)
            make_states(v);
        return m_junctions.at(v);
    }

    BOOST_NOINLINE void make_states(index v) const {
        m_row.clear();
        this->inner->add_loops(v, m_row);
        const bool has_loops = !m_row.empty();
        detail::read_row(*this->inner, row_side::out, v, m_out_room,
                         [&](const link<Cost>& next) { m_row.push_back(next); });
        if (has_loops)
            std::sort(m_row.data(), m_row.data() + m_row.size(), [](const auto& a, const auto& b) {
                return (a.ordinal & ~negative_mark) < (b.ordinal & ~negative_mark);
            });
        junction& own = m_junctions[v];
        own.first_out = next_index(this->m_states);
        own.out_count = next_index(m_row);
        own.is_zone = this->inner->is_zone(v);
        for (const link<Cost>& next : m_row) {
            junction& ahead = m_junctions[next.other];
            ++ahead.in_count;
            this->m_states.push_back({next.step, v, next.other, next.ordinal,
                                      std::exchange(ahead.last_in, next_index(this->m_states))});
            m_rule->add_state({v, next.ordinal & ~negative_mark});
        }
    }

    /// Makes sure of the states into `v` too. They come from the rows out of its neighbours, since
    /// a row of in-arcs has no ordinals, and may keep the edges that merging has dropped.
    junction open_around(index v) const {
        if (!std::exchange(m_junctions[v].has_all_in, true)) {
            open(v);
            detail::read_row(*this->inner, row_side::in, v, m_in_room,
                             [&](const link<Cost>& next) { open(next.other); });
        }
        return m_junctions.at(v);
    }

    const end_sets<Cost>* m_ends = nullptr;
    std::unique_ptr<turn_rule<Cost>> m_rule;
    mutable sparse_map<junction> m_junctions;
    mutable index m_swept = 0; ///< The vertices below this all have their states.
    mutable row_room<Cost> m_row;
    mutable row_room<Cost> m_out_room;
    mutable row_room<Cost> m_in_room;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
