// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_NETWORK_REDUCED_ROWS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_NETWORK_REDUCED_ROWS_HPP

// Removes negative weights. Each vertex gets a potential: how far below zero the most negative walk
// into it goes. Then weight + potential(head) - potential(tail) is never negative, and orders s-t
// paths as before.

#include <boost/graph/byways/core/length/combined_cost.hpp>
#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/network/potential_search.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

using vertex_span = std::pair<const index*, const index*>;

template <class Cost, bool = has_differences<Cost>::value>
class reduced_rows final : public row_filter<Cost> {
public:
    bool are_in_use() const { return this->inner != nullptr; }
    bool are_per_query() const { return m_are_per_query; }

    /// Infinite for a vertex that `restrict_to_walks` has dropped.
    Cost potential(index v) const { return are_in_use() ? m_potentials[v] : Cost(); }
    Cost rest_of_potential(const Cost& height, index v) const { return height - potential(v); }
    const Cost& highest() const { return m_highest; }

    /// Finds the potentials of the whole graph, or finds that a negative cycle leaves it to each
    /// query.
    BOOST_NOINLINE void reduce_all(network<Cost>& net, const row_source<Cost>& weights) {
        this->inner = &weights;
        m_potentials.resize(net.size());
        m_are_per_query = !find_potentials(net).empty() || !m_highest.fits();
    }

    /// `weights` must have no arc that the rows of `reduce_all` lacked.
    void rest_on(const row_source<Cost>& weights) { this->inner = &weights; }

    /// Takes over the potentials of another view of the same `weights`. That one may still rest on
    /// the closures of its last query.
    void copy(const reduced_rows& other, const row_source<Cost>& weights) {
        this->inner = other.are_in_use() ? &weights : nullptr;
        for (const Cost& height : other.m_potentials)
            m_potentials.push_back(height);
        m_highest = other.m_highest;
        m_allowance = other.m_allowance;
        m_are_per_query = other.m_are_per_query;
    }

    /// Keeps only the vertices on walks between the given ones, and finds their potentials. Returns
    /// a negative cycle among them if there is one, from its last arc to its first.
    BOOST_NOINLINE pool<arc> restrict_to_walks(network<Cost>& net, vertex_span sources,
                                               vertex_span targets) {
        pool<index> floods;
        m_potentials.resize(net.size());
        floods.resize(m_potentials.size(), 0);
        flood(floods, sources, row_side::out);
        flood(floods, targets, row_side::in);
        for (index v = 0; v < m_potentials.size(); ++v)
            m_potentials[v] = floods[v] == 2 ? Cost() : Cost::infinity();
        pool<arc> cycle = find_potentials(net);
        if (cycle.empty() && !m_highest.fits())
            throw_length_overflow();
        return cycle;
    }

    row_piece<Cost> read_out(index tail, index from, row_room<Cost>& room,
                             const Cost&) const override {
        return reduce_piece(this->inner->read_out(tail, from, room, Cost::infinity()), tail,
                            row_side::out, room);
    }

    row_piece<Cost> read_in(index head, index from, row_room<Cost>& room,
                            const best_offer<Cost>* offer) const override {
        // Turns may lie below, and would compare the offer with weights that are not reduced.
        return reduce_piece(
            this->inner->read_in(head, from, room, m_are_per_query ? nullptr : offer), head,
            row_side::in, room);
    }

    link<Cost> read_arc(arc a) const override {
        link<Cost> result = this->inner->read_arc(a);
        reduce_link(result, a.tail, result.other);
        return result;
    }

private:
    /// Weights that should cancel may miss by the rounding of each. So a cycle that ties with zero
    /// starts the search again with an allowance on every weight, which is as small as will do.
    BOOST_NOINLINE pool<arc> find_potentials(network<Cost>& net) {
        // The sixth step is just above the rounding of a float. One more would move the costs
        // further than the margin for rounding allows.
        constexpr double first_allowance = 2e-15;
        constexpr double growth = 32;
        const double most = is_rounded<typename Cost::value_type>::value ? net.tolerance() : 0;
        pool<arc> cycle;
        for (m_allowance = 0;;
             m_allowance = (std::min)(most, (std::max)(first_allowance, growth * m_allowance))) {
            potential_search<Cost>(net, *this->inner, m_potentials, m_allowance).run(cycle);
            if (cycle.empty() || !(m_allowance < most) ||
                !detail::ties_with_zero(*this->inner, cycle, most))
                break;
            cycle.clear();
            for (index v = 0; v < m_potentials.size(); ++v)
                m_potentials[v] = m_potentials[v].is_infinite() ? m_potentials[v] : Cost();
        }
        m_highest = Cost();
        for (const Cost& height : m_potentials)
            if (!height.is_infinite())
                m_highest = (std::max)(m_highest, height);
        return cycle;
    }

    /// Counts one more flood for each vertex that is reached, and that all earlier floods reached.
    BOOST_NOINLINE void flood(pool<index>& floods, vertex_span starts, row_side side) const {
        row_room<Cost> room;
        pool<index> pending;
        for (; starts.first != starts.second; ++starts.first)
            pending.push_back(*starts.first);
        while (!pending.empty()) {
            const index v = pending.back();
            pending.pop_back();
            if (floods[v] != (side == row_side::out ? 0 : 1))
                continue;
            ++floods[v];
            detail::read_row(*this->inner, side, v, room,
                             [&](const link<Cost>& next) { pending.push_back(next.other); });
        }
    }

    BOOST_NOINLINE row_piece<Cost> reduce_piece(const row_piece<Cost>& piece, index v,
                                                row_side side, row_room<Cost>& room) const {
        return detail::rewrite(piece, room, [&](link<Cost>& next) {
            const bool is_out = side == row_side::out;
            return reduce_link(next, is_out ? v : next.other, is_out ? next.other : v);
        });
    }

    /// False for an arc that no path may take.
    bool reduce_link(link<Cost>& next, index tail, index head) const {
        if (tail == head || m_potentials[tail].is_infinite() || m_potentials[head].is_infinite())
            return false;
        const Cost step = (next.ordinal & negative_mark) != 0
                              ? m_potentials[head] - (m_potentials[tail] + next.step)
                              : (m_potentials[head] + next.step) - m_potentials[tail];
        // The allowance has moved a cost of zero by this much, either way.
        const bool is_zero =
            m_allowance != 0 && step < detail::tie_slack(next.step, 2 * m_allowance);
        next.step = is_zero ? Cost() : step;
        next.ordinal &= ~negative_mark;
        return true;
    }

    pool<Cost> m_potentials;
    Cost m_highest;
    double m_allowance = 0;
    bool m_are_per_query = false;
};

/// Potentials need subtraction, so other costs have none.
template <class Cost>
class reduced_rows<Cost, false> {
public:
    static bool are_in_use() { return false; }
    static bool are_per_query() { return false; }
    static Cost potential(index) { return {}; }
    static Cost rest_of_potential(const Cost&, index) { return {}; }
    static Cost highest() { return {}; }
    static void rest_on(const row_source<Cost>&) {}
    static void copy(const reduced_rows&, const row_source<Cost>&) {}
    static pool<arc> restrict_to_walks(network<Cost>&, vertex_span, vertex_span) { return {}; }
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
