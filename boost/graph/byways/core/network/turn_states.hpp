// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_NETWORK_TURN_STATES_HPP
#define BOOST_GRAPH_BYWAYS_CORE_NETWORK_TURN_STATES_HPP

// Under turns, the searches see the edge-based graph. Each edge in its direction of travel is a
// vertex there, a state, and each allowed turn is an arc that costs the turn and the edge that it
// enters. The caller's own vertices stay, as the places from which routes depart.

#include <boost/graph/byways/core/network/row_source.hpp>

namespace boost {
namespace byways {
namespace detail {

/// What the rest of the code needs to know of the states. turn_rows.hpp makes them.
template <class Cost>
class turn_states : public row_filter<Cost> {
public:
    struct state {
        Cost step;
        index tail;
        index head;
        index ordinal; ///< As in a link, so it may have the `negative_mark`.
        index next_in; ///< Another state with this head.
    };

    /// Null for any other vertex.
    const state* find(index v) const {
        return v - m_first < m_states.size() ? &m_states[v - m_first] : nullptr;
    }

    /// The state of an arc of the caller's graph, or `none` if that is closed.
    virtual index state_of(arc real) const = 0;

    /// Called before any search, this gives the states the same numbers on every thread.
    virtual void number_all_states() const = 0;

    /// What the turn alone costs, for an arc into a state.
    virtual Cost turn_cost(arc a) const = 0;

protected:
    index m_first = 0;
    mutable pool<state> m_states;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
