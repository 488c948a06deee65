// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_NETWORK_NETWORK_HPP
#define BOOST_GRAPH_BYWAYS_CORE_NETWORK_NETWORK_HPP

// The searches' view of the caller's graph: vertices as indices, edges as costs that are never
// negative, no self-loops, and in-edges always. frontend/graph/graph_network.hpp fills it in.

#include <boost/graph/byways/core/length/combined_cost.hpp>
#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/network/row_source.hpp>
#include <boost/graph/byways/core/network/turn_states.hpp>
#include <boost/graph/byways/core/network/work_meter.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/inlined.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

struct endpoints {
    /// Those of a query whose rules leave it no path, not even one without edges.
    static endpoints absent() { return {none, none}; }
    bool are_absent() const { return source == none; }

    index source;
    index target;
};

using arc_paths = std::vector<std::vector<arc>>;

/// How many arcs at the start and at the end of each path are not the caller's edges.
struct added_arcs {
    index before;
    index after;
};

/// What a network says of its rows as a whole.
template <class Cost>
struct network_view {
    const row_source<Cost>* rows;
    index size;
    Cost least_cost; ///< No arc costs less.
    /// Whether the costs hold for this query alone, so that no search may be kept for the next.
    bool is_per_query;

    /// The rest is for a view with added vertices. Below them lie the rows of the caller's own.
    const row_source<Cost>* real_rows = nullptr;
    index real_size = none;
    added_arcs added = {0, 0};
    const turn_states<Cost>* turns = nullptr;
};

[[noreturn]] inline void throw_changed_graph() {
    detail::throw_error(
        std::logic_error("an edge or its weight has changed since it was read; a path_finder "
                         "needs update_weights() after a change"));
}

template <class Cost>
class network {
public:
    using cost = Cost;

    network(const network&) = delete;
    network& operator=(const network&) = delete;

    index size() const { return m_view.size; }
    const Cost& least_cost() const { return m_view.least_cost; }
    bool has_costs_per_query() const { return m_view.is_per_query; }
    /// Changes whenever weights change in place.
    std::uint64_t revision() const { return m_revision; }
    const network_view<Cost>& view() const { return m_view; }

    /// Also forgets the rows that an exception has left half read.
    void show(const network_view<Cost>& view) {
        m_view = view;
        m_out_arrays = view.rows->arrays(row_side::out);
        m_in_arrays = view.rows->arrays(row_side::in);
        m_rooms_in_use = 0;
        m_work_of_a_pass = 0;
        detail::enlarge<Cost>(m_rooms[0], links_per_piece);
    }

    /// Puts `filter` between the rows and the searches, until the next query begins.
    void apply(row_filter<Cost>& filter) {
        filter.inner = m_view.rows;
        m_view.rows = &filter;
        m_out_arrays.starts = m_in_arrays.starts = nullptr;
    }

    /// The same for a layer that adds vertices, so that there are `count`.
    void extend(row_filter<Cost>& layer, index count, added_arcs added) {
        m_view.real_rows = &real_rows();
        m_view.real_size = (std::min)(m_view.real_size, m_view.size);
        m_view.size = count;
        m_view.least_cost = Cost();
        m_view.is_per_query = true;
        m_view.added = added;
        apply(layer);
    }
    void extend_by_turns(turn_states<Cost>& layer, index count, added_arcs added) {
        extend(layer, count, added);
        m_view.turns = &layer;
    }

    /// The rows between the caller's own vertices, as the query's rules leave them.
    const row_source<Cost>& real_rows() const {
        return m_view.real_rows != nullptr ? *m_view.real_rows : *m_view.rows;
    }

    /// Null unless `v` is a state.
    const typename turn_states<Cost>::state* state_at(index v) const {
        return m_view.turns != nullptr ? m_view.turns->find(v) : nullptr;
    }

    /// The caller's vertex at which a route stands. A terminal keeps its own, higher number.
    index junction(index v) const { return state_at(v) != nullptr ? state_at(v)->head : v; }
    bool is_terminal(index v) const { return junction(v) >= m_view.real_size; }

    arc real_arc(arc a) const { return {junction(a.tail), a.ordinal}; }

    /// Whether an arc is missing, or touches a terminal.
    bool is_added(arc a) const { return a.ordinal >= to_the_sink || is_terminal(a.tail); }

    work_meter& meter() const { return m_meter; }

    /// The work of one search over the whole graph. Finding out may take a pass over the vertices.
    work_meter::units work_of_a_pass() const {
        if (m_work_of_a_pass == 0)
            m_work_of_a_pass = work_meter::units(size()) + m_view.rows->arc_count();
        return m_work_of_a_pass;
    }

    /// Calls `visit(head, step, ordinal)` for each out-arc, in order of ordinal. It may pass over
    /// those that cost more than `dearest`, which `visit` may lower.
    template <class Visit>
    BOOST_FORCEINLINE void for_each_out(index tail, Visit&& visit,
                                        const Cost& dearest = Cost::infinity()) const {
        if (read_in_place<row_side::out>(m_out_arrays, tail,
                                         [&](index head, const Cost& step, index ordinal)
                                             BOOST_BYWAYS_INLINED {
                                                 if (!(dearest < step))
                                                     visit(head, step, ordinal);
                                             }))
            return;
        row_room<Cost>& room = take_room();
        for (index from = 0; from != none;) {
            const row_piece<Cost> piece = m_view.rows->read_out(tail, from, room, dearest);
            m_meter.charge(piece.work());
            for (const link<Cost>& next : piece)
                visit(next.other, next.step, next.ordinal);
            from = piece.resume;
        }
        --m_rooms_in_use;
    }

    /// Calls `visit(tail, step)` for each in-arc, or at least for those that `offer` may improve.
    template <class Visit>
    BOOST_FORCEINLINE void for_each_in(index head, Visit&& visit,
                                       const best_offer<Cost>* offer = nullptr) const {
        if (read_in_place<row_side::in>(m_in_arrays, head,
                                        [&](index tail, const Cost& step, index)
                                            BOOST_BYWAYS_INLINED { visit(tail, step); }))
            return;
        row_room<Cost>& room = take_room();
        for (index from = 0; from != none;) {
            const row_piece<Cost> piece = m_view.rows->read_in(head, from, room, offer);
            m_meter.charge(piece.work());
            for (const link<Cost>& next : piece)
                visit(next.other, next.step);
            from = piece.resume;
        }
        --m_rooms_in_use;
    }

    /// The first piece of the arcs out of `tail`. It lasts until another row is read.
    row_piece<Cost> peek_out(index tail) const {
        BOOST_ASSERT(m_rooms_in_use == 0);
        const row_piece<Cost> piece = m_view.rows->read_out(tail, 0, m_rooms[0], Cost::infinity());
        m_meter.charge(1);
        return piece;
    }

    index head_of(arc a) const { return m_view.rows->read_arc(a).other; }
    Cost cost_of(arc a) const { return m_view.rows->read_arc(a).step; }

    template <class Arcs>
    Cost cost_of(const Arcs& arcs) const {
        Cost total;
        for (const arc a : arcs)
            total = total + cost_of(a);
        return total;
    }

    /// The fraction by which two lengths may differ and yet tie, and the part of it that the
    /// rounding of their type can explain.
    double tolerance() const { return m_tolerance; }
    double rounding() const { return m_rounding; }

    /// A path's weights come to its cost, plus the first of these, minus the second.
    void set_potentials(const Cost& of_source, const Cost& of_target, const Cost& highest) {
        m_source_potential = of_source;
        m_target_potential = of_target;
        m_highest_potential = highest;
    }

    /// The largest excess over a shortest path that still ties with it. Reweighting can leave more
    /// rounding than the length itself would have.
    Cost rounding_margin(const Cost& shortest) const {
        const Cost plus = shortest + m_source_potential;
        return (std::max)(
            detail::tie_slack((plus - m_target_potential) + (m_target_potential - plus),
                              m_tolerance),
            rounding_of(shortest));
    }

    /// How far rounding may have moved the length of a path of cost `total`. Weights that cancel
    /// are no larger than the highest potential. Every limit and every tie allows for this much.
    Cost rounding_of(const Cost& total) const {
        return m_rounding == 0 ? Cost()
                               : detail::tie_slack(total + m_highest_potential, m_rounding);
    }

    /// A fraction of each arc's cost that comes to no more than the margin along a shortest path.
    /// The tolerance is too much where potentials make that path's cost more than its length.
    double tolerance_per_arc(const Cost& shortest) const {
        return rounding_margin(shortest) < detail::tie_slack(shortest, m_tolerance) ? m_rounding
                                                                                    : m_tolerance;
    }

    index watched_vertices() const { return m_watched_vertices; }
    void examine(index v) {
        if (m_watched_vertices != 0 && junction(v) < m_watched_vertices)
            notify_examine(junction(v));
    }
    virtual void progress(std::size_t done, std::size_t total) = 0;

    /// Whether `distance_inf` rules out a path of cost `total`.
    virtual bool reaches_infinity(const Cost& total) const = 0;

protected:
    network() = default;
    ~network() = default;

    virtual void notify_examine(index v) = 0;

    /// The visitor hears of the vertices below this number.
    index m_watched_vertices = 0;
    std::uint64_t m_revision = 0;
    double m_tolerance = 0;
    double m_rounding = 0;
    Cost m_source_potential;
    Cost m_target_potential;
    Cost m_highest_potential;

private:
    /// How many rows may be open at once.
    static constexpr std::size_t room_count = 3;

    /// False if the row has to come from its source.
    template <row_side Side, class Visit>
    BOOST_FORCEINLINE bool read_in_place(const row_arrays& rows, index v, Visit visit) const {
        if (!row_arrays::can_give<Cost>::value || rows.starts == nullptr)
            return false;
        const std::size_t first = rows.starts[v];
        const std::size_t end = rows.starts[v + std::size_t(1)];
        if (Side == row_side::in && end - first > rows.longest_row)
            return false;
        m_meter.charge(1 + end - first);
        for (std::size_t i = first; i != end; ++i) {
            Cost step;
            if (rows.read(Side == row_side::in ? rows.edge_numbers[i] : i, step) &&
                rows.others[i] != v)
                visit(static_cast<index>(rows.others[i]), step, static_cast<index>(i - first));
        }
        return true;
    }

    BOOST_FORCEINLINE row_room<Cost>& take_room() const {
        BOOST_BYWAYS_SLOW_ASSERT(m_rooms_in_use < room_count);
        row_room<Cost>& room = m_rooms[m_rooms_in_use++];
        if (BOOST_UNLIKELY(room.empty()))
            detail::enlarge<Cost>(room, links_per_piece);
        return room;
    }

    network_view<Cost> m_view = {nullptr, 0, Cost(), false};
    row_arrays m_out_arrays;
    row_arrays m_in_arrays;
    mutable work_meter m_meter;
    mutable work_meter::units m_work_of_a_pass = 0;
    mutable row_room<Cost> m_rooms[room_count];
    mutable std::size_t m_rooms_in_use = 0;
};

/// The weight of the edge of an arc, and the cost of the turn into it.
template <class Cost, class Term, std::enable_if_t<has_differences<Cost>::value, int> = 0>
Term with_turn(const network<Cost>& net, arc a, const Term& weight) {
    return net.view().turns == nullptr
               ? weight
               : detail::checked_sum<Term>(
                     cost_traits<Term>::back(net.view().turns->turn_cost(a), false), weight);
}
template <class Cost, class Term, std::enable_if_t<!has_differences<Cost>::value, int> = 0>
Term with_turn(const network<Cost>&, arc, const Term& weight) {
    return weight;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
